package geometry

import (
	"cmp"
	"slices"
	"sync"
)

// HalfSpace is the points with Normal·p < Level.
type HalfSpace struct {
	Normal Vec
	Level  float64
}

// Within is the part of the body inside all of one or more half-spaces, closed again at each.
func (s *Solid) Within(region []HalfSpace) Mesh {
	// The half-space that keeps least goes first, and the tree skips what lies beyond it.
	region = slices.Clone(region)
	slices.SortStableFunc(region, func(a, b HalfSpace) int {
		return cmp.Compare(a.shareOf(s.bounds), b.shareOf(s.bounds))
	})
	// A plane that grazes a face can leave a rim that does not close. It is then moved a hair inwards.
	mesh := workbench.Get().(*Mesh)
	defer workbench.Put(mesh)
	for _, hair := range []float64{0, 1.3e-5, 3.7e-5, 1.1e-4} {
		var closed bool
		if *mesh, closed = s.clipped((*mesh)[:0], region, hair); closed {
			break
		}
	}
	return slices.Clone(*mesh)
}

// workbench holds the room to clip in, which is far more than a tank keeps.
var workbench = sync.Pool{New: func() any { return new(Mesh) }}

func (s *Solid) clipped(room Mesh, region []HalfSpace, inset float64) (mesh Mesh, closed bool) {
	up, level := region[0].Normal, region[0].Level-region[0].Normal.Dot(s.origin)
	mesh, back := room, s.origin.Scale(-1)
	for faces := range s.within(func(n *node) bool { return up.Dot(n.centre)-up.abs().Dot(n.half) <= level }) {
		for i := range faces {
			if low, _ := span(&up, &faces[i].corners[0], &faces[i].corners[1], &faces[i].corners[2]); low <= level {
				mesh = append(mesh, faces[i].triangle().from(back))
			}
		}
	}
	closed = true
	for _, half := range region {
		mesh = mesh.clip(HalfSpace{half.Normal, half.Level - inset})
		closed = closed && !mesh.leaks()
	}
	return mesh, closed
}

// span gives the least and the greatest of up·p over three corners.
func span(up, a, b, c *Vec) (low, high float64) {
	low = up.X*a.X + up.Y*a.Y + up.Z*a.Z
	low, high = stretch(low, low, up.X*b.X+up.Y*b.Y+up.Z*b.Z)
	return stretch(low, high, up.X*c.X+up.Y*c.Y+up.Z*c.Z)
}

// leaks reports that the faces' areas, taken as vectors, do not cancel as a closed surface's must.
func (m Mesh) leaks() bool {
	const pinhole = 1e-4 // m²
	var sum Vec
	for i := range m {
		t := &m[i]
		sum = sum.Add(t.B.Sub(t.A).Cross(t.C.Sub(t.A)))
	}
	return sum.Length() > 2*pinhole
}

// shareOf is how much of a box's depth, along the normal, lies inside.
func (h HalfSpace) shareOf(b Bounds) float64 {
	low, high := b.Span(h.Normal)
	return (h.Level - low) / (high - low)
}

// clip works in the mesh's own memory, and closes the cut with a lid for each of its loops.
func (m Mesh) clip(half HalfSpace) Mesh {
	var seconds Mesh
	var rim []Segment
	kept := m[:0]
	for i := range m {
		t := &m[i]
		if low, high := span(&half.Normal, &t.A, &t.B, &t.C); low > half.Level {
			continue
		} else if snapped(high-half.Level) < 0 {
			kept = append(kept, *t)
			continue
		}
		pieces, count, edge, cut := t.below(half.Normal, half.Level)
		if count > 0 {
			kept, seconds = append(kept, pieces[0]), append(seconds, pieces[1:count]...)
		}
		if cut && edge.From != edge.To {
			rim = append(rim, edge)
		}
	}
	kept = append(kept, seconds...)
	for _, loop := range loops(rim) {
		kept = kept.withLid(loop)
	}
	return kept
}

// below gives the pieces of a triangle below a plane and, if the plane cuts
// it, the edge that the cut face gets from it.
func (t Triangle) below(up Vec, level float64) (pieces [2]Triangle, count int, edge Segment, cut bool) {
	a, b, c := t.A, t.B, t.C
	ha, hb, hc := snapped(up.Dot(a)-level), snapped(up.Dot(b)-level), snapped(up.Dot(c)-level)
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

// snapped puts a corner that is within rounding of the plane on it. Otherwise a face that
// lies in the plane, as a tank top may in the deck, is cut at random and its rim does not close.
func snapped(height float64) float64 {
	const rounding = 1e-9
	if -rounding < height && height < rounding {
		return 0
	}
	return height
}

// crossing always works from the wet end, so that both triangles at an edge get the same point.
func crossing(wet, dry Vec, depth, height float64) Vec {
	if height == 0 {
		return dry
	}
	return wet.Towards(dry, depth/(depth-height))
}
