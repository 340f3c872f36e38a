package allowances

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// iceOnTimber is in kg/m², by the Russian Register, part IV 3.3.7.3. The formula can fall to nothing for a short
// or bluff ship, where the stow is given the ice of a deck, and has no bound as her freeboard goes.
func (s Ship) iceOnTimber() float64 {
	const leastFreeboard = 300 // mm
	ship, onDeck := s.Vessel.Particulars, iceLoads[model.IMOIcing][model.IceDeck]
	freeboard := max(leastFreeboard, 1000*(ship.Depth-s.Water.DraughtMid))
	flare, _ := s.bowFlare()
	return onDeck * max(1, 2.3*(15.2*ship.Lpp-351.8)/freeboard*1.2*flare/(0.16*ship.Lpp))
}

// bowFlare is the length from the stem to where the waterline half a metre below her deck is widest.
func (s Ship) bowFlare() (float64, words.Message) {
	const finestBow, asWide = 0.35, 0.01 // of her length; m
	stated := s.Vessel.BowFlareLength
	var waterline []geometry.Segment
	if s.Hull != nil {
		waterline = s.Hull.Section(geometry.Plane{Frame: geometry.EvenKeel, Level: s.Vessel.Particulars.Depth - 0.5})
	}
	widest, stem, shoulder := 0.0, math.Inf(-1), math.Inf(-1)
	for _, edge := range waterline {
		widest, stem = max(widest, math.Abs(edge.From.Y)), max(stem, edge.From.X)
	}
	for _, edge := range waterline {
		if math.Abs(edge.From.Y) >= widest-asWide {
			shoulder = max(shoulder, edge.From.X)
		}
	}
	switch {
	case len(waterline) > 0 && stem-shoulder >= stated:
		return stem - shoulder, words.M("bow-flare.measured")
	case stated > 0:
		return stated, words.M("bow-flare.stated")
	}
	return finestBow * s.Vessel.Particulars.Lpp, words.M("bow-flare.assumed")
}

// exposedTop is the area of a stow's top that no tier stands on.
func (s Ship) exposedTop(stow model.Box) float64 {
	area := (stow.Fwd - stow.Aft) * (stow.Starboard - stow.Port)
	for _, tier := range s.Weights.Stows {
		if tier.Top > stow.Top {
			area -= max(0, min(stow.Fwd, tier.Fwd)-max(stow.Aft, tier.Aft)) *
				max(0, min(stow.Starboard, tier.Starboard)-max(stow.Port, tier.Port))
		}
	}
	return max(0, area)
}
