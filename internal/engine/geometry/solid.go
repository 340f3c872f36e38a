package geometry

import "iter"

// Solid is a closed mesh in a bounding tree. Each node holds the summed
// tetrahedra of its triangles, so a cut adds a node that is wholly below the
// plane in one step, and clips only the triangles on the waterline.
// It never changes once it is made.
type Solid struct {
	faces  []face // about origin, in the order of the leaves
	nodes  []node // depth first
	origin Vec
	bounds Bounds
}

type face struct {
	Triangle
	sixVolumes float64
}

type node struct {
	centre, half Vec
	volume       float64
	moment       Vec
	skip         int // the node that follows this one's subtree
	first, end   int // a leaf's faces; an inner node has none of its own
}

// Bounds is the least box that holds the body.
func (s *Solid) Bounds() Bounds { return s.bounds }

// Volume is that of the whole body.
func (s *Solid) Volume() float64 { return s.nodes[0].volume / 6 }

// Centre is the centroid of the whole body.
func (s *Solid) Centre() Vec {
	return s.origin.Add(s.nodes[0].moment.Scale(1 / (4 * s.nodes[0].volume)))
}

// Len counts the triangles.
func (s *Solid) Len() int { return len(s.faces) }

// Triangles visits the whole surface.
func (s *Solid) Triangles() iter.Seq[Triangle] {
	return func(yield func(Triangle) bool) {
		for i := range s.faces {
			if !yield(s.faces[i].from(s.origin.Scale(-1))) {
				return
			}
		}
	}
}

// Cut gives the part below the plane. It allocates nothing.
func (s *Solid) Cut(plane Plane) Cut {
	sum := about(s.origin, plane)
	up, level := sum.plane.Up, sum.plane.Level
	tilt := up.abs()
	for i := 0; i < len(s.nodes); {
		n := &s.nodes[i]
		height := up.X*n.centre.X + up.Y*n.centre.Y + up.Z*n.centre.Z - level
		reach := tilt.X*n.half.X + tilt.Y*n.half.Y + tilt.Z*n.half.Z
		switch {
		case height > reach:
			i = n.skip
		case height < -reach:
			sum.volume += n.volume
			sum.moment = sum.moment.Add(n.moment)
			i = n.skip
		default:
			if n.end > 0 {
				sum.addLeaf(s.faces[n.first:n.end])
			}
			i++
		}
	}
	return sum.cut(s.origin)
}

func (s *sums) addLeaf(faces []face) {
	up, level := s.plane.Up, s.plane.Level
	for i := range faces {
		f := &faces[i]
		ha, hb, hc := up.Dot(f.A)-level, up.Dot(f.B)-level, up.Dot(f.C)-level
		switch {
		case ha >= 0 && hb >= 0 && hc >= 0:
		case ha < 0 && hb < 0 && hc < 0:
			s.addWhole(&f.Triangle, f.sixVolumes)
		default:
			s.addCrossing(&f.Triangle, f.sixVolumes, ha, hb, hc)
		}
	}
}

// within visits, about the origin, the faces of every leaf whose box is wanted.
func (s *Solid) within(wanted func(centre, half Vec) bool) iter.Seq[Triangle] {
	return func(yield func(Triangle) bool) {
		for i := 0; i < len(s.nodes); {
			n := &s.nodes[i]
			if !wanted(n.centre, n.half) {
				i = n.skip
				continue
			}
			for _, f := range s.faces[n.first:n.end] {
				if !yield(f.Triangle) {
					return
				}
			}
			i++
		}
	}
}
