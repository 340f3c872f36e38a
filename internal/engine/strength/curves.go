package strength

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

// Curves are shear and bending from end to end, at every station where the load changes.
type Curves []model.StrengthPoint

// change is a step in the load, in t/m, and in its slope.
type change struct{ x, load, slope float64 }

// sameStation is the distance in metres within which two stations are one.
const sameStation = 1e-6

// withChanges adds those of some blocks, in order from aft.
func withChanges(changes []change, blocks []block) []change {
	first := len(changes)
	for _, b := range blocks {
		slope := (b.atFwd - b.atAft) / (b.fwd - b.aft)
		// Most blocks start where the last one ended, which halves the sorting.
		if last := len(changes) - 1; last >= first && changes[last].x == b.aft {
			changes[last].load += b.atAft
			changes[last].slope += slope
		} else {
			changes = append(changes, change{b.aft, b.atAft, slope})
		}
		changes = append(changes, change{b.fwd, -b.atFwd, -slope})
	}
	slices.SortFunc(changes[first:], func(a, b change) int {
		if a.x < b.x {
			return -1
		} else if a.x > b.x {
			return 1
		}
		return 0
	})
	return changes
}

// integrate sums weights and their support exactly, from aft. The curves have a point at each station asked for too.
// The support comes in order, so it is sorted apart.
func (room *scratch) integrate(weights, support []block, stations []float64) Curves {
	changes := withChanges(room.changes[:0], weights)
	room.changes = withChanges(changes, support)
	others, curves := room.changes[len(changes):], room.curves[:0]
	at := min(changes[0].x, stations[0])
	if len(others) > 0 {
		at = min(at, others[0].x)
	}
	var load, slope, shear, bending float64
	for len(changes)+len(others)+len(stations) > 0 {
		if len(changes) == 0 || len(others) > 0 && others[0].x < changes[0].x {
			changes, others = others, changes
		}
		var next change
		asked := len(changes) == 0 || len(stations) > 0 && stations[0] < changes[0].x
		if asked {
			next.x, stations = stations[0], stations[1:]
		} else {
			next, changes = changes[0], changes[1:]
		}
		h := next.x - at
		bending += h * (shear + h*(load/2+h*slope/6))
		shear += h * (load + h*slope/2)
		at, load, slope = next.x, load+h*slope+next.load, slope+next.slope

		point := model.StrengthPoint{X: at, Shear: shear * model.Gravity, Bending: bending * model.Gravity}
		if last := len(curves) - 1; last < 0 || at-curves[last].X > sameStation {
			curves = append(curves, point)
		} else if asked {
			curves[last] = point
		}
	}
	room.curves = curves
	return curves
}

// closed reports that both curves end at zero, as they do unless extreme data has swamped the sums with rounding.
func (c Curves) closed(mass, lpp float64) bool {
	end, tolerance := c[len(c)-1], 1e-6*mass*model.Gravity
	return math.Abs(end.Shear) < tolerance && math.Abs(end.Bending) < tolerance*lpp
}

// At reads the curves at any station. Beyond the ship they are zero.
func (c Curves) At(x float64) model.StrengthPoint {
	i, j, share := numeric.Locate(len(c), func(k int) float64 { return c[k].X }, x)
	share = numeric.Clamp(share, 0, 1)
	return model.StrengthPoint{
		X: x, Shear: numeric.Between(c[i].Shear, c[j].Shear, share),
		Bending: numeric.Between(c[i].Bending, c[j].Bending, share),
	}
}

// thinned keeps the ends and the stations, and between each two the corners of
// the shear curve that stand furthest above and below their chord. So a result
// has few points however many weights there are, and loses no peak.
func (c Curves) thinned(stations []float64) []model.StrengthPoint {
	const unseen = 0.002 // of the greatest shear
	greatest := 0.0
	for _, p := range c {
		if shear := math.Abs(p.Shear); shear > greatest {
			greatest = shear
		}
	}
	kept, from := append(make([]model.StrengthPoint, 0, 3*len(stations)/2), c[0]), 0
	for to := 1; to < len(c); to++ {
		for len(stations) > 0 && stations[0] < c[to].X {
			stations = stations[1:]
		}
		if to < len(c)-1 && (len(stations) == 0 || stations[0] > c[to].X) {
			continue
		}
		kept, from = append(c[from:to+1].withCorners(kept, unseen*greatest), c[to]), to
	}
	return kept
}

func (c Curves) withCorners(kept []model.StrengthPoint, least float64) []model.StrengthPoint {
	first, last := c[0], c[len(c)-1]
	above, below, highest, lowest := 0, 0, least, -least
	for i := 1; i < len(c)-1; i++ {
		switch off := c[i].Shear - numeric.Between(first.Shear, last.Shear, (c[i].X-first.X)/(last.X-first.X)); {
		case off > highest:
			above, highest = i, off
		case off < lowest:
			below, lowest = i, off
		}
	}
	for _, i := range [2]int{min(above, below), max(above, below)} {
		if i > 0 {
			kept = append(kept, c[i])
		}
	}
	return kept
}
