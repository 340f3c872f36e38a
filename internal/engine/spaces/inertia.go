package spaces

import (
	"math"
	"slices"

	"plimsoll/internal/engine/numeric"
)

// fillInertia replaces the zeros that booklets print for an empty or a pressed-up tank. A surface keeps
// its width until it meets the floor or the top, unless the table's own volumes show that the tank tapers.
func (t table) fillInertia() {
	first := slices.IndexFunc(t, func(row Contents) bool { return row.Inertia > 0 })
	if first < 0 {
		return
	}
	last := first
	for i := first + 1; i < len(t); i++ {
		if t[i].Inertia > 0 {
			for gap := last + 1; gap < i; gap++ {
				t[gap].Inertia = max(t[last].Inertia, t[i].Inertia)
			}
			last = i
		}
	}
	for i := last + 1; i < len(t); i++ {
		t[i].Inertia = t[i-1].Inertia * t.keptShare(i, -1, t.trendArea(i, -1))
	}
	for i := first - 1; i >= 0; i-- {
		t[i].Inertia = t[i+1].Inertia
		if !t.isSlab(i) {
			t[i].Inertia *= t.keptShare(i, 1, max(t.trendArea(i, 1), t.leastArea(i+1)))
		}
	}
}

// layer is the mean area and the thickness between two rows, or zeros where there is no such layer.
func (t table) layer(i, j int) (area, thickness float64) {
	if min(i, j) < 0 || max(i, j) >= len(t) || t[i].Sounding == t[j].Sounding {
		return 0, 0
	}
	rise := t[j].Sounding - t[i].Sounding
	return (t[j].Volume - t[i].Volume) / rise, math.Abs(rise)
}

// trendArea is the surface's area at the row next to row i, inwards. It takes the lesser widening
// of the layers beyond, so that one step in the tank's side, or a trunk, is not taken for a taper.
func (t table) trendArea(i, inwards int) float64 {
	outer, h0 := t.layer(i, i+inwards)
	middle, h1 := t.layer(i+inwards, i+2*inwards)
	inner, h2 := t.layer(i+2*inwards, i+3*inwards)
	if h1 == 0 || h2 == 0 {
		return outer
	}
	return outer + h0*max(0, min((middle-outer)/(h0+h1), (inner-middle)/(h1+h2)))
}

// leastArea is the least that the surface can be at a row, by the layer above it and the growth of inertia there.
func (t table) leastArea(i int) float64 {
	area, _ := t.layer(i, i+1)
	if area == 0 || t[i].Inertia >= t[i+1].Inertia {
		return area
	}
	return area * t[i].Inertia / t[i+1].Inertia
}

// isSlab tells a flat floor that lies above the zero of the soundings from a V, whose volumes are alike.
// The centre of a slab lies half its thickness below its surface, and that of a V two thirds of the same.
func (t table) isSlab(i int) bool {
	area, thickness := t.layer(i+1, i+2)
	if t[i].Volume > 0 || area == 0 {
		return false
	}
	low, high := t[i+1], t[i+2]
	surface := (high.Centre.Z*high.Volume-low.Centre.Z*low.Volume)/(high.Volume-low.Volume) - thickness/2
	return i > 0 || (surface-low.Centre.Z)*area < 0.58*low.Volume
}

// keptShare is how much of its neighbour's inertia row i keeps, given the surface's area at that neighbour.
// It falls only as the area does, though a narrowing surface loses more, and a rounded bilge takes none of it.
func (t table) keptShare(i, inwards int, neighbour float64) float64 {
	const nearlyFlat = 0.8
	mean, _ := t.layer(i, i+inwards)
	if mean <= 0 || neighbour <= mean {
		return 1
	}
	return numeric.Clamp((2*mean/neighbour-1)/nearlyFlat, 0, 1)
}
