package tables

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
)

// Into is a condition with a list's loads and weights put in. Spaces that are not listed stay as they
// are. A weight takes the place of any with its name, so that a list can be imported again.
func (t *Table) Into(condition model.Condition) model.Condition {
	for _, load := range t.Loads {
		old, _ := condition.Load(load.Space)
		condition = condition.WithLoad(reloaded(old, load))
	}
	listed := map[string]bool{}
	for _, weight := range t.Weights {
		listed[weight.Name] = true
	}
	condition.Weights = append(
		slices.DeleteFunc(slices.Clone(condition.Weights), func(w model.Weight) bool { return listed[w.Name] }),
		t.Weights...,
	)
	return condition
}

// reloaded keeps what the list does not say of a space, except a stated centre, which belonged to the old amount.
func reloaded(old, listed model.Load) model.Load {
	load := old.WithoutAmount()
	load.Mass, load.Volume, load.Percent = listed.Mass, listed.Volume, listed.Percent
	load.Sounding, load.Ullage, load.SensorHead = listed.Sounding, listed.Ullage, listed.SensorHead
	sameMass := old.Mass != nil && listed.Mass != nil && *old.Mass == *listed.Mass
	if !sameMass || listed.IsStowed() {
		load.LCG, load.TCG, load.VCG, load.FillsHold = listed.LCG, listed.TCG, listed.VCG, false
	}
	if cmp.Or(listed.Density, listed.StowageFactor) != nil {
		load.Density, load.API = listed.Density, nil
		load.Temperature = listed.Temperature
		load.StowageFactor = listed.StowageFactor
		load.FillsHold = false
	}
	return load
}
