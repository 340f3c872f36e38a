package slips

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

func (c *Checker) ownLimits() []Finding {
	s, own := c.size, c.Vessel.Limits
	if own == nil {
		return nil
	}
	p := part{name: words.M("slip.name.limits"), path: "limits"}
	trim, trims := metres(words.M("slip.name.trim")), bounds{0, max(2.5, 0.06*s.Lpp)}
	p.bound(".trimByStern", trim, numeric.Or(own.TrimByStern, 0), trims)
	p.bound(".trimByHead", trim, numeric.Or(own.TrimByHead, 0), trims)
	p.bound(".heel", quantity{words.M("slip.name.heel"), "°"}, own.Heel, bounds{0, 30})
	p.boundIfGiven(".maximumGm", metres(words.M("slip.name.maximum-gm")), own.MaximumGM, bounds{0.3, s.Breadth / 2})
	forward := metres(words.M("slip.name.draught-fwd"))
	p.boundIfGiven(".minimumDraughtFwd", forward, own.MinimumDraughtFwd, bounds{0.1 * s.SummerDraught, s.Depth})
	timber := part{name: p.name, path: p.path}
	timber.bound(".timberHeight", metres(words.M("slip.name.timber-height")), own.TimberHeight, bounds{0, 0.6 * s.Breadth})
	return slices.Concat(
		p.found, c.propeller(own.Propeller),
		leaning(timber.found, func(l *Loading) bool { return len(l.Weights.Stows) > 0 }),
		// No rule allows less than the 0.10 m of a timber carrier.
		c.limitCurve(words.M("slip.name.minimum-gm"), "limits.minimumGm", own.MinimumGM, func(float64) bounds {
			return bounds{0.1, s.Breadth}
		}),
		// G must stay under M, which for a box is at T/2 + B²/12T.
		c.limitCurve(words.M("slip.name.maximum-kg"), "limits.maximumKg", own.MaximumKG, func(draught float64) bounds {
			return bounds{0.2 * s.Depth, draught + s.Breadth*s.Breadth/(7*draught)}
		}),
	)
}

func (c *Checker) propeller(screw *model.Propeller) []Finding {
	if screw == nil {
		return nil
	}
	s, p := c.size, part{name: words.M("slip.name.propeller"), path: "limits.propeller"}
	// A cargo ship's stays above her keel, so that she can dock and lie aground. That of a tug or a warship may not.
	lowest := -screw.Diameter
	if model.HasSpaceOf(c.Vessel, model.Hold) || model.HasSpaceOf(c.Vessel, model.CargoTank) {
		lowest = 0.2 * screw.Diameter
	}
	diameter := metres(words.M("slip.name.diameter"))
	if p.bound(".diameter", diameter, screw.Diameter, bounds{0.15 * s.SummerDraught, 1.5 * s.Depth}) {
		p.bound(".z", height, screw.Z, bounds{lowest, s.Depth})
	}
	p.bound(".x", along, screw.X, s.lengthwise())
	p.boundIfGiven(".immersion", quantity{words.M("slip.name.immersion"), "%"}, screw.Immersion, bounds{25, 500})
	return p.found
}

func (c *Checker) limitCurve(name words.Message, path string, rows []model.LimitRow,
	at func(draught float64) bounds) []Finding {
	if len(rows) == 0 {
		return nil
	}
	s, byDraught := c.size, rows[0].Draught != 0
	t := newTable(name, path, rows, func(r model.LimitRow) words.Message {
		if byDraught {
			return atDraught(r.Draught, r.TrimByStern)
		}
		return atTrim(words.M("slip.at-displacement", words.Fixed(r.Displacement, -1)), r.TrimByStern)
	})
	c.boundTrims(t, func(i int) float64 { return rows[i].TrimByStern })
	t.bound(draught, func(i int) (float64, bounds) { return bounds{0, 1.5 * s.Depth}.ifGiven(rows[i].Draught) })
	t.bound(quantity{words.M("slip.name.displacement"), "t"}, func(i int) (float64, bounds) {
		return bounds{0, 1.5 * s.block()}.ifGiven(rows[i].Displacement)
	})
	keysAreSound, limit := len(t.found) == 0, metres(words.M("slip.name.limit"))
	t.bound(limit, func(i int) (float64, bounds) {
		const usualBlock = 0.8
		return rows[i].Limit, at(min(s.Depth, rows[i].Draught+rows[i].Displacement/(usualBlock*s.Lpp*s.Breadth)))
	})
	key := func(r model.LimitRow) float64 { return r.Draught + r.Displacement }
	for _, curve := range byTrim(len(rows), func(i int) (float64, float64) { return rows[i].TrimByStern, key(rows[i]) }) {
		for n := 1; n < len(curve)-1; n++ {
			i, before, after := curve[n], rows[curve[n-1]].Limit, rows[curve[n+1]].Limit
			if fair := (bounds{min(before, after) / 3, 2 * max(before, after)}); !fair.hold(rows[i].Limit) {
				t.flag(i, false, strayed(limit.name, rows[i].Limit, (before+after)/2, 2))
			}
		}
	}
	for i, f := range t.found {
		if f.Row < 0 || !keysAreSound {
			continue
		}
		own := slices.DeleteFunc(slices.Clone(rows), func(r model.LimitRow) bool {
			return r.TrimByStern != rows[f.Row].TrimByStern
		})
		near := neighbours(own, key, slices.Index(own, rows[f.Row]))
		trims := neighbours(rows, func(r model.LimitRow) float64 { return r.TrimByStern }, f.Row)
		t.found[i].leans = func(l *Loading) bool {
			return trims.hold(l.Floating.Upright.TrimByStern) &&
				(byDraught && near.hold(draughtOf(l)) || !byDraught && near.hold(l.Weights.Mass))
		}
	}
	return t.found
}

