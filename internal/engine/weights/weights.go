// Package weights turns a condition into masses, centres and free surfaces.
package weights

import (
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/words"
)

// Weights is the loaded ship, with her liquids as they lie upright and on an even keel.
type Weights struct {
	Mass   float64
	Moment geometry.Vec
	// FreeSurfaceMoment is that of all tanks and weights, in t·m.
	FreeSurfaceMoment float64
	WaterDensity      float64

	Loads    []Load         // in the condition's order
	Free     []model.Weight // the condition's, then its containers in lumps, then any allowances
	Warnings []model.Warning

	// Containers is nil if she carries none.
	Containers *stowage.Stow
	// Allowances are what the rules add.
	Allowances []model.Allowance
	Stows      []model.Box // of timber on deck
	Cover      Cover       // of her open deck by those stows
	stated     int         // how many of Free are the condition's
	drawn      drawnOn
}

// FreeName is the name of one of Free, which for containers or an allowance can be translated.
func (w *Weights) FreeName(i int) words.Message {
	if w.IsLump(i) {
		return w.lumps()[i-w.stated].Title
	}
	if k := i - w.stated - len(w.lumps()); k >= 0 && k < len(w.Allowances) {
		return w.Allowances[k].Name
	}
	return words.M("%s", w.Free[i].Name)
}

// IsLump reports that one of Free stands for many containers.
func (w *Weights) IsLump(i int) bool { return w.stated <= i && i < w.stated+len(w.lumps()) }

func (w *Weights) lumps() []stowage.Lump {
	if w.Containers == nil {
		return nil
	}
	return w.Containers.Lumps
}

// Stated are the free weights that the condition lists, in its order.
func (w *Weights) Stated() []model.Weight { return w.Free[:w.stated] }

// Allowing is a copy that carries one more allowance, spread as far as it can be about its centre.
func (w *Weights) Allowing(a model.Allowance, lpp float64) *Weights {
	more := *w
	more.Free, more.Allowances = slices.Clip(w.Free), slices.Clip(w.Allowances)
	half := max(1, min(a.LCG, lpp-a.LCG))
	more.addAllowance(a, new(a.LCG-half), new(a.LCG+half))
	return &more
}

// Bearing is a copy of which some tonnes are borne at a point, as by the ground.
func (w *Weights) Bearing(name words.Message, tonnes float64, at geometry.Vec) *Weights {
	less := *w
	less.Free, less.Allowances = slices.Clip(w.Free), slices.Clip(w.Allowances)
	less.addAt(name, -tonnes, at)
	return &less
}

func (w *Weights) addAt(name words.Message, mass float64, at geometry.Vec) {
	w.addAllowance(model.Allowance{Name: name, Mass: mass, LCG: at.X, TCG: at.Y, VCG: at.Z}, &at.X, &at.X)
}

func (w *Weights) addAllowance(a model.Allowance, aft, fwd *float64) {
	w.Allowances = append(w.Allowances, a)
	w.addFree(model.Weight{Name: a.Name.Error(), Mass: a.Mass, LCG: a.LCG, TCG: a.TCG, VCG: a.VCG, Aft: aft, Fwd: fwd})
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
	frozen.FreeSurfaceMoment, frozen.drawn, frozen.Loads = 0, drawnOn{}, slices.Clone(w.Loads)
	for i := range frozen.Loads {
		frozen.Loads[i].FreeSurfaceMoment, frozen.Loads[i].Moving = 0, spaces.Contents{}
	}
	return &frozen
}

// Freezing is a copy in which some loads have no free surface, but for that of their free water.
func (w *Weights) Freezing(which func(Load) bool) *Weights {
	frozen := *w
	frozen.Loads = slices.Clone(w.Loads)
	for i := range frozen.Loads {
		if l := &frozen.Loads[i]; which(*l) {
			frozen.FreeSurfaceMoment -= l.FreeSurfaceMoment - l.WaterMoment
			l.FreeSurfaceMoment, l.Moving = l.WaterMoment, spaces.Contents{}
		}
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

// Weigh sums a valid condition, with the stow of its containers. Readings that state no attitude of their own are
// taken in the frame given.
func Weigh(
	vessel *model.Vessel, byID map[string]*spaces.Space, condition model.Condition, containers *stowage.Stow,
	lying geometry.Frame,
) *Weights {
	w := &Weights{WaterDensity: condition.WaterDensity, Loads: make([]Load, len(condition.Loads)), Containers: containers}
	light := vessel.Lightship
	w.add(light.Mass, geometry.Vec{X: light.LCG, Y: light.TCG, Z: light.VCG}, 0)
	for i, entry := range condition.Loads {
		frame := lying
		if at := entry.ReadAt; at != nil {
			frame = geometry.Trimmed(at.Heel, at.TrimByStern, vessel.Particulars.Lpp)
		}
		load := place(byID[entry.Space], entry, frame, vessel.Particulars.Lpp)
		w.Loads[i] = load
		w.add(load.Mass, load.Centre, load.FreeSurfaceMoment)
	}
	for _, weight := range w.overCargo(condition.Weights, byID) {
		w.addFree(withStowWindage(weight))
	}
	w.drawn = w.drawnTanks()
	w.stated, w.Stows = len(w.Free), Stows(vessel, condition.Weights)
	for _, lump := range w.lumps() {
		w.addFree(lump.Weight)
	}
	for _, weight := range condition.Weights {
		if weight.Timber != nil && weight.Mass > 0 {
			w.addTimber(vessel, weight)
		}
	}
	if op := condition.Lifting; op != nil && op.Jib != nil {
		w.addAt(words.M("lift.jib-stowed"), -op.Jib.Mass, geometry.Vec(op.Jib.Stowed))
		w.addAt(words.M("lift.jib-working"), op.Jib.Mass, geometry.Vec(op.Jib.Working))
	}
	return w
}

// Load is what the space of an id holds. One that the loading does not name is empty, and has no Space.
func (w *Weights) Load(id string) Load {
	for i := range w.Loads {
		if w.Loads[i].Space.ID == id {
			return w.Loads[i]
		}
	}
	return Load{Entry: model.Load{Space: id}}
}

// In is what a space holds. One that the loading does not name is empty, and would take its usual contents.
func (w *Weights) In(space *spaces.Space) Load {
	load := w.Load(space.ID)
	if load.Space == nil {
		load.Space, load.Density = space, space.Density
	}
	return load
}

// MassIn is the tonnes in all her spaces of some kinds.
func (w *Weights) MassIn(kinds ...model.Kind) (tonnes float64) {
	for i := range w.Loads {
		if slices.Contains(kinds, w.Loads[i].Space.Kind) {
			tonnes += w.Loads[i].Mass
		}
	}
	return tonnes
}
