package working

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// given is a figure that is stated, not worked out.
func (s sheet) given(step *Step, name, arg string) bool {
	v, source := s.Ship.Vessel, words.M("how.vessel-data")
	switch name {
	case "lpp":
		step.is(s.lpp, "")
	case "lightship":
		step.is(v.Lightship.Mass, "")
	case "waterDensity":
		step.is(s.w.WaterDensity, "")
		source = words.M("how.entered")
	case "bookletDensity":
		if v.Booklet == nil {
			return false
		}
		step.is(v.Booklet.Density, "")
	case "angle":
		heel, err := strconv.ParseFloat(arg, 64)
		if err != nil {
			return false
		}
		step.is(heel, "")
		source = words.M("how.angle")
	}
	step.note(source)
	return true
}

// freeWeight is where a named weight stands.
func (s sheet) freeWeight(step *Step, name, weight string) bool {
	i := slices.IndexFunc(s.w.Free, func(w model.Weight) bool { return w.Name == weight })
	if i < 0 {
		return false
	}
	w := s.w.Free[i]
	step.is(map[string]float64{"weightLcg": w.LCG, "weightTcg": w.TCG, "weightVcg": w.VCG}[name], "")
	step.note(words.M("how.entered"))
	return true
}

func (s sheet) weight(step *Step, name, _ string) bool {
	w := s.w
	moment := func(axis func(geometry.Vec) float64, centre string) {
		step.Table = s.momentTable(axis, centre, name)
		step.Value = step.Table.Total.Cells[2]
		step.note(words.M("how.moment"))
	}
	switch name {
	case "displacement":
		step.is(w.Mass, "{lightship} + {deadweight}")
		if s.r.IsAground() {
			step.is(w.Mass, "{lightship} + {deadweight} − {groundReaction}")
		}
		step.note(words.M("how.displacement"))
	case "groundReaction":
		step.Value = s.r.GroundReaction
		step.note(words.M("how.ground-reaction"))
	case "deadweight":
		step.is(s.r.Deadweight, "")
		step.Table = &Table{
			Caption: words.M("how.table-aboard"), Columns: columns("mass"), Total: total(s.r.Deadweight),
		}
		aboard := s.items()[1:]
		if s.r.IsAground() {
			aboard = aboard[:len(aboard)-1] // the reaction comes last, and is no deadweight
		}
		for _, item := range aboard {
			step.Table.Rows = append(step.Table.Rows, Row{item.label, item.figure, cells(item.mass)})
		}
	case "volume":
		step.is(w.Mass/w.WaterDensity, "{displacement} ÷ {waterDensity}")
		step.note(words.M("how.volume"))
	case "kg":
		step.is(w.Centre().Z, "{verticalMoment} ÷ {displacement}")
		step.note(words.M("how.kg"))
	case "lcg":
		step.is(w.Centre().X, "{longitudinalMoment} ÷ {displacement}")
		step.note(s.along.Note())
	case "tcg":
		step.is(w.Centre().Y, "{transverseMoment} ÷ {displacement}")
		step.note(words.M("how.tcg"))
	case "verticalMoment":
		moment(func(v geometry.Vec) float64 { return v.Z }, "vcg")
	case "longitudinalMoment":
		moment(func(v geometry.Vec) float64 { return v.X }, "lcg")
	case "transverseMoment":
		moment(func(v geometry.Vec) float64 { return v.Y }, "tcg")
	case "freeSurfaceMoment":
		step.is(w.FreeSurfaceMoment, "")
		step.note(words.M("how.free-surface-moment", weights.NominallyFull))
		step.Table = s.surfaceTable()
	}
	return true
}

// item is one line of the weight table.
type item struct {
	label   words.Message
	figure  string
	mass    float64
	centre  geometry.Vec
	surface float64
	density float64
}

