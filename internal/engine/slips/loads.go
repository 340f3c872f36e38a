package slips

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// steel is the density, in t/m³, that no cargo packs tighter than.
const steel = 8

// densities bound, in t/m³, what each kind of space holds.
var densities = map[model.Kind]struct{ usual, possible bounds }{
	model.Ballast:    {bounds{0.99, 1.045}, bounds{0.95, 1.1}},
	model.FreshWater: {bounds{0.95, 1.01}, bounds{0.95, 1.05}},
	model.Fuel:       {bounds{0.75, 1.02}, bounds{0.4, 1.1}}, // from liquid gas
	model.Diesel:     {bounds{0.75, 0.95}, bounds{0.65, 1.1}},
	model.Lube:       {bounds{0.8, 1}, bounds{0.65, 1.1}},
	model.CargoTank:  {bounds{0.4, 2.2}, bounds{0.4, 3}}, // to drilling mud
	model.Hold:       {bounds{0.1, 5}, bounds{0.1, 5}},   // from cars to lead ingots
	model.Void:       {bounds{0.1, 5}, bounds{0.1, steel}},
	model.Other:      {bounds{0.1, 5}, bounds{0.1, steel}},
}

// reading is the level that a load is given by, or zero.
func reading(entry model.Load) float64 {
	return numeric.Or(entry.Sounding, 0) + numeric.Or(entry.Ullage, 0) + numeric.Or(entry.SensorHead, 0)
}

func takesOwnDensity(entry model.Load) bool {
	return entry.Density == nil && entry.API == nil && entry.StowageFactor == nil && !entry.FillsHold &&
		(entry.VCG == nil || entry.Mass == nil)
}

// amountField is the one that a load is given by.
func amountField(entry model.Load) string {
	key, _ := model.AmountOf(&entry)
	return key
}

func (c *Checker) load(l *Loading, load weights.Load) []model.Warning {
	index := slices.IndexFunc(l.Condition.Loads, func(entry model.Load) bool { return entry.Space == load.Space.ID })
	if index < 0 {
		return nil
	}
	e, amount := &entry{name: load.Space.Name, list: "loads", index: index, space: load.Space.ID}, amountField(load.Entry)
	e.datum = ruler.Of(c.Vessel).Datum()
	if load.Mass < 0 || reading(load.Entry) < 0 {
		e.flag(model.Doubt, "negative-load", amount)
	}
	const toppingOff = 0.25 // per cent: a tank that is gauged at 98% is a few centimetres to either side
	switch percent := load.Percent(); {
	case load.Overflows():
		e.flag(model.Doubt, "overfull", amount, percent)
	case load.Space.Kind == model.CargoTank && percent >= weights.NominallyFull+toppingOff:
		warning := model.Warn(model.Caution, "cargo-tank-overfull", e.name, percent)
		warning.Proviso = words.M("proviso.cargo-tank-overfull")
		e.add(amount, warning)
	}
	if load.Entry.IsReading() {
		c.level(e, l, load)
	}
	if len(load.Space.Table) == 1 && load.Slack() {
		e.flag(model.Note, "known-only-full", amount)
	}
	if t := numeric.Or(load.Entry.Temperature, 15); t < -30 {
		e.flag(model.Caution, "temperature", "temperature", t)
	}
	if water := numeric.Or(load.Entry.FreeWater, 0); load.Volume > 0 && water > load.Water+1e-6 {
		// A little is left over when a tank is stripped.
		e.flag(doubtIf(water > 0.05*load.Space.Capacity), "free-water", "freeWater", water, load.Volume)
	}
	if load.Mass > 0 {
		e.contents(load)
	}
	if load.Mass > 0 && load.Entry.IsStowed() && !e.isDoubted() {
		c.stow(e, load)
	}
	if moment := load.Entry.GrainMoment; moment != nil && load.Mass > 0 && load.Density > 0 && load.Percent() < 80 {
		// Grain that lies shallow shifts only as far as the floor.
		surface := load.Space.Holding(load.Volume).Inertia * min(1, load.Percent()/30)
		e.bound("grain-moment", "grainMoment", grainMoment, *moment, c.grainMoments(load.Space, surface))
	}
	return e.warnings
}

