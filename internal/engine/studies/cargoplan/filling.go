package cargoplan

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/engine/weights"
)

// effect is all that her stability and her draughts depend on: a mass, its moments, and the heeling moment of grain.
// The vertical moment includes the free surface, and hidden is what the rules leave out of that in full cargo tanks.
type effect struct{ mass, x, y, z, grain, hidden float64 }

func (e effect) plus(times float64, o effect) effect {
	return effect{
		e.mass + times*o.mass, e.x + times*o.x, e.y + times*o.y, e.z + times*o.z,
		e.grain + times*o.grain, e.hidden + times*o.hidden,
	}
}

func (e effect) dot(o effect) float64 {
	return e.mass*o.mass + e.x*o.x + e.y*o.y + e.z*o.z + e.grain*o.grain + e.hidden*o.hidden
}

// effectOf leaves out grain, which is slow to work out.
func effectOf(w *weights.Weights) effect {
	return effect{mass: w.Mass, x: w.Moment.X, y: w.Moment.Y, z: w.Moment.Z + w.FreeSurfaceMoment}
}

// hiddenSurface acts for the first degree or two of heel, until the liquid meets the deck.
func hiddenSurface(w *weights.Weights) (moment float64) {
	for i := range w.Loads {
		l := &w.Loads[i]
		moment += max(0, l.Density*l.Moving.Inertia-l.FreeSurfaceMoment)
	}
	return moment
}

// place is a space, or a pair abreast that is always filled alike.
type place []*spaces.Space

func (p place) capacity() float64 {
	return numeric.Sum(p, func(s *spaces.Space) float64 { return s.Capacity })
}

// filling is one thing that a place could hold. Its level is a mass. A place holds only one of its fillings.
type filling struct {
	place
	entry   model.Load // without its space or its amount
	density float64
	parcel  int // ballast has none, and −1
	// atSea says that it is ballast which is taken in steadily on passage.
	atSea bool
	// shifts says that it costs stability when slack, as a liquid and grain do.
	shifts bool
	// floor is what is aboard already and stays. From slackTop to top it counts as full.
	floor, slackTop, top float64
	price                float64 // of a tonne
	rivals               []int   // the other fillings of the place

	vessel  *model.Vessel
	effects map[float64]effect
}

func (f *filling) isBallast() bool { return f.parcel < 0 }

// aboard is how much of it she has at a share of the passage.
func (f *filling) aboard(share float64) float64 {
	if f.atSea {
		return share
	}
	return 1
}

func (f *filling) loads(level float64) []model.Load {
	loads := make([]model.Load, len(f.place))
	for i, space := range f.place {
		loads[i] = f.entry.WithMass(numeric.Round(level*space.Capacity/f.capacity(), 3))
		if loads[i].Space = space.ID; f.isBallast() && level == f.top {
			loads[i].Mass, loads[i].Percent = nil, new(100.0)
		}
	}
	return loads
}

// effect is weighed by the engine itself, and remembered.
func (f *filling) effect(level float64) effect {
	e, known := f.effects[level]
	if !known {
		byID := map[string]*spaces.Space{}
		for _, space := range f.place {
			byID[space.ID] = space
		}
		w := weights.Weigh(f.vessel, byID, model.Condition{Loads: f.loads(level)}, nil, geometry.EvenKeel)
		e = effectOf(w)
		e.grain, e.hidden = weights.GrainShiftOf(w).Moment, hiddenSurface(w)
		f.effects[level] = e
	}
	return e
}

// slack is the range in which it is neither empty nor full. It keeps clear of both, where a free surface comes or goes.
func (f *filling) slack() (low, high float64) {
	if !f.shifts {
		return f.floor, f.top
	}
	return max(f.floor, 0.004*f.top), f.slackTop
}

// placesOf gives the spaces that can be used, with those abreast in pairs if pairs are wanted and are alike.
func placesOf(
	ship *stability.Ship, usable func(*spaces.Space) bool, alike func(a, b *spaces.Space) bool,
) [][]*spaces.Space {
	all := slices.DeleteFunc(slices.Clone(ship.Spaces), func(s *spaces.Space) bool { return !usable(s) })
	return sequence.Pairs(all, func(a, b *spaces.Space) bool {
		return sequence.Abreast(a, b) && math.Abs(a.Capacity/b.Capacity-1) < 0.02 && alike(a, b)
	})
}

func (p *planner) add(fillings ...*filling) {
	first := len(p.fillings)
	for i, f := range fillings {
		f.vessel, f.effects = p.ship.Vessel, map[float64]effect{}
		for k := range fillings {
			if k != i {
				f.rivals = append(f.rivals, first+k)
			}
		}
	}
	p.fillings = append(p.fillings, fillings...)
}

func (p *planner) isTrimming() bool { return len(p.question.TrimWith) > 0 }

func (p *planner) isLocked(space *spaces.Space) bool { return p.now.Load(space.ID).Entry.Locked }

