package validate

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// ruleData refuses figures that are given and cannot be right. One that is left out is for its criterion to name.
func (c *checker) ruleData(v *model.Vessel) {
	top := root("")
	if wind := v.NavalWind; wind != nil {
		at := root("navalWind")
		c.within(at, "ratedSpeed", wind.RatedSpeed, 0, 200)
		c.within(at, "heightFactor", wind.HeightFactor, 0, 3)
		c.withinIfGiven(at, "rollAngle", wind.RollAngle, 0, 90)
	}
	for i, row := range v.WindPressure {
		at := top.item("windPressure", i)
		c.risingKey(at, "height", i, func(k int) float64 { return v.WindPressure[k].Height })
		c.positive(at, "pressure", row.Pressure)
	}
	c.within(top, "sternDeckHeight", v.SternDeckHeight, 0, 100)
	lpp := v.Particulars.Lpp
	if v.BowFlareLength != 0 {
		c.within(top, "bowFlareLength", v.BowFlareLength, 0.03*lpp, 0.7*lpp)
	}
	if deck := v.TimberDeck; deck != nil {
		c.within(root("timberDeck"), "aft", deck.Aft, -0.1*lpp, 0.7*lpp)
		c.within(root("timberDeck"), "fwd", deck.Fwd, deck.Aft+0.3*lpp, 1.1*lpp)
	}
	for i, surface := range v.Ice {
		at := top.item("iceSurfaces", i)
		c.positive(at, "area", surface.Area)
		c.positive(at, "vcg", surface.VCG)
		c.finite(at, surface.LCG)
	}
	for i, space := range v.Spaces {
		if space.Grain != nil {
			c.grainData(top.item("spaces", i).field("grain"), space.Grain)
		}
	}
	c.superstructures(v)
	if v.WindageItems != nil {
		c.windageItems(v.WindageItems, v.Particulars.Depth)
	}
	if v.Passengers != nil {
		c.crowdData(root("passengers"), v.Passengers)
		c.crowdHeelLimits(root("passengers"), v.Passengers)
	}
	if v.Towing != nil {
		c.towingGear(root("towing"), v.Towing, v.Particulars.Breadth)
	}
	if v.Limits != nil {
		c.ownLimits(root("limits"), v.Limits)
	}
}

// risingKey checks row i of a table against the row before it.
func (c *checker) risingKey(at *place, field string, i int, key func(int) float64) {
	c.within(at, field, key(i), 0, Largest)
	if i > 0 && !(key(i) > key(i-1)) {
		c.fail(at.field(field), words.M("invalid.not-ascending", key(i), key(i-1)))
	}
}

func (c *checker) grainData(at *place, grain *model.GrainData) {
	c.within(at, "filled", grain.Filled, 0, Largest)
	c.within(at, "voidDepth", grain.VoidDepth, 0, 10)
	for i, row := range grain.PartlyFilled {
		at := at.item("partlyFilled", i)
		c.risingKey(at, "volume", i, func(k int) float64 { return grain.PartlyFilled[k].Volume })
		c.within(at, "moment", row.Moment, 0, Largest)
	}
}

const mostPassengers = 100_000

func (c *checker) crowdData(at *place, p *model.Passengers) {
	c.within(at, "count", float64(p.Count), 0, mostPassengers)
	if p.PersonMass != 0 {
		c.within(at, "personMass", p.PersonMass, 30, 200)
	}
	c.within(at, "vcg", p.VCG, 0, 200)
	c.within(at, "turningMoment", p.TurningMoment, 0, Largest)
	for i, row := range p.Crowding {
		at := at.item("crowding", i)
		c.risingKey(at, "passengers", i, func(k int) float64 { return float64(p.Crowding[k].Passengers) })
		c.within(at, "moment", row.Moment, 0, Largest)
		c.within(at, "verticalMoment", row.VerticalMoment, 0, Largest)
	}
	for i, deck := range p.Decks {
		at := at.item("decks", i)
		c.positive(at, "area", deck.Area)
		c.within(at, "y", deck.Y, 0, 100)
		c.positive(at, "z", deck.Z)
	}
}

func (c *checker) crowdHeelLimits(at *place, p *model.Passengers) {
	for i, row := range p.HeelLimit {
		at := at.item("heelLimit", i)
		c.risingKey(at, "displacement", i, func(k int) float64 { return p.HeelLimit[k].Displacement })
		c.within(at, "angle", row.Angle, 0, 90)
	}
	if shares := p.HeelShares; shares != nil {
		at := at.field("heelShares")
		c.within(at, "flooding", shares.Flooding, 0.01, 1)
		c.within(at, "deckEdge", shares.DeckEdge, 0.01, 1)
		c.within(at, "bilge", shares.Bilge, 0.01, 1)
	}
	if p.Bilge != nil {
		c.positive(at, "bilge[0]", p.Bilge[0])
		c.within(at, "bilge[1]", p.Bilge[1], 0, 100)
	}
	for i, o := range p.SideOpenings {
		c.finite(at.item("sideOpenings", i), o.X, o.Y, o.Z)
	}
}

