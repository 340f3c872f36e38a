package weights

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
)

// drawnTank is a tank that the IS Code (B 3.1.4) takes as slack, with the free-surface moment that this adds.
// Of each kind of consumable that is the worst centreline tank or pair, for it will be slack as soon as she sails.
type drawnTank struct {
	space  *spaces.Space
	moment float64
	full   bool // as loaded it has no free surface at all
}

// drawnOn is those tanks together.
type drawnOn struct {
	moment float64
	// shifts are the moments that GZ loses, over sin(heel). A full tank with a shape shifts as it would at its worst level.
	shifts numeric.Table
}

func (w *Weights) drawnTanks() (all drawnOn) {
	for _, heel := range spaces.ShiftHeels {
		all.shifts = append(all.shifts, [2]float64{heel, 0})
	}
	for _, kind := range model.Kinds {
		if !kind.Consumable() {
			continue
		}
		for _, tank := range w.worstPair(kind).tanks {
			all.moment += tank.moment
			for i, heel := range spaces.ShiftHeels {
				share := 1.0
				if tank.full {
					share = tank.space.WorstShift(heel)
				}
				all.shifts[i][1] += share * tank.moment
			}
		}
	}
	return all
}

// ConsumableLoss is what those tanks take off GM.
func (w *Weights) ConsumableLoss() float64 { return w.drawn.moment / w.Mass }

// ConsumableLever is what they take off GZ, where they take anything off GM.
func (w *Weights) ConsumableLever(heel float64) float64 {
	return w.drawn.shifts.At(heel) / w.Mass * math.Sin(geometry.Radians(heel))
}

// surface is the free-surface moment of a tank or a pair: at its worst as it is drawn down, and as the loading has it.
type surface struct {
	greatest, counted float64
	tanks             []drawnTank
}

func (s surface) orGreater(other surface) surface {
	const same = 1e-9 // of two tanks alike, the one that is slack already is the one in use
	if gain := other.greatest - s.greatest; gain > same*s.greatest || gain >= -same*s.greatest && other.counted > s.counted {
		return other
	}
	return s
}

// worstPair is one centreline tank, or one wing tank on each side.
func (w *Weights) worstPair(kind model.Kind) surface {
	const offCentre = 0.25 // of the tank's own breadth
	var port, centre, starboard surface
	for i := range w.Loads {
		l := &w.Loads[i]
		if l.Space.Kind != kind || l.Volume <= 0 && l.FreeSurfaceMoment <= 0 {
			continue
		}
		worst, offset := &centre, l.Centre.Y/l.Space.Bounds.Size().Y
		if offset < -offCentre {
			worst = &port
		} else if offset > offCentre {
			worst = &starboard
		}
		greatest := max(l.FreeSurfaceMoment, l.Density*l.Space.GreatestInertiaBelow(l.Sounding))
		tank := drawnTank{l.Space, greatest - l.FreeSurfaceMoment, l.FreeSurfaceMoment == 0}
		*worst = worst.orGreater(surface{greatest, l.FreeSurfaceMoment, []drawnTank{tank}})
	}
	pair := surface{port.greatest + starboard.greatest, port.counted + starboard.counted, append(port.tanks, starboard.tanks...)}
	return centre.orGreater(pair)
}
