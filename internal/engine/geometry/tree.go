package geometry

import (
	"context"
	"math"

	"plimsoll/internal/engine/pace"
)

const (
	leafSize = 12
	// lengthWeight makes the tree split on y and z before x: a water plane is
	// nearly parallel to x, so long thin boxes are the ones that it misses.
	lengthWeight = 0.02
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
	s := &Solid{faces: make([]face, len(mesh)), nodes: make([]node, 0, len(mesh)/3+1)}
	if len(mesh) > 0 {
		s.bounds = mesh.Bounds()
		s.origin = s.bounds.Centre()
	}
	for i, t := range mesh {
		t = t.from(s.origin)
		s.faces[i] = face{[3]Vec{t.A, t.B, t.C}, t.sixVolumes()}
	}
	_, err := s.grow(ctx, 0, len(mesh))
	return s, err
}

// grow appends the subtree of faces[first:end] and returns its bounds.
func (s *Solid) grow(ctx context.Context, first, end int) (Bounds, error) {
	if end-first >= pollSize {
		if err := pace.Yield(ctx); err != nil {
			return Bounds{}, err
		}
	}
	index := len(s.nodes)
	s.nodes = append(s.nodes, node{})
	var n node
	bounds := NoBounds()
	if end-first <= leafSize {
		n.first, n.end = int32(first), int32(end)
		for i := first; i < end; i++ {
			f := &s.faces[i]
			for corner := range f.corners {
				bounds.grow(&f.corners[corner])
			}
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
	n.skip = int32(len(s.nodes))
	s.nodes[index] = n
	return bounds, nil
}

// split orders the faces into two groups that a water plane is least likely
// to cross, and returns the number in the first. It tries a few places on each
// axis, judging them by a sample of the faces.
func split(faces []face) int {
	const bins, samples = 8, 48
	stride := len(faces)/samples + 1
	var sampled [samples]struct {
		centre Vec
		group
	}
	centres, count := NoBounds(), 0
	for i := 0; i < len(faces); i, count = i+stride, count+1 {
		sample := &sampled[count]
		sample.centre, sample.faces, sample.bounds = faces[i].cornerSum(), 1, faces[i].bounds()
		centres.grow(&sample.centre)
	}
	var best HalfSpace
	least := math.Inf(1)
	for _, axis := range [3]Vec{{Z: 1}, {Y: 1}, {X: 1}} {
		start, length := axis.Dot(centres.Min), axis.Dot(centres.Size())
		if length < boxPadding {
			continue
		}
		var groups [bins]group
		for i := range count {
			groups[min(bins-1, int(bins*(axis.Dot(sampled[i].centre)-start)/length))].join(&sampled[i].group)
		}
		var below, above group
		var costs [bins]float64
		for i := 1; i < bins; i++ {
			below.join(&groups[i-1])
			above.join(&groups[bins-i])
			costs[i] += below.cost()
			costs[bins-i] += above.cost()
		}
		for i := 1; i < bins; i++ {
			if costs[i] < least {
				least, best = costs[i], HalfSpace{axis, start + length*float64(i)/bins}
			}
		}
	}
	low := 0
	for i := range faces {
		if best.Normal.Dot(faces[i].cornerSum()) < best.Level {
			faces[i], faces[low] = faces[low], faces[i]
			low++
		}
	}
	if low == 0 || low == len(faces) {
		return len(faces) / 2
	}
	return low
}

type group struct {
	faces  int
	bounds Bounds
}

func (g *group) join(other *group) {
	if g.faces == 0 {
		*g = *other
	} else if other.faces > 0 {
		g.faces += other.faces
		g.bounds.grow(&other.bounds.Min)
		g.bounds.grow(&other.bounds.Max)
	}
}

// cost is the number of faces times the chance that a plane crosses their box.
func (g *group) cost() float64 {
	size := g.bounds.Size()
	return float64(g.faces) * (lengthWeight*size.X + size.Y + size.Z)
}
