package stability

import (
	"slices"
	"sync"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// RuleSets are those that judge her stability: those in force, and her booklet's own limits.
func (a *Analysis) RuleSets() []rules.Set {
	sets, vessel := a.Ship.chosenSets(a.Condition), a.Ship.Vessel
	if rules.HasLimitCurve(vessel) || vessel.Limits != nil && vessel.Limits.Heel > 0 {
		sets = append(sets, rules.Booklet)
	}
	return sets
}

func (s *Ship) chosenSets(condition model.Condition) []rules.Set {
	return rules.InForce(s.Vessel, &condition)
}

// UnderRules is the ship as the rules see her. She must have a curve.
func (a *Analysis) UnderRules() *rules.Ship {
	return &rules.Ship{
		Vessel: a.Ship.Vessel, Spaces: a.Ship.Spaces, Condition: &a.Condition,
		Weights: a.Weights, Floating: a.Floating, Wind: a.Wind, Refloater: a.refloater, Lift: a.lift,
		GrainShift: sync.OnceValue(func() weights.GrainShift { return weights.GrainShiftOf(a.Weights) }),
	}
}

// Sides is the ship from the low side and from the other. She must have a curve.
func (a *Analysis) Sides() [2]rules.Stability { return a.sides }

// Rejudged is the same condition with other weights, floated and judged.
func (a *Analysis) Rejudged(w *weights.Weights) *Analysis {
	return a.Ship.Judge(a.Condition, w, a.Ship.Float(a.Condition, w))
}

// OffCentre is how far G is to starboard of where she would float upright. She must have a curve.
func (a *Analysis) OffCentre() float64 { return -a.Floating.GZ.At(0) }

// Refloated is the ship with other weights, or nil where nothing can be judged by her curve.
func (a *Analysis) Refloated(w *weights.Weights) *rules.Ship {
	f := a.Ship.Float(a.Condition, w)
	if f.GZ == nil || !f.Unreliable.IsZero() || isDoubted(f.Warnings) {
		return nil
	}
	other := Analysis{Ship: a.Ship, Condition: a.Condition, Weights: w, Floating: f, Wind: a.Ship.exposure(a.Condition, w, f)}
	other.refloater = a.Ship.refloater(a.Condition, w, f)
	other.lift = a.Ship.liftOf(a.Condition, w, f)
	return other.UnderRules()
}

func (a *Analysis) applyRuleSets() {
	r, sets := &a.Result, a.RuleSets()
	if len(a.Ship.RuleSets(a.Condition)) == 0 && !rules.HasLimitCurve(a.Ship.Vessel) {
		r.Warnings = append(r.Warnings, model.Warn(model.Doubt, "no-rules").At("rules"))
	}
	if a.Floating.GZ == nil {
		for _, set := range sets {
			r.Criteria = append(r.Criteria, set.Unjudged(words.M("state."+string(r.State))))
		}
		return
	}
	sides := a.Sides()
	for _, set := range sets {
		a.record(set.ID, set.Apply(sides))
		if gm := set.Sees(sides)[0].GM; gm != a.Floating.GM && !r.GMJudged.Known {
			r.GMJudged = model.Known(gm)
			a.warn(model.Warn(model.Note, "consumable-not-slack", gm, a.Floating.GM))
		}
	}
	a.askForGrainData()
	if r.State.Afloat() && a.Floating.Unreliable.IsZero() {
		r.Wind = a.beamWind()
	}
	if p, aboard := a.Ship.Vessel.Passengers, a.Condition.Passengers; p != nil && aboard != nil && p.Count > 0 && *aboard > p.Count {
		warning := model.Warn(model.Caution, "more-passengers", *aboard, p.Count).In(model.DataArea).At("passengers")
		warning.Proviso = words.M("proviso.more-passengers")
		a.warn(warning)
	}
}

func (a *Analysis) record(id string, j rules.Judgement) {
	r := &a.Result
	r.Criteria = append(r.Criteria, j.Criteria...)
	for _, warning := range j.Warnings {
		if !slices.ContainsFunc(r.Warnings, func(w model.Warning) bool { return w.Code == warning.Code }) {
			r.Warnings = append(r.Warnings, warning)
		}
	}
	switch figures := j.Figures.(type) {
	case nil:
	case *model.Weather:
		r.Weather = figures
	default:
		if r.Rules == nil {
			r.Rules = map[string]any{}
		}
		r.Rules[id] = figures
	}
}

// askForGrainData leads to the first hold that the Grain Code lacks a figure for.
func (a *Analysis) askForGrainData() {
	unjudged := func(c model.Criterion) bool { return c.RuleSet == rules.GrainID && c.Status == model.Unknown }
	if !slices.ContainsFunc(a.Result.Criteria, unjudged) {
		return
	}
	if shift := a.sides[0].GrainShift(); shift.MissingAt != "" {
		a.warn(model.Warn(model.Doubt, "grain-data-missing", shift.Missing).At(shift.MissingAt))
	}
}