func (c *checker) towingGear(at *place, t *model.Towing, breadth float64) {
	c.within(at, "power", t.Power, 0, 1e6)
	c.within(at, "bollardPull", t.BollardPull, 0, 1e5)
	c.within(at, "escortMoment", t.EscortMoment, 0, Largest)
	if p := t.Hook; p != nil {
		c.finite(at.field("hook"), p.X)
		c.within(at, "hook.y", p.Y, 0, breadth/2)
		c.positive(at, "hook.z", p.Z)
	}
	if p := t.Propulsor; p != nil {
		c.finite(at.field("propulsor"), p.X, p.Y, p.Z)
	}
	if t.Hook != nil && t.Propulsor != nil {
		c.ordered(at, "propulsor.z", "hook.z", t.Propulsor.Z, t.Hook.Z)
	}
}

func (c *checker) ownLimits(at *place, l *model.OwnLimits) {
	c.limitCurve(at, "minimumGm", l.MinimumGM)
	c.limitCurve(at, "maximumKg", l.MaximumKG)
	c.withinIfGiven(at, "trimByStern", l.TrimByStern, 0, 100)
	c.withinIfGiven(at, "trimByHead", l.TrimByHead, 0, 100)
	c.within(at, "minimumDraughtFwd", l.MinimumDraughtFwd, 0, 100)
	c.within(at, "heel", l.Heel, 0, 90)
	c.within(at, "maximumGm", l.MaximumGM, 0, Largest)
	c.within(at, "timberHeight", l.TimberHeight, 0, 100)
	if p := l.Propeller; p != nil {
		at := at.field("propeller")
		c.finite(at, p.X, p.Z)
		c.positive(at, "diameter", p.Diameter)
		c.within(at, "immersion", p.Immersion, 0, 500)
	}
}

func (c *checker) limitCurve(parent *place, field string, rows []model.LimitRow) {
	keys := map[float64][]float64{} // by trim
	for i, row := range rows {
		at, name, key := parent.item(field, i), "draught", row.Draught
		if rows[0].Draught == 0 {
			name, key = "displacement", row.Displacement
		}
		c.within(at, "trimByStern", row.TrimByStern, -100, 100)
		curve := append(keys[row.TrimByStern], key)
		keys[row.TrimByStern] = curve
		if (row.Draught != 0) == (row.Displacement != 0) || key == 0 {
			c.fail(at, words.M("invalid.exactly-one", "draught, displacement"))
		} else {
			c.risingKey(at, name, len(curve)-1, func(k int) float64 { return curve[k] })
		}
		c.positive(at, "limit", row.Limit)
	}
}

func (c *checker) lifting(v *model.Vessel, op *model.Lifting) {
	at := root("lifting")
	c.within(at, "heelLimit", op.HeelLimit, 0, 30)
	c.within(at, "waveHeight", op.WaveHeight, 0, 30)
	c.within(at, "windSpeed", op.WindSpeed, 0, 100)
	if jib := op.Jib; jib != nil {
		length := v.Particulars.Lpp
		c.within(at, "jib.mass", jib.Mass, 0, v.Lightship.Mass)
		for i, p := range []model.Place{jib.Stowed, jib.Working} {
			at := at.field([]string{"jib.stowed", "jib.working"}[i])
			c.within(at, "x", p.X, -length, 2*length)
			c.within(at, "y", p.Y, -2*length, 2*length)
			c.within(at, "z", p.Z, 0, 3*length)
		}
	}
}

func (c *checker) conditionRuleData(v *model.Vessel, condition model.Condition) {
	top := root("")
	c.within(top, "icingFactor", condition.IcingFactor, 0, 100)
	c.within(top, "windSpeed", condition.WindSpeed, 0, 200)
	c.within(top, "currentSpeed", condition.CurrentSpeed, 0, 20)
	if condition.Lifting != nil {
		c.lifting(v, condition.Lifting)
	}
	if aboard := condition.Passengers; aboard != nil {
		c.within(top, "passengers", float64(*aboard), 0, mostPassengers)
	}
	for i, load := range condition.Loads {
		c.withinIfGiven(top.item("loads", i), "grainMoment", load.GrainMoment, 0, Largest)
	}
	for i, w := range condition.Weights {
		at := top.item("weights", i)
		c.within(at, "pipeVolume", w.PipeVolume, 0, Largest)
		c.within(at, "grainHeelingMoment", w.GrainHeelingMoment, 0, Largest)
		if stow := w.Timber; stow != nil {
			c.within(at, "timber.breadth", stow.Breadth, 0, 200)
			c.within(at, "timber.height", stow.Height, 0, 100)
			c.withinIfGiven(at, "timber.absorbed", stow.Absorbed, 0, 100)
		}
	}
}
