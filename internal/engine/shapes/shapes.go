// Package shapes turns the shapes of a vessel file into meshes.
package shapes

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
)

// Mesh is the surface of a valid shape. The hull is needed only by one that is trimmed to it.
func Mesh(shape model.Shape, hull *geometry.Solid) geometry.Mesh {
	var mesh geometry.Mesh
	switch {
	case shape.Box != nil || shape.Prism != nil:
		if shape.WithinHull {
			return hull.Within(Prism(shape).Region())
		}
		return Prism(shape).Mesh()
	case shape.Mesh != nil:
		mesh = make(geometry.Mesh, len(shape.Mesh.Triangles))
		corner := func(i int) geometry.Vec { return Point(shape.Mesh.Vertices[i]) }
		for i, t := range shape.Mesh.Triangles {
			mesh[i] = geometry.Triangle{A: corner(t[0]), B: corner(t[1]), C: corner(t[2])}
		}
	case len(shape.Stations) > 0:
		sections := make([][]geometry.Vec, len(shape.Stations))
		for i, station := range aftToForward(shape.Stations) {
			for _, p := range station.Points {
				sections[i] = append(sections[i], geometry.Vec{X: station.X, Y: p[0], Z: p[1]})
			}
		}
		return geometry.Loft(sections)
	}
	for _, part := range shape.Parts {
		part.WithinHull = part.WithinHull || shape.WithinHull
		mesh = append(mesh, Mesh(part, hull)...)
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

// Prism is a shape that is a box or a prism.
func Prism(shape model.Shape) geometry.Prism {
	if b := shape.Box; b != nil {
		return geometry.Box(geometry.Bounds{
			Min: geometry.Vec{X: b.Aft, Y: b.Port, Z: b.Bottom},
			Max: geometry.Vec{X: b.Fwd, Y: b.Starboard, Z: b.Top},
		})
	}
	return geometry.Prism(*shape.Prism)
}

// Point reads x, y and z as a file gives them.
func Point(p [3]float64) geometry.Vec { return geometry.Vec{X: p[0], Y: p[1], Z: p[2]} }
