package stability

import (
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/engine/windage"
	"plimsoll/internal/words"
)

// Analysis is a result with the stages that led to it, for drawings and further studies.
type Analysis struct {
	Ship      *Ship
	Condition model.Condition
	Weights   *weights.Weights
	Floating  *buoyancy.Floating
	Wind      windage.Exposure // zero for a ship that has no curve
	Result    model.Result
}

// Calculate judges a condition. An error means that the input cannot be used:
// a ship that sinks or capsizes is a result.
func (s *Ship) Calculate(condition model.Condition) (*Analysis, error) {
	w, err := s.Weigh(condition)
	if err != nil {
		return nil, err
	}
	if len(condition.Damage) > 0 {
		return s.calculateDamaged(condition, w)
	}
	return s.Judge(condition, w, s.Float(condition, w)), nil
}

// Float floats the intact ship. Where her method has no flooding or deck-edge angles and the other has, it borrows them.
func (s *Ship) Float(condition model.Condition, w *weights.Weights) *buoyancy.Floating {
	f := s.Buoyancy(condition).Float(w)
	if f.GZ == nil || s.Hull == nil || s.Tables == nil || !f.Unreliable.IsZero() {
		return f
	}
	if f.Flooding.Missing.IsZero() && f.DeckEdge.Missing.IsZero() {
		return f
	}
	var other buoyancy.Buoyancy = s.Hull
	if s.Method(condition) == model.DirectMethod {
		other = s.Tables
	}
	lender := other.Float(w)
	lends := lender.GZ != nil && lender.Unreliable.IsZero()
	if lends && !f.DeckEdge.Missing.IsZero() && lender.DeckEdge.Missing.IsZero() {
		f.DeckEdge = lender.DeckEdge
	}
	switch {
	case f.Flooding.Missing.IsZero():
	case lends && lender.Flooding.Missing.IsZero():
		f.Flooding = lender.Flooding
	case len(s.Vessel.Openings) > 0 && !lends, !s.Tables.Flooding.IsEmpty():
		f.Warnings = append(f.Warnings, model.Warn(model.Doubt, "flooding-not-found"))
	}
	return f
}

// Judge applies the intact rules to a ship that has been weighed and floated.
func (s *Ship) Judge(condition model.Condition, w *weights.Weights, f *buoyancy.Floating) *Analysis {
	a := s.describe(condition, w, f)
	a.applyRuleSets()
	loadLine := rules.LoadLine(s.Vessel.Particulars, w, f)
	if f.State == model.Sunk {
		loadLine = loadLine.Failed(words.M("state.sunk"))
	} else if f.GZ == nil {
		loadLine = loadLine.Unproven(words.M("state." + string(f.State)))
	}
	a.Result.Criteria = append(a.Result.Criteria, loadLine)
	a.judgeStrength()
	a.conclude()
	return a
}

func (a *Analysis) applyRuleSets() {
	r, ids := &a.Result, a.Ship.RuleSets(a.Condition)
	if len(ids) == 0 {
		r.Warnings = append(r.Warnings, model.Warn(model.Doubt, "no-rules"))
	}
	var sides [2]rules.Stability
	if a.Floating.GZ != nil {
		sides = a.Sides()
	}
	for i, id := range ids {
		set, _ := rules.Find(id)
		switch {
		case slices.Contains(ids[:i], id):
		case a.Floating.GZ == nil:
			r.Criteria = append(r.Criteria, set.Unjudged(words.M("state."+string(r.State))))
		default:
			a.record(id, set.Apply(sides))
		}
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

// Sides is the ship as the rules see her, from the low side and from the other. She must have a curve.
func (a *Analysis) Sides() [2]rules.Stability {
	ship := &rules.Ship{
		Vessel: a.Ship.Vessel, Spaces: a.Ship.Spaces, Condition: &a.Condition,
		Weights: a.Weights, Floating: a.Floating, Wind: a.Wind,
	}
	return ship.Sides()
}
