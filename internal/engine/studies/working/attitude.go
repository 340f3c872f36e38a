package working

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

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
		step.formula = "{tableDraught}" + s.sinkageByTrim()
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
	lever := s.along.X(s.term("startLcb").Value.Value) - g.X + (g.Z-s.f.KB)*start/s.lpp
	step.formula = "{displacement} × (" + s.trimmingLever() + ") ÷ (100 × {mtc})"
	if start != 0 {
		step.formula = "{startTrim} + {displacement} × " +
			"(" + s.trimmingLever() + " + ({kg} − {kb}) × {startTrim} ÷ {lpp}) ÷ (100 × {mtc})"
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