func (c *Checker) strength() []Finding {
	limits := c.Vessel.StrengthLimits
	if limits == nil {
		return nil
	}
	inHarbour := func(l *Loading) bool { return l.Condition.Harbour && len(limits.Harbour) > 0 }
	return slices.Concat(
		leaning(c.strengthLimits(words.M("slip.name.sea-limits"), "strengthLimits.sea", limits.Sea),
			func(l *Loading) bool { return !inHarbour(l) }),
		leaning(c.strengthLimits(words.M("slip.name.harbour-limits"), "strengthLimits.harbour", limits.Harbour), inHarbour),
		c.distribution(),
	)
}

// strengthLimits holds the permissible loads to what a steel box of her size could bear.
func (c *Checker) strengthLimits(name words.Message, path string, rows []model.StrengthLimit) []Finding {
	const bendingStress, shearStress = 175e3, 110e3 // kN/m²
	s := c.size
	plating := 0.010 + 0.00012*s.Lpp // m: about twice what real ships have left for still water
	mostBending, mostShear := bendingStress*plating*s.Breadth*s.Depth, shearStress*plating*4*s.Depth
	if path == "strengthLimits.harbour" { // no share is kept back for waves
		mostBending, mostShear = 2*mostBending, 1.5*mostShear
	}
	t := newTable(name, path, rows, func(r model.StrengthLimit) words.Message { return atStation(r.X) })
	larger := func(a, b float64) float64 { return max(math.Abs(a), math.Abs(b)) }
	bending, shear := quantity{words.M("slip.name.bending"), "kN·m"}, quantity{words.M("slip.name.shear"), "kN"}
	t.bound(along, func(i int) (float64, bounds) { return rows[i].X, s.lengthwise() })
	t.bound(bending, func(i int) (float64, bounds) {
		return bounds{0, mostBending}.ifGiven(larger(rows[i].BendingMin, rows[i].BendingMax))
	})
	t.bound(shear, func(i int) (float64, bounds) {
		return bounds{0, mostShear}.ifGiven(larger(rows[i].ShearMin, rows[i].ShearMax))
	})
	greatest, foremost := 0.0, math.Inf(-1)
	for _, r := range rows {
		greatest, foremost = max(greatest, larger(r.BendingMin, r.BendingMax)), max(foremost, r.X)
	}
	// Real ships may bend by about a hundredth of weight times length.
	weight := model.Gravity * s.Lpp * s.Breadth * min(s.SummerDraught, s.Depth)
	if usual := (bounds{0.002 * weight * s.Lpp, mostBending}); greatest > 0 && greatest < usual.low {
		t.flagAll(bending.finding(greatest, usual))
	}
	if reach := (bounds{0.3 * s.Lpp, s.lengthwise().high}); len(rows) > 0 && foremost < reach.low {
		t.flagAll(metres(words.M("slip.name.last-station")).finding(foremost, reach))
	}
	return t.found
}

// distribution sets the blocks of her lightship against its mass.
func (c *Checker) distribution() []Finding {
	light := c.Vessel.Lightship
	blocks := light.Distribution
	t := newTable(words.M("slip.name.distribution"), "lightship.distribution", blocks,
		func(b model.MassBlock) words.Message {
			return atStation(b.Aft)
		})
	t.bound(along, func(i int) (float64, bounds) { return blocks[i].Aft, c.size.lengthwise() })
	t.bound(along, func(i int) (float64, bounds) { return blocks[i].Fwd, c.size.lengthwise() })
	t.bound(mass, func(i int) (float64, bounds) { return blocks[i].Mass, bounds{-0.02 * light.Mass, 1.1 * light.Mass} })
	sum := numeric.Sum(blocks, func(b model.MassBlock) float64 { return b.Mass })
	if len(blocks) > 0 && len(t.found) == 0 && math.Abs(sum-light.Mass) > 0.1*light.Mass {
		t.flagWhole(words.M("slip.distribution-sum", words.Fixed(sum, 0), words.Fixed(light.Mass, 0)))
	}
	return t.found
}
