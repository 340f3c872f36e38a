package stability

import (
	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/strength"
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
	Strength  strength.Assessment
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
	a.Result.Criteria = append(a.Result.Criteria, rules.Attitude(s.Vessel, w, f)...)
	a.judgeStrength()
	a.conclude()
	return a
}
