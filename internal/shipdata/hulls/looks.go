package hulls

import (
	"context"
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/hulls/surface"
)

// looks is what can be told of how a hull lies from her surface alone, whether
// or not it is closed and whichever way its faces point. It is in the surface's own axes.
type looks struct {
	bounds                    geometry.Bounds
	sidesAlike, topLikeBottom bool
	// flare runs from −1 where her sides only narrow upward to 1 where they only widen.
	flare float64
	// aftBreadth and fwdBreadth are the greatest within a hundredth of her length of each end.
	aftBreadth, fwdBreadth float64
	// stemHeight is how far from z = 0 that foremost hundredth reaches.
	stemHeight float64
}

// asymmetry is moments that are all zero about a plane of symmetry. One alone may be zero by chance.
type asymmetry struct {
	moments [4]float64
	weights [4]float64
}

// add takes a point's offset from the plane and its other two coordinates, each from −1 to 1,
// with its area and that seen square to the plane.
func (l *asymmetry) add(offset, along, other, area, facing float64) {
	for i, term := range [4][2]float64{{area, 1}, {facing, 1}, {facing, along}, {facing, other}} {
		l.moments[i], l.weights[i] = l.moments[i]+term[0]*term[1]*offset, l.weights[i]+term[0]
	}
}

func (l *asymmetry) slight() bool {
	for i, moment := range l.moments {
		if math.Abs(moment) > 0.015*l.weights[i] {
			return false
		}
	}
	return true
}

func look(ctx context.Context, s *surface.Surface) (looks, error) {
	l := looks{bounds: s.Bounds()}
	middle, size := l.bounds.Centre(), l.bounds.Size()
	var across, up asymmetry
	for i, f := range s.Faces {
		if i%4096 == 0 && pace.Yield(ctx) != nil {
			return l, pace.Yield(ctx)
		}
		t := s.Triangle(f)
		n := t.Normal()
		// The middles of a triangle's edges integrate a quadratic exactly, so a coarse mesh is judged as a fine one is.
		for _, p := range [3]geometry.Vec{t.A.Towards(t.B, 0.5), t.B.Towards(t.C, 0.5), t.C.Towards(t.A, 0.5)} {
			p = p.Sub(middle).Scale(2)
			across.add(p.Y/size.Y, p.X/size.X, p.Z/size.Z, n.Length(), math.Abs(n.Y))
			up.add(p.Z/size.Z, p.X/size.X, p.Y/size.Y, n.Length(), math.Abs(n.Z))
		}
	}
	l.sidesAlike, l.topLikeBottom = across.slight(), up.slight()
	centreline := middle.Y
	if l.oneSided() && !l.sidesAlike {
		centreline = 0
	}
	return l, l.measureForm(ctx, s, centreline)
}

func (l *looks) measureForm(ctx context.Context, s *surface.Surface, centreline float64) error {
	var sides, sloping, widening float64
	for i, f := range s.Faces {
		if i%4096 == 0 && pace.Yield(ctx) != nil {
			return pace.Yield(ctx)
		}
		t := s.Triangle(f)
		if n := t.Normal(); math.Abs(n.Y) > 0.3*n.Length() {
			sides, sloping = sides+math.Abs(n.Y), sloping+math.Abs(n.Z)
			widening -= n.Z * math.Copysign(1, n.Y*(t.A.Y+t.B.Y+t.C.Y-3*centreline))
		}
	}
	if sloping > 0.01*sides {
		l.flare = widening / sloping
	}
	end := 0.01 * l.bounds.Size().X
	for _, p := range s.Points {
		if breadth := 2 * math.Abs(p.Y-centreline); p.X < l.bounds.Min.X+end && breadth > l.aftBreadth {
			l.aftBreadth = breadth
		} else if p.X > l.bounds.Max.X-end && breadth > l.fwdBreadth {
			l.fwdBreadth = breadth
		}
		if p.X > l.bounds.Max.X-end {
			l.stemHeight = max(l.stemHeight, math.Abs(p.Z))
		}
	}
	return nil
}

func (l looks) oneSided() bool {
	return min(math.Abs(l.bounds.Min.Y), math.Abs(l.bounds.Max.Y)) < 0.02*l.bounds.Size().Y
}

func centred(low, high float64) bool { return math.Abs(low+high) < 0.02*(high-low) }

// sternFirst reports a transom where the stem should be.
func sternFirst(aftBreadth, fwdBreadth, breadth float64) bool {
	return fwdBreadth > 1.5*aftBreadth+0.1*breadth
}

// upright reports that nothing suggests that z is not up.
func (l looks) upright() bool {
	b := l.bounds
	onHerSide := l.topLikeBottom && !centred(b.Min.Y, b.Max.Y) &&
		(centred(b.Min.Z, b.Max.Z) || !l.sidesAlike && !l.oneSided())
	// A half hull that lies on her centre plane has a stem that is wide and flat.
	halfOnHerSide := l.stemHeight < 0.3*b.Size().Z && l.fwdBreadth > 0.5*b.Size().Y
	return !onHerSide && !halfOnHerSide && l.flare > -0.3
}
