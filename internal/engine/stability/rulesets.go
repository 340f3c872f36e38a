package stability

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// RuleSets are those that judge her stability, each once.
func (a *Analysis) RuleSets() []rules.Set {
	var sets []rules.Set
	ids := a.Ship.RuleSets(a.Condition)
	for i, id := range ids {
		if set, found := rules.Find(id); found && !slices.Contains(ids[:i], id) {
			sets = append(sets, set)
		}
	}
	return sets
}

// UnderRules is the ship as the rules see her. She must have a curve.
func (a *Analysis) UnderRules() *rules.Ship {
	return &rules.Ship{
		Vessel: a.Ship.Vessel, Spaces: a.Ship.Spaces, Condition: &a.Condition,
		Weights: a.Weights, Floating: a.Floating, Wind: a.Wind,
	}
}

// Sides is the ship from the low side and from the other. She must have a curve.
func (a *Analysis) Sides() [2]rules.Stability { return a.UnderRules().Sides() }

// Refloated is the ship with other weights, or nil where nothing can be judged by her curve.
func (a *Analysis) Refloated(w *weights.Weights) *rules.Ship {
	f := a.Ship.Float(a.Condition, w)
	if f.GZ == nil || !f.Unreliable.IsZero() || isDoubted(f.Warnings) {
		return nil
	}
	other := Analysis{Ship: a.Ship, Condition: a.Condition, Weights: w, Floating: f, Wind: a.Ship.exposure(a.Condition, w, f)}
	return other.UnderRules()
}

func (a *Analysis) applyRuleSets() {
	r, sets := &a.Result, a.RuleSets()
	if len(sets) == 0 {
		r.Warnings = append(r.Warnings, model.Warn(model.Doubt, "no-rules"))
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
	}
}

func (a *Analysis) record(id string, j rules.Judgement) {
	r := &a.Result
	r.Criteria, r.Warnings = append(r.Criteria, j.Criteria...), append(r.Warnings, j.Warnings...)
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