// level checks a gauge's reading, which the sums hold between empty and full.
func (c *Checker) level(e *entry, l *Loading, load weights.Load) {
	entry, space, lying := load.Entry, load.Space, l.Floating.Rest
	if at := entry.ReadAt; at != nil {
		lying.Heel, lying.TrimByStern = at.Heel, at.TrimByStern
		e.bound("reading-attitude", "readAt.trimByStern", metres(words.M("slip.name.trim")), at.TrimByStern,
			c.size.trims())
	}
	up := geometry.Trimmed(lying.Heel, lying.TrimByStern, c.size.Lpp).Up
	_, top := space.Bounds.Span(up)
	// Heel and trim raise the level at a gauge, so there it is set against the space's highest corner.
	reach := max(space.Height(), space.UllageDatum())
	if entry.Ullage == nil {
		reach = space.Height()
	}
	excess := reading(entry) - reach
	if pipe := space.SoundingPipe; pipe != nil && entry.Sounding != nil {
		excess = up.Dot(geometry.Vec{X: pipe.X, Y: pipe.Y, Z: space.Bounds.Min.Z + *entry.Sounding}) - top
	} else if entry.SensorHead != nil {
		excess = up.Dot(geometry.Vec(*space.Sensor)) + *entry.SensorHead - top
	}
	if beyond := excess > 0.1*space.Height(); beyond || reading(entry) > 1.001*reach {
		beyond = beyond || reading(entry) > 1.25*reach && load.Percent() > 99.9
		e.flag(doubtIf(beyond), "reading-beyond-tank", amountField(entry), reading(entry), reach)
	}
	if entry.SensorHead == nil && !entry.IsDry(space.Kind) {
		e.correction(l, load)
	}
}

// contents checks how tightly a load packs. A space's own density is among the vessel's findings.
func (e *entry) contents(load weights.Load) {
	entry, kind := load.Entry, densities[load.Space.Kind]
	const lightestUsualGrain = 1.6 // m³/t: barley. A lighter one needs its stowage factor stated.
	isGrain, _ := entry.IsGrain()
	if entry.Cargo == model.GrainCargo { // from sunflower seed to rice
		kind.possible = bounds{0.3, 1}
	}
	switch {
	case entry.StowageFactor != nil:
		factor := quantity{words.M("slip.name.stowage-factor"), "m³/t"}
		e.bound("load-density", "stowageFactor", factor, *entry.StowageFactor,
			bounds{1 / kind.possible.high, 1 / kind.possible.low})
	case entry.FillsHold && isGrain && load.Density < 1/lightestUsualGrain:
		e.flag(model.Doubt, "grain-does-not-fill", "stowageFactor", 1/load.Density)
	case load.Density == 0 || entry.FillsHold:
		e.bound("load-density", "mass", mass, load.Mass, bounds{0, steel * load.Space.Capacity})
	case entry.Density != nil && !e.bound("load-density", "density", density, *entry.Density, kind.possible):
	case !kind.usual.hold(load.Density) && kind.possible.hold(numeric.Or(entry.Density, load.Space.Density)):
		e.flag(model.Caution, "load-density", "density", load.Density)
	}
}

// stow checks a cargo's stated centre against its hold.
func (c *Checker) stow(e *entry, load weights.Load) {
	const slack = 0.05 // m
	entry, space, box := load.Entry, load.Space, load.Space.Bounds
	// Just outside is a caution: a hatch may not be drawn, and a table gives only a rough box.
	place := func(field string, q quantity, figure *float64, near, possible bounds) {
		if figure != nil && e.bound("centre-outside-space", field, q, *figure, possible) &&
			(*figure < near.low-slack || *figure > near.high+slack) {
			e.flag(model.Caution, "centre-outside-space", field)
		}
	}
	x, y := c.size.lengthwise(), c.size.sideways()
	if margin := box.Size().X / 4; space.Solid != nil || space.Aft != nil {
		x = bounds{box.Min.X - margin, box.Max.X + margin}
	}
	if margin := box.Size().Y / 4; space.Solid != nil {
		y = bounds{box.Min.Y - margin, box.Max.Y + margin}
	}
	place("lcg", along, entry.LCG, bounds{box.Min.X, box.Max.X}, x)
	place("tcg", athwart, entry.TCG, bounds{box.Min.Y, box.Max.Y}, y)
	if entry.VCG == nil {
		return
	}
	// It lies lowest when it is level and packed tight. Heavy parcels under light ones can halve the height of a stow.
	volume := load.Mass / steel
	if load.Density > 0 {
		volume = max(volume, load.Volume/2)
	}
	lowest := space.Holding(math.Min(volume, space.Capacity)).Centre.Z
	z := bounds{max(lowest-slack, lowest/2), box.Max.Z + box.Size().Z}
	place("vcg", height, entry.VCG, bounds{box.Min.Z, box.Max.Z}, z)
}
