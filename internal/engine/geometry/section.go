package geometry

import "math"

// Segment is one edge of a section. Seen from above the plane, with Along to
// the right and Across up the page, the body lies to its left.
type Segment struct{ From, To Vec }

// Section gives the edges, in no order, along which a plane meets the surface.
func (s *Solid) Section(plane Plane) []Segment {
	local := about(s.origin, plane).plane
	up, tilt := local.Up, local.Up.abs()
	crosses := func(n *node) bool { return math.Abs(up.Dot(n.centre)-local.Level) <= tilt.Dot(n.half) }
	var edges []Segment
	for faces := range s.within(crosses) {
		for i := range faces {
			f := &faces[i]
			low, high := span(&up, &f.corners[0], &f.corners[1], &f.corners[2])
			if low > local.Level || snapped(high-local.Level) < 0 {
				continue
			}
			if _, _, edge, cut := f.triangle().below(up, local.Level); cut && edge.From != edge.To {
				edges = append(edges, Segment{edge.From.Add(s.origin), edge.To.Add(s.origin)})
			}
		}
	}
	return edges
}

// Outline is the section as closed loops, to be filled by the non-zero rule.
func (s *Solid) Outline(plane Plane) [][]Vec { return loops(s.Section(plane)) }

// loops chains edges end to end. Ends are matched to a micrometre, because
// the two triangles at an edge may round a crossing differently.
func loops(edges []Segment) [][]Vec {
	key := func(p Vec) Vec {
		const perMetre, offGrid = 1e6, 0.31 // round coordinates must not lie between two cells
		return Vec{
			math.Floor(p.X*perMetre + offGrid), math.Floor(p.Y*perMetre + offGrid), math.Floor(p.Z*perMetre + offGrid),
		}
	}
	starting := make(map[Vec][]int, len(edges))
	for i, e := range edges {
		starting[key(e.From)] = append(starting[key(e.From)], i)
	}
	var all [][]Vec
	for _, seed := range edges {
		var loop []Vec
		for at := key(seed.From); len(starting[at]) > 0; {
			next := edges[starting[at][0]]
			starting[at] = starting[at][1:]
			loop, at = append(loop, next.From), key(next.To)
		}
		if loop = withoutStraightCorners(loop); len(loop) > 2 {
			all = append(all, loop)
		}
	}
	return all
}

// withoutStraightCorners drops the points of a loop that lie on the line through their neighbours.
func withoutStraightCorners(loop []Vec) []Vec {
	const tinyTurn = 1e-11 // m²
	var kept []Vec
	for i, p := range loop {
		before, after := loop[len(loop)-1], loop[(i+1)%len(loop)]
		if len(kept) > 0 {
			before = kept[len(kept)-1]
		}
		if i == len(loop)-1 && len(kept) > 0 {
			after = kept[0]
		}
		if p.Sub(before).Cross(after.Sub(p)).Length() > tinyTurn {
			kept = append(kept, p)
		}
	}
	return kept
}
