package surface

import "slices"

// side is one face's use of an edge: three times the face's index, plus the corner that it starts from.
type side int32

func (s side) face() int32 { return int32(s / 3) }

func (m *mender) ends(s side) (from, to int32) {
	f := m.Faces[s/3]
	return f[s%3], f[(s+1)%3]
}

// eachEdge visits every edge with all its sides.
// They are sorted by counting, which takes linear time and can be cancelled.
func (m *mender) eachEdge(visit func(sides []side)) {
	count := side(3 * len(m.Faces))
	start := make([]int32, len(m.Points)+1)
	for s := side(0); s < count && !m.stopped(); s++ {
		from, to := m.ends(s)
		start[min(from, to)+1]++
	}
	for i := range m.Points {
		start[i+1] += start[i]
	}
	sorted, next := make([]uint64, count), slices.Clone(start) // the far point, then the side
	for s := side(0); s < count && !m.stopped(); s++ {
		from, to := m.ends(s)
		sorted[next[min(from, to)]] = uint64(max(from, to))<<32 | uint64(s)
		next[min(from, to)]++
	}
	var sides []side
	for i := 0; i < len(m.Points) && !m.stopped(); i++ {
		around := sorted[start[i]:start[i+1]]
		slices.Sort(around)
		for j, entry := range around {
			if sides = append(sides, side(uint32(entry))); j+1 == len(around) || around[j+1]>>32 != entry>>32 {
				visit(sides)
				sides = sides[:0]
			}
		}
	}
}

// groups is a union-find forest in which each member also knows whether it is turned over against its root.
type groups struct {
	parent []int32
	turned []bool
}

func newGroups(members int) groups {
	g := groups{make([]int32, members), make([]bool, members)}
	for i := range g.parent {
		g.parent[i] = int32(i)
	}
	return g
}

func (g groups) find(member int32) (root int32, turned bool) {
	for g.parent[member] != member {
		up := g.parent[member]
		g.parent[member], g.turned[member] = g.parent[up], g.turned[member] != g.turned[up]
		turned, member = turned != g.turned[member], g.parent[member]
	}
	return member, turned
}

func (g groups) root(member int32) int32 {
	root, _ := g.find(member)
	return root
}

// join does nothing to members that are already in one group.
func (g groups) join(a, b int32, opposed bool) {
	rootA, turnedA := g.find(a)
	rootB, turnedB := g.find(b)
	if rootA != rootB {
		g.parent[max(rootA, rootB)], g.turned[max(rootA, rootB)] = min(rootA, rootB), turnedA != turnedB != opposed
	}
}

// pieces groups the points that faces connect.
func (m *mender) pieces() groups {
	g := newGroups(len(m.Points))
	for _, f := range m.Faces {
		if m.stopped() {
			break
		}
		g.join(f[0], f[1], false)
		g.join(f[0], f[2], false)
	}
	return g
}
