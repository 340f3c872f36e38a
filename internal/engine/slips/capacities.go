package slips

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/words"
)

// Capacities checks a space's table. A stray is minor where the moment at stake is small.
// A finding's Row counts the rows on an even keel.
func Capacities(space model.Space) []Finding {
	if len(space.Table) == 0 {
		return nil
	}
	t := capacityTable(space)
	t.fairCapacities(space, smallFor(math.Inf(1)))
	return t.found
}

func capacityTable(space model.Space) *table {
	t := newTable(named(space.Name), "", model.EvenKeelRows(space.Table), atSounding)
	for i, row := range space.Table {
		if row.TrimByStern == 0 {
			t.places = append(t.places, i)
		}
	}
	return t
}

func atSounding(r model.CapacityRow) words.Message {
	return atTrim(words.M("slip.at-sounding", words.Fixed(r.Sounding, -1)), r.TrimByStern)
}

// small is how far one row of one tank may be out, in m³ and m⁴, and change no verdict.
type small struct{ volume, moment, inertia float64 }

// smallFor allows a centimetre or so of GM on a ship's lightship.
func smallFor(lightship float64) small {
	return small{min(20, 0.005*lightship), min(50, 0.01*lightship), min(200, 0.01*lightship)}
}

func (t *table) fairCapacities(space model.Space, small small) {
	rows := model.EvenKeelRows(space.Table)
	order := byTrim(len(rows), func(i int) (float64, float64) { return 0, rows[i].Sounding })[0]
	column := func(among []int, read func(model.CapacityRow) float64) run {
		return t.runOf(among, func(i int) (float64, float64) { return rows[i].Sounding, read(rows[i]) })
	}
	volume := func(r model.CapacityRow) float64 { return r.Volume }
	volumes := column(order, volume)
	for _, i := range volumes.fallers() {
		t.flag(volumes.rows[i], false, words.M("slip.volume-out-of-order", words.Fixed(volumes.y[i], 3)))
	}
	if volumes = column(order, volume); len(volumes.y) == 0 {
		return
	}
	capacity := slices.Max(volumes.y)
	flag := func(r run, name words.Message, tolerance float64, matters func(row int, by float64) bool) {
		for _, s := range r.strays(func(int) float64 { return tolerance }) {
			value := r.y[slices.Index(r.rows, s.row)]
			t.flag(s.row, !matters(s.row, max(value-s.expected, s.expected-value)), strayed(name, value, s.expected, 3))
		}
	}
	flag(volumes, words.M("slip.name.volume"), 0.004*capacity+0.002, func(_ int, by float64) bool {
		return by > small.volume
	})

	// The centre of a puddle wanders, and the surface of a pressed-up tank is printed as nothing.
	wet := slices.DeleteFunc(slices.Clone(order), func(i int) bool { return rows[i].Volume < 0.03*capacity })
	moment := func(row int, by float64) bool { return by*rows[row].Volume > small.moment }
	flag(column(wet, func(r model.CapacityRow) float64 { return r.VCG }), words.M("slip.name.vcg"), 0.08, moment)
	flag(column(wet, func(r model.CapacityRow) float64 { return r.TCG }), words.M("slip.name.tcg"), 0.15, moment)
	flag(column(wet, func(r model.CapacityRow) float64 { return r.LCG }), words.M("slip.name.lcg"), 0.5, moment)
	slack := slices.DeleteFunc(wet, func(i int) bool { return rows[i].Volume > 0.95*capacity })
	if inertias := column(slack, func(r model.CapacityRow) float64 { return r.Inertia }); len(inertias.y) > 0 &&
		space.Kind != model.Hold {
		flag(inertias, words.M("slip.name.inertia"), 0.5*numeric.UpperMedian(inertias.y)+1, func(_ int, by float64) bool {
			return by > small.inertia
		})
	}
}