// items starts with the lightship.
func (s sheet) items() []item {
	light := s.Ship.Vessel.Lightship
	all := []item{{label: words.M("term.lightship"), mass: light.Mass, centre: geometry.Vec{
		X: light.LCG, Y: light.TCG, Z: light.VCG,
	}}}
	for _, l := range s.w.Loads {
		if l.Mass != 0 || l.FreeSurfaceMoment != 0 {
			all = append(all, item{
				named(l.Space.Name), "load@" + l.Space.ID, l.Mass, l.Centre, l.FreeSurfaceMoment, l.Density,
			})
		}
	}
	for i, w := range s.w.Free {
		all = append(all, item{
			label: s.w.FreeName(i), mass: w.Mass,
			centre: geometry.Vec{X: w.LCG, Y: w.TCG, Z: w.VCG}, surface: w.FreeSurfaceMoment,
		})
	}
	return all
}

func total(values ...float64) *Row { return &Row{Label: words.M("how.total"), Cells: cells(values...)} }

func (s sheet) momentTable(axis func(geometry.Vec) float64, centre, moment string) *Table {
	lever := axis
	if centre == "lcg" {
		lever = func(v geometry.Vec) float64 { return s.along.Value(v.X) }
	}
	t := &Table{
		Caption: words.M("how.table-weights"), Columns: columns("mass", centre, moment),
		Total: total(s.w.Mass, axis(s.w.Centre()), s.w.Mass*lever(s.w.Centre())),
	}
	for _, item := range s.items() {
		t.Rows = append(t.Rows, Row{
			item.label, item.figure, cells(item.mass, axis(item.centre), item.mass*lever(item.centre)),
		})
	}
	return t
}

func (s sheet) surfaceTable() *Table {
	blank := math.NaN()
	t := &Table{
		Caption: words.M("how.table-surfaces"), Columns: columns("density", "inertia", "freeSurfaceMoment"),
		Total: total(blank, blank, s.w.FreeSurfaceMoment),
	}
	for _, item := range s.items() {
		if item.surface == 0 {
			continue
		}
		if item.density == 0 {
			item.density = blank
		}
		t.Rows = append(t.Rows, Row{
			item.label, item.figure, cells(item.density, item.surface/item.density, item.surface),
		})
	}
	return t
}

// load is the contents of one space.
func (s sheet) load(step *Step, name, space string) bool {
	l := s.w.Load(space)
	if l.Space == nil {
		return false
	}
	switch {
	case name == "density":
		step.is(l.Density, "")
		step.note(words.M("how.density"))
	case name == "loadVolume":
		step.is(l.Volume, "")
		step.note(words.M("how.load-volume", l.Percent(), l.Space.Capacity))
		step.Table = contentsTable(l)
	case l.Density > 0:
		step.Name, step.Table = named(l.Space.Name), contentsTable(l)
		step.Value = model.Known(l.Mass)
		if !strings.Contains(space, "}") { // such an id would break the formula
			step.formula = "{loadVolume@" + space + "} × {density@" + space + "}"
		}
		if l.Entry.LCG != nil || l.Entry.TCG != nil || l.Entry.VCG != nil {
			step.note(words.M("how.centre-stated"))
		}
	default:
		step.Name, step.Value = named(l.Space.Name), model.Known(l.Mass)
		step.note(words.M("how.entered"))
	}
	return true
}

func contentsTable(l weights.Load) *Table {
	c := l.Space.Holding(l.Volume)
	t := &Table{
		Caption: words.M("how.table-space-cut"),
		Columns: columns("sounding", "loadVolume", "lcg", "tcg", "vcg", "inertia"),
		Total: &Row{
			Label: words.M("how.this-loading"),
			Cells: cells(c.Sounding, c.Volume, c.Centre.X, c.Centre.Y, c.Centre.Z, c.Inertia),
		},
	}
	if l.Space.Solid != nil {
		return t
	}
	t.Caption = words.M("how.table-capacity")
	below, above, rows := -1, -1, l.Space.Space.Table
	for i, row := range rows {
		if row.TrimByStern != 0 {
			continue
		}
		if row.Volume < l.Volume && (below < 0 || row.Sounding > rows[below].Sounding) {
			below = i
		} else if row.Volume >= l.Volume && (above < 0 || row.Sounding < rows[above].Sounding) {
			above = i
		}
	}
	for _, i := range []int{below, above} {
		if i >= 0 {
			r := rows[i]
			t.Rows = append(t.Rows, Row{
				Label: words.M("how.row", i+1), Cells: cells(r.Sounding, r.Volume, r.LCG, r.TCG, r.VCG, r.Inertia),
			})
		}
	}
	return t
}
