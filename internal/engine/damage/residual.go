package damage

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/words"
)

// reach is the stability that is left towards one side: from her rest to
// where GZ vanishes or an unprotected opening goes under.
type reach struct {
	rules.Stability
	end float64
}

func reachOf(s rules.Stability) reach {
	// A micrometre above the axis, rounding at her rest cannot pass for the end of the range.
	const positive = 1e-6
	end := s.Rest
	if from, rights := s.GZ.Rises(positive, s.Rest, s.GZ.End()); rights {
		end = s.GZ.End()
		if heel, falls := s.GZ.Falls(0, from, end); falls {
			end = heel
		}
	}
	return reach{s, max(s.Rest, min(end, s.FloodingAngle))}
}

func (r reach) span() float64 { return r.end - r.Rest }

// cutShort reports that the range ends only because no balance in trim was found beyond it.
func (r reach) cutShort() bool { return r.end == r.GZ.End() && r.CutShort() }

// residual is a reach with what is under water where it starts.
type residual struct {
	reach
	lowest      *model.OpeningHeight // nil for a vessel with no openings
	deckEdgeDry bool
	// unsolved is set where she could loll to this side too, but that waterline was not found.
	unsolved bool
}

func (c *Casualty) residual(s rules.Stability) residual {
	r, water := residual{reach: reachOf(s)}, c.Water()
	if heel := s.Rest * float64(s.Side); heel != c.Floating.Rest.Heel {
		water, r.unsolved = c.waterAt(heel)
	}
	if heights := openingHeights(s.Vessel, water); len(heights) > 0 {
		r.lowest = &heights[0]
	}
	height := leastHeight(water, c.Intact.DeckEdge)
	r.deckEdgeDry = height > 0 && !math.IsInf(height, 1)
	return r
}

func (c *Casualty) waterAt(heel float64) (water geometry.Plane, unsolved bool) {
	if held := c.Hull.Heeled(c.Weights, heel); len(held) > 0 {
		return held[0].Water, false
	}
	return c.Water(), true
}

// spreads reports that the sea gets further into the ship where she lies.
func (r residual) spreads() bool { return r.lowest != nil && r.lowest.Height <= 0 }

// trusted withdraws a verdict that more of the curve, or the missing waterline, could change.
func (r residual) trusted(c model.Criterion) model.Criterion {
	switch {
	case c.Status == model.Pass && r.unsolved:
		return c.Unproven(words.M("state.unsolved"))
	case c.Status == model.Fail && r.cutShort() && !r.spreads():
		return c.Unproven(words.M("reason.curve-ends", r.GZ.End()))
	}
	return c
}
