package working

import (
	"math"
	"strconv"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/words"
)

func leverID(name string, heel float64) string {
	return name + "@" + words.Fixed(numeric.Round(heel, 2), -1)
}

// lever is GZ or one of its parts at a heel, which is 30° to the low side if the id gives none.
func (s sheet) lever(step *Step, name, arg string) bool {
	heel, err := strconv.ParseFloat(arg, 64)
	if arg == "" {
		heel, err = numeric.Clamp(30*float64(s.Sides()[0].Side), s.f.GZ.Start(), s.f.GZ.End()), nil
	}
	if err != nil || !s.f.GZ.Covers(heel) {
		return false
	}
	step.Name, step.Cursor = words.M("how.at-heel", step.Name, model.Degrees.Format(heel)), model.Known(heel)
	sin, cos := math.Sincos(geometry.Radians(heel))
	g, gz, liquid := s.w.Centre(), s.f.GZ.At(heel), s.liquidLever(heel)
	switch name {
	case "gz":
		angle := "{" + leverID("angle", heel) + "}"
		step.is(gz, "{"+leverID("kn", heel)+"} − {kg} × sin "+angle+" − {tcg} × cos "+angle+
			" − {"+leverID("liquidLever", heel)+"}")
		step.note(words.M("how.gz"))
	case "kn":
		step.is(gz+g.Z*sin+g.Y*cos+liquid, "")
		s.showKN(step, heel)
	case "liquidLever":
		step.is(liquid, "")
		if s.hull == nil {
			step.formula = "{freeSurfaceCorrection} × sin {" + leverID("angle", heel) + "}"
		} else {
			step.note(words.M("how.liquid-lever"))
			step.related = []string{"freeSurfaceMoment"}
		}
	}
	return true
}

func (s sheet) liquidLever(heel float64) float64 {
	if s.hull != nil {
		for _, p := range s.hull.Heeled(s.w, heel) {
			return p.B.Sub(s.w.Centre()).Dot(p.Water.Across) - p.GZ
		}
	}
	return s.f.FreeSurfaceCorrection * math.Sin(geometry.Radians(heel))
}

func (s sheet) showKN(step *Step, heel float64) {
	step.note(words.M("how.kn"))
	if s.hull != nil {
		for _, p := range s.hull.Heeled(s.w, heel) {
			step.note(words.M("how.kn-by-hull"))
			step.Table = &Table{
				Caption: words.M("how.table-hull-cut", s.Ship.Solid.Len()),
				Columns: columns("angle", "volume", "lcb", "y", "z", "kn"),
				Total: &Row{
					Label: words.M("how.centre-of-buoyancy"),
					Cells: cells(heel, s.w.Mass/s.w.WaterDensity, p.B.X, p.B.Y, p.B.Z, p.B.Dot(p.Water.Across)),
				},
			}
		}
		return
	}
	cross := s.Ship.Vessel.Booklet.CrossCurves
	i, j, _ := numeric.Locate(len(cross.Heel), func(k int) float64 { return cross.Heel[k] }, math.Abs(heel))
	heads := columns("displacement", "kn", "kn")
	for n, k := range []int{i, j} {
		heads[n+1].Name = words.M("how.at-heel", heads[n+1].Name, model.Degrees.Format(cross.Heel[k]))
	}
	shares := s.Ship.Tables.CrossCurves.Shares(s.f.Upright.TrimByStern, s.tableDisplacement())
	step.Table = blend(words.M("how.table-cross-curves"), shares, heads, func(row int) []float64 {
		r := cross.Rows[row]
		return []float64{r.Displacement, r.KN[i], r.KN[j]}
	})
	step.note(words.M("how.interpolation"))
	step.note(words.M("how.kn-by-booklet"))
	if cross.PoleHeight != 0 {
		step.note(words.M("how.pole", cross.PoleHeight))
	}
	s.noteBeyond(step, step.Table.Total.Cells[trimColumn].Value, true)
	step.related = []string{"tableDisplacement"}
}

