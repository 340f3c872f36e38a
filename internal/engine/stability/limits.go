package stability

import (
	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/clearance"
	"plimsoll/internal/engine/holds"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// judgeHolds adds the criteria of her hold mass curves, and names any curves that she should have and lacks.
func (a *Analysis) judgeHolds() {
	r, curves := &a.Result, a.Ship.Holds
	a.HoldMasses = curves.Weigh(a.Weights, a.Floating.Upright, a.Condition.Harbour)
	r.Criteria = append(r.Criteria, a.ifAfloat(holds.Judge(a.HoldMasses))...)
	if a.Floating.GZ == nil {
		a.HoldMasses = nil
	}
	if lacking := curves.Unchecked(); !lacking.IsZero() {
		note := model.Warn(model.Note, "no-mass-curves")
		note.Unchecked = lacking
		a.warn(note.In(model.StrengthArea))
	}
	if curves.HasCurves() && len(a.Strength.Criteria) == 0 {
		note := model.Warn(model.Note, "only-mass-curves")
		note.Unchecked = words.M("unchecked.girder")
		a.warn(note.In(model.StrengthArea))
	}
}

// ifAfloat leaves criteria that need a waterline unjudged where she has none.
func (a *Analysis) ifAfloat(criteria []model.Criterion) []model.Criterion {
	for i := 0; a.Floating.GZ == nil && i < len(criteria); i++ {
		c := criteria[i].Unproven(words.M("state." + string(a.Floating.State)))
		c.Name, c.Required, c.Working, c.Caveat = words.M("criterion."+c.ID), model.Figure{}, nil, words.Message{}
		criteria[i] = c
	}
	return criteria
}

func (a *Analysis) judgeClearance() {
	r, found := &a.Result, a.clearanceOf(a.Weights, a.Floating)
	r.Criteria = append(r.Criteria, a.ifAfloat(found.Criteria)...)
	if a.Floating.State.Afloat() {
		r.ClearanceResults, r.Warnings = found.ClearanceResults, append(r.Warnings, found.Warnings...)
	}
}

func (a *Analysis) clearanceOf(w *weights.Weights, f *buoyancy.Floating) clearance.Assessment {
	vessel := a.Ship.Vessel
	keel := vessel.KeelBelowBase
	if a.Ship.Solid != nil {
		keel = max(keel, -a.Ship.Solid.Bounds().Min.Z)
	}
	if own := vessel.Limits; own != nil && own.Propeller != nil {
		keel = max(keel, own.Propeller.Diameter/2-own.Propeller.Z)
	}
	return clearance.Ship{Vessel: vessel, Keel: keel, Weights: w, Floating: f}.Assess(a.Condition.Clearance)
}

// WaterToHatch is the height of a hold's hatch cover over the water, at the middle of the hold. It is the air draught
// of a loading plan, and is known where the hold has a hatchTop and she floats.
func (a *Analysis) WaterToHatch(hold string) model.Figure {
	space := a.Ship.Space(hold)
	if space == nil || space.HatchTop == 0 || !a.Floating.State.Afloat() {
		return model.Figure{}
	}
	middle := (space.Bounds.Min.X + space.Bounds.Max.X) / 2
	return model.Known(space.HatchTop - a.Floating.Upright.Draught(middle, a.Ship.Vessel.Particulars.Lpp))
}
