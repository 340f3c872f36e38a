package sequence

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/weights"
)

// Pinned is a loading that is ready to be changed. A reading that states no
// attitude is given the one that she has now: otherwise its tank would seem to
// gain or lose as other tanks heel and trim her.
func Pinned(a *stability.Analysis) model.Condition {
	var at model.ReadAt
	if f := a.Floating; f.State.Afloat() {
		at.Heel, at.TrimByStern = numeric.Round(f.Rest.Heel, 4), numeric.Round(f.Rest.TrimByStern, 4)
	}
	return model.WithReadingsAt(a.Condition, at)
}

// State is the ship between two steps.
type State struct {
	Condition model.Condition
	Weights   *weights.Weights
}

// Load is what a space holds; one that the loading does not name is empty.
func (s State) Load(space string) weights.Load { return s.Weights.Load(space) }

// States gives the start, and then the ship after each step.
func States(a *stability.Analysis, steps []model.Step) ([]State, error) {
	condition := Pinned(a)
	condition.Berth = condition.BerthLimits()
	condition.Sequence, condition.Survey, condition.Advice = nil, nil, nil
	states := []State{{condition, a.Weights}}
	for _, step := range steps {
		condition, _ = condition.After(step, a.Ship.Vessel)
		w, err := a.Ship.Weigh(condition)
		if err != nil {
			return nil, err
		}
		states = append(states, State{condition, w})
	}
	return states, nil
}

// Between is the loading when a share of a step, from 0 to 1, is done.
func Between(from, to State, step model.Step, share float64) model.Condition {
	if share >= 1 {
		return to.Condition
	}
	condition := from.Condition
	condition.Harbour, condition.LoadLine = step.Harbour, to.Condition.LoadLine
	if share <= 0 {
		return condition
	}
	condition.WaterDensity = numeric.Round(numeric.Between(condition.WaterDensity, to.Condition.WaterDensity, share), 4)
	for _, load := range step.Loads {
		condition = condition.WithLoad(blend(from.Load(load.Space), to.Load(load.Space), share))
	}
	return condition
}

// blend moves mass and volume steadily, so that liquids of two densities mix.
func blend(from, to weights.Load, share float64) model.Load {
	between := func(a, b float64) float64 { return numeric.Between(a, b, share) }
	entry, mass := to.Entry, between(from.Mass, to.Mass)
	switch {
	case to.Mass == 0 && from.Mass != 0:
		entry = from.Entry
	case from.Mass <= 0 || to.Mass <= 0:
	case entry.VCG != nil:
		entry.VCG = new(between(from.Centre.Z, to.Centre.Z))
	case !entry.IsStowed() && from.Density > 0 && math.Abs(from.OwnDensity-to.OwnDensity) > 1e-9:
		entry = entry.WithDensity(mass / between(from.Volume, to.Volume))
	case from.Water != to.Water:
		entry.FreeWater = new(between(from.Water, to.Water))
	}
	return entry.WithMass(numeric.Round(mass, 4))
}
