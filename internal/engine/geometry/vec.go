// Package geometry cuts closed triangle meshes by planes, exactly.
package geometry

import "math"

// Vec is a point or a direction in ship axes.
type Vec struct{ X, Y, Z float64 }

// Add is a + b.
func (a Vec) Add(b Vec) Vec { return Vec{a.X + b.X, a.Y + b.Y, a.Z + b.Z} }

// Sub is a − b.
func (a Vec) Sub(b Vec) Vec { return Vec{a.X - b.X, a.Y - b.Y, a.Z - b.Z} }

// Scale is k·a.
func (a Vec) Scale(k float64) Vec { return Vec{a.X * k, a.Y * k, a.Z * k} }

// Dot is a·b.
func (a Vec) Dot(b Vec) float64 { return a.X*b.X + a.Y*b.Y + a.Z*b.Z }

// Cross is a × b.
func (a Vec) Cross(b Vec) Vec {
	return Vec{a.Y*b.Z - a.Z*b.Y, a.Z*b.X - a.X*b.Z, a.X*b.Y - a.Y*b.X}
}

// Length is |a|.
func (a Vec) Length() float64 { return math.Sqrt(a.Dot(a)) }

// Towards is the point a share t of the way from a to b.
func (a Vec) Towards(b Vec, t float64) Vec { return a.Add(b.Sub(a).Scale(t)) }

func (a Vec) abs() Vec { return Vec{math.Abs(a.X), math.Abs(a.Y), math.Abs(a.Z)} }

// Bounds is a box square to the axes.
type Bounds struct{ Min, Max Vec }

// NoBounds holds nothing until it is grown.
func NoBounds() Bounds {
	inf := math.Inf(1)
	return Bounds{Vec{inf, inf, inf}, Vec{-inf, -inf, -inf}}
}

// With is the bounds grown to hold a point.
func (b Bounds) With(p Vec) Bounds {
	b.grow(&p)
	return b
}

func (b *Bounds) grow(p *Vec) {
	b.Min.X, b.Max.X = stretch(b.Min.X, b.Max.X, p.X)
	b.Min.Y, b.Max.Y = stretch(b.Min.Y, b.Max.Y, p.Y)
	b.Min.Z, b.Max.Z = stretch(b.Min.Z, b.Max.Z, p.Z)
}

// stretch uses comparisons because min and max are library calls in WebAssembly.
func stretch(low, high, value float64) (float64, float64) {
	if value < low {
		low = value
	}
	if value > high {
		high = value
	}
	return low, high
}

// Centre is the middle of the box.
func (b Bounds) Centre() Vec { return b.Min.Add(b.Max).Scale(0.5) }

// Size is the box's length along each axis.
func (b Bounds) Size() Vec { return b.Max.Sub(b.Min) }

// Span gives the least and greatest of direction·p over the box.
func (b Bounds) Span(direction Vec) (low, high float64) {
	middle, reach := direction.Dot(b.Centre()), direction.abs().Dot(b.Size())/2
	return middle - reach, middle + reach
}

// Radians converts from degrees.
func Radians(degrees float64) float64 { return degrees * (math.Pi / 180) }

// Degrees converts from radians.
func Degrees(radians float64) float64 { return radians * (180 / math.Pi) }
