package working

import (
	"math"

	"plimsoll/internal/engine/buoyancy/booklet"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// unseen is a length too small to show in three decimals.
const unseen = 0.0005

func (s sheet) metacentre(step *Step, name, _ string) bool {
	f, kg := s.f, s.w.Centre().Z
	forTrim := f.FreeSurfaceCorrection - s.w.FreeSurfaceMoment/s.w.Mass
	switch name {
	case "gm":
		step.is(f.GM, "{kmt} − {kg} − {freeSurfaceCorrection}")
		step.note(words.M("how.gm"))
	case "gmSolid":
		step.is(f.KMT-kg, "{kmt} − {kg}")
		step.note(words.M("how.gm-solid"))
	case "fluidKg":
		step.is(kg+f.FreeSurfaceCorrection, "{kg} + {freeSurfaceCorrection}")
		step.note(words.M("how.free-surface"))
	case "freeSurfaceCorrection":
		step.is(f.FreeSurfaceCorrection, "{freeSurfaceMoment} ÷ {displacement}")
		if forTrim > unseen {
			step.formula += " + {trimAllowance}"
		}
		step.note(words.M("how.free-surface"))
	case "trimAllowance":
		step.is(forTrim, "")
		step.note(words.M("how.trim-allowance"))
	}
	return true
}

func (s sheet) hydrostatic(step *Step, name, _ string) bool {
	switch f := s.f; name {
	case "kmt":
		step.is(f.KMT, "")
		step.note(words.M("how.kmt"))
	case "kb":
		step.is(f.KB, "")
		step.note(words.M("how.kb"))
	case "bm":
		step.is(f.KMT-f.KB, "{kmt} − {kb}")
	case "lcb":
		step.is(f.LCB, "")
	case "lcf":
		step.is(f.LCF, "")
		step.note(words.M("how.lcf"))
	case "mtc":
		step.is(f.MTC, "")
		step.note(words.M("how.mtc"))
	}
	if s.hull != nil {
		return s.byHull(step, name)
	}
	return s.byBooklet(step, name)
}

func (s sheet) byHull(step *Step, name string) bool {
	water := s.f.Upright.Water(s.lpp)
	switch name {
	case "kmt":
		step.formula = "{kb} + {bm}"
		return true
	case "bm":
		step.formula = "{waterplaneInertia} ÷ {volume}"
		step.note(words.M("how.bm"))
		return true
	case "waterplaneInertia":
		step.is(s.hull.Body().Cut(water).Inertia().Transverse*water.Up.Z, "")
		step.note(words.M("how.waterplane-inertia"))
	case "startLcb":
		water = s.evenKeel()
		step.is(s.hull.Body().Cut(water).Centre().X, "")
		step.note(words.M("how.level-lcb"))
	case "tableDisplacement", "tableDraught", "startTrim":
		return false
	}
	s.showCut(step, water)
	return true
}

func (s sheet) evenKeel() geometry.Plane {
	plane, _ := geometry.Fill(s.hull.Body(), geometry.EvenKeel, s.w.Mass/s.w.WaterDensity, s.f.Upright.DraughtMid)
	return plane
}

// showCut lists what the hull gives below one waterline.
func (s sheet) showCut(step *Step, water geometry.Plane) {
	cut := s.hull.Body().Cut(water)
	b := cut.Centre()
	step.Table = &Table{
		Caption: words.M("how.table-hull-cut", s.Ship.Solid.Len()),
		Columns: columns("draught", "trimByStern", "volume", "lcb", "kb", "waterplaneArea", "lcf", "waterplaneInertia"),
		Total: &Row{Label: words.M("how.this-loading"), Cells: cells(
			water.ZAt(s.lpp/2, 0), water.ZAt(0, 0)-water.ZAt(s.lpp, 0), cut.Volume, b.X, b.Z,
			cut.Area, cut.FaceCentre(water).X, cut.Inertia().Transverse*water.Up.Z,
		)},
	}
	if s.r.Damage != nil {
		step.note(words.M("how.lost-buoyancy"))
	}
}

// tableDisplacement is what she would displace at this draught in the booklet's water.
func (s sheet) tableDisplacement() float64 {
	return s.w.Mass * s.Ship.Vessel.Booklet.Density / s.w.WaterDensity
}

// startTrim is the tabulated trim that lies nearest hers.
func (s sheet) startTrim() float64 {
	trim, nearest := s.f.Upright.TrimByStern, math.Inf(1)
	for _, share := range s.Ship.Tables.Hydrostatics.Shares(trim, s.tableDisplacement()) {
		if math.Abs(share.Trim-trim) < math.Abs(nearest-trim) {
			nearest = share.Trim
		}
	}
	return nearest
}

// The columns of hydrostaticRows.
const (
	trimColumn = iota + 1
	_
	draughtColumn
	lcbColumn
)

func (s sheet) byBooklet(step *Step, name string) bool {
	step.Table = s.hydrostaticRows(s.f.Upright.TrimByStern)
	switch name {
	case "tableDisplacement":
		step.is(s.tableDisplacement(), "{displacement} × {bookletDensity} ÷ {waterDensity}")
		step.note(words.M("how.table-displacement"))
		step.Table = nil
		return true
	case "tableDraught":
		step.Value = step.Table.Total.Cells[draughtColumn]
	case "startTrim":
		step.is(s.startTrim(), "")
		step.note(words.M("how.start-trim"))
	case "startLcb":
		step.Table = s.hydrostaticRows(s.startTrim())
		step.Value = step.Table.Total.Cells[lcbColumn]
	case "waterplaneInertia":
		return false
	}
	step.note(words.M("how.interpolation"))
	s.noteBeyond(step, step.Table.Total.Cells[trimColumn].Value, name != "startLcb")
	step.related = []string{"tableDisplacement"}
	return true
}

func (s sheet) noteBeyond(step *Step, tabulated float64, matters bool) {
	if low, high := s.Ship.Tables.Hydrostatics.Trims(); matters && low < high && math.Abs(s.f.Upright.TrimByStern-tabulated) > unseen {
		step.note(words.M("how.beyond-trims"))
	}
}

func (s sheet) hydrostaticRows(trim float64) *Table {
	rows := s.Ship.Vessel.Booklet.Hydrostatics
	return blend(words.M("how.table-hydrostatics"), s.Ship.Tables.Hydrostatics.Shares(trim, s.tableDisplacement()),
		columns("displacement", "draught", "lcb", "lcf", "kb", "kmt", "mtc"), func(i int) []float64 {
			r := rows[i]
			if r.KB == 0 {
				r.KB = math.NaN()
			}
			return []float64{r.Displacement, r.Draught, r.LCB, r.LCF, r.KB, r.KMT, r.MTC}
		})
}

// blend lists a booklet's rows with the share and trim of each, and sums them by their shares.
func blend(caption words.Message, shares []booklet.Share, heads []Column, read func(index int) []float64) *Table {
	t := &Table{Caption: caption, Columns: append(columns("share", "trimByStern"), heads...)}
	sum := make([]float64, len(t.Columns))
	for _, share := range shares {
		values := append([]float64{1, share.Trim}, read(share.Index)...)
		for i, value := range values {
			sum[i] += share.Weight * value
		}
		values[0] = share.Weight
		t.Rows = append(t.Rows, Row{Label: words.M("how.row", share.Index+1), Cells: cells(values...)})
	}
	t.Total = &Row{Label: words.M("how.this-loading"), Cells: cells(sum...)}
	return t
}

func (s sheet) attitude(step *Step, name, _ string) bool {
	switch name {
	case "draughtAft":
		step.Value, step.formula = s.r.DraughtAft, "{draughtMid} + {trimByStern} ÷ 2"
	case "draughtFwd":
		step.Value, step.formula = s.r.DraughtFwd, "{draughtMid} − {trimByStern} ÷ 2"
	case "draughtMid":
		s.draught(step)
	case "extraTrim":
		if s.hull != nil {
			return false
		}
		step.is(s.extraTrim(), "")
		step.note(words.M("how.extra-trim"))
		step.related = []string{"trimByStern"}
	case "trimByStern":
		s.trim(step)
	default:
		s.heel(step)
	}
	return true
}

func (s sheet) extraTrim() float64 {
	trim := s.f.Upright.TrimByStern
	return trim - s.hydrostaticRows(trim).Total.Cells[trimColumn].Value
}

func (s sheet) draught(step *Step) {
	if s.hull != nil {
		step.note(words.M("how.draught-by-hull"))
		s.showCut(step, s.f.Rest.Water(s.lpp))
		step.related = []string{"volume"}
	} else if math.Abs(s.extraTrim()) > unseen {
		step.formula = "{tableDraught} + {extraTrim} × ({lcf} ÷ {lpp} − 0.5)"
		step.note(words.M("how.draught-about-lcf"))
	} else {
		s.byBooklet(step, "tableDraught")
	}
	step.Value = s.r.DraughtMid
}

// trim is by MTC from even keel, or from the nearest tabulated trim.
func (s sheet) trim(step *Step) {
	start, g := 0.0, s.w.Centre()
	if s.hull == nil {
		start = s.startTrim()
	}
	lever := s.term("startLcb").Value.Value - g.X + (g.Z-s.f.KB)*start/s.lpp
	step.formula = "{displacement} × ({startLcb} − {lcg}) ÷ (100 × {mtc})"
	if start != 0 {
		step.formula = "{startTrim} + {displacement} × ({startLcb} − {lcg} + ({kg} − {kb}) × {startTrim} ÷ {lpp}) ÷ (100 × {mtc})"
	}
	step.Value = s.r.TrimByStern
	step.note(words.M("how.trim"))
	if byHand := start + s.w.Mass*lever/(100*s.f.MTC); math.Abs(byHand-step.Value.Value) > unseen {
		step.Estimate = model.Known(byHand)
		step.note(words.M("how.trim-solved"))
	}
}

func (s sheet) heel(step *Step) {
	f := s.f
	step.Value, step.Cursor = s.r.Heel, s.r.Heel
	if step.ID == "lollAngle" {
		step.Value = s.r.LollAngle
	}
	upright := f.GZ.At(0)
	switch {
	case f.State == model.Lolling:
		step.formula = "arctan √(−2 × {gm} ÷ {bm})"
		step.Estimate = model.Known(geometry.Degrees(math.Atan(math.Sqrt(-2 * f.GM / (f.KMT - f.KB)))))
		step.note(words.M("how.loll"))
	case step.ID == "lollAngle":
		step.note(words.M("how.no-loll"))
		step.related = []string{"gm"}
		return
	case math.Abs(upright+s.w.Centre().Y) < unseen:
		step.formula = "arctan ({tcg} ÷ {gm})"
		step.Estimate = model.Known(geometry.Degrees(math.Atan(s.w.Centre().Y / f.GM)))
		step.note(words.M("how.list"))
	default:
		step.formula = "arctan (−{gz@0} ÷ {gm})"
		step.Estimate = model.Known(geometry.Degrees(math.Atan(-upright / f.GM)))
		step.note(words.M("how.list"))
	}
	step.note(words.M("how.heel-solved"))
	step.related = []string{leverID("gz", s.r.Heel.Value)}
}
