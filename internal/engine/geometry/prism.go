package geometry

import "slices"

// Prism is a convex section, as y and z, drawn from Aft to Fwd.
type Prism struct {
	Aft, Fwd float64
	Section  [][2]float64
}

// Box is the prism that fills some bounds.
func Box(b Bounds) Prism {
	return Prism{b.Min.X, b.Max.X, [][2]float64{
		{b.Min.Y, b.Min.Z}, {b.Max.Y, b.Min.Z}, {b.Max.Y, b.Max.Z}, {b.Min.Y, b.Max.Z},
	}}
}

// ring is the section at x, turning from y towards z.
func (p Prism) ring(x float64) []Vec {
	ring, turn := make([]Vec, len(p.Section)), 0.0
	for i, point := range p.Section {
		next := p.Section[(i+1)%len(p.Section)]
		ring[i] = Vec{x, point[0], point[1]}
		turn += point[0]*next[1] - next[0]*point[1]
	}
	if turn < 0 {
		slices.Reverse(ring)
	}
	return slices.Compact(ring)
}

// Mesh is the prism's surface.
func (p Prism) Mesh() Mesh {
	aft, fwd := p.ring(p.Aft), p.ring(p.Fwd)
	var mesh Mesh
	for i := range aft {
		j := (i + 1) % len(aft)
		mesh = append(mesh, Triangle{aft[i], aft[j], fwd[j]}, Triangle{aft[i], fwd[j], fwd[i]})
		if i > 0 && j > 0 {
			mesh = append(mesh, Triangle{aft[0], aft[j], aft[i]}, Triangle{fwd[0], fwd[i], fwd[j]})
		}
	}
	return mesh
}

// Region is the half-spaces whose common part is the prism.
func (p Prism) Region() []HalfSpace {
	region := []HalfSpace{{Vec{X: 1}, p.Fwd}, {Vec{X: -1}, -p.Aft}}
	ring := p.ring(0)
	for i, from := range ring {
		side := ring[(i+1)%len(ring)].Sub(from)
		if length := side.Length(); length > 0 {
			out := Vec{0, side.Z / length, -side.Y / length}
			region = append(region, HalfSpace{out, out.Dot(from)})
		}
	}
	return region
}

// IsConvex reports whether no corner of the section lies outside one of its sides.
func (p Prism) IsConvex() bool {
	for _, half := range p.Region()[2:] {
		for _, corner := range p.ring(0) {
			if half.Normal.Dot(corner) > half.Level+1e-9 {
				return false
			}
		}
	}
	return true
}
