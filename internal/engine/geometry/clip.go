package geometry

import "slices"

// HalfSpace is the points with Normal·p < Level.
type HalfSpace struct {
	Normal Vec
	Level  float64
}

// Within is the part of the body inside all the half-spaces, closed again at each.
func (s *Solid) Within(region []HalfSpace) Mesh {
	mesh := Mesh(slices.Collect(s.Triangles()))
	for _, half := range region {
		mesh = mesh.clip(half)
	}
	return mesh
}

// clip closes the cut with a fan of triangles from one of its points. Where
// the section is not convex some of them are wound backwards and cancel the
// excess of others, which leaves every integral over the body exact.
func (m Mesh) clip(half HalfSpace) Mesh {
	var kept Mesh
	var rim []Segment
	for _, t := range m {
		pieces, count, edge, cut := t.below(half.Normal, half.Level)
		kept = append(kept, pieces[:count]...)
		if cut && edge.From != edge.To {
			rim = append(rim, edge)
		}
	}
	for _, loop := range loops(rim) {
		for i := 2; i < len(loop); i++ {
			kept = append(kept, Triangle{loop[0], loop[i-1], loop[i]})
		}
	}
	return kept
}

// below gives the pieces of a triangle below a plane and, if the plane cuts
// it, the edge that the cut face gets from it.
func (t Triangle) below(up Vec, level float64) (pieces [2]Triangle, count int, edge Segment, cut bool) {
	a, b, c := t.A, t.B, t.C
	ha, hb, hc := up.Dot(a)-level, up.Dot(b)-level, up.Dot(c)-level
	switch {
	case ha >= 0 && hb >= 0 && hc >= 0:
		return pieces, 0, edge, false
	case ha < 0 && hb < 0 && hc < 0:
		return [2]Triangle{t}, 1, edge, false
	}
	for (hb < 0) != (hc < 0) {
		a, b, c, ha, hb, hc = b, c, a, hb, hc, ha
	}
	if ha < 0 {
		p, q := crossing(a, b, ha, hb), crossing(a, c, ha, hc)
		return [2]Triangle{{a, p, q}}, 1, Segment{q, p}, true
	}
	p, q := crossing(b, a, hb, ha), crossing(c, a, hc, ha)
	if p == q {
		return [2]Triangle{t}, 1, Segment{p, q}, true
	}
	return [2]Triangle{{p, b, c}, {p, c, q}}, 2, Segment{p, q}, true
}

// crossing always works from the wet end, so that both triangles at an edge get the same point.
func crossing(wet, dry Vec, depth, height float64) Vec {
	if height == 0 {
		return dry
	}
	return wet.Towards(dry, depth/(depth-height))
}
