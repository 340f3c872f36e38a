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
}

// Angle is a size of heel, which is infinite if the curve ends first.
type Angle struct {
	Heel float64
	Name string // of the opening
}

// Never is the angle of something that stays dry.
var Never = Angle{Heel: math.Inf(1)}

// NoImmersion stands for angles that the vessel's data cannot give.
func NoImmersion(why words.Message) Immersion { return Immersion{why, Never, Never} }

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
