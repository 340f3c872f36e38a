package surface

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/words"
)

// dropRepeats removes faces that have collapsed, and all but one of those with the same corners.
// A few pairs that lie back to back are walls between bodies, and both go; where most do, the surface is double-sided.
func (m *mender) dropRepeats() {
	dropped := m.keep(func(_ int, f Face) bool { return f[0] != f[1] && f[1] != f[2] && f[2] != f[0] })
	repeated := make([]bool, len(m.Faces))
	var backed []int32
	m.eachEdge(func(sides []side) {
		const crowd = 16 // more faces than this at one edge are no hull's, and would take quadratic time
		for i, a := range sides[:min(len(sides), crowd)] {
			from, to := m.ends(a)
			third := m.Faces[a.face()][(a+2)%3]
			if third < max(from, to) || repeated[a.face()] {
				continue // each face is looked at from one edge only
			}
			opposed := false
			for _, b := range sides[i+1:] {
				if start, _ := m.ends(b); m.Faces[b.face()][(b+2)%3] == third {
					repeated[b.face()], opposed = true, opposed || start != from
				}
			}
			if opposed {
				backed = append(backed, a.face())
			}
		}
	})
	if 4*len(backed) < len(m.Faces) {
		for _, face := range backed {
			repeated[face] = true
		}
	}
	if dropped += m.keep(func(i int, _ Face) bool { return !repeated[i] }); dropped > 0 {
		m.report(words.M("Removed triangles that were repeated or had no size: %d.", dropped))
	}
}

// weld joins points on open edges that all but coincide. The reach grows in
// rounds, so that the nearest pair first, and the longest only joins separate pieces.
func (m *mender) weld() {
	joined, furthest := 0, 0.0
	var loose []int32
	for round, share := range [...]float64{1e-6, 1e-5, 1e-4, 5e-4} {
		if loose == nil {
			if loose = m.loosePoints(); len(loose) == 0 {
				break
			}
		}
		may := func(a, b int32) bool { return true }
		if round == 3 {
			pieces := m.pieces()
			may = func(a, b int32) bool { return pieces.root(a) != pieces.root(b) }
		}
		onto := m.neighbours(loose, share*m.length, may)
		if len(onto) == 0 {
			continue
		}
		for i := 0; i < len(m.Faces) && !m.stopped(); i++ {
			for k, p := range m.Faces[i] {
				if target, moves := onto[p]; moves {
					m.Faces[i][k], furthest = target, max(furthest, m.Points[p].Sub(m.Points[target]).Length())
				}
			}
		}
		joined, loose = joined+len(onto), nil
	}
	if joined > 0 {
		m.report(words.M("Welded vertices that lay up to %.1f mm apart: %d.", math.Ceil(1e4*furthest)/10, joined))
		m.dropRepeats()
	}
}

// loosePoints are the ends of edges that only one face has.
func (m *mender) loosePoints() (loose []int32) {
	seen := make([]bool, len(m.Points))
	m.eachEdge(func(sides []side) {
		sides = slices.DeleteFunc(sides, func(s side) bool {
			f := m.Faces[s.face()]
			return f[0] == f[1] || f[1] == f[2] || f[2] == f[0] // collapsed by an earlier round
		})
		if len(sides) != 1 {
			return
		}
		from, to := m.ends(sides[0])
		for _, p := range [2]int32{from, to} {
			if !seen[p] {
				seen[p], loose = true, append(loose, p)
			}
		}
	})
	return loose
}

// neighbours maps each point to the nearest earlier one within reach that stays where it is.
func (m *mender) neighbours(points []int32, reach float64, may func(a, b int32) bool) map[int32]int32 {
	const crowd = 32
	cellOf := func(p geometry.Vec) [3]int32 { // a cell is twice the reach, so eight of them hold all that is near
		return [3]int32{
			int32(math.Floor(p.X / (2 * reach))), int32(math.Floor(p.Y / (2 * reach))),
			int32(math.Floor(p.Z / (2 * reach))),
		}
	}
	onto, cells := map[int32]int32{}, map[[3]int32][]int32{}
	for _, p := range points {
		if m.stopped() {
			break
		}
		at, nearest := m.Points[p], reach
		low := cellOf(at.Sub(geometry.Vec{X: reach, Y: reach, Z: reach}))
		for corner := range int32(8) {
			for _, other := range cells[[3]int32{low[0] + corner&1, low[1] + corner>>1&1, low[2] + corner>>2}] {
				if apart := m.Points[other].Sub(at).Length(); apart <= nearest && may(p, other) {
					onto[p], nearest = other, apart
				}
			}
		}
		if _, moves := onto[p]; !moves && len(cells[cellOf(at)]) < crowd {
			cells[cellOf(at)] = append(cells[cellOf(at)], p)
		}
	}
	return onto
}
