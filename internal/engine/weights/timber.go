package weights

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// addTimber adds the water that a deck stow takes up, and notes where the stow stands if its size can be believed.
func (w *Weights) addTimber(vessel *model.Vessel, weight model.Weight) {
	if absorbed := weight.Mass * numeric.Or(weight.Timber.Absorbed, 10) / 100; absorbed > 0 {
		water := model.Allowance{
			Name: words.M("allowance.timber-water", weight.Name), Mass: absorbed, LCG: weight.LCG, TCG: weight.TCG, VCG: weight.VCG,
		}
		w.addAllowance(water, weight.Aft, weight.Fwd)
	}
	if _, sized := stowOf(weight); !sized && weight.Windage == nil {
		w.Warnings = append(w.Warnings, model.Warn(model.Doubt, "timber-unsized", weight.Name))
	} else if sized && !isBelievable(vessel, weight) {
		w.Warnings = append(w.Warnings, model.Warn(model.Caution, "timber-implausible", weight.Name))
	}
}

func stowOf(weight model.Weight) (box model.Box, sized bool) {
	stow := weight.Timber
	if stow == nil || weight.Mass <= 0 || weight.Aft == nil || weight.Fwd == nil || stow.Breadth == 0 || stow.Height == 0 {
		return model.Box{}, false
	}
	return model.Box{
		Aft: *weight.Aft, Fwd: *weight.Fwd, Port: weight.TCG - stow.Breadth/2, Starboard: weight.TCG + stow.Breadth/2,
		Bottom: weight.VCG - stow.Height/2, Top: weight.VCG + stow.Height/2,
	}, true
}

// isBelievable keeps a mistyped size from buying buoyancy: the stow must weigh what timber does, and stand on her deck.
func isBelievable(vessel *model.Vessel, weight model.Weight) bool {
	box, _ := stowOf(weight)
	ship := vessel.Particulars
	density := weight.Mass / ((box.Fwd - box.Aft) * weight.Timber.Breadth * weight.Timber.Height)
	const slack = 0.05
	return density >= 0.2 && density <= 1.2 && box.Top > ship.Depth &&
		max(box.Starboard, -box.Port) <= ship.Breadth/2+slack && box.Aft >= -slack*ship.Lpp && box.Fwd <= (1+slack)*ship.Lpp
}

// Stows are the timber deck stows that can be believed. One that runs into an earlier one is left out.
func Stows(vessel *model.Vessel, free []model.Weight) []model.Box {
	var stows []model.Box
	for _, weight := range free {
		box, sized := stowOf(weight)
		overlaps := func(other model.Box) bool {
			const touching = 0.01
			return min(box.Fwd, other.Fwd)-max(box.Aft, other.Aft) > touching &&
				min(box.Starboard, other.Starboard)-max(box.Port, other.Port) > touching &&
				min(box.Top, other.Top)-max(box.Bottom, other.Bottom) > touching
		}
		if sized && isBelievable(vessel, weight) && !slices.ContainsFunc(stows, overlaps) {
			stows = append(stows, box)
		}
	}
	return stows
}

// withStowWindage gives a stow that states no windage that of its own side.
func withStowWindage(weight model.Weight) model.Weight {
	if box, sized := stowOf(weight); sized && weight.Windage == nil {
		weight.Windage = &model.DeckWindage{Area: (box.Fwd - box.Aft) * weight.Timber.Height, CentroidHeight: weight.VCG}
	}
	return weight
}

// Cover is how much of her open deck lies under timber from side to side, in metres of her length.
type Cover struct {
	Length, Needed, Open float64
	// Basis says how the open deck was found.
	Basis words.Message
}

// IsFull reports a stow that runs between her superstructures. Only such a one earns buoyancy and the easier criteria.
func (c Cover) IsFull() bool { return c.Length > 0 && c.Length >= c.Needed-1e-6 }

// Shortfall says how long the stow is and must be.
func (c Cover) Shortfall() model.Warning {
	warning := model.Warn(model.Note, "no-timber-stow")
	if c.Open > 0 {
		warning.Severity = model.Caution
		warning.Message = words.M("warning.timber-short", c.Length, c.Needed, c.Open, c.Basis)
	}
	return warning.In(model.StabilityArea)
}
