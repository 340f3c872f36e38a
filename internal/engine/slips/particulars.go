package slips

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/words"
)

// particulars sets the main dimensions against each other and against the tables.
func (c *Checker) particulars() []Finding {
	s, p := c.size, part{name: words.M("slip.name.particulars"), path: "particulars"}
	if s.SummerDraught > s.Depth {
		q := metres(words.M("slip.name.draught"))
		p.add(".summerDraught", Finding{
			Cause: words.M("slip.summer-over-depth", q.text(s.SummerDraught, 5), q.text(s.Depth, 5)),
			Guess: q.guess(s.SummerDraught, bounds{0.2 * s.Depth, s.Depth}), code: "load-line-over-deck",
			// A depth may be given to a lower deck.
			Impossible: s.SummerDraught > 1.5*s.Depth, figures: [2]float64{s.SummerDraught, s.Depth},
		})
	}
	if p.bound(".breadth", metres(words.M("slip.name.breadth")), s.Breadth, bounds{s.Lpp / 25, 1.5 * s.Lpp}) {
		p.bound(".depth", metres(words.M("slip.name.depth")), s.Depth, bounds{s.Breadth / 15, 2 * s.Breadth})
	}
	if row, found := c.summerRow(); found {
		block := row.Displacement / (c.Vessel.Booklet.Density * s.Lpp * s.Breadth * row.Draught)
		if usual := (bounds{0.1, 1.06}); !usual.hold(block) {
			p.add("", Finding{
				Cause: words.M("slip.block-coefficient", words.Fixed(block, 2)), Impossible: usual.farFrom(block),
				figures: [4]float64{s.Lpp, s.Breadth, row.Draught, row.Displacement}, leans: (*Loading).readsTables,
			})
		}
	}
	p.boundIfGiven(".loa", metres(words.M("slip.name.loa")), s.Loa, bounds{0.9 * s.Lpp, 1.6 * s.Lpp})
	rolling := part{name: p.name, path: p.path}
	keels := quantity{words.M("slip.name.bilge-keels"), "m²"}
	rolling.bound(".bilgeKeelArea", keels, s.BilgeKeelArea, bounds{0, 0.08 * s.Lpp * s.Breadth})
	return append(p.found, leaning(rolling.found, (*Loading).feelsWind)...)
}

// summerRow is the row of her hydrostatics that is nearest to her summer draught, on the most even keel.
func (c *Checker) summerRow() (nearest model.HydrostaticRow, found bool) {
	if c.Tables == nil {
		return nearest, false
	}
	distance := func(r model.HydrostaticRow) float64 {
		return math.Abs(r.Draught-c.size.SummerDraught) + math.Abs(r.TrimByStern)
	}
	for i, row := range c.Vessel.Booklet.Hydrostatics {
		if i == 0 || distance(row) < distance(nearest) {
			nearest = row
		}
	}
	return nearest, true
}

func (c *Checker) lightship() []Finding {
	s, light, p := c.size, c.Vessel.Lightship, part{name: words.M("slip.name.lightship"), path: "lightship"}
	// Deck and sides alone put the centre of a bare hull near half her depth.
	vcg := metres(words.M("slip.name.vcg"))
	if !p.bound(".vcg", vcg, light.VCG, bounds{s.Depth / 3, s.houseTop()}) && light.VCG < s.Depth {
		p.found[0].code = "lightship-too-low"
	}
	if usual := (bounds{0.25 * s.Lpp, 0.75 * s.Lpp}); !usual.hold(light.LCG) {
		p.add(".lcg", Finding{
			Cause:      words.M("slip.lcg-off-middle", ruler.At(light.LCG, 2)),
			Impossible: usual.farFrom(light.LCG), figures: light.LCG,
		})
	}
	p.bound(".tcg", metres(words.M("slip.name.tcg")), light.TCG, bounds{-0.13 * s.Breadth, 0.13 * s.Breadth})
	// The largest tankers weigh 0.07 t for each cubic metre of their block, and small tugs 0.3 t.
	if !p.bound(".mass", mass, light.Mass, bounds{0.04 * s.block(), 1.1 * s.block()}) {
		return p.found
	}
	if row, found := c.summerRow(); found && light.Mass > row.Displacement && row.Draught >= s.SummerDraught {
		p.add(".mass", Finding{Cause: words.M("slip.lightship-over-summer", words.Fixed(light.Mass, 1)), figures: light.Mass})
	}
	return p.found
}

// hull sets her shape against her main dimensions and her booklet.
func (c *Checker) hull() []Finding {
	if c.Solid == nil {
		return nil
	}
	s, box, p := c.size, c.Solid.Bounds(), part{name: words.M("slip.name.hull"), path: "hull"}
	ends := s.lengthwise()
	_ = p.bound("", metres(words.M("slip.name.length")), box.Size().X, bounds{0.85 * s.Lpp, 1.6 * s.Lpp}) &&
		p.bound("", metres(words.M("slip.name.breadth")), box.Size().Y, bounds{0.8 * s.Breadth, 1.5 * s.Breadth}) &&
		p.bound("", metres(words.M("slip.name.top")), box.Max.Z, bounds{0.8 * s.Depth, s.houseTop()}) &&
		p.bound("", metres(words.M("slip.name.bottom")), box.Min.Z, bounds{-0.6 * s.Depth, 0.15 * s.Depth}) &&
		p.bound("", position(words.M("slip.name.aft-end")), box.Min.X, bounds{2 * ends.low, -2 * ends.low})
	p.overlap("", *c.Vessel.Hull, c.Solid)
	if row, found := c.summerRow(); found && row.TrimByStern == 0 && row.Draught > 0 {
		volume := c.Solid.Cut(geometry.Plane{Frame: geometry.EvenKeel, Level: row.Draught}).Volume
		displacement := volume * c.Vessel.Booklet.Density * max(s.ShellFactor, 1)
		if math.Abs(displacement-row.Displacement) > Mass.Wider(row.Displacement) {
			p.add("", Finding{
				Cause: words.M("slip.hull-against-booklet",
					words.Fixed(row.Draught, 2), words.Fixed(displacement, 0), words.Fixed(row.Displacement, 0)),
				figures: [2]float64{math.Round(displacement), row.Displacement},
			})
		}
	}
	return leaning(p.found, func(l *Loading) bool {
		// By her booklet, the shape still lends her its sections and the angle at which her openings go under.
		return l.usesHull() || c.judgesStrength(l) && c.Vessel.Booklet.Bonjean == nil ||
			len(c.Vessel.Openings) > 0 && !c.readsFloodingTable(l)
	})
}
