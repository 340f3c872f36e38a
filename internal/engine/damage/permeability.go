package damage

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// The permeabilities of SOLAS II-1/7-3.
const (
	emptySpace   = 0.95
	machinery    = 0.85
	stores       = 0.60
	partialCargo = 0.80
	deepestCargo = 0.70
)

// Permeable is the share of a space that the sea can fill, and why.
type Permeable struct {
	Permeability float64
	Basis        words.Message
}

// FollowsContents reports that an opened space has no figure of its own. The rules' 0.70 is only for a hold
// full of cargo at her deepest draught, so on a hold it is read as naming a dry cargo space.
func FollowsContents(opened model.Opened, kind model.Kind) bool {
	return opened.ByContents || kind == model.Hold && opened.Permeability == deepestCargo
}

// Permeability is the figure in use for an opened space.
func (s Ship) Permeability(space *spaces.Space, opened model.Opened) Permeable {
	if FollowsContents(opened, space.Kind) {
		return s.ByContents(space)
	}
	return Permeable{opened.Permeability, words.M("permeability.stated")}
}

// ByContents is a space's permeability from its kind, its load and her draught.
func (s Ship) ByContents(space *spaces.Space) Permeable {
	var load weights.Load
	if i := slices.IndexFunc(s.Weights.Loads, func(l weights.Load) bool { return l.Space == space }); i >= 0 {
		load = s.Weights.Loads[i]
	}
	switch {
	case load.Mass > 0 && !load.Entry.IsDry(space.Kind):
		return Permeable{emptySpace, words.M("permeability.liquid")}
	case space.Kind == model.Hold && load.Mass > 0:
		return s.ofCargo(load)
	case space.Kind != model.Void && space.Kind != model.Other:
		return Permeable{emptySpace, words.M("permeability.empty")}
	}
	// The kind cannot tell an engine room from a store or a cofferdam, but her stored cases can.
	if stored := storedPermeability(s.Vessel, space.ID); stored >= stores {
		return Permeable{stored, words.M("permeability.stored")}
	}
	if space.Kind == model.Other && space.Density == 0 {
		return Permeable{machinery, words.M("permeability.machinery")}
	}
	return Permeable{emptySpace, words.M("permeability.empty")}
}

func (s Ship) ofCargo(load weights.Load) Permeable {
	const densestCargo = 3.0 // t/m³, as ore
	volume, basis := load.Volume, "permeability.cargo"
	if load.Density == 0 {
		volume, basis = load.Mass/densestCargo, "permeability.cargo-unmeasured"
	}
	filled, draught := numeric.Clamp(volume/load.Space.Capacity, 0, 1), s.levelDraught(s.Weights.Mass)
	cargo := s.dryCargo(draught)
	return Permeable{
		numeric.Between(emptySpace, cargo, filled), words.M(basis, 100*filled, cargo, draught, emptySpace),
	}
}

// dryCargo runs between the rules' three draughts. Her light service draught, which is in ballast,
// is taken a third of the way from her lightship's to her deepest.
func (s Ship) dryCargo(draught float64) float64 {
	deepest := s.Vessel.Particulars.SummerDraught
	if draught >= deepest {
		return deepestCargo
	}
	light := numeric.Between(min(draught, s.levelDraught(s.Vessel.Lightship.Mass)), deepest, 1.0/3)
	partial := numeric.Between(light, deepest, 0.6)
	return numeric.Table{{light, emptySpace}, {partial, partialCargo}, {deepest, deepestCargo}}.At(draught)
}

func (s Ship) levelDraught(mass float64) float64 {
	ship := s.Vessel.Particulars
	volume := mass / s.Weights.WaterDensity / cmp.Or(ship.ShellFactor, 1)
	water, _ := geometry.Fill(s.Solid, geometry.EvenKeel, volume, ship.SummerDraught)
	return water.Level
}

// storedPermeability is the greatest that the vessel's cases state for a space, or zero.
func storedPermeability(vessel *model.Vessel, id string) (greatest float64) {
	for _, stored := range vessel.DamageCases {
		for _, opened := range stored.Damage {
			if opened.Space == id && !opened.ByContents {
				greatest = max(greatest, opened.Permeability)
			}
		}
	}
	return greatest
}
