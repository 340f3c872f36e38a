package curve

import (
	"iter"
	"math"

	"plimsoll/internal/engine/numeric"
)

// run is a stretch of one piece on which the curve only rises or only falls.
type run struct {
	cubic
	piece    int
	from, to float64
}

func (c Curve) runs(from, to float64) iter.Seq[run] {
	return func(yield func(run) bool) {
		if to < from {
			return
		}
		first, start := c.locate(from)
		last, end := c.locate(to)
		for i := first; i <= last; i++ {
			r := run{c.piece(i), i, start, 1}
			if i == last {
				r.to = end
			}
			for _, turn := range r.turns() {
				if r.from < turn && turn < r.to {
					if !yield(run{r.cubic, i, r.from, turn}) {
						return
					}
					r.from = turn
				}
			}
			if !yield(r) {
				return
			}
			start = 0
		}
	}
}

// Max is the greatest lever from one heel to another, and where it first stands.
func (c Curve) Max(from, to float64) (heel, gz float64) {
	heel, gz = from, c.At(from)
	for r := range c.runs(from, to) {
		if value := r.at(r.to); value > gz {
			heel, gz = c.heelAt(r.piece, r.to), value
		}
	}
	return heel, gz
}

// FirstPeak is the first heel at which the curve turns from rising to falling.
func (c Curve) FirstPeak(from, to float64) (heel float64, found bool) {
	risen := false
	for r := range c.runs(from, to) {
		rise := r.at(r.to) - r.at(r.from)
		if risen && rise < 0 {
			return c.heelAt(r.piece, r.from), true
		}
		risen = risen || rise > 0
	}
	return 0, false
}

// Rises is the first heel from which the curve lies above a level. If it starts above, that is the heel from.
func (c Curve) Rises(level, from, to float64) (heel float64, found bool) {
	for r := range c.runs(from, to) {
		if r.at(r.from) > level {
			return c.heelAt(r.piece, r.from), true
		}
		if r.at(r.to) > level {
			return c.heelAt(r.piece, r.crossing(level)), true
		}
	}
	return 0, false
}

// Falls is the first heel at which the curve, having been above a level, comes down to it.
func (c Curve) Falls(level, from, to float64) (heel float64, found bool) {
	above := false
	for r := range c.runs(from, to) {
		above = above || r.at(r.from) > level
		if above && r.at(r.to) <= level {
			return c.heelAt(r.piece, r.crossing(level)), true
		}
	}
	return 0, false
}

// SwingEnd is where a swing that starts from rest at one heel stops: where the area under the curve comes back to
// zero. The curve is GZ less the heeling lever. She must still be moving at low, and have stopped by high.
func (c Curve) SwingEnd(start, low, high float64) float64 {
	_, stopped := numeric.Halve(low, high, 30, func(heel float64) bool { return c.Area(start, heel) < 0 })
	return stopped
}

// crossing is where a run that passes a level meets it. It takes Newton's steps, and halves where one would stray.
func (r run) crossing(level float64) float64 {
	const mostSteps, exact = 60, 1e-14
	rising := r.at(r.to) > r.at(r.from)
	low, high, t := r.from, r.to, (r.from+r.to)/2
	for range mostSteps {
		above := r.at(t) - level
		if (above > 0) != rising {
			low = t
		} else {
			high = t
		}
		step := above / r.slope(t)
		if math.Abs(step) < exact || high-low < exact {
			break
		}
		if t -= step; !(low < t && t < high) {
			t = (low + high) / 2
		}
	}
	return t
}

// Balanced is the lever at upright, in metres, that is taken as no heeling moment at all.
const Balanced = 1e-7

// Rest is the stable heel that she reaches from upright. A ship with no
// heeling moment and negative GM is taken to loll to starboard.
func (c Curve) Rest() (heel float64, found bool) {
	upright := c.NodeAt(0)
	switch {
	case upright.GZ > Balanced:
		heel, found = c.Mirrored().Rises(0, 0, -c.Start())
		return -heel, found
	case upright.GZ < -Balanced:
		return c.Rises(0, 0, c.End())
	case upright.Slope > 0:
		return 0, true
	}
	return c.Rises(Balanced, 0, c.End())
}
