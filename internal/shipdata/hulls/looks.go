package hulls

import (
	"context"
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/shipdata/hulls/surface"
)

// looks is what can be told of how a hull lies from her surface alone, whether
// or not it is closed and whichever way its faces point. It is in the surface's own axes.
type looks struct {
	bounds geometry.Bounds
	// symmetric says for x, y and z whether the area is spread alike on both sides of the middle.
	symmetric [3]bool
	// flare runs from −1 where her sides only narrow upward to 1 where they only widen.
	flare float64
	// aftBreadth and fwdBreadth are the greatest within a hundredth of her length of each end.
	aftBreadth, fwdBreadth float64
}

func components(p geometry.Vec) [3]float64 { return [3]float64{p.X, p.Y, p.Z} }

func look(ctx context.Context, s *surface.Surface) (looks, error) {
	l := looks{bounds: s.Bounds()}
	middle, size := l.bounds.Centre(), components(l.bounds.Size())
	var area float64
	var first, third [3]float64
	for i, f := range s.Faces {
		if i%4096 == 0 && ctx.Err() != nil {
			return l, ctx.Err()
		}
		t := s.Triangle(f)
		weight := t.Normal().Length()
		area += weight
		pa, pb, pc := components(t.A.Sub(middle)), components(t.B.Sub(middle)), components(t.C.Sub(middle))
		for k := range size {
			a, b, c := 2*pa[k]/size[k], 2*pb[k]/size[k], 2*pc[k]/size[k]
			first[k] += weight * (a + b + c) / 3
			third[k] += weight * ((a+b+c)*(a*a+b*b+c*c) + a*b*c) / 10 // the mean of the cube over a triangle
		}
	}
	const alike = 0.02
	for k := range size {
		l.symmetric[k] = math.Abs(first[k]) < alike*area && math.Abs(third[k]) < alike*area
	}
	centreline := middle.Y
	if l.oneSided() && !l.symmetric[1] {
		centreline = 0
	}
	return l, l.measureForm(ctx, s, centreline)
}

func (l *looks) measureForm(ctx context.Context, s *surface.Surface, centreline float64) error {
	var sides, sloping, widening float64
	for i, f := range s.Faces {
		if i%4096 == 0 && ctx.Err() != nil {
			return ctx.Err()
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
	}
	return nil
}

func (l looks) oneSided() bool {
	return min(math.Abs(l.bounds.Min.Y), math.Abs(l.bounds.Max.Y)) < 0.02*l.bounds.Size().Y
}

func (l looks) centred(axis int) bool {
	return l.symmetric[axis] && math.Abs(components(l.bounds.Centre())[axis]) < 0.01*components(l.bounds.Size())[axis]
}

// sternFirst reports a transom where the stem should be.
func sternFirst(aftBreadth, fwdBreadth, breadth float64) bool {
	return fwdBreadth > 1.5*aftBreadth+0.1*breadth
}

// upright reports that nothing speaks against z being up.
func (l looks) upright() bool {
	onHerSide := l.symmetric[2] && !l.symmetric[1] && !l.oneSided() || l.centred(2) && !l.centred(1)
	return !onHerSide && l.flare > -0.3
}
