package strength

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

// Limits are the permissible values from aft to forward, straight between their stations.
type Limits []model.StrengthLimit

// closedShare stands in for a limit diagram that closes to zero, as a share of its greatest value.
// Any overhang bends a ship a little there, and class asks no finer accuracy of the curves.
const closedShare = 0.05

func newLimits(given []model.StrengthLimit) Limits {
	limits := slices.SortedFunc(slices.Values(given), func(a, b model.StrengthLimit) int {
		return cmp.Compare(a.X, b.X)
	})
	var widest model.StrengthLimit
	for _, l := range limits {
		widest.ShearMin, widest.ShearMax = min(widest.ShearMin, l.ShearMin), max(widest.ShearMax, l.ShearMax)
		widest.BendingMin = min(widest.BendingMin, l.BendingMin)
		widest.BendingMax = max(widest.BendingMax, l.BendingMax)
	}
	for i := range limits {
		l := &limits[i]
		if l.ShearMin == 0 && l.ShearMax == 0 {
			l.ShearMin, l.ShearMax = closedShare*widest.ShearMin, closedShare*widest.ShearMax
		}
		if l.BendingMin == 0 && l.BendingMax == 0 {
			l.BendingMin, l.BendingMax = closedShare*widest.BendingMin, closedShare*widest.BendingMax
		}
	}
	return limits
}

// At gives the limits at any station, of which there must be some. Beyond the
// last it holds them, except for a demand that she must hog or sag.
func (limits Limits) At(x float64) model.StrengthLimit {
	i, j, share := numeric.Locate(len(limits), func(k int) float64 { return limits[k].X }, x)
	a, b, share := &limits[i], &limits[j], numeric.Clamp(share, 0, 1)
	l := model.StrengthLimit{
		X:          x,
		ShearMin:   numeric.Between(a.ShearMin, b.ShearMin, share),
		ShearMax:   numeric.Between(a.ShearMax, b.ShearMax, share),
		BendingMin: numeric.Between(a.BendingMin, b.BendingMin, share),
		BendingMax: numeric.Between(a.BendingMax, b.BendingMax, share),
	}
	if x < limits[0].X || x > limits[len(limits)-1].X {
		l.ShearMin, l.ShearMax = aboutZero(l.ShearMin, l.ShearMax)
		l.BendingMin, l.BendingMax = aboutZero(l.BendingMin, l.BendingMax)
	}
	return l
}

func aboutZero(least, most float64) (float64, float64) {
	switch {
	case least >= 0:
		return -most, most
	case most <= 0:
		return least, -least
	}
	return least, most
}

// Peak is shear or bending at one station, against the limit on its side.
type Peak struct {
	X, Value, Permissible float64
	Percent               float64 // of the permissible value; not a number where none is stated
}

// Use compares one point of the curves with its limits.
func (limits Limits) Use(p model.StrengthPoint) (shear, bending Peak) {
	l := limits.At(p.X)
	return use(p.X, p.Shear, l.ShearMin, l.ShearMax), use(p.X, p.Bending, l.BendingMin, l.BendingMax)
}

// Origin is where a load is measured from: zero, or the middle of limits that do not lie on both sides of it.
func Origin(least, most float64) float64 {
	if least >= 0 || most <= 0 {
		return (least + most) / 2
	}
	return 0
}

func use(x, value, least, most float64) Peak {
	from, limit := Origin(least, most), most
	if value < from {
		limit = least
	}
	if least == most {
		return Peak{x, value, limit, math.NaN()}
	}
	return Peak{x, value, limit, 100 * (value - from) / (limit - from)}
}

// Peaks are where the curves come nearest to their limits, or go furthest beyond them.
func (limits Limits) Peaks(curves Curves) (shear, bending Peak) {
	shear, bending = limits.Use(curves[0])
	ahead := limits // those that are passed are dropped, which leaves no search
	for _, p := range curves[1:] {
		for len(ahead) > 2 && ahead[1].X < p.X {
			ahead = ahead[1:]
		}
		s, b := ahead[:min(2, len(ahead))].Use(p)
		if s.Percent > shear.Percent {
			shear = s
		}
		if b.Percent > bending.Percent {
			bending = b
		}
	}
	return shear, bending
}