// boundCapacities holds a table to what any body of liquid must do, in a ship of her size.
func (c *Checker) boundCapacities(t *table, space *spaces.Space) {
	s, rows := c.size, space.Table
	wet := func(i int) bool { return rows[i].Volume >= 0.03*space.Capacity }
	whenWet := func(i int, b bounds) bounds {
		if wet(i) {
			return b
		}
		return unbounded
	}
	t.bound(metres(words.M("slip.name.sounding")), func(i int) (float64, bounds) {
		if model.LacksSoundings(space.Space) {
			return 0, unbounded
		}
		plan := 1.1 * s.Breadth * c.lengthOf(space)
		return rows[i].Sounding, whenWet(i, bounds{rows[i].Volume / plan, s.mastTop()})
	})
	if len(t.found) > 0 {
		return // the rest would only repeat it
	}
	vcg := metres(words.M("slip.name.vcg"))
	t.bound(vcg, func(i int) (float64, bounds) {
		// A sounding goes on up the pipe or the trunk of a full tank.
		if rows[i].Volume > 0.95*space.Capacity {
			return rows[i].VCG, bounds{0.1 * min(rows[i].Sounding, space.Holding(0.95*space.Capacity).Sounding), s.mastTop()}
		}
		return rows[i].VCG, whenWet(i, bounds{0.2 * rows[i].Sounding, s.mastTop()})
	})
	// The centre of a box rises half as fast as its level. A booklet may give one centre for every level.
	low, high := space.Holding(0.3*space.Capacity), space.Holding(0.9*space.Capacity)
	rise, levels := high.Centre.Z-low.Centre.Z, high.Sounding-low.Sounding
	if len(t.found) == 0 && rise != 0 && levels > 0.3 && !(bounds{0.12 * levels, 0.9 * high.Sounding}).hold(rise) {
		t.flagWhole(words.M("slip.vcg-rise", words.Fixed(rise, 2), words.Fixed(levels, 2)))
	}
	if !slices.ContainsFunc(rows, func(r model.CapacityRow) bool { return r.LCG != 0 }) {
		t.flagWhole(words.M("slip.zeros", words.M("slip.name.lcg")))
	}
	if isOnOneSide(space.Name) && !slices.ContainsFunc(rows, func(r model.CapacityRow) bool { return r.TCG != 0 }) {
		t.flagWhole(words.M("slip.side-tank-on-centreline"))
	}
	if words.Contains(space.Name, highTank...) && high.Centre.Z < 0.4*s.Depth {
		t.flagWhole(words.M("slip.high-tank-low", words.Fixed(high.Centre.Z, 2)))
	}
	if space.Kind != model.Hold && !words.Contains(space.Name, solidFuel...) && levels > 0 {
		c.boundInertias(t, space, 0.6*space.Capacity/levels)
	}
}

// lengthOf is the most that a space's length can be.
func (c *Checker) lengthOf(space *spaces.Space) float64 {
	if space.Aft != nil {
		return *space.Fwd - *space.Aft
	}
	return c.size.Lpp
}

// boundInertias holds the free surface to what its area gives: least when it is as long and narrow as can be.
func (c *Checker) boundInertias(t *table, space *spaces.Space, surface float64) {
	rows, small := space.Table, smallFor(c.Vessel.Lightship.Mass).inertia
	inertia, length := quantity{words.M("slip.name.inertia"), "m⁴"}, c.lengthOf(space)
	if space.Aft == nil {
		length /= 2
	}
	// A wash bulkhead leaves a quarter, and a booklet may take two or three tanks as one.
	possible := bounds{0.15 * cube(surface) / (12 * length * length), c.size.Lpp * cube(c.size.Breadth) / 10}
	greatest, first := space.GreatestInertia(), len(t.found)
	switch {
	case greatest == 0:
		// A space of no particular kind may be a silo or a store.
		matters, liquid := surface*surface/12 >= small, space.Kind != model.Other && space.Kind != model.Void
		t.flagAll(Finding{Cause: words.M("slip.zeros", inertia.name), Minor: !matters, Impossible: matters && liquid})
	case !possible.hold(greatest):
		f := inertia.finding(greatest, possible)
		f.Minor = max(greatest, 5*possible.low) < small
		t.flagAll(f)
	}
	leaning(t.found[first:], func(l *Loading) bool {
		load := l.Weights.Load(space.ID)
		// The rules take a tank of consumables as slack even when it is full.
		return load.Space != nil && !load.Entry.IsDry(space.Kind) &&
			(load.Slack() || load.Entry.FreeSurface != "" || space.Kind.Consumable() || space.Kind == model.CargoTank)
	})
	for i, r := range rows {
		if share := r.Volume / space.Capacity; greatest > 0 && r.Inertia == 0 && 0.03 < share && share < 0.95 {
			t.flagRow(i, Finding{Cause: words.M("slip.no-surface"), Minor: greatest < small, Impossible: greatest >= small})
		}
	}
}

// capacities checks a space's table. A loading leans on a row if it fills the space to near it.
func (c *Checker) capacities(space *spaces.Space) []Finding {
	t := capacityTable(*space.Space)
	c.boundCapacities(t, space)
	t.fairCapacities(*space.Space, smallFor(c.Vessel.Lightship.Mass))
	for i, f := range t.found {
		if f.Row < 0 {
			continue
		}
		near := neighbours(space.Table, func(r model.CapacityRow) float64 { return r.Sounding }, f.Row)
		isLast := math.IsInf(near.high, 1) // it gives the capacity that a percentage is taken of
		t.found[i].leans = func(l *Loading) bool {
			load := l.Weights.Load(space.ID)
			return len(space.Table) == 1 || near.low < load.Sounding && load.Sounding < near.high ||
				isLast && (load.Entry.Percent != nil || load.Entry.Ullage != nil || load.Density == 0)
		}
	}
	return t.found
}
