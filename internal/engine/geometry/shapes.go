package geometry

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
)

// MeshOf is the surface of a valid shape. The hull is needed only by one that is trimmed to it.
func MeshOf(shape model.Shape, hull *Solid) Mesh {
	var mesh Mesh
	switch {
	case shape.Box != nil || shape.Prism != nil:
		if shape.WithinHull {
			return hull.Within(PrismOf(shape).Region())
		}
		return PrismOf(shape).Mesh()
	case shape.Mesh != nil:
		mesh = make(Mesh, len(shape.Mesh.Triangles))
		corner := func(i int) Vec { return PointOf(shape.Mesh.Vertices[i]) }
		for i, t := range shape.Mesh.Triangles {
			mesh[i] = Triangle{A: corner(t[0]), B: corner(t[1]), C: corner(t[2])}
		}
	case len(shape.Stations) > 0:
		sections := make([][]Vec, len(shape.Stations))
		for i, station := range aftToForward(shape.Stations) {
			for _, p := range station.Points {
				sections[i] = append(sections[i], Vec{X: station.X, Y: p[0], Z: p[1]})
			}
		}
		return Loft(sections)
	}
	for _, part := range shape.Parts {
		part.WithinHull = part.WithinHull || shape.WithinHull
		mesh = append(mesh, MeshOf(part, hull)...)
	}
	return mesh
}

// aftToForward sorts stations. Two at one x make a step, and keep the order in which the list runs along the ship.
func aftToForward(stations []model.Station) []model.Station {
	sorted := slices.Clone(stations)
	if sorted[0].X > sorted[len(sorted)-1].X {
		slices.Reverse(sorted)
	}
	slices.SortStableFunc(sorted, func(a, b model.Station) int { return cmp.Compare(a.X, b.X) })
	return sorted
}

// PrismOf is a shape that is a box or a prism.
func PrismOf(shape model.Shape) Prism {
	if b := shape.Box; b != nil {
		return Box(Bounds{
			Min: Vec{X: b.Aft, Y: b.Port, Z: b.Bottom},
			Max: Vec{X: b.Fwd, Y: b.Starboard, Z: b.Top},
		})
	}
	return Prism(*shape.Prism)
}

// PointOf reads x, y and z as a file gives them.
func PointOf(p [3]float64) Vec { return Vec{X: p[0], Y: p[1], Z: p[2]} }
