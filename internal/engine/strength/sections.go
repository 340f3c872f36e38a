package strength

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

// sections are Bonjean curves: the area of each station below each level.
type sections struct {
	x, levels []float64
	areas     [][]float64 // by station, then by level
	// A waterline beyond these levels is outside the table.
	lowest, highest float64
}

// at gives a station's area below a level, and its rate of growth, which is the breadth there.
// The search starts from a layer, and leaves it at the level's, where the next station's is likely to be.
func (s *sections) at(station int, level float64, layer *int) (area, breadth float64) {
	i := *layer
	for i > 0 && s.levels[i] >= level {
		i--
	}
	for i+2 < len(s.levels) && s.levels[i+1] < level {
		i++
	}
	*layer = i
	j := min(i+1, len(s.levels)-1)
	share := numeric.Share(s.levels[i], s.levels[j], level)
	areas := s.areas[station]
	switch {
	case share < 0:
		return areas[i], 0
	case share > 1:
		return areas[j], 0
	}
	return numeric.Between(areas[i], areas[j], share), (areas[j] - areas[i]) / (s.levels[j] - s.levels[i])
}

// tabulated takes a booklet's valid curves. Those that start a little above the keel are run down to it.
func tabulated(b *model.Bonjean, summerDraught float64) *sections {
	s := &sections{levels: b.Draughts, lowest: math.Inf(-1), highest: b.Draughts[len(b.Draughts)-1]}
	var atKeel []float64
	if first := b.Draughts[0]; first > summerDraught/4 {
		s.lowest = first
	} else if first > 0 {
		s.levels, atKeel = slices.Concat([]float64{0}, b.Draughts), []float64{0}
	}
	for _, station := range slices.SortedFunc(slices.Values(b.Stations), func(a, b model.BonjeanStation) int {
		return cmp.Compare(a.X, b.X)
	}) {
		s.x, s.areas = append(s.x, station.X), append(s.areas, slices.Concat(atKeel, station.Areas))
	}
	return s
}

// hullSections has its first and last stations just inside the hull, so that a transom keeps its area.
func hullSections(hull *geometry.Solid) *sections {
	const strips, layers, inset = 160, 64, 1e-7
	aft, fwd := hull.Bounds().Min.X+inset, hull.Bounds().Max.X-inset
	return cut(hull, aft, (fwd-aft)/strips, strips+1, layers)
}

const spaceStrips = 12

// spaceSections has a station in the middle of each of a space's equal strips.
func spaceSections(space *geometry.Solid) *sections {
	const layers = 16
	step := space.Bounds().Size().X / spaceStrips
	return cut(space, space.Bounds().Min.X+step/2, step, spaceStrips, layers)
}

// cut takes evenly spaced sections in one pass over the surface. A section's area
// is ∮y dz, to which each triangle adds the edge in which it meets the station.
func cut(body *geometry.Solid, first, step float64, stations, layers int) *sections {
	bottom, layer := body.Bounds().Min.Z, body.Bounds().Size().Z/float64(layers)
	s := &sections{lowest: math.Inf(-1), highest: math.Inf(1)}
	for i := range stations {
		s.x, s.areas = append(s.x, first+step*float64(i)), append(s.areas, make([]float64, layers+1))
	}
	for k := range layers + 1 {
		s.levels = append(s.levels, bottom+layer*float64(k))
	}
	for t := range body.Triangles() {
		outward := math.Copysign(1, t.B.Sub(t.A).Cross(t.C.Sub(t.A)).Y)
		aft, middle, fwd := alongShip(t)
		for i, _ := slices.BinarySearch(s.x, aft.X); i < stations && s.x[i] < fwd.X; i++ {
			p, q := crossing(aft, fwd, s.x[i]), crossing(middle, fwd, s.x[i])
			if s.x[i] < middle.X {
				q = crossing(aft, middle, s.x[i])
			}
			s.addEdge(s.areas[i], p, q, outward)
		}
	}
	for _, areas := range s.areas {
		for k := 1; k <= layers; k++ {
			areas[k] += areas[k-1]
		}
	}
	return s
}

// addEdge adds an edge's share of ∮y dz to each layer that it passes through, at the index of the layer's top.
func (s *sections) addEdge(layers []float64, p, q geometry.Vec, outward float64) {
	if p.Z > q.Z {
		p, q = q, p
	}
	first, _ := slices.BinarySearch(s.levels, p.Z)
	for k := max(1, first); k < len(s.levels) && s.levels[k-1] < q.Z; k++ {
		if low, high := max(p.Z, s.levels[k-1]), min(q.Z, s.levels[k]); high > low {
			layers[k] += outward * (high - low) * numeric.Between(p.Y, q.Y, ((low+high)/2-p.Z)/(q.Z-p.Z))
		}
	}
}

func alongShip(t geometry.Triangle) (aft, middle, fwd geometry.Vec) {
	aft, middle, fwd = t.A, t.B, t.C
	if aft.X > middle.X {
		aft, middle = middle, aft
	}
	if middle.X > fwd.X {
		middle, fwd = fwd, middle
	}
	if aft.X > middle.X {
		aft, middle = middle, aft
	}
	return aft, middle, fwd
}

func crossing(a, b geometry.Vec, x float64) geometry.Vec { return a.Towards(b, (x-a.X)/(b.X-a.X)) }
