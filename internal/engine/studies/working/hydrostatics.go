package working

import (
	"plimsoll/internal/engine/geometry"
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
