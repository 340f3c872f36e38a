package slips

import (
	"fmt"
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/words"
)

func (c *Checker) openings() (found []Finding) {
	for i, o := range c.Vessel.Openings {
		found = append(found, leaning(c.opening(fmt.Sprintf("openings[%d]", i), o), func(l *Loading) bool {
			return l.isDamaged() || !o.Weathertight && !c.readsFloodingTable(l)
		})...)
	}
	return found
}

func (c *Checker) opening(path string, o model.Opening) []Finding {
	s, p := c.size, part{name: named(o.Name), path: path}
	top := s.houseTop()
	if c.Solid != nil {
		top = max(top, min(c.Solid.Bounds().Max.Z+s.Depth/2, s.mastTop()))
	}
	_ = p.bound(".z", height, o.Z, s.aboveWater(top)) &&
		p.bound(".y", athwart, o.Y, s.sideways()) && p.bound(".x", along, o.X, s.lengthwise())
	return p.found
}

func (c *Checker) deckEdge() []Finding {
	s, points := c.size, c.Vessel.DeckEdge
	t := newTable(words.M("slip.name.deck-edge"), "deckEdge", points, func(p [3]float64) words.Message {
		return atStation(p[0])
	})
	t.bound(height, func(i int) (float64, bounds) { return points[i][2], bounds{s.Depth / 2, s.houseTop()} })
	t.bound(athwart, func(i int) (float64, bounds) { return points[i][1], s.sideways() })
	t.bound(along, func(i int) (float64, bounds) { return points[i][0], s.lengthwise() })
	widest := 0.0
	for _, p := range points {
		widest = max(widest, math.Abs(p[1]))
	}
	if half := (bounds{0.3 * s.Breadth, math.Inf(1)}); len(points) > 0 && !half.hold(widest) {
		t.flagAll(athwart.finding(widest, half))
	}
	return leaning(t.found, func(l *Loading) bool { return l.needsDeckEdge() && !c.readsDeckEdgeTable(l) })
}

func atStation(x float64) words.Message { return words.M("slip.at-station", ruler.At(x, -1)) }

func (c *Checker) marks() []Finding {
	marks := c.Vessel.Marks
	t := newTable(words.M("slip.name.marks"), "marks", marks, func(m model.Mark) words.Message { return named(m.Name) })
	t.bound(along, func(i int) (float64, bounds) { return marks[i].X, c.size.lengthwise() })
	return t.found
}

// profile holds her side view to her size.
func (c *Checker) profile() []Finding {
	s, parts := c.size, c.Vessel.Windage
	if len(parts) == 0 {
		return nil
	}
	t := newTable(words.M("slip.name.windage"), "windage", parts, func(p model.WindagePart) words.Message {
		return named(p.Name)
	})
	// extreme is the corner that is furthest out of its bounds, or else the greatest.
	extreme := func(i, axis int, b bounds) (float64, bounds) {
		least, most := math.Inf(1), math.Inf(-1)
		for _, corner := range parts[i].Outline {
			least, most = min(least, corner[axis]), max(most, corner[axis])
		}
		if least < b.low {
			return least, b
		}
		return most, b
	}
	// Booms and bowsprits reach beyond the hull.
	t.bound(along, func(i int) (float64, bounds) { return extreme(i, 0, bounds{-0.4 * s.Lpp, 1.4 * s.Lpp}) })
	t.bound(height, func(i int) (float64, bounds) { return extreme(i, 1, bounds{-0.6 * s.Depth, 1.5 * s.mastTop()}) })
	t.bound(metres(words.M("slip.name.top")), func(i int) (float64, bounds) { // a part down there takes no wind
		highest, _ := extreme(i, 1, unbounded)
		return highest, bounds{0.3 * min(s.SummerDraught, s.Depth), math.Inf(1)}
	})
	t.bound(quantity{name: words.M("slip.name.solidity")}, func(i int) (float64, bounds) {
		return bounds{0.05, 1.5}.ifGiven(parts[i].Solidity)
	})
	top, foremost := math.Inf(-1), math.Inf(-1)
	for i := range parts {
		highest, _ := extreme(i, 1, unbounded)
		forward, _ := extreme(i, 0, unbounded)
		top, foremost = max(top, highest), max(foremost, forward)
	}
	// One house may stand right aft, but not all that she has.
	if reach := (bounds{0.12 * s.Lpp, 1.4 * s.Lpp}); foremost == 0 || len(parts) > 3 && foremost < reach.low {
		t.flagAll(position(words.M("slip.name.forward-end")).finding(foremost, reach))
	}
	if deck := (bounds{0.9 * s.Depth, 1.5 * s.mastTop()}); top < deck.low {
		t.flagAll(metres(words.M("slip.name.top")).finding(top, deck))
	}
	return t.found
}

func (c *Checker) ice() []Finding {
	s, surfaces := c.size, c.Vessel.Ice
	t := newTable(words.M("slip.name.ice"), "iceSurfaces", surfaces, func(i model.IceSurface) words.Message {
		return named(i.Name)
	})
	t.bound(height, func(i int) (float64, bounds) { return surfaces[i].VCG, s.aboveWater(s.mastTop()) })
	t.bound(along, func(i int) (float64, bounds) { return surfaces[i].LCG, s.lengthwise() })
	t.bound(area, func(i int) (float64, bounds) { return surfaces[i].Area, bounds{0, 3 * s.Lpp * (s.Breadth + s.Depth)} })
	decks, moment := 0.0, 0.0
	for _, surface := range surfaces {
		if surface.Kind == model.IceDeck || surface.Kind == model.IceForeDeck {
			decks, moment = decks+surface.Area, moment+surface.Area*surface.LCG
		}
	}
	// Seen from above, her decks cover her.
	if plan := (bounds{0.5 * s.Lpp * s.Breadth, 3 * s.Lpp * s.Breadth}); len(surfaces) > 0 && decks < plan.low {
		t.flagAll(quantity{words.M("slip.name.deck-area"), "m²"}.finding(decks, plan))
	} else if middle := (bounds{0.25 * s.Lpp, 0.75 * s.Lpp}); decks > 0 && !middle.hold(moment/decks) {
		t.flagAll(along.finding(moment/decks, middle))
	}
	return t.found
}

// damageCases are named here. The verdict tries each with the permeability that the contents give.
func (c *Checker) damageCases() (found []Finding) {
	for i, damage := range c.Vessel.DamageCases {
		p := part{name: named(damage.Name), path: fmt.Sprintf("damageCases[%d]", i)}
		for k, opened := range damage.Damage {
			if space, known := c.Vessel.Space(opened.Space); known && !opened.ByContents && !mayStayFull(space.Kind) {
				p.bound(fmt.Sprintf(".damage[%d].permeability", k), permeability, opened.Permeability, permeable)
			}
		}
		found = append(found, p.found...)
	}
	return found
}

var (
	permeability = quantity{name: words.M("slip.name.permeability")}
	// permeable starts under the 0.35 of a hold full of timber, which is the least in SOLAS.
	permeable = bounds{0.3, 1}
)

// mayStayFull reports a tank, which the damage rules also try with a permeability of zero.
func mayStayFull(kind model.Kind) bool {
	return kind != model.Hold && kind != model.Void && kind != model.Other
}