func (s sheet) immersion(step *Step, name, _ string) bool {
	angles, what := s.f.Flooding, words.M("how.flooding")
	if name == "deckEdgeAngle" {
		angles, what = s.f.DeckEdge, words.M("how.deck-edge")
	}
	least := angles.Least()
	step.is(least.Heel, "")
	step.note(what)
	if !angles.Missing.IsZero() {
		step.note(angles.Missing)
		return true
	}
	if least == buoyancy.Never {
		step.note(words.M("how.never-under"))
		return true
	}
	heel := least.Heel
	if least != angles.Starboard {
		heel = -heel
	}
	step.Cursor = model.Known(heel)
	if s.hull == nil {
		s.showAngleRows(step, name)
	} else if name == "floodingAngle" {
		s.showOpenings(step, heel)
	}
	return true
}

func (s sheet) showAngleRows(step *Step, name string) {
	table, rows := s.Ship.Tables.Flooding, s.Ship.Vessel.Booklet.FloodingAngle
	if name == "deckEdgeAngle" {
		table, rows = s.Ship.Tables.DeckEdge, s.Ship.Vessel.Booklet.DeckEdgeAngle
	}
	if table.IsEmpty() {
		step.note(words.M("how.no-angle-table"))
		return
	}
	shares := table.Shares(s.f.Upright.TrimByStern, s.f.Upright.DraughtMid)
	step.Table = blend(words.M("how.table-angles"), shares, columns("draught", name), func(i int) []float64 {
		return []float64{rows[i].Draught, rows[i].Angle}
	})
	step.note(words.M("how.interpolation"))
	step.related = []string{"draughtMid"}
}

func (s sheet) showOpenings(step *Step, heel float64) {
	for _, p := range s.hull.Heeled(s.w, heel) {
		step.Table = &Table{
			Caption: words.M("how.table-openings", words.Heel(heel)), Columns: columns("y", "z", "height"),
		}
		for _, o := range s.Ship.Vessel.Openings {
			if !o.Weathertight {
				height := p.Water.Height(geometry.Vec{X: o.X, Y: o.Y, Z: o.Z})
				step.Table.Rows = append(step.Table.Rows, Row{Label: named(o.Name), Cells: cells(o.Y, o.Z, height)})
			}
		}
	}
}

// landmark is a figure that is read off the GZ curve.
func (s sheet) landmark(step *Step, name, _ string) bool {
	r, side := s.r, s.Sides()[0]
	how, curve := words.M("how.area"), r.Landmarks()
	read := func(reading model.Reading) { step.Value, step.Over = reading.Figure, reading.Over }
	switch name {
	case "maxGz", "maxGzAngle":
		how = words.M("how.max-gz")
		if read(curve.MaxGZ); name == "maxGzAngle" {
			read(curve.MaxGZAngle)
		}
		step.Cursor = model.Known(r.MaxGZAngle.Value * float64(side.Side))
		step.related = []string{leverID("gz", step.Cursor.Value)}
	case "vanishingAngle":
		read(curve.VanishingAngle)
		how = words.M("how.vanishing")
	case "range":
		read(curve.Range)
		how = words.M("how.range")
		step.related = []string{"vanishingAngle", "heel"}
	case "areaTo30":
		step.Value = r.AreaTo30
	case "areaTo40":
		step.Value = r.AreaTo40
	case "area30To40":
		step.Value = r.Area30To40
	}
	step.note(how)
	if !step.Value.Known || step.Over {
		step.note(words.M("reason.curve-ends", side.GZ.End()))
	}
	step.Table = leverTable(side)
	return true
}

func leverTable(side rules.Stability) *Table {
	const step = 5
	t := &Table{Caption: words.M("how.table-levers"), Columns: columns("gz", "areaSoFar")}
	for heel := 0.0; heel <= min(side.GZ.End(), side.VanishingAngle+step); heel += step {
		toStarboard := heel * float64(side.Side)
		t.Rows = append(t.Rows, Row{
			words.Heel(toStarboard), leverID("gz", toStarboard), cells(side.GZ.At(heel), side.GZ.Area(side.Heel, heel)),
		})
	}
	return t
}
