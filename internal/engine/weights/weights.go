// Package weights turns a condition into masses, centres and free surfaces.
package weights

import (
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
)

// Weights is the loaded ship, with her liquids as they lie upright and on an even keel.
type Weights struct {
	Mass   float64
	Moment geometry.Vec
	// FreeSurfaceMoment is that of all tanks and weights, in t·m.
	FreeSurfaceMoment float64
	WaterDensity      float64

	Loads    []Load         // in the condition's order
	Free     []model.Weight // the condition's, then any allowances
	Warnings []model.Warning
}

// Centre is G, solid.
func (w *Weights) Centre() geometry.Vec { return w.Moment.Scale(1 / w.Mass) }

// With is a copy that carries one more free weight.
func (w *Weights) With(weight model.Weight) *Weights {
	more := *w
	more.Free = slices.Clip(w.Free)
	more.addFree(weight)
	return &more
}

// Shifted is a copy in which G has moved, as if the lightship's centre had.
func (w *Weights) Shifted(by geometry.Vec) *Weights {
	moved := *w
	moved.Moment = w.Moment.Add(by.Scale(w.Mass))
	return &moved
}

// Totalling is a copy with another mass and centre. Its loads still move, shift and catch the wind as before.
func (w *Weights) Totalling(mass float64, centre geometry.Vec) *Weights {
	other := *w
	other.Mass, other.Moment = mass, centre.Scale(mass)
	return &other
}

// Frozen is a copy with no free surfaces.
func (w *Weights) Frozen() *Weights {
	frozen := *w
	frozen.FreeSurfaceMoment, frozen.Loads = 0, slices.Clone(w.Loads)
	for i := range frozen.Loads {
		frozen.Loads[i].FreeSurfaceMoment, frozen.Loads[i].Moving = 0, spaces.Contents{}
	}
	return &frozen
}

func (w *Weights) add(mass float64, centre geometry.Vec, freeSurfaceMoment float64) {
	w.Mass += mass
	w.Moment = w.Moment.Add(centre.Scale(mass))
	w.FreeSurfaceMoment += freeSurfaceMoment
}

func (w *Weights) addFree(weight model.Weight) {
	w.Free = append(w.Free, weight)
	w.add(weight.Mass, geometry.Vec{X: weight.LCG, Y: weight.TCG, Z: weight.VCG}, weight.FreeSurfaceMoment)
}

// Weigh sums a valid condition. Readings that state no attitude of their own are taken in the frame given.
func Weigh(vessel *model.Vessel, byID map[string]*spaces.Space, condition model.Condition, lying geometry.Frame) *Weights {
	w := &Weights{WaterDensity: condition.WaterDensity, Loads: make([]Load, len(condition.Loads))}
	light := vessel.Lightship
	w.add(light.Mass, geometry.Vec{X: light.LCG, Y: light.TCG, Z: light.VCG}, 0)
	for i, entry := range condition.Loads {
		frame := lying
		if at := entry.ReadAt; at != nil {
			frame = geometry.Trimmed(at.Heel, at.TrimByStern, vessel.Particulars.Lpp)
		}
		load := place(byID[entry.Space], entry, frame)
		w.Loads[i] = load
		w.add(load.Mass, load.Centre, load.FreeSurfaceMoment)
	}
	for _, weight := range condition.Weights {
		w.addFree(weight)
	}
	w.Warnings = append(w.implausible(vessel), w.uncountedSurfaces()...)
	return w
}
