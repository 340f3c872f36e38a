// Package clearance judges the water under her keel, with squat and heel, and the room over her highest point.
package clearance

import (
	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// clause marks a limit that the user has entered.
const clause = "Passage plan"

// Ship is a ship that has a waterline.
type Ship struct {
	Vessel *model.Vessel
	// Keel is how far her lowest point lies under the baseline.
	Keel     float64
	Weights  *weights.Weights
	Floating *buoyancy.Floating
}

// Assessment is her figures, with a criterion for each limit that is given.
type Assessment struct {
	model.ClearanceResults
	Criteria []model.Criterion
	Warnings []model.Warning
}

// Assess takes nil for a loading that states no depth and no bridge, which still has an air draught.
func (s Ship) Assess(given *model.Clearance) (a Assessment) {
	top, known := s.highest()
	if known {
		a.AirDraught = model.Known(s.above(top))
	}
	if !given.InForce() {
		return a
	}
	if given.Depth != nil {
		a.add(s.underKeel(given, &a))
	} else if rest := (model.Clearance{Overhead: given.Overhead, OverheadMargin: given.OverheadMargin}); *given != rest {
		a.warn(model.Warn(model.Doubt, "no-water-depth").At("clearance.depth"))
	}
	if given.Overhead > 0 {
		a.add(s.overhead(given, &a))
	} else if given.OverheadMargin > 0 {
		a.warn(model.Warn(model.Doubt, "no-overhead").At("clearance.overhead"))
	}
	if *given == (model.Clearance{}) {
		note := model.Warn(model.Note, "no-clearances")
		note.Unchecked = words.M("unchecked.clearances")
		a.warn(note)
	}
	return a
}

// proviso is a caution that also stands beside the verdict.
func (a *Assessment) proviso(code, path string) {
	warning := model.Warn(model.Caution, code).At(path)
	warning.Proviso = words.M("proviso." + code)
	a.warn(warning)
}

func (a *Assessment) add(c model.Criterion) {
	c.RuleSet, c.Area = model.Limits, model.MarksArea
	a.Criteria = append(a.Criteria, c)
}

func (a *Assessment) warn(w model.Warning) { a.Warnings = append(a.Warnings, w.In(model.MarksArea)) }

func (p passage) working() []words.Message {
	short := words.M("clearance.barrass-open", p.block(), p.knots, p.barrassShort())
	if p.confined {
		short = words.M("clearance.barrass-confined", p.block(), p.knots, p.barrassShort())
	}
	lines := []words.Message{short}
	if full := model.Known(p.barrassFull()); full.Known {
		lines = append(lines, words.M("clearance.barrass-full", p.feltWidth(), p.blockage(), full.Value))
	}
	if icorels := model.Known(p.icorels()); icorels.Known {
		lines = append(lines, words.M("clearance.icorels", p.froude(), icorels.Value))
	}
	return append(lines, words.M("clearance.squat", p.squat()))
}

// warnOfRanges says which formulas are outside their range. Near the critical speed none can be trusted, so a pass
// that hangs on them is in doubt.
func (p passage) warnOfRanges(a *Assessment, hangs bool) {
	if ratio := p.depth / p.draught; ratio < barrassShallowest {
		a.warn(model.Warn(model.Caution, "barrass-range", barrassShallowest, barrassDeepest, ratio))
	} else if ratio > barrassDeepest {
		a.warn(model.Warn(model.Note, "barrass-range", barrassShallowest, barrassDeepest, ratio))
	}
	if p.froude() >= icorelsFastest {
		severity := model.Caution
		if hangs {
			severity = model.Doubt
		}
		a.warn(model.Warn(severity, "icorels-range", icorelsFastest*p.knots/p.froude(), p.froude()).At("clearance.speed"))
	}
}
