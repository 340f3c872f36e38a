package surface

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/words"
)

// body is a closed piece that shares no point with another.
type body struct {
	faces        []Face
	bounds       geometry.Bounds
	volume, area float64
}

const (
	mostBodies = 200
	// slightOverlap is the share of the hull's volume that may count twice, as where a rudder stock enters her.
	slightOverlap = 0.002
)

// sortBodies leaves out what adds no buoyancy: loose sheets, and bodies inside others, such as tanks.
func (m *mender) sortBodies() {
	pieces := m.pieces()
	all, byRoot := m.bodies(pieces)
	solid := slices.DeleteFunc(slices.Clone(all), func(b *body) bool { return !(b.volume > 1e-5*m.length*b.area) })
	switch {
	case m.err != nil:
	case len(solid) == 0:
		m.err = words.M("the surface holds no volume")
	case len(solid) > mostBodies:
		m.err = words.M("the file holds %d separate bodies; export the hull's outer shell alone", len(solid))
	}
	if m.err != nil {
		return
	}
	if sheets := len(all) - len(solid); sheets > 0 {
		m.report(words.M("Left out loose sheets that hold no volume: %d.", sheets))
	}
	kept, overlap := m.outermost(solid)
	m.Faces = m.Faces[:0]
	bounds, area := geometry.NoBounds(), 0.0
	for _, b := range kept {
		m.Faces, bounds, area = append(m.Faces, b.faces...), bounds.With(b.bounds.Min).With(b.bounds.Max), area+b.area
	}
	m.judgeCovers(slices.DeleteFunc(m.covers, func(c cover) bool {
		return !slices.Contains(kept, byRoot[pieces.root(c.rim[0])])
	}), bounds, area)
	switch {
	case m.err != nil || len(m.Holes) > 0:
	case overlap > slightOverlap*kept[0].volume:
		m.err = words.M("bodies in the file overlap by about %.0f m³, which would count twice; unite them in the program that drew them", overlap)
	case len(kept) > 1:
		m.report(words.M(
			"Kept %d separate bodies. All count as watertight, and about %.1f m³ where they overlap counts twice.",
			len(kept), overlap,
		))
	}
}

// bodies are the largest first.
func (m *mender) bodies(pieces groups) (all []*body, byRoot map[int32]*body) {
	byRoot = map[int32]*body{}
	for i := 0; i < len(m.Faces) && !m.stopped(); i++ {
		f := m.Faces[i]
		root := pieces.root(f[0])
		b := byRoot[root]
		if b == nil {
			b = &body{bounds: geometry.NoBounds()}
			all, byRoot[root] = append(all, b), b
		}
		t := m.Triangle(f)
		b.faces, b.bounds = append(b.faces, f), b.bounds.With(t.A).With(t.B).With(t.C)
		b.volume, b.area = b.volume+m.cone(f, m.Points[root]), b.area+m.area(f)
	}
	slices.SortStableFunc(all, func(a, b *body) int { return cmp.Compare(b.volume, a.volume) })
	return all, byRoot
}

// outermost drops each body that lies within larger ones, and estimates the volume that the rest share.
func (m *mender) outermost(bodies []*body) (kept []*body, overlap float64) {
	kept = bodies[:1:1]
	for _, b := range bodies[1:] {
		if share := m.shareWithin(b, kept); share < 0.99 {
			kept, overlap = append(kept, b), overlap+share*b.volume
		}
	}
	if inner := len(bodies) - len(kept); inner > 0 {
		m.report(words.M("Left out bodies that lie inside the hull: %d.", inner))
	}
	return kept, overlap
}

// shareWithin sounds a body along a grid of verticals, and finds how much of their length in it is in others too.
func (m *mender) shareWithin(b *body, others []*body) float64 {
	const grid, offCentre = 6, 0.4871 // so that a vertical seldom meets an edge
	var own, shared float64
	for i := range grid * grid {
		x := b.bounds.Min.X + b.bounds.Size().X*(float64(i/grid)+offCentre)/grid
		y := b.bounds.Min.Y + b.bounds.Size().Y*(float64(i%grid)+offCentre*offCentre*2)/grid
		through := m.piercings(b, x, y)
		for _, p := range through {
			own += p.sign * p.z
		}
		for _, other := range others {
			for _, q := range m.piercings(other, x, y) {
				for _, p := range through {
					shared += p.sign * q.sign * min(p.z, q.z)
				}
			}
		}
	}
	if !(own > 0) {
		return 0
	}
	return max(0, shared/own)
}

// piercing is where a vertical leaves a body upward (+1) or enters it (−1).
type piercing struct{ z, sign float64 }

func (m *mender) piercings(b *body, x, y float64) (found []piercing) {
	if x < b.bounds.Min.X || x > b.bounds.Max.X || y < b.bounds.Min.Y || y > b.bounds.Max.Y {
		return nil
	}
	turn := func(p, q geometry.Vec) float64 { return (p.X-x)*(q.Y-y) - (p.Y-y)*(q.X-x) }
	for i := 0; i < len(b.faces) && !m.stopped(); i++ {
		t := m.Triangle(b.faces[i])
		if u, v, w := turn(t.B, t.C), turn(t.C, t.A), turn(t.A, t.B); u*v > 0 && v*w > 0 {
			found = append(found, piercing{(u*t.A.Z + v*t.B.Z + w*t.C.Z) / (u + v + w), math.Copysign(1, u)})
		}
	}
	return found
}
