package drawing

import (
	"math"
	"sort"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/ui/widgets/chart"
)

// shadow is a body's extent across and up at stations along it, which gives its outline from above and from the side.
type shadow []station

type station struct {
	x          float64
	across, up span
}

type span struct{ low, high float64 }

func (s *span) add(value float64) {
	if value < s.low {
		s.low = value
	}
	if value > s.high {
		s.high = value
	}
}

func (s span) within(limit span) span {
	return span{numeric.Clamp(s.low, limit.low, limit.high), numeric.Clamp(s.high, limit.low, limit.high)}
}

// shadowOf meets every edge of a body with stations that close up towards its ends, where it curves most.
func shadowOf(solid *geometry.Solid, stations int) shadow {
	const inset = 1e-6
	bounds, none := solid.Bounds(), span{math.Inf(1), math.Inf(-1)}
	s := make(shadow, stations+1)
	for i := range s {
		share := (1 - math.Cos(math.Pi*float64(i)/float64(stations))) / 2
		s[i] = station{numeric.Between(bounds.Min.X+inset, bounds.Max.X-inset, share), none, none}
	}
	for t := range solid.Triangles() {
		s.meet(t.A, t.B)
		s.meet(t.B, t.C)
		s.meet(t.C, t.A)
	}
	met := s[:0]
	for _, at := range s {
		if at.up.low <= at.up.high {
			met = append(met, at)
		}
	}
	return met
}

// meet takes only edges that run forward, since a closed surface has each edge once in each direction.
func (s shadow) meet(a, b geometry.Vec) {
	if a.X >= b.X {
		return
	}
	for i := sort.Search(len(s), func(k int) bool { return s[k].x >= a.X }); i < len(s) && s[i].x <= b.X; i++ {
		p := a.Towards(b, (s[i].x-a.X)/(b.X-a.X))
		s[i].across.add(p.Y)
		s[i].up.add(p.Z)
	}
}

// within trims the shadow to a hull's.
func (s shadow) within(hull shadow) shadow {
	if len(hull) == 0 {
		return s
	}
	for k, at := range s {
		i, j, t := numeric.Locate(len(hull), func(n int) float64 { return hull[n].x }, at.x)
		between := func(a, b float64) float64 { return numeric.Between(a, b, numeric.Clamp(t, 0, 1)) }
		a, b := hull[i], hull[j]
		s[k].across = at.across.within(span{between(a.across.low, b.across.low), between(a.across.high, b.across.high)})
		s[k].up = at.up.within(span{between(a.up.low, b.up.low), math.Inf(1)})
	}
	return s
}

// faired bridges the hollows in a hull's sides as seen from above, such as the step where a flared forecastle begins.
func (s shadow) faired() shadow {
	var kept shadow
	breadth := func(at station) float64 { return at.across.high - at.across.low }
	for _, next := range s {
		for n := len(kept); n > 1; n-- {
			a, b := kept[n-2], kept[n-1]
			if breadth(b) >= numeric.Between(breadth(a), breadth(next), (b.x-a.x)/(next.x-a.x)) {
				break
			}
			kept = kept[:n-1]
		}
		kept = append(kept, next)
	}
	return kept
}

func (s shadow) fromAbove() outline { return s.outline(func(at station) span { return at.across }) }

func (s shadow) fromSide() outline { return s.outline(func(at station) span { return at.up }) }

func (s shadow) outline(extent func(station) span) outline {
	loop := make([]XY, 2*len(s))
	for i, at := range s {
		loop[i], loop[len(loop)-1-i] = XY{X: at.x, Y: extent(at).low}, XY{X: at.x, Y: extent(at).high}
	}
	return outline{loop}
}

// offPlane keeps a cut off the round coordinates where faces and seams lie.
const offPlane = 0.0013

// onCentreline is a body's section just to starboard of the centreline, as x and z.
func onCentreline(solid *geometry.Solid) outline {
	return flattened(solid.Outline(geometry.Plane{Frame: geometry.ForeAndAft, Level: offPlane}),
		func(p geometry.Vec) (x, z float64) { return p.X, p.Z })
}

// athwartships is a body's section at x, as y and z.
func athwartships(solid *geometry.Solid, x float64) outline {
	return flattened(solid.Outline(geometry.Plane{Frame: geometry.Athwartships, Level: x + offPlane}),
		func(p geometry.Vec) (y, z float64) { return p.Y, p.Z })
}

func flattened(loops [][]geometry.Vec, view func(geometry.Vec) (across, up float64)) outline {
	flat := make(outline, len(loops))
	for i, loop := range loops {
		flat[i] = chart.Through(loop, view)
	}
	return flat
}
