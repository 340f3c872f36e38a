package surface

import (
	"math"
	"slices"

	"plimsoll/internal/words"
)

// rim is the edges that faces run more often one way than the other. As many of them reach a point as leave it.
type rim struct {
	points      []int32 // in the order found, so that a file is always mended the same way
	next, prior map[int32][]int32
}

func (m *mender) rim() *rim {
	r := &rim{next: map[int32][]int32{}, prior: map[int32][]int32{}}
	m.eachEdge(func(sides []side) {
		from, to := m.ends(sides[0])
		excess := 0
		for _, s := range sides {
			if start, _ := m.ends(s); start == from {
				excess++
			} else {
				excess--
			}
		}
		if excess < 0 {
			from, to, excess = to, from, -excess
		}
		for range excess {
			r.points = append(r.points, from)
			r.next[from], r.prior[to] = append(r.next[from], to), append(r.prior[to], from)
		}
	})
	return r
}

// add cancels an edge that runs the other way, if there is one.
func (r *rim) add(from, to int32) {
	if !r.remove(to, from) {
		r.next[from], r.prior[to] = append(r.next[from], to), append(r.prior[to], from)
	}
}

func (r *rim) remove(from, to int32) bool {
	i, j := slices.Index(r.next[from], to), slices.Index(r.prior[to], from)
	if i >= 0 {
		r.next[from], r.prior[to] = slices.Delete(r.next[from], i, i+1), slices.Delete(r.prior[to], j, j+1)
	}
	return i >= 0
}

// zipCracks closes the slits between patches whose vertices do not match. Where
// the rim doubles back on itself a sliver is laid across, which moves the tip of the crack along.
func (m *mender) zipCracks() {
	r, slivers, widest := m.rim(), 0, 0.0
	for _, share := range [...]float64{1e-6, 1e-5, 1e-4, 1e-3} {
		for waiting := slices.Clone(r.points); len(waiting) > 0 && !m.stopped(); {
			tip := waiting[len(waiting)-1]
			waiting = waiting[:len(waiting)-1]
			if from, to, width := m.narrowestTip(r, tip); width <= share*m.length {
				r.remove(from, tip)
				r.remove(tip, to)
				r.add(from, to)
				m.Faces, waiting = append(m.Faces, Face{to, tip, from}), append(waiting, tip, from, to)
				slivers, widest = slivers+1, max(widest, width)
			}
		}
	}
	if slivers > 0 {
		m.report(words.M("Closed cracks up to %.0f mm wide, with thin triangles: %d.", math.Ceil(1000*widest), slivers))
	}
}

// narrowestTip finds the edges to and from a point that lie closest together.
// The width is infinite where none double back.
func (m *mender) narrowestTip(r *rim, tip int32) (from, to int32, width float64) {
	const sharp, crowd = 0.9, 8 // a cosine, and edges at a point
	width = math.Inf(1)
	prior, next := r.prior[tip], r.next[tip]
	for _, a := range prior[:min(len(prior), crowd)] {
		for _, b := range next[:min(len(next), crowd)] {
			u, v := m.Points[a].Sub(m.Points[tip]), m.Points[b].Sub(m.Points[tip])
			across := u.Cross(v).Length() / max(u.Length(), v.Length())
			if u.Dot(v) > sharp*u.Length()*v.Length() && across < width {
				from, to, width = a, b, across
			}
		}
	}
	return from, to, width
}
