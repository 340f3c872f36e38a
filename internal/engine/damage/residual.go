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

// ripple is the heel within which GZ may waver about zero, as in the intact rules. Cargo tanks
// that are nominally full take all her GM until their liquid meets the deck.
const ripple = 5

// reachOf does not end the range at such a ripple. She could rest beyond it, so she is judged from there.
func reachOf(s rules.Stability) reach {
	// A micrometre above the axis, rounding at her rest cannot pass for the end of the range.
	const positive = 1e-6
	fallsBy, risesBy := max(0, s.Rest)+ripple, min(math.Abs(s.Rest)+ripple, s.GZ.End())
	end := s.Rest
	from, rights := s.GZ.Rises(positive, s.Rest, s.GZ.End())
	for rights {
		var falls bool
		if end, falls = s.GZ.Falls(0, from, s.GZ.End()); !falls {
			end = s.GZ.End()
			break
		}
		from, rights = s.GZ.Rises(positive, end, risesBy)
		if rights = rights && end <= fallsBy && from > end; rights {
			s.Rest = from
		}
	}
	return reach{s, max(s.Rest, min(end, s.FloodingAngle))}
}

func (r reach) span() float64 { return r.end - r.Rest }

// cutShort reports that the range ends only because no balance in trim was found beyond it.
func (r reach) cutShort() bool { return r.end == r.GZ.End() && r.CutShort() }

// isDelicate reports a curve on which an error of some millimetres could matter. It comes so near to zero that her
// range could start later or end there, or it would be too low if she were judged from the start of a ripple.
func (r reach) isDelicate() bool {
	const near = 0.004 // m
	from, to, early := r.Rest+ampleRange-leastRange, r.Rest+ampleRange, r.Rest+leastRange-ripple
	_, falls := r.GZ.Falls(near, from, to)
	_, lever := r.GZ.Max(r.Rest, early)
	return falls || r.GZ.At(from) <= near || lever < (1+spare)*leastLever || r.GZ.Area(r.Rest, early) < (1+spare)*leastArea
}

// residual is a reach with what is under water where it starts.
type residual struct {
	reach
	lowest      *model.OpeningHeight // nil if no opening could let the sea further in
	deckEdgeDry bool
	// unsolved is set where she could loll to this side too, but that waterline was not found.
	unsolved bool
}

func (c *Casualty) residual(s rules.Stability) residual {
	r, water := residual{reach: reachOf(s)}, c.Water()
	if heel := r.Rest * float64(s.Side); heel != c.Floating.Rest.Heel {
		water, r.unsolved = c.waterAt(heel)
	}
	for _, o := range s.Vessel.Openings {
		height := heightOf(o, water)
		if (r.lowest == nil || height < r.lowest.Height) && !c.Breach.hasSpreadTo(o.LeadsTo) {
			r.lowest = &model.OpeningHeight{Name: o.Name, Height: height}
		}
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
