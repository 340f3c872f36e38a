package surface

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/words"
)

// cover is the faces that were laid over one hole.
type cover struct {
	rim   []int32
	faces []Face
}

// coverHoles closes every loop that is left. Whether that can be trusted is judged later.
func (m *mender) coverHoles() {
	r := m.rim()
	for _, start := range r.points {
		path, place := []int32{start}, map[int32]int{start: 0}
		for at := start; len(r.next[at]) > 0 && !m.stopped(); {
			last := len(r.next[at]) - 1
			at, r.next[at] = r.next[at][last], r.next[at][:last]
			first, closes := place[at]
			if !closes {
				path, place[at] = append(path, at), len(path)
				continue
			}
			m.cover(slices.Clone(path[first:]))
			for _, p := range path[first+1:] {
				delete(place, p)
			}
			path = path[:first+1]
		}
	}
}

// cover rules strips between the two sides of a loop, at equal shares of their
// length. Over the centreline the length is that seen in profile, so the strips
// run athwartships: a deck follows the sheer, and keeps its corner with the transom.
func (m *mender) cover(loop []int32) {
	var all, crossings []int
	for i, p := range loop {
		if all = append(all, i); (m.Points[p].Y > 0) != (m.Points[loop[(i+1)%len(loop)]].Y > 0) {
			crossings = append(crossings, i)
		}
	}
	inProfile := len(crossings) > 0
	if inProfile {
		all = crossings
	}
	farthest := func(from int) int {
		apart := func(i int) float64 { return m.Points[loop[i]].Sub(m.Points[loop[from]]).Length() }
		return slices.MaxFunc(all, func(a, b int) int { return cmp.Compare(apart(a), apart(b)) })
	}
	first := farthest(all[0])
	count := max(1, (farthest(first)-first+len(loop))%len(loop))
	ring := slices.Concat(loop[first:], loop[:first+1])
	with, against := ring[:count+1], slices.Clone(ring[count:])
	slices.Reverse(against)

	c := cover{rim: loop}
	a, b := m.shares(with, inProfile), m.shares(against, inProfile)
	for i, j := 0, 0; i+1 < len(with) || j+1 < len(against); {
		f := Face{with[i], against[j], 0}
		if j+1 == len(against) || i+1 < len(with) && a[i+1] <= b[j+1] {
			i++
			f[2] = with[i]
		} else {
			j++
			f[2] = against[j]
		}
		if f[0] != f[1] && f[1] != f[2] && f[2] != f[0] {
			c.faces = append(c.faces, f)
		}
	}
	m.Faces, m.covers = append(m.Faces, c.faces...), append(m.covers, c)
}

func (m *mender) shares(chain []int32, inProfile bool) []float64 {
	shares := make([]float64, len(chain))
	for i := 1; i < len(chain); i++ {
		step := m.Points[chain[i]].Sub(m.Points[chain[i-1]])
		if inProfile {
			step.Y *= 1e-6
		}
		shares[i] = shares[i-1] + step.Length()
	}
	for i := range shares {
		shares[i] /= shares[len(shares)-1]
	}
	return shares
}

// The largest gap that is filled, and the most that all of them may come to, as shares of the hull's area.
const smallGap, allGaps = 0.005, 0.03

// judgeCovers accepts a deck, a transom, a flat of bottom and small gaps.
// Anything else would be a guess at the hull's form.
func (m *mender) judgeCovers(covers []cover, bounds geometry.Bounds, hullArea float64) {
	var deck, transom, bottom, gapArea float64
	var gaps []Hole
	for _, c := range covers {
		var top, stern, flat, other float64
		for _, f := range c.faces {
			normal, area := m.Triangle(f).Normal(), m.area(f)
			facing, at := normal.Scale(1/normal.Length()), m.centre(f).Sub(bounds.Min)
			height, athwartships := at.Z/bounds.Size().Z, math.Abs(facing.Y) < 0.5
			switch {
			case athwartships && facing.X < -0.5 && at.X < 0.15*bounds.Size().X:
				stern += area
			case athwartships && (facing.Z > 0.5 && height > 0.3 || facing.Z > -0.2 && height > 0.7):
				top += area
			// It may face either way, since strips over a hollow in the rim cancel.
			case math.Abs(facing.Z) > 0.999 && height < 0.005:
				flat -= area * facing.Z
			default:
				other += area
			}
		}
		hole := Hole{Area: top + stern + flat + other}
		for _, p := range c.rim {
			hole.Rim = append(hole.Rim, m.Points[p])
		}
		switch {
		case other > smallGap*hullArea:
			m.Holes = append(m.Holes, hole)
		case hole.Area > smallGap*hullArea || stern > 9*(top+flat+other) && hole.Area > smallGap*hullArea/10:
			deck, transom, bottom, gapArea = deck+top, transom+stern, bottom+flat, gapArea+other
		default:
			gaps, gapArea = append(gaps, hole), gapArea+hole.Area
		}
	}
	if deck > smallGap*hullArea/10 {
		m.report(words.M("Closed the open deck, straight across from edge to edge: %.1f m².", deck))
	}
	if transom > smallGap*hullArea/10 {
		m.report(words.M("Closed the open transom: %.1f m².", transom))
	}
	if bottom > smallGap*hullArea/10 {
		m.report(words.M("Closed the open flat of the bottom: %.1f m².", bottom))
	}
	if gapArea > allGaps*hullArea {
		m.Holes = append(m.Holes, gaps...)
	} else if len(gaps) > 0 {
		m.report(words.M("Filled small gaps: %d, of %.2f m² in all.", len(gaps), gapArea))
	}
	slices.SortStableFunc(m.Holes, func(a, b Hole) int { return cmp.Compare(b.Area, a.Area) })
}
