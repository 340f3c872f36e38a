package surface

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/words"
)

// orient makes neighbours agree, across edges and then across cracks,
// and turns each patch so that it holds a positive volume.
func (m *mender) orient() {
	patches := newGroups(len(m.Faces))
	var open []side
	m.eachEdge(func(sides []side) {
		switch len(sides) {
		case 1:
			open = append(open, sides[0])
		case 2:
			a, _ := m.ends(sides[0])
			b, _ := m.ends(sides[1])
			patches.join(sides[0].face(), sides[1].face(), a == b)
		}
	})
	m.joinAcrossCracks(patches, open)
	inward, count := m.inwardPatches(patches), 0
	for i := 0; i < len(m.Faces) && !m.stopped(); i++ {
		if root, turned := patches.find(int32(i)); turned != inward[root] {
			m.Faces[i] = m.Faces[i].turned()
			count++
		}
	}
	if count == len(m.Faces) && count > 0 {
		m.report(words.M("The hull was inside out: turned every face outward."))
	} else if count > 0 {
		m.report(words.M("Turned faces outward: %d of %d.", count, len(m.Faces)))
	}
}

// joinAcrossCracks uses open edges that leave one point side by side: on patches that agree, they run opposite ways.
func (m *mender) joinAcrossCracks(patches groups, open []side) {
	const alongside, crowd = 0.95, 16 // a cosine, and edges at a point
	type ray struct {
		patch     int32
		leaves    bool
		direction geometry.Vec
	}
	rays, votes := map[int32][]ray{}, map[uint64]int{}
	for _, s := range open {
		if m.stopped() {
			return
		}
		from, to := m.ends(s)
		patch, turned := patches.find(s.face())
		along := m.Points[to].Sub(m.Points[from])
		for i, at := range [2]int32{from, to} {
			r := ray{patch, (i == 0) != turned, along.Scale(float64(1-2*i) / along.Length())}
			for _, other := range rays[at] {
				if pair := uint64(min(patch, other.patch))<<32 | uint64(max(patch,
					other.patch)); r.direction.Dot(other.direction) > alongside {
					if votes[pair]++; r.leaves == other.leaves {
						votes[pair] -= 2
					}
				}
			}
			if len(rays[at]) < crowd {
				rays[at] = append(rays[at], r)
			}
		}
	}
	surestFirst := func(a, b uint64) int {
		return cmp.Or(cmp.Compare(votes[b]*votes[b], votes[a]*votes[a]), cmp.Compare(a, b))
	}
	for _, pair := range slices.SortedFunc(maps.Keys(votes), surestFirst) {
		if votes[pair] != 0 {
			patches.join(int32(pair>>32), int32(uint32(pair)), votes[pair] < 0)
		}
	}
}

// inwardPatches takes each patch's volume about its own centroid or, where it is too flat to have one,
// about the hull's middle.
func (m *mender) inwardPatches(patches groups) map[int32]bool {
	type sum struct {
		area, volume   float64
		moment, normal geometry.Vec
	}
	middle, sums := m.Bounds().Centre(), map[int32]*sum{}
	for i := 0; i < len(m.Faces) && !m.stopped(); i++ {
		f := m.Faces[i]
		root, turned := patches.find(int32(i))
		if turned {
			f = f.turned()
		}
		s := sums[root]
		if s == nil {
			s = &sum{}
			sums[root] = s
		}
		s.area, s.volume = s.area+m.area(f), s.volume+m.cone(f, middle)
		s.moment, s.normal = s.moment.Add(m.centre(f).Sub(middle).Scale(m.area(f))),
			s.normal.Add(m.Triangle(f).Normal())
	}
	inward := make(map[int32]bool, len(sums))
	for root, s := range sums {
		own, closed := s.volume-s.normal.Dot(s.moment)/(6*s.area), s.normal.Length() < 1e-9*s.area
		if closed || math.Abs(own) > 1e-3*math.Pow(s.area, 1.5) {
			s.volume = own
		}
		inward[root] = s.volume < 0
	}
	return inward
}
