// Package grounding studies a ship that rests on one point: where she touches, what the falling tide does to her,
// how she takes the blocks in dock, and what would float her.
package grounding

import (
	"math"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Draughts are read aground, at her marks. Each is the mean of both sides.
type Draughts struct {
	Aft, Fwd float64
	Mid      model.Figure // shows how she is bent
	Heel     float64      // to starboard
}

// waterline is the straight one that displaces as much as she does, hogged or sagged.
func (d Draughts) waterline(vessel *model.Vessel) buoyancy.Attitude {
	x, _ := survey.Marks(vessel)
	lpp, slope := vessel.Particulars.Lpp, (d.Fwd-d.Aft)/(x[2]-x[0])
	at := func(where float64) float64 { return d.Aft + slope*(where-x[0]) }
	sag := d.Mid.Or(at(x[1])) - at(x[1])
	return buoyancy.Attitude{Heel: d.Heel, DraughtMid: at(lpp/2) + 0.75*sag, TrimByStern: -slope * lpp}
}

// Against says how they contradict a loading that floats, by more than they could be misread.
func (d Draughts) Against(a *stability.Analysis) words.Message {
	const sinkage, trim, heel = 0.03, 0.1, 1 // metres, and degrees
	f, lpp, read := a.Floating, a.Ship.Vessel.Particulars.Lpp, d.waterline(a.Ship.Vessel)
	switch deeper := read.Draught(f.LCF, lpp) - f.Rest.Draught(f.LCF, lpp); {
	case deeper > sinkage:
		return words.M("aground.reads-deeper", deeper, 100*deeper*f.TPC)
	case deeper < -sinkage:
		return words.M("aground.reads-higher")
	case math.Abs(read.TrimByStern-f.Rest.TrimByStern) > trim, d.Heel != 0 && math.Abs(d.Heel-f.Rest.Heel) > heel:
		return words.M("aground.reads-otherwise")
	}
	return words.Message{}
}

// Contact is what her draughts say of the ground.
type Contact struct {
	model.Aground
	// Doubt is how far along her the point would move for an error of 2 cm in the draughts.
	Doubt float64
}

// Locate finds the point of contact. The reaction is the weight that her draughts do not account for, and it acts
// where it balances her trim and her heel. An error says why the draughts do not fit the loading.
func Locate(ship *stability.Ship, condition model.Condition, read Draughts) (Contact, error) {
	size, water := ship.Vessel.Particulars, read.waterline(ship.Vessel)
	condition.Aground = nil
	w, err := ship.Weigh(model.WithReadingsAt(condition, model.ReadAt{Heel: water.Heel, TrimByStern: water.TrimByStern}))
	if err != nil {
		return Contact{}, err
	}
	at, footing, found := holdAt(ship, condition, w, water)
	f := footing.Floating
	switch {
	case f.GZ == nil:
		return Contact{}, words.M("aground.no-waterline", words.M("state."+string(f.State)))
	case footing.Reaction < f.TPC/2:
		return Contact{}, words.M("aground.no-weight-borne")
	case !(math.Abs(at.X-size.Lpp/2) <= 0.6*size.Lpp && math.Abs(at.Y) <= size.Breadth/2):
		return Contact{}, words.M("aground.outside-her", footing.Reaction)
	case !found || ship.DepthOver(at, water) < 0:
		return Contact{}, words.M("aground.no-waterline", words.M("state.unsolved"))
	}
	const misread = 2 // cm
	doubt := misread * (f.MTC + f.TPC*math.Abs(at.X-f.LCF)) / footing.Reaction
	at.X, at.Y = numeric.Round(at.X, 2), numeric.Round(at.Y, 2)
	at.Depth = numeric.Round(ship.DepthOver(at, water), 3)
	return Contact{at, doubt}, nil
}

// holdAt finds the reaction, and its point, that hold her at a waterline. Each step corrects the reaction by TPC
// and its moments by MTC and by what is left of GZ. It stops where the ground would have to pull her down.
func holdAt(
	ship *stability.Ship, condition model.Condition, w *weights.Weights, water buoyancy.Attitude,
) (at model.Aground, footing stability.Footing, found bool) {
	const iterations, settled = 40, 2e-5 // metres
	lpp := ship.Vessel.Particulars.Lpp
	var reaction, along, across float64
	for range iterations {
		footing = ship.Borne(condition, w, at, reaction)
		f := footing.Floating
		if f.GZ == nil {
			break
		}
		// Her draughts at rest are for the heel that she has, so they count only once that is near the one wanted.
		now := f.Upright
		if f.State.Afloat() && math.Abs(f.Rest.Heel-water.Heel) < math.Abs(water.Heel)/2 {
			now = f.Rest
		}
		rise, trim := now.Draught(f.LCF, lpp)-water.Draught(f.LCF, lpp), water.TrimByStern-now.TrimByStern
		lever := f.GZ.At(water.Heel) / math.Cos(geometry.Radians(water.Heel))
		if max(math.Abs(rise), math.Abs(trim), math.Abs(lever)) < settled {
			return at, footing, true
		}
		more := min(100*f.TPC*rise, footing.Weights.Mass/2)
		if reaction += more; reaction <= 0 {
			footing.Reaction = 0
			break
		}
		along += more*f.LCF + 100*f.MTC*trim
		across -= lever * footing.Weights.Mass
		at.X, at.Y = along/reaction, across/reaction
	}
	return at, footing, false
}
