package damage

import (
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/weights"
)

// steps is five intermediate stages and the final one (MSC.1/Circ.1461, part 1, section 9).
const steps = 6

// Stage is the ship at one moment of her flooding. One that ends a run of steps is open to the sea, by lost
// buoyancy. The others have her whole hull, and carry the water as added weight.
type Stage struct {
	*Casualty
	// Criteria are those of MARPOL.
	Criteria []model.Criterion

	held      []held // by compartment
	sides     [2]rules.Stability
	residuals [2]residual
	spreads   []model.Spread
}

// held is the tonnes in a compartment: of its own liquid, and of the sea.
type held struct{ own, sea float64 }

// withStages adds the steps from the last of some stages, or from the intact ship, to this casualty. In each an
// equal mass of sea enters and an equal mass of liquid leaves.
func (c *Casualty) withStages(stages []*Stage, extent Extent) []*Stage {
	final, from := &Stage{Casualty: c, held: c.finallyHeld()}, make([]held, len(c.Breach))
	for i := range from {
		from[i].own = c.outflow[i]
	}
	if len(stages) > 0 {
		copy(from, stages[len(stages)-1].held)
	}
	// The stages of a ship that is lost anyway are only for showing how she goes.
	state := c.Floating.State
	shown := extent == CountedCurve && state.Afloat() || extent == WholeCurve && state != model.Unsolved
	hull := c.Intact.Hull.Flooding(c.Breach.hasSpreadTo)
	last := final // not yet judged, it only gives the first stage a waterline to start from
	for step := 1; shown && step < steps; step++ {
		stage, share := &Stage{held: make([]held, len(from))}, float64(step)/steps
		for i, to := range final.held {
			stage.held[i] = held{numeric.Between(from[i].own, 0, share), numeric.Between(from[i].sea, to.sea, share)}
		}
		stage.Casualty = &Casualty{
			Intact: c.Intact, Breach: c.Breach, Hull: hull, Weights: c.carrying(stage.held), Filling: true,
			outflow: c.outflow,
		}
		stage.float(extent, last)
		last = stage
		stages, shown = append(stages, stage), state.Afloat() || stage.Floating.State.Afloat()
	}
	final.judge()
	return append(stages, final)
}

// finallyHeld is the sea up to her final waterline. One that capsizes is held upright, and one that sinks fills.
func (c *Casualty) finallyHeld() []held {
	water := geometry.Plane{Frame: geometry.EvenKeel, Level: c.Intact.Solid.Bounds().Max.Z + 1}
	if c.Floating.GZ != nil {
		water = c.Water()
	}
	all := make([]held, len(c.Breach))
	for i, part := range c.Breach {
		all[i].sea = max(0, part.Flooded(water).Volume) * c.Weights.WaterDensity
	}
	return all
}

// carrying is the drained ship with some tonnes in each compartment, mixed into one liquid with a free surface.
func (c *Casualty) carrying(all []held) *weights.Weights {
	const brimming = 1 - 1e-6
	w := *c.Weights
	w.Loads = append(make([]weights.Load, 0, len(w.Loads)+len(all)), w.Loads...)
	for i, part := range c.Breach {
		mass, volume := all[i].own+all[i].sea, 0.0
		if all[i].sea > 0 {
			volume = all[i].sea / w.WaterDensity / part.Permeability
		}
		for k := range c.Intact.Weights.Loads {
			if own := &c.Intact.Weights.Loads[k]; own.Space == part.Space && all[i].own > 0 {
				volume += own.Volume * all[i].own / own.Mass
			}
		}
		if !(volume > 0) {
			volume = mass / w.WaterDensity // a liquid that was given only by its mass and centre
		}
		if !(mass > 0) {
			continue
		}
		if volume > brimming*part.Space.Capacity {
			volume = part.Space.Capacity
		}
		contents, density := part.Space.Holding(volume), mass/volume
		w.Loads = append(w.Loads, weights.Load{
			Space: part.Space, Floodwater: true, Mass: mass, Density: density, Volume: volume, Moving: contents,
			Sounding: contents.Sounding, Centre: contents.Centre, FreeSurfaceMoment: density * contents.Inertia,
		})
		w.Mass += mass
		w.Moment = w.Moment.Add(contents.Centre.Scale(mass))
		w.FreeSurfaceMoment += density * contents.Inertia
	}
	return &w
}

// Displacement is her intact one less the liquid lost so far, on which the rules base GZ.
func (s *Stage) Displacement() float64 {
	mass := s.Weights.Mass
	for i := 0; s.Filling && i < len(s.held); i++ {
		mass -= s.held[i].sea
	}
	return mass
}

