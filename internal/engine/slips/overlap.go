package slips

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// overlap finds a shape whose parts, or the shells of whose mesh, lie in one another and so count twice.
func (p *part) overlap(field string, shape model.Shape, solid *geometry.Solid) {
	const noticed, gross = 0.005, 0.03 // shares of the volume
	if len(shape.Parts) == 0 && shape.Mesh == nil {
		return
	}
	twice := volumeCountedTwice(shape, solid)
	if share := twice / solid.Volume(); share > noticed {
		p.add(field, Finding{
			Cause:      words.M("slip.parts-overlap", words.Fixed(twice, 0), words.Fixed(100*share, 1)),
			Impossible: share > gross, figures: [2]float64{math.Round(twice), math.Round(solid.Volume())},
		})
	}
}

// clashes finds the later spaces that a shaped one runs into. A loading leans on that only if it fills both.
func (c *Checker) clashes(i int) []Finding {
	const most, noticed = 5, 0.1 // the share is of the smaller space
	space := c.Spaces[i]
	p := part{name: named(space.Name), path: fmt.Sprintf("spaces[%d]", i)}
	for _, other := range c.Spaces[i+1:] {
		if other.Solid == nil || len(p.found) == most {
			continue
		}
		least := noticed * min(space.Capacity, other.Capacity)
		if shared := volumeShared(space.Solid, other.Solid, least); shared > least {
			p.add(".shape", Finding{
				Cause:   words.M("slip.spaces-clash", words.Fixed(shared, 0), other.Name),
				figures: []any{other.ID, space.Shape, other.Shape},
				leans:   func(l *Loading) bool { return l.Weights.Load(space.ID).Mass > 0 && l.Weights.Load(other.ID).Mass > 0 },
			})
		}
	}
	return p.found
}

// volumeShared is rough, and is zero where even the bodies' boxes share no more than the least of interest.
func volumeShared(a, b *geometry.Solid, least float64) (volume float64) {
	const stations, levels = 4, 8
	p, q := a.Bounds(), b.Bounds()
	from := geometry.Vec{X: max(p.Min.X, q.Min.X), Y: max(p.Min.Y, q.Min.Y), Z: max(p.Min.Z, q.Min.Z)}
	size := geometry.Vec{X: min(p.Max.X, q.Max.X), Y: min(p.Max.Y, q.Max.Y), Z: min(p.Max.Z, q.Max.Z)}.Sub(from)
	if min(size.X, size.Y, size.Z) <= 0 || size.X*size.Y*size.Z <= least {
		return 0
	}
	for i := range stations {
		plane := geometry.Plane{Frame: geometry.Athwartships,
			Level: from.X + size.X*inside(float64(i), float64(i+1))/stations}
		edges := append(a.Section(plane), b.Section(plane)...)
		for k := range levels {
			volume += widthCountedTwice(edges, from.Z+size.Z*inside(float64(k), float64(k+1))/levels)
		}
	}
	return volume * size.X / stations * size.Z / levels
}

// volumeCountedTwice sums sections. They break at the ends of the parts, so that it is exact for boxes.
func volumeCountedTwice(shape model.Shape, solid *geometry.Solid) (volume float64) {
	box := solid.Bounds()
	xs := breaks(box.Min.X, box.Max.X, endsOf(shape))
	for i := 1; i < len(xs); i++ {
		edges := solid.Section(geometry.Plane{Frame: geometry.Athwartships, Level: inside(xs[i-1], xs[i])})
		corners := make([]float64, len(edges))
		for k, edge := range edges {
			corners[k] = edge.From.Z
		}
		zs := breaks(box.Min.Z, box.Max.Z, corners)
		for k := 1; k < len(zs); k++ {
			volume += widthCountedTwice(edges, inside(zs[k-1], zs[k])) * (zs[k] - zs[k-1]) * (xs[i] - xs[i-1])
		}
	}
	return volume
}

// inside is just off the middle, where a face would often lie.
func inside(low, high float64) float64 { return low + 0.4999*(high-low) }

func endsOf(shape model.Shape) (ends []float64) {
	switch {
	case shape.Box != nil:
		return []float64{shape.Box.Aft, shape.Box.Fwd}
	case shape.Prism != nil:
		return []float64{shape.Prism.Aft, shape.Prism.Fwd}
	case len(shape.Stations) > 0:
		return []float64{shape.Stations[0].X, shape.Stations[len(shape.Stations)-1].X}
	}
	for _, part := range shape.Parts {
		ends = append(ends, endsOf(part)...)
	}
	return ends
}

// breaks cut a range into even steps, and at its corners unless they are very many.
func breaks(low, high float64, corners []float64) []float64 {
	const steps, mostCorners = 16, 64
	slices.Sort(corners)
	if corners = slices.Compact(corners); len(corners) > mostCorners {
		corners = nil
	}
	for i := range steps + 1 {
		corners = append(corners, low+(high-low)*float64(i)/steps)
	}
	slices.Sort(corners)
	return slices.CompactFunc(corners, func(a, b float64) bool { return math.Abs(a-b) < 1e-6 })
}

// widthCountedTwice walks across a section at one height, and counts how many bodies it is in.
func widthCountedTwice(edges []geometry.Segment, z float64) (width float64) {
	type crossing struct {
		y    float64
		turn int
	}
	var crossings []crossing
	for _, e := range edges {
		if (e.From.Z < z) != (e.To.Z < z) {
			y := e.From.Y + (e.To.Y-e.From.Y)*(z-e.From.Z)/(e.To.Z-e.From.Z)
			crossings = append(crossings, crossing{y, cmp.Compare(e.To.Z, e.From.Z)})
		}
	}
	slices.SortFunc(crossings, func(a, b crossing) int { return cmp.Compare(a.y, b.y) })
	bodies := 0
	for i, c := range crossings {
		if extra := max(bodies, -bodies) - 1; extra > 0 {
			width += float64(extra) * (c.y - crossings[i-1].y)
		}
		bodies += c.turn
	}
	return width
}
