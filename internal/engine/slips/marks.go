package slips

import (
	"fmt"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// loadLines holds her certificate to the order of the marks, and to about what the Convention's formulas give.
func (c *Checker) loadLines() []Finding {
	own, summer := c.Vessel.Certificate(), c.size.SummerDraught
	winter, _ := c.Vessel.LoadLineDraught(model.Winter)
	name, timber := words.M("slip.name.load-lines"), own.TimberSummer
	p, water := part{name: name, path: "loadLines"}, part{name: name, path: "loadLines"}
	mark := func(field string, mark model.LoadLineMark, value float64, b bounds) bool {
		if value == 0 || b.hold(value) {
			return true
		}
		q := metres(words.M("mark.beside", mark.Name()))
		f := q.finding(value, b)
		if value > b.high && value < 1.01*b.high { // so near that the limit needs all its digits
			f.Cause = words.M("slip.too-great", q.name, q.text(value, 5), q.text(b.high, 5))
			f.Guess = words.M("slip.guess.extreme-draught")
		}
		p.add(field, f)
		return false
	}
	// The slack is less than a keel plate, so that an extreme draught is not taken for a moulded one.
	const slack = 0.008
	above := func(draught float64) bounds { return bounds{draught, draught + draught/48 + slack} }
	below := func(draught float64) bounds { return bounds{0.85 * draught, draught + slack} }
	mark(".tropical", model.Tropical, own.Tropical, above(summer))
	mark(".winter", model.Winter, own.Winter, below(summer-summer/48))
	mark(".winterNorthAtlantic", model.WinterNorthAtlantic, own.WinterNorthAtlantic, below(min(winter, summer)))
	if mark(".timberSummer", model.TimberSummer, timber, bounds{summer, summer + 0.6*max(0, c.size.Depth-summer)}) {
		mark(".timberTropical", model.TimberTropical, own.TimberTropical, above(timber))
		mark(".timberWinter", model.TimberWinter, own.TimberWinter, below(timber-timber/36))
		mark(".timberWinterNorthAtlantic", model.TimberWinterNorthAtlantic, own.TimberWinterNorthAtlantic, below(winter))
	}
	// That of a box is a fortieth of her draught.
	allowance, usual := metres(words.M("slip.name.fresh-water")), bounds{summer / 100, summer / 36}
	water.boundIfGiven(".freshWaterAllowance", allowance, own.FreshWaterAllowance, usual)
	water.boundIfGiven(".timberFreshWaterAllowance", allowance, own.TimberFreshWaterAllowance, usual)
	return slices.Concat(
		leaning(p.found, func(l *Loading) bool { return l.Condition.LoadLine != "" && l.Condition.LoadLine != model.Summer }),
		leaning(water.found, func(l *Loading) bool { return l.Condition.WaterDensity < model.SeaWater }),
	)
}

func (l *Loading) hasClearance() bool { return l.Condition.Clearance.InForce() }

// heights are those of her masts and of her keel. The side view tells of a mast that has been left out.
func (c *Checker) heights() []Finding {
	s, points := c.size, c.Vessel.HighPoints
	t := newTable(words.M("slip.name.high-points"), "highPoints", points, func(p model.HighPoint) words.Message {
		return named(p.Name)
	})
	t.bound(height, func(i int) (float64, bounds) { return points[i].Z, bounds{s.Depth, s.mastTop()} })
	t.bound(along, func(i int) (float64, bounds) { return points[i].X, s.lengthwise() })
	listed, drawn := 0.0, 0.0
	for _, p := range points {
		listed = max(listed, p.Z)
	}
	for _, part := range c.Vessel.Windage {
		for _, p := range part.Outline {
			drawn = max(drawn, p[1])
		}
	}
	if len(points) > 0 && len(t.found) == 0 && drawn > listed+0.1 {
		t.flagWhole(words.M("slip.higher-in-profile", listed, drawn))
	}
	keel := part{name: words.M("slip.name.keel"), path: "keelBelowBase"}
	keel.bound("", metres(words.M("slip.name.keel-depth")), c.Vessel.KeelBelowBase, bounds{0, s.SummerDraught})
	underBridge := func(l *Loading) bool { return l.hasClearance() && l.Condition.Clearance.Overhead > 0 }
	return slices.Concat(leaning(t.found, underBridge), keel.found)
}

// holds checks the mass curves, which every loading leans on, and the hatches, which no verdict does.
func (c *Checker) holds() (found []Finding) {
	for i, hold := range c.Spaces {
		if hold.Kind != model.Hold {
			continue
		}
		path := fmt.Sprintf("spaces[%d]", i)
		hatch := part{name: named(hold.Name), path: path}
		top := metres(words.M("slip.name.hatch-top"))
		hatch.boundIfGiven(".hatchTop", top, hold.HatchTop, bounds{0.8 * c.size.Depth, c.size.houseTop()})
		found = slices.Concat(found, leaning(hatch.found, never),
			c.massLimits(named(hold.Name), path, hold.MassLimits, hold.Capacity))
		for _, other := range c.Spaces {
			if pair := hold.Pair; pair != nil && pair.With == other.ID {
				name := words.M("holds.pair", hold.Name, other.Name)
				found = append(found, c.massLimits(name, path+".pair", pair.MassLimits, hold.Capacity+other.Capacity)...)
			}
		}
	}
	return found
}

func (c *Checker) massLimits(of words.Message, path string, rows []model.MassLimit, capacity float64) []Finding {
	const densestOre = 3.5 // t/m³
	t := newTable(words.M("slip.name.mass-curve", of), path+".massLimits", rows, func(r model.MassLimit) words.Message {
		return named(draught.text(r.Draught, 5))
	})
	t.bound(draught, func(i int) (float64, bounds) { return rows[i].Draught, bounds{0, 1.5 * c.size.Depth} })
	t.bound(mass, func(i int) (float64, bounds) {
		return rows[i].Max, bounds{0, min(densestOre*capacity, c.size.block())}
	})
	return t.found
}
