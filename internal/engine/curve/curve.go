// Package curve is the GZ curve: piecewise cubic through levers and their
// slopes, with exact areas, peaks and crossings. Angles are in degrees.
package curve

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/numeric"
)

// Node is a lever in metres, and its slope in metres per radian.
type Node struct{ Heel, GZ, Slope float64 }

// Curve is two or more nodes in ascending order of heel. It says nothing of
// angles beyond its ends: a caller that needs them must ask Covers.
type Curve []Node

// Start is the least heel.
func (c Curve) Start() float64 { return c[0].Heel }

// End is the greatest heel.
func (c Curve) End() float64 { return c[len(c)-1].Heel }

// Covers reports whether the curve reaches a heel.
func (c Curve) Covers(heel float64) bool { return c.Start() <= heel && heel <= c.End() }

// At is the lever at a heel, held at the ends.
func (c Curve) At(heel float64) float64 {
	i, t := c.locate(heel)
	return c.piece(i).at(t)
}

// NodeAt is the lever and its slope at a heel, held at the ends.
func (c Curve) NodeAt(heel float64) Node {
	i, t := c.locate(heel)
	p := c.piece(i)
	return Node{heel, p.at(t), p.slope(t) / c.width(i)}
}

// Area is the signed area in m·rad, and zero unless to lies beyond from.
func (c Curve) Area(from, to float64) float64 {
	if to <= from {
		return 0
	}
	first, start := c.locate(from)
	last, end := c.locate(to)
	area := c.width(last)*c.piece(last).integral(end) - c.width(first)*c.piece(first).integral(start)
	for i := first; i < last; i++ {
		area += c.width(i) * c.piece(i).integral(1)
	}
	return area
}

// Dynamic is the area from upright to a heel on either side: the work done in heeling her.
func (c Curve) Dynamic(heel float64) float64 { return c.Area(0, heel) - c.Area(heel, 0) }

// Mirrored is the curve as seen from the other side.
func (c Curve) Mirrored() Curve {
	mirrored := make(Curve, len(c))
	for i, n := range c {
		mirrored[len(c)-1-i] = Node{0 - n.Heel, 0 - n.GZ, n.Slope}
	}
	return mirrored
}

// Less is what remains of the curve after a smooth heeling lever.
func (c Curve) Less(lever func(heel float64) float64) Curve {
	const step = 1e-3
	rest := make(Curve, len(c))
	for i, n := range c {
		slope := (lever(n.Heel+step) - lever(n.Heel-step)) / geometry.Radians(2*step)
		rest[i] = Node{n.Heel, n.GZ - lever(n.Heel), n.Slope - slope}
	}
	return rest
}

// Lowered is what remains of the curve after a heeling lever that is the same at every heel.
func (c Curve) Lowered(lever float64) Curve {
	rest := slices.Clone(c)
	for i := range rest {
		rest[i].GZ -= lever
	}
	return rest
}

// Shifted is the curve after G has moved to starboard and up.
func (c Curve) Shifted(toStarboard, up float64) Curve {
	shifted := make(Curve, len(c))
	for i, n := range c {
		sin, cos := math.Sincos(geometry.Radians(n.Heel))
		shifted[i] = Node{n.Heel, n.GZ - toStarboard*cos - up*sin, n.Slope + toStarboard*sin - up*cos}
	}
	return shifted
}

func (c Curve) locate(heel float64) (int, float64) {
	i, _, t := numeric.Locate(len(c), func(k int) float64 { return c[k].Heel }, heel)
	return i, numeric.Clamp(t, 0, 1)
}

func (c Curve) width(i int) float64 { return geometry.Radians(c[i+1].Heel - c[i].Heel) }

func (c Curve) heelAt(i int, t float64) float64 {
	return numeric.Between(c[i].Heel, c[i+1].Heel, t)
}

func (c Curve) piece(i int) cubic {
	return hermite(c[i].GZ, c[i+1].GZ, c[i].Slope*c.width(i), c[i+1].Slope*c.width(i))
}
