package damage

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/words"
)

// targets are what earns a full share of the survival factor.
type targets struct{ lever, span, freeHeel, fatalHeel float64 }

var (
	cargoTargets     = targets{0.12, 16, 25, 30}
	passengerTargets = targets{0.12, 16, 7, 15}
	roRoTargets      = targets{0.20, 20, 7, 15}
)

// heelFactor is K.
func (t targets) heelFactor(heel float64) float64 {
	return math.Sqrt(numeric.Clamp((t.fatalHeel-math.Abs(heel))/(t.fatalHeel-t.freeHeel), 0, 1))
}

func (t targets) curveFactor(lever, span float64) float64 {
	return math.Pow(numeric.Clamp(lever/t.lever, 0, 1)*numeric.Clamp(span/t.span, 0, 1), 0.25)
}

const intermediateLever = 0.05 // m

// intermediateFactor is s for a stage before the final one.
func intermediateFactor(lever, span, heel float64, passenger bool) float64 {
	goal := targets{lever: intermediateLever, span: 7, fatalHeel: cargoTargets.fatalHeel}
	if passenger {
		goal.fatalHeel = passengerTargets.fatalHeel
	}
	if math.Abs(heel) > goal.fatalHeel {
		return 0
	}
	return goal.curveFactor(lever, span)
}

// solas is SOLAS II-1/7-2.
// The regulation weighs s over many damages; one damage passes here only if it is survived in full.
func (r residual) solas(passenger *passengerShip, intermediate model.Figure) rules.Judgement {
	goal := cargoTargets
	if passenger != nil {
		goal = passenger.targets
	}
	_, lever := r.GZ.Max(r.Rest, r.end)
	k := goal.heelFactor(r.Rest)
	final, moment, stages := k*goal.curveFactor(lever, r.span()), 1.0, intermediate.Or(math.NaN())
	working := append(r.rangeWorking(),
		words.M("working.survival-k", math.Abs(r.Rest), goal.freeHeel, goal.fatalHeel, k),
		words.M("working.survival-final", k, numeric.Clamp(lever, 0, goal.lever),
			goal.lever, min(r.span(), goal.span), goal.span, final))
	if r.spreads() {
		final, working = 0, append(working, words.M("working.survival-spreads", r.lowest.Name))
	}
	if passenger != nil {
		moment = passenger.momentFactor(lever)
		working = append(working, passenger.working(lever, moment)...)
	}
	if stages < 1 || passenger != nil && intermediate.Known {
		working = append(working, words.M("working.survival-stages", stages))
	}
	s := min(stages, final*moment)

	c := r.trusted(passenger.judge(s, final))
	c.Working = working
	c.Construction.Angles = []model.Angle{r.restMark(), r.endMark()}
	c.Construction.Lines = []model.Line{{
		Label:  words.M("label.required"),
		Points: []model.Lever{{Heel: r.Rest, GZ: goal.lever}, {Heel: r.Rest + goal.span, GZ: goal.lever}},
	}}
	return rules.Judgement{Criteria: []model.Criterion{c}, Figures: model.Survival{
		S: c.Actual, Final: model.Known(final), Moment: model.Known(moment), Intermediate: model.Known(stages),
	}}
}

// judge serves a cargo ship too, as nil. Where a part of s is not known, the final stage can still fail her.
func (p *passengerShip) judge(s, final float64) model.Criterion {
	c := model.Judge("survival-factor", "SOLAS II-1/7-2", model.AtLeast, 1, s, model.Ratio)
	missing := words.M("reason.damage-stage-unsolved")
	if p != nil && !p.missing.IsZero() {
		missing = p.missing
	}
	switch {
	case c.Status == model.Pass:
		c.Margin = model.Figure{} // s stops at 1, so it has no reserve to show
	case c.Status == model.Unknown && final < 1:
		return c.Failed(missing)
	case c.Status == model.Unknown:
		return c.Unproven(missing)
	}
	return c
}