func (p *planner) mayUse(parcel model.Parcel, space *spaces.Space) bool {
	names := func(ids []string) bool { return len(ids) == 0 || slices.Contains(ids, space.ID) }
	return space.Kind == SpaceFor(parcel.Cargo) && !p.isLocked(space) && names(parcel.Spaces) && names(p.question.TrimWith)
}

// clear empties a space of the bare ship. A ballast tank keeps its allowance for free surface.
func (p *planner) clear(space *spaces.Space) {
	if load, listed := p.bare.Load(space.ID); listed {
		if space.Kind != model.Ballast {
			load = model.Load{Space: space.ID}
		}
		p.bare = p.bare.WithLoad(load.WithMass(0))
	}
}

// addCargo lands the cargo that the plan replaces, and lists where each parcel could go.
func (p *planner) addCargo() {
	replaced := func(space *spaces.Space) bool {
		return slices.ContainsFunc(p.parcels, func(parcel model.Parcel) bool {
			parcel.Spaces = nil
			return p.mayUse(parcel, space)
		})
	}
	alike := func(a, b *spaces.Space) bool {
		differs := func(parcel model.Parcel) bool { return p.mayUse(parcel, a) != p.mayUse(parcel, b) }
		return !p.isTrimming() && !slices.ContainsFunc(p.parcels, differs)
	}
	for _, where := range placesOf(p.ship, replaced, alike) {
		var fillings []*filling
		for i, parcel := range p.parcels {
			if p.mayUse(parcel, where[0]) {
				fillings = append(fillings, p.cargoIn(where, i))
			}
		}
		p.add(fillings...)
		for _, space := range where {
			p.clear(space)
		}
	}
}

func (p *planner) cargoIn(where place, index int) *filling {
	parcel := p.parcels[index]
	f := &filling{place: where, parcel: index, price: -1, entry: model.Load{Cargo: parcel.Cargo}}
	factor := numeric.Or(parcel.StowageFactor, 1/numeric.Or(parcel.Density, 1))
	f.density, f.entry.StowageFactor = 1/factor, new(factor)
	if parcel.Cargo == model.LiquidCargo {
		f.density = numeric.Tidy(f.density)
		f.entry = model.Load{Density: new(f.density), OilData: model.OilData{Grade: parcel.Name}}
	}
	if now := p.now.Load(where[0].ID); p.isTrimming() && now.Mass > 0 {
		// More of what is there goes on top of it.
		f.floor, f.entry, f.density = now.Mass, now.Entry, now.Density
		if _, stated := f.entry.IsGrain(); !stated && where[0].Kind == model.Hold {
			f.entry.Cargo = parcel.Cargo
		}
	}
	if parcel.Mass != nil {
		f.price *= promised
	}
	full := where.capacity() * f.density
	grain, _ := f.entry.IsGrain()
	f.shifts, f.slackTop, f.top = grain, 0.985*full, numeric.Floor(full, 1)
	if !f.entry.IsDry(where[0].Kind) {
		f.shifts, f.slackTop, f.top = true, 0.978*full, numeric.Round(full*weights.NominallyFull/100, 2)
	}
	f.top = max(f.top, f.floor)
	return f
}

// addBallast pumps out the tanks that are free, and lets each be filled before she sails or on passage.
// A ship that lies nearly upright without them has them worked in pairs.
func (p *planner) addBallast() error {
	const nearlyCentred = 0.0005 // of her breadth
	free := func(space *spaces.Space) bool {
		return space.Kind == model.Ballast && !p.isLocked(space) && !p.question.KeepBallast &&
			!(p.isTrimming() && p.now.Load(space.ID).Mass > 0)
	}
	for _, space := range p.ship.Spaces {
		if free(space) {
			p.clear(space)
		}
	}
	w, err := p.ship.Weigh(p.bare)
	if err != nil {
		return err
	}
	upright := math.Abs(w.Moment.Y) < nearlyCentred*p.ship.Vessel.Particulars.Breadth*p.size
	alike := func(a, b *spaces.Space) bool {
		return upright && p.now.Load(a.ID).Entry.FreeSurface == p.now.Load(b.ID).Entry.FreeSurface
	}
	for _, where := range placesOf(p.ship, free, alike) {
		var fillings []*filling
		if !p.isTrimming() {
			fillings = append(fillings, p.ballastIn(where, false))
		}
		if len(p.passage.used.Loads) > 0 {
			fillings = append(fillings, p.ballastIn(where, true))
		}
		p.add(fillings...)
	}
	return nil
}

func (p *planner) ballastIn(where place, atSea bool) *filling {
	now := p.now.Load(where[0].ID)
	f := &filling{place: where, parcel: -1, atSea: atSea, shifts: true, price: ballastPrice, entry: now.Entry}
	switch {
	case atSea:
		f.density = model.SeaWater
	case now.Mass > 0:
		f.density, f.price = now.Density, 0.9*ballastPrice
	default:
		f.density = p.bare.WaterDensity
	}
	for _, space := range where {
		if f.density != space.Density || p.now.Load(space.ID).Entry.Density != nil {
			f.entry.Density = new(f.density)
		}
	}
	f.top = where.capacity() * f.density
	f.slackTop = 0.975 * f.top
	return f
}
