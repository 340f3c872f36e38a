package slips

import (
	"cmp"
	"fmt"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// ruleData checks what single rule sets need. A loading leans on it only under those sets.
func (c *Checker) ruleData() []Finding {
	under := func(ids ...string) func(*Loading) bool {
		return func(l *Loading) bool { return l.judgedBy(ids...) }
	}
	s, stern := c.size, part{name: words.M("slip.name.stern-deck")}
	stern.boundIfGiven("sternDeckHeight", height, c.Vessel.SternDeckHeight, s.aboveWater(2*s.Depth))
	return slices.Concat(
		leaning(c.navalWind(), under("naval-wind")),
		leaning(c.windPressure(), under("cn-1960")),
		leaning(c.passengers(), under("imo-passenger", "cn-1960", "cn-2020")),
		leaning(c.towing(), under("imo-towing", "cn-1960", "cn-2020")),
		leaning(stern.found, under("imo-towing", "imo-supply")),
	)
}

func (c *Checker) navalWind() []Finding {
	wind, p := c.Vessel.NavalWind, part{name: words.M("slip.name.wind"), path: "navalWind"}
	if wind == nil {
		return nil
	}
	p.boundIfGiven(".ratedSpeed", quantity{words.M("slip.name.speed"), "m/s"}, wind.RatedSpeed, bounds{10, 70})
	p.bound(".rollAngle", quantity{words.M("slip.name.roll"), "°"}, numeric.Or(wind.RollAngle, 25), bounds{5, 50})
	p.boundIfGiven(".heightFactor", quantity{name: words.M("slip.name.height-factor")}, wind.HeightFactor, bounds{0.6, 2})
	return p.found
}

func (c *Checker) windPressure() []Finding {
	rows := c.Vessel.WindPressure
	t := newTable(words.M("slip.name.wind"), "windPressure", rows, func(r model.PressureRow) words.Message {
		return named(height.text(r.Height, 5))
	})
	t.bound(height, func(i int) (float64, bounds) { return rows[i].Height, bounds{0, 50} })
	t.bound(quantity{words.M("slip.name.pressure"), "kg/m²"}, func(i int) (float64, bounds) {
		return rows[i].Pressure, bounds{15, 400}
	})
	return t.found
}

func (c *Checker) passengers() []Finding {
	s, crowd := c.size, c.Vessel.Passengers
	if crowd == nil {
		return nil
	}
	p := part{name: words.M("slip.name.passengers"), path: "passengers"}
	p.bound(".count", quantity{name: words.M("slip.name.count")}, float64(crowd.Count), bounds{0, 6 * s.Lpp * s.Breadth})
	p.boundIfGiven(".vcg", height, crowd.VCG, bounds{0.2 * s.Depth, s.houseTop()})
	// The IS Code's moment for the light ship, which a booklet's cannot be far under.
	light, pace := c.Vessel.Lightship, s.ServiceSpeed*model.Knot
	turning := 0.02 * pace * pace / s.Lpp * light.Mass * max(0, light.VCG-s.SummerDraught/2)
	p.boundIfGiven(".turningMoment", quantity{words.M("slip.name.turning-moment"), "t·m"}, crowd.TurningMoment,
		bounds{turning / 4, s.block() * s.Breadth / 10})
	if bilge := crowd.Bilge; bilge != nil {
		p.bound(".bilge", athwart, bilge[0], bounds{0.2 * s.Breadth, 0.55 * s.Breadth})
		p.bound(".bilge", height, bilge[1], bounds{0, s.Depth / 2})
	}
	for i, o := range crowd.SideOpenings {
		p.found = append(p.found, c.opening(fmt.Sprintf("passengers.sideOpenings[%d]", i), o)...)
	}
	speed := part{name: words.M("slip.name.particulars"), path: "particulars"} // it sets her heel in a turn
	speed.boundIfGiven(".serviceSpeed", quantity{words.M("slip.name.speed"), "kn"}, s.ServiceSpeed, bounds{4, 60})

	limits := newTable(p.name, "passengers.heelLimit", crowd.HeelLimit, func(r model.HeelLimitRow) words.Message {
		return words.M("slip.at-displacement", words.Fixed(r.Displacement, -1))
	})
	limits.bound(quantity{words.M("slip.name.heel"), "°"}, func(i int) (float64, bounds) {
		return crowd.HeelLimit[i].Angle, bounds{0, 20}
	})
	limits.bound(quantity{words.M("slip.name.displacement"), "t"}, func(i int) (float64, bounds) {
		return crowd.HeelLimit[i].Displacement, bounds{0, 1.5 * s.block()}
	})
	return slices.Concat(p.found, speed.found, limits.found, c.crowding(crowd), c.crowdDecks(crowd))
}

// crowding holds each moment to what so many people make, between the centreline and her side.
func (c *Checker) crowding(crowd *model.Passengers) []Finding {
	s, rows := c.size, crowd.Crowding
	t := newTable(words.M("slip.name.crowding"), "passengers.crowding", rows, func(r model.CrowdingRow) words.Message {
		return named(fmt.Sprint(r.Passengers))
	})
	tonnes := func(i int) float64 { return float64(rows[i].Passengers) * cmp.Or(crowd.PersonMass, 75) / 1000 }
	t.bound(quantity{words.M("slip.name.heeling-moment"), "t·m"}, func(i int) (float64, bounds) {
		return rows[i].Moment, bounds{0.07 * s.Breadth * tonnes(i), 0.65 * s.Breadth * tonnes(i)}
	})
	t.bound(quantity{words.M("slip.name.vertical-moment"), "t·m"}, func(i int) (float64, bounds) {
		return rows[i].VerticalMoment, bounds{0, s.houseTop() * tonnes(i)}
	})
	return t.found
}

func (c *Checker) crowdDecks(crowd *model.Passengers) []Finding {
	s, decks := c.size, crowd.Decks
	t := newTable(words.M("slip.name.crowding"), "passengers.decks", decks, func(d model.CrowdDeck) words.Message {
		return named(d.Name)
	})
	t.bound(athwart, func(i int) (float64, bounds) { return decks[i].Y, bounds{0.06 * s.Breadth, 0.65 * s.Breadth} })
	t.bound(height, func(i int) (float64, bounds) { return decks[i].Z, bounds{0.3 * s.Depth, s.mastTop()} })
	t.bound(area, func(i int) (float64, bounds) { return decks[i].Area, bounds{0, s.Lpp * s.Breadth} })
	// Those who find no room at her side heel her by nothing.
	const perSquareMetre = 4
	room := 0.0
	for _, deck := range decks {
		room += perSquareMetre * deck.Area
	}
	if len(decks) > 0 && len(crowd.Crowding) == 0 && room < 0.5*float64(crowd.Count) {
		t.flagWhole(words.M("slip.decks-too-small", words.Fixed(room, 0), crowd.Count))
	}
	return t.found
}

func (c *Checker) towing() []Finding {
	s, gear := c.size, c.Vessel.Towing
	if gear == nil {
		return nil
	}
	// Tugs pull from 0.4 to 2.5 kN for each square metre of their plan, and about 0.13 kN for each horsepower.
	p, plan := part{name: words.M("slip.name.towing"), path: "towing"}, s.Lpp*s.Breadth
	pull := bounds{0.15 * plan, 5 * plan}
	if p.boundIfGiven(".power", quantity{words.M("slip.name.power"), "hp"}, gear.Power, bounds{0.7 * plan, 40 * plan}) &&
		gear.Power > 0 {
		pull = bounds{0.05 * gear.Power, 0.3 * gear.Power}
	}
	p.boundIfGiven(".bollardPull", quantity{words.M("slip.name.bollard-pull"), "kN"}, gear.BollardPull, pull)
	escort := quantity{words.M("slip.name.escort-moment"), "kN·m"}
	p.boundIfGiven(".escortMoment", escort, gear.EscortMoment, bounds{0.2 * s.block(), 15 * s.block()})
	hook := part{name: words.M("slip.name.hook"), path: "towing.hook"}
	if at := gear.Hook; at != nil {
		hook.bound(".z", height, at.Z, s.aboveWater(s.houseTop()))
		hook.bound(".x", along, at.X, s.lengthwise())
	}
	screw := part{name: words.M("slip.name.propeller"), path: "towing.propulsor"}
	if at := gear.Propulsor; at != nil {
		screw.bound(".z", height, at.Z, bounds{-s.Depth, s.SummerDraught})
		screw.bound(".x", along, at.X, s.lengthwise())
	}
	return slices.Concat(p.found, hook.found, screw.found)
}
