package weights

import (
	"fmt"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
)

// Stowed gives the height of the top of a hold's cargo and the room that it takes. A cargo whose centre is stated
// is taken to reach as far above it as below.
func (l Load) Stowed() (top, volume float64) {
	floor := l.Space.Bounds.Min.Z
	if l.Mass <= 0 {
		return floor, 0
	}
	depth, volume := l.Sounding, l.Volume
	if l.Entry.VCG != nil {
		depth = max(depth, min(2*(l.Centre.Z-floor), l.Space.Height()))
	}
	if l.Density == 0 {
		volume = l.Space.AtSounding(depth).Volume
	}
	return floor + depth, volume
}

// overCargo keeps the weights that were placed in a hold on top of its own cargo, which may have grown since.
func (w *Weights) overCargo(free []model.Weight, byID map[string]*spaces.Space) []model.Weight {
	var holds []string
	for first, weight := range free {
		id := weight.InHold()
		if id == "" || slices.Contains(holds, id) {
			continue
		}
		if holds == nil {
			free = slices.Clone(free)
		}
		holds = append(holds, id)
		load := Load{Space: byID[id]}
		if i := slices.IndexFunc(w.Loads, func(l Load) bool { return l.Space.ID == id }); i >= 0 {
			load = w.Loads[i]
		}
		top, volume := load.Stowed()
		lift := 0.0
		for _, other := range free {
			if other.InHold() == id {
				volume += max(0, other.Mass) * other.Stow.StowageFactor
				lift = max(lift, top-other.VCG+other.Stow.Height/2)
			}
		}
		for i, other := range free {
			if other.InHold() == id && lift > 0.005 {
				free[i] = other.Raised(lift)
			}
		}
		if percent := 100 * volume / load.Space.Capacity; percent > 100.5 {
			warning := model.Warn(model.Doubt, "placed-overfull", load.Space.Name, percent)
			w.Warnings = append(w.Warnings, warning.In(model.DataArea).At(fmt.Sprintf("weights[%d].mass", first)))
		}
	}
	return free
}
