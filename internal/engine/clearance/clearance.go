// Package clearance judges the water under her keel, with squat and heel, and the room over her highest point.
package clearance

import (
	"math"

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
	if given == nil {
		return a
	}
	if given.Depth != nil {
		a.add(s.underKeel(given, &a))
	} else if given.Tide != 0 || given.Speed > 0 || given.Margin > 0 {
		a.warn(model.Warn(model.Doubt, "no-water-depth").At("clearance.depth"))
	}
	if given.Overhead > 0 {
		a.add(s.overhead(given, &a))
	} else if given.OverheadMargin > 0 {
		a.warn(model.Warn(model.Doubt, "no-overhead").At("clearance.overhead"))
	}
	return a
}

func (a *Assessment) add(c model.Criterion) {
	c.RuleSet, c.Area = model.Limits, model.MarksArea
	a.Criteria = append(a.Criteria, c)
}

func (a *Assessment) warn(w model.Warning) { a.Warnings = append(a.Warnings, w.In(model.MarksArea)) }

func (s Ship) underKeel(given *model.Clearance, a *Assessment) model.Criterion {
	ship, water := s.Vessel.Particulars, s.Floating.Upright
	moulded := max(water.Draught(0, ship.Lpp), water.Draught(ship.Lpp, ship.Lpp))
	p := passage{
		lpp: ship.Lpp, breadth: ship.Breadth, draught: water.DraughtMid, volume: s.Floating.Volume,
		depth: *given.Depth + given.Tide, knots: given.Speed, width: given.ChannelWidth,
	}
	p.confined = given.Channel == model.ConfinedChannel || p.width > 0 && p.width < p.openWidth()
	heel, squat := math.Abs(s.Floating.Rest.Heel)+given.Heel, 0.0
	working := []words.Message{
		words.M("clearance.depth", *given.Depth, given.Tide, p.depth),
		words.M("clearance.draught", moulded, s.Keel, moulded+s.Keel),
	}
	if p.knots > 0 && p.depth > 0 {
		squat, working = p.squat(), append(working, p.working()...)
	}
	heeled := heelAllowance(ship.Breadth, water.DraughtMid, heel)
	left := p.depth - moulded - s.Keel - squat - heeled - given.Waves
	a.Squat, a.UnderKeel = model.Known(squat), model.Known(left)

	c := model.Judge(model.UnderKeel, clause, model.AtLeast, given.Margin, left, model.Metres)
	c.Working = append(working,
		words.M("clearance.heel", heel, heeled),
		words.M("clearance.left", p.depth, moulded+s.Keel, squat, heeled, given.Waves, left))
	if squat > 0 || heeled > 0.001 {
		c.Caveat = words.M("clearance.caveat")
	}
	if given.Margin == 0 {
		warning := model.Warn(model.Caution, "no-keel-margin").At("clearance.margin")
		warning.Proviso = words.M("proviso.no-keel-margin")
		a.warn(warning)
	}
	if p.width > 0 && p.width <= p.breadth {
		return c.Failed(words.M("clearance.too-narrow", p.width, p.breadth))
	}
	if squat > 0 {
		p.warnOfRanges(a, c.Status == model.Pass && left-given.Margin < p.draught)
	}
	return c
}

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
