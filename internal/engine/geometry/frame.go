package geometry

import "math"

// Frame is the earth's axes as seen from an inclined ship. A water plane is
// the points with Up·p = level.
type Frame struct{ Along, Across, Up Vec }

// EvenKeel is the frame of a ship with no heel or trim.
var EvenKeel = Frame{Along: Vec{X: 1}, Across: Vec{Y: 1}, Up: Vec{Z: 1}}

// Athwartships cuts square to the keel: its level is x, and "below" is aft.
var Athwartships = Frame{Along: Vec{Y: 1}, Across: Vec{Z: 1}, Up: Vec{X: 1}}

// ForeAndAft cuts parallel to the centreline: its level is y, and "below" is to port.
var ForeAndAft = Frame{Along: Vec{Z: 1}, Across: Vec{X: 1}, Up: Vec{Y: 1}}

// Inclined is the frame of a ship heeled to starboard about her own x axis,
// which is pitched bow up. Both angles are in radians.
func Inclined(heel, pitch float64) Frame {
	sinHeel, cosHeel := math.Sincos(heel)
	sinPitch, cosPitch := math.Sincos(pitch)
	return Frame{
		Along:  Vec{cosPitch, sinHeel * sinPitch, -cosHeel * sinPitch},
		Across: Vec{0, cosHeel, sinHeel},
		Up:     Vec{sinPitch, -sinHeel * cosPitch, cosHeel * cosPitch},
	}
}

// Trimmed is the frame for a heel in degrees and a difference of centreline draughts over a length.
func Trimmed(heel, trimByStern, length float64) Frame {
	heel = Radians(heel)
	return Inclined(heel, math.Atan(trimByStern/length*math.Cos(heel)))
}

// Plane is a water or liquid surface.
type Plane struct {
	Frame
	Level float64
}

// Height is how far a point lies above the plane.
func (p Plane) Height(point Vec) float64 { return p.Up.Dot(point) - p.Level }

// ZAt is where the plane crosses the ship's own vertical through (x, y).
func (p Plane) ZAt(x, y float64) float64 { return (p.Level - p.Up.X*x - p.Up.Y*y) / p.Up.Z }
