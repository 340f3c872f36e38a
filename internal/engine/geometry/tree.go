package geometry

import "context"

const (
	leafSize = 6
	// lengthWeight makes the tree split on y and z before x: a water plane is
	// nearly parallel to x, so long thin boxes are the ones that it misses.
	lengthWeight = 0.04
	// boxPadding keeps rounding from judging a box differently from the corners in it.
	boxPadding = 1e-9
	// pollSize is the number of faces from which a node's builder looks at its context.
	pollSize = 2048
)

// NewSolid builds the tree of a closed mesh, which it does not keep.
func NewSolid(mesh Mesh) *Solid {
	s, _ := BuildSolid(context.Background(), mesh)
	return s
}

// BuildSolid is NewSolid for a mesh so large that the work may be cancelled.
func BuildSolid(ctx context.Context, mesh Mesh) (*Solid, error) {
	s := &Solid{faces: make([]face, len(mesh)), nodes: make([]node, 0, len(mesh)/2+1)}
	if len(mesh) > 0 {
		s.bounds = mesh.Bounds()
		s.origin = s.bounds.Centre()
	}
	for i, t := range mesh {
		t = t.from(s.origin)
		s.faces[i] = face{t, t.sixVolumes()}
	}
	_, err := s.grow(ctx, 0, len(mesh))
	return s, err
}

// grow appends the subtree of faces[first:end] and returns its bounds.
func (s *Solid) grow(ctx context.Context, first, end int) (Bounds, error) {
	if end-first >= pollSize {
		if err := ctx.Err(); err != nil {
			return Bounds{}, err
		}
	}
	index := len(s.nodes)
	s.nodes = append(s.nodes, node{})
	var n node
	bounds := NoBounds()
	if end-first <= leafSize {
		n.first, n.end = first, end
		for _, f := range s.faces[first:end] {
			bounds = bounds.With(f.A).With(f.B).With(f.C)
			n.volume += f.sixVolumes
			n.moment = n.moment.Add(f.cornerSum().Scale(f.sixVolumes))
		}
	} else {
		middle := first + split(s.faces[first:end])
		for _, part := range [2][2]int{{first, middle}, {middle, end}} {
			child := len(s.nodes)
			childBounds, err := s.grow(ctx, part[0], part[1])
			if err != nil {
				return Bounds{}, err
			}
			bounds = bounds.With(childBounds.Min).With(childBounds.Max)
			n.volume += s.nodes[child].volume
			n.moment = n.moment.Add(s.nodes[child].moment)
		}
	}
	n.centre = bounds.Centre()
	n.half = bounds.Size().Scale(0.5).Add(Vec{boxPadding, boxPadding, boxPadding})
	n.skip = len(s.nodes)
	s.nodes[index] = n
	return bounds, nil
}

// split orders the faces about the middle of their widest spread, and returns
// the number on the low side.
func split(faces []face) int {
	centres := NoBounds()
	for i := range faces {
		centres = centres.With(faces[i].cornerSum())
	}
	size, axis := centres.Size(), Vec{Z: 1}
	switch {
	case size.X*lengthWeight > max(size.Y, size.Z):
		axis = Vec{X: 1}
	case size.Y > size.Z:
		axis = Vec{Y: 1}
	}
	middle, low := axis.Dot(centres.Centre()), 0
	for i := range faces {
		if axis.Dot(faces[i].cornerSum()) < middle {
			faces[i], faces[low] = faces[low], faces[i]
			low++
		}
	}
	if low == 0 || low == len(faces) {
		return len(faces) / 2
	}
	return low
}