// float finds and judges an intermediate stage. A sketch serves where it shows that all is met with room to spare.
func (s *Stage) float(extent Extent, last *Stage) {
	if extent == WholeCurve {
		s.take(s.Hull.Float(s.Weights))
		return
	}
	// One stage is much like the last, so a sketch would be wasted after one that was close.
	if !last.isClose() {
		if s.take(s.Hull.Sketch(s.Weights, ampleRange, last.Floating)); !s.isClose() {
			return
		}
	}
	if s.take(s.Hull.FloatOver(s.Weights, ampleRange)); s.isShort() {
		s.take(s.Hull.FloatToFlooding(s.Weights))
	}
}

// isClose reports a stage that a sketch cannot be trusted with.
func (s *Stage) isClose() bool {
	return s.Criteria != nil && (s.Floating.State == model.Lolling || slices.ContainsFunc(s.Criteria, isClose) ||
		slices.ContainsFunc(s.residuals[:], residual.isDelicate))
}

// isShort reports a range, or a lever for her survival factor, that more of the curve could still raise to enough.
func (s *Stage) isShort() bool {
	return s.Floating.State.Afloat() && slices.ContainsFunc(s.residuals[:], func(r residual) bool {
		_, lever := r.GZ.Max(r.Rest, r.end)
		return r.cutShort() && (r.span() < ampleRange || lever < intermediateLever)
	})
}

// spare is the margin that a sketch must show: a share of the limit, or metres for an opening.
const spare = 0.2

// isClose reports a criterion that is not met by many times the error of a sketch.
func isClose(c model.Criterion) bool {
	if c.ID == "damage-range" {
		return c.Status != model.Pass || c.Actual.Value < ampleRange
	}
	return c.Status != model.Pass || c.Margin.Value < spare
}

// take keeps the righting moment of a ship with added weight, and bases her levers on the stage's displacement.
func (s *Stage) take(f *buoyancy.Floating) {
	scale := s.Weights.Mass / s.Displacement()
	for i := range f.GZ {
		f.GZ[i].GZ *= scale
		f.GZ[i].Slope *= scale
	}
	f.GM *= scale
	s.Floating = f
	s.judge()
}

func (s *Stage) judge() {
	if state := s.Floating.State; !state.Afloat() {
		s.Criteria = []model.Criterion{lost(MARPOL, state)}
		return
	}
	s.sides = sidesOf(s.Intact.Vessel, s.Weights, s.Floating)
	s.residuals = [2]residual{s.residual(s.sides[0]), s.residual(s.sides[1])}
	s.Criteria = rules.Set{ID: MARPOL, Judge: func(side rules.Stability) rules.Judgement {
		return s.towards(side.Side).marpol()
	}}.Apply(s.sides).Criteria
}

func (s *Stage) towards(side model.Side) residual {
	if s.sides[0].Side == side {
		return s.residuals[0]
	}
	return s.residuals[1]
}

// spread adds to a breach each space that has an opening under water at this stage.
func (s *Stage) spread(breach Breach) Breach {
	if !s.Floating.State.Afloat() {
		return breach
	}
	water := s.Water()
	for _, o := range s.Intact.Vessel.Openings {
		if o.LeadsTo == "" || heightOf(o, water) > 0 {
			continue
		}
		space := s.Intact.Space(o.LeadsTo)
		opened := func(c Compartment) bool { return c.Space == space }
		if space != nil && space.Solid != nil && !slices.ContainsFunc(breach, opened) {
			part := Open(space, s.Intact.ByContents(space))
			part.through, s.spreads = o.Name, append(s.spreads, model.Spread{Through: o.Name, Space: space.ID})
			breach = append(slices.Clip(breach), part)
		}
	}
	return breach
}

// factor is the stage's s on her worse side, and not a number if she has no floating position.
func (s *Stage) factor(passenger bool) float64 {
	switch state := s.Floating.State; {
	case state == model.Unsolved:
		return math.NaN()
	case !state.Afloat():
		return 0
	}
	least := 1.0
	for _, r := range s.residuals {
		_, lever := r.GZ.Max(r.Rest, r.end)
		least = min(least, intermediateFactor(lever, r.span(), r.Rest, passenger))
	}
	return least
}

// Laden is a stage that floats as a whole hull with the water as a load, which is how her girder bears it.
// Only the upright figures of that floating are for use.
func (s *Stage) Laden() (*weights.Weights, *buoyancy.Floating) {
	if s.Filling || !s.Floating.State.Afloat() {
		return s.Weights, s.Floating
	}
	w, water := s.carrying(s.held), s.Water()
	for i := len(s.Weights.Loads); i < len(w.Loads); i++ {
		load := &w.Loads[i]
		part := s.Breach[slices.IndexFunc(s.Breach, func(c Compartment) bool { return c.Space == load.Space })]
		x := part.Flooded(water).Centre().X
		w.Moment.X += load.Mass * (x - load.Centre.X)
		load.Centre.X = x
	}
	f := s.Intact.Hull.Settle(w.Frozen())
	if f.GZ != nil {
		f.State = s.Floating.State
	}
	return w, f
}
