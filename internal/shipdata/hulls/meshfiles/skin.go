package meshfiles

import (
	"slices"

	"plimsoll/internal/engine/geometry"
)

// skin joins closed sections, given from aft to forward, and closes both ends.
// They may start anywhere, run either way, and differ in their number of points.
func skin(rings [][]geometry.Vec, add func(geometry.Triangle) (more bool)) {
	var starboard, port [][]geometry.Vec
	for _, ring := range rings {
		right, left := halves(ring)
		starboard, port = append(starboard, right), append(port, left)
	}
	more := true
	join := func(a, b []geometry.Vec, turned bool) {
		if !more {
			return
		}
		for _, t := range strip(a, b) {
			if turned {
				t.B, t.C = t.C, t.B
			}
			more = more && (t.A == t.B || t.B == t.C || t.C == t.A || add(t))
		}
	}
	last := len(rings) - 1
	join(port[0], starboard[0], false)
	for i := range last {
		join(starboard[i], starboard[i+1], false)
		join(port[i], port[i+1], true)
	}
	join(starboard[last], port[last], false)
}

// halves cuts a section where its middle line meets the bottom and the top. Both run upward.
func halves(ring []geometry.Vec) (starboard, port []geometry.Vec) {
	bounds, area := geometry.NoBounds(), 0.0
	for i, p := range ring {
		bounds, area = bounds.With(p), area+p.Cross(ring[(i+1)%len(ring)]).X
	}
	if area < 0 {
		slices.Reverse(ring)
	}
	middle := bounds.Centre().Y
	var points []geometry.Vec
	for i, p := range ring {
		points = append(points, p)
		if q := ring[(i+1)%len(ring)]; (p.Y-middle)*(q.Y-middle) < 0 {
			crossing := p.Towards(q, (middle-p.Y)/(q.Y-p.Y))
			crossing.Y = middle
			points = append(points, crossing)
		}
	}
	points = slices.Compact(points)
	keel, deck := -1, -1
	for i, p := range points {
		if p.Y == middle && (keel < 0 || p.Z < points[keel].Z) {
			keel = i
		}
		if p.Y == middle && (deck < 0 || p.Z > points[deck].Z) {
			deck = i
		}
	}
	keel, deck = max(keel, 0), max(deck, 0)
	round := slices.Concat(points[keel:], points[:keel+1])
	deck = (deck - keel + len(points)) % len(points)
	starboard, port = round[:deck+1], slices.Clone(round[deck:])
	slices.Reverse(port)
	return slices.Compact(starboard), slices.Compact(port)
}

// strip joins two chains by the triangles whose rungs are shortest in all, seen from ahead,
// so that corner meets corner.
func strip(a, b []geometry.Vec) (triangles []geometry.Triangle) {
	width := len(b)
	cost := make([]float64, len(a)*width)
	alongA := func(i, j int) bool { return j == 0 || i > 0 && cost[(i-1)*width+j] <= cost[i*width+j-1] }
	for i, p := range a {
		for j, q := range b {
			rung := geometry.Vec{Y: p.Y - q.Y, Z: p.Z - q.Z}.Length()
			switch {
			case i == 0 && j == 0:
			case alongA(i, j):
				cost[i*width+j] = rung + cost[(i-1)*width+j]
			default:
				cost[i*width+j] = rung + cost[i*width+j-1]
			}
		}
	}
	for i, j := len(a)-1, width-1; i > 0 || j > 0; {
		if alongA(i, j) {
			triangles = append(triangles, geometry.Triangle{A: a[i-1], B: a[i], C: b[j]})
			i--
		} else {
			triangles = append(triangles, geometry.Triangle{A: a[i], B: b[j], C: b[j-1]})
			j--
		}
	}
	return triangles
}
