// Package buoyancy is the seam between the two methods. All that comes after
// it cannot tell booklet tables from a hull shape.
package buoyancy

import (
	"math"

	"plimsoll/internal/engine/curve"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Buoyancy floats a loaded ship. The weights must have a positive mass.
type Buoyancy interface {
	// Float finds where she rests and her whole GZ curve.
	Float(*weights.Weights) *Floating
	// Settle is quicker: its curve may stop just past her rest, and her angles of immersion may be missing.
	Settle(*weights.Weights) *Floating
}

// Attitude is a waterline: the heel in degrees and the draughts on the centreline.
type Attitude struct{ Heel, DraughtMid, TrimByStern float64 }

// Draught is on the centreline at x.
func (a Attitude) Draught(x, lpp float64) float64 { return a.DraughtMid + a.TrimByStern*(0.5-x/lpp) }

// KeelDepth is how far the keel lies under the sea amidships, square to the water in her section.
func (a Attitude) KeelDepth() float64 { return a.DraughtMid * math.Cos(geometry.Radians(a.Heel)) }

// Water is the surface of the sea in ship axes.
func (a Attitude) Water(lpp float64) geometry.Plane {
	frame := geometry.Trimmed(a.Heel, a.TrimByStern, lpp)
	return geometry.Plane{Frame: frame, Level: frame.Up.Dot(geometry.Vec{X: lpp / 2, Z: a.DraughtMid})}
}

// Floating is a ship in the water. One that is sunk, outside her tables or
// unsolved has only a state and warnings; one that has capsized lacks only Rest.
type Floating struct {
	State    model.State
	Warnings []model.Warning
	// Unreliable says why the figures are only an estimate, by which nothing may be judged.
	Unreliable words.Message

	Upright, Rest Attitude
	Hydrostatics
	FreeSurfaceCorrection float64
	GM                    float64 // fluid, upright
	GZ                    curve.Curve

	Flooding, DeckEdge Immersion
}

// Hydrostatics are those of the upright ship at her trim, in the water that she is in.
type Hydrostatics struct {
	Volume            float64 // moulded
	KB, KMT, LCB, LCF float64
	TPC, MTC          float64
}

// Immersion is the heel to each side at which something goes under water.
type Immersion struct {
	// Missing says why there are no angles, and names the field that would give them.
	Missing         words.Message
	Starboard, Port Angle
	// Estimated says that the angles are worked from her openings as for a box, or corrected in that way for trim.
	Estimated bool
}

// Angle is a size of heel, which is infinite if the curve ends first.
type Angle struct {
	Heel float64
	Name string // of the opening
}

// Never is the angle of something that stays dry.
var Never = Angle{Heel: math.Inf(1)}

// NoImmersion stands for angles that the vessel's data cannot give.
func NoImmersion(why words.Message) Immersion {
	return Immersion{Missing: why, Starboard: Never, Port: Never}
}

// To is the angle towards one side.
func (i Immersion) To(side model.Side) Angle {
	if side == model.Port {
		return i.Port
	}
	return i.Starboard
}

// Least is the angle of the side that goes under first.
func (i Immersion) Least() Angle {
	if i.Port.Heel < i.Starboard.Heel-1e-6 {
		return i.Port
	}
	return i.Starboard
}

// OrLess takes on each side the lesser of two angles, the other of which is exact.
func (i Immersion) OrLess(exact Immersion) Immersion {
	if i.Starboard.Heel < exact.Starboard.Heel {
		exact.Starboard = i.Starboard
	}
	if i.Port.Heel < exact.Port.Heel {
		exact.Port = i.Port
	}
	exact.Estimated = i.Estimated
	return exact
}

// Plus is the angles with some degrees added.
func (i Immersion) Plus(degrees float64) Immersion {
	i.Starboard.Heel, i.Port.Heel = max(0, i.Starboard.Heel+degrees), max(0, i.Port.Heel+degrees)
	return i
}

// Rough is a figure that a method can give only roughly, with the changes that put it at each end of its range.
type Rough struct {
	// Question is a doubt, with the data that would settle it.
	Question    model.Warning
	Worst, Best []func(*Floating)
	// Endless says that no worst end can be named.
	Endless bool
}

// Lost is a ship that has no curve.
func Lost(state model.State, why model.Warning) *Floating {
	return &Floating{State: state, Warnings: []model.Warning{why}}
}

const (
	// onHerSide is the heel beyond which a ship at rest is called capsized.
	onHerSide = 70
	// noList is the heel that still reads as 0.0°.
	noList = 0.05
)

// FindRest sets the state and the heel at rest from the curve, and takes the draughts as upright.
func (f *Floating) FindRest() {
	heel, found := f.GZ.Rest()
	f.Rest = f.Upright
	switch {
	case !found || math.Abs(heel) > onHerSide:
		f.State = model.Capsized
		return
	case f.GM < 0:
		f.State = model.Lolling
	case math.Abs(heel) < noList:
		f.State = model.Upright
	default:
		f.State = model.Listing
	}
	f.Rest.Heel = heel
}

// Raised is the ship with G moved up and her trim unchanged. Her draughts at rest are taken as upright.
func (f *Floating) Raised(by float64) *Floating {
	raised := *f
	raised.GM, raised.GZ = f.GM-by, f.GZ.Shifted(0, by)
	raised.FindRest()
	return &raised
}

// Slackened is the ship with more free surface, taken as a rise of G.
func (f *Floating) Slackened(by float64) *Floating {
	slack := f.Raised(by)
	slack.FreeSurfaceCorrection += by
	return slack
}

// Lose takes something off GM, as a free surface would, and a lever off the curve to both sides.
// The lever is asked only for positive angles. Her rest is not found again.
func (f *Floating) Lose(gm float64, lever func(heel float64) float64) {
	f.GM, f.FreeSurfaceCorrection = f.GM-gm, f.FreeSurfaceCorrection+gm
	f.GZ = f.GZ.Less(func(heel float64) float64 { return math.Copysign(1, heel) * lever(math.Abs(heel)) })
}
