package standard

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// heavier is how much denser heavy timber is taken to be than the timber of the departure.
const heavier = 1.25

// makeHeavy keeps the mass of cargo. The holds take more of it, so less is left on deck, but always at least half.
func (m *maker) makeHeavy(c *Condition) {
	var below, onDeck float64
	for _, load := range m.loads {
		if load.Space.Kind == model.Hold {
			below += load.Mass
		}
	}
	isDeckCargo := func(w model.Weight) bool {
		return RoleOf(w, m.ship.Vessel) == model.CargoRole && w.VCG > m.ship.Vessel.Particulars.Depth
	}
	for _, w := range c.Loading.Weights {
		if isDeckCargo(w) {
			onDeck += w.Mass
		}
	}
	if onDeck <= 0 {
		c.Notes = append(c.Notes, words.M("standard.no-deck-timber"))
		return
	}
	moved := min((heavier-1)*below, onDeck/2)
	for _, load := range m.loads {
		if load.Space.Kind == model.Hold && load.Mass > 0 {
			c.Loading = c.Loading.WithLoad(denser(load, numeric.Round(load.Mass*(1+moved/below), 2)))
		}
	}
	for i, w := range c.Loading.Weights {
		if isDeckCargo(w) {
			c.Loading.Weights[i] = m.lowered(w, 1-moved/onDeck)
		}
	}
	c.Notes = append(c.Notes, words.M("standard.heavy-timber", 100*(heavier-1), moved))
}

// denser puts another mass in the same room.
func denser(load weights.Load, mass float64) model.Load {
	entry := load.Entry.WithMass(mass)
	if load.Volume > 0 && !entry.FillsHold {
		entry.Density, entry.StowageFactor = nil, new(load.Volume/mass)
	}
	return entry
}

// lowered is a deck stow of heavy timber with a share of the mass, on the same base.
func (m *maker) lowered(w model.Weight, share float64) model.Weight {
	base, height := m.ship.Vessel.Particulars.Depth, share/heavier
	if w.Timber != nil && w.Timber.Height > 0 {
		stow := *w.Timber
		base, stow.Height = w.VCG-stow.Height/2, stow.Height*height
		w.Timber = &stow
	}
	if w.Windage != nil {
		w.Windage = &model.DeckWindage{
			Area: w.Windage.Area * height, CentroidHeight: base + (w.Windage.CentroidHeight-base)*height,
		}
	}
	w.Mass, w.VCG = numeric.Round(w.Mass*share, 2), base+(w.VCG-base)*height
	return w
}
