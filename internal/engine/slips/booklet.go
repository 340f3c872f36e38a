package slips

import (
	"math"
	"slices"
	"sync"

	"plimsoll/internal/engine/buoyancy/booklet"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// seaOrRiver bounds the density of any water that ships float in, from a warm river to the Bitter Lakes.
var seaOrRiver = bounds{0.99, 1.04}

func (c *Checker) boundTrims(t *table, trimOf func(row int) float64) {
	t.bound(metres(words.M("slip.name.trim")), func(i int) (float64, bounds) { return c.size.trims().ifGiven(trimOf(i)) })
}

func (c *Checker) hydrostatics() []Finding {
	b, s := c.Vessel.Booklet, c.size
	if b == nil {
		return nil
	}
	rows, t := b.Hydrostatics, hydrostaticTable(b.Hydrostatics)
	trimOf := func(i int) float64 { return rows[i].TrimByStern }
	c.boundTrims(t, trimOf)
	t.bound(metres(words.M("slip.name.kmt")), func(i int) (float64, bounds) {
		// No waterplane has more inertia than the rectangle round it.
		box := 1.3 * s.Lpp * cube(s.Breadth) / 12 / (rows[i].Displacement / b.Density)
		return rows[i].KMT, bounds{0.4 * rows[i].Draught, rows[i].Draught + math.Abs(trimOf(i)) + box}
	})
	t.bound(metres(words.M("slip.name.kb")), func(i int) (float64, bounds) {
		return bounds{-0.2 * s.Depth, rows[i].Draught + math.Abs(trimOf(i))}.ifGiven(rows[i].KB)
	})
	t.fairHydrostatics(rows, s.Lpp)
	whole := part{name: t.name, path: "booklet", found: byRowsRead(t.found, c.Tables.Hydrostatics, c.displacementOf,
		trimOf)}
	whole.bound(".density", density, b.Density, seaOrRiver)
	return whole.found
}

func (c *Checker) crossCurves() []Finding {
	b, s := c.Vessel.Booklet, c.size
	if b == nil {
		return nil
	}
	cross, t := b.CrossCurves, crossCurveTable(b.CrossCurves)
	trimOf := func(i int) float64 { return cross.Rows[i].TrimByStern }
	c.boundTrims(t, trimOf)
	// B lies inside her, so a lever from the keel is no longer than she is wide and high.
	for k, heel := range cross.Heel {
		sin, cos := math.Sincos(geometry.Radians(heel))
		reach, pole := 0.55*s.Breadth*math.Abs(cos)+(s.Depth+s.houseTop())/2*sin, cross.PoleHeight*sin
		t.bound(metres(leverAt(heel)), func(i int) (float64, bounds) {
			return cross.Rows[i].KN[k], bounds{-reach - pole, reach - pole}
		})
	}
	t.fairCrossCurves(cross, b.Hydrostatics)
	// A lever that disagrees only with a KMT which is itself in doubt is not to blame.
	hydrostatics := sync.OnceValue(c.hydrostatics)
	t.found = slices.DeleteFunc(t.found, func(f Finding) bool {
		return f.Cause.Key == "slip.lever-against-kmt" && slices.ContainsFunc(hydrostatics(), func(h Finding) bool {
			shares := c.Tables.Hydrostatics.Shares(trimOf(f.Row), cross.Rows[f.Row].Displacement)
			return !h.Minor && slices.ContainsFunc(shares, func(s booklet.Share) bool { return s.Index == h.Row })
		})
	})
	return byRowsRead(t.found, c.Tables.CrossCurves, c.displacementOf, trimOf)
}

func (c *Checker) floodingAngles() []Finding {
	if c.Tables == nil {
		return nil
	}
	found := c.angles(words.M("slip.name.flooding-angle"), c.Vessel.Booklet.FloodingAngle, c.Tables.Flooding, c.lastFlooding)
	return within("booklet.floodingAngle", found)
}

func (c *Checker) deckEdgeAngles() []Finding {
	if c.Tables == nil {
		return nil
	}
	found := c.angles(words.M("slip.name.deck-edge-angle"), c.Vessel.Booklet.DeckEdgeAngle, c.Tables.DeckEdge, nil)
	return within("booklet.deckEdgeAngle", found)
}

// lastFlooding is well past the angle at which her lowest opening dips. In a light ship the bilge lifts it clear.
func (c *Checker) lastFlooding(row model.AngleRow) float64 {
	last := math.Inf(1)
	for _, o := range c.Vessel.Openings {
		if !o.Weathertight && row.TrimByStern == 0 && row.Draught >= c.size.Depth/2 && o.Z > row.Draught {
			last = min(last, 10+1.5*geometry.Degrees(math.Atan2(o.Z-row.Draught, math.Abs(o.Y))))
		}
	}
	return last
}

// boundDraughts doubts the whole column where it runs far above her deck, since every row is then read wrongly.
func (c *Checker) boundDraughts(t *table, draughtOf func(row int) float64) {
	possible, over := bounds{0, 1.5 * c.size.Depth}, 0
	for i := range t.rows {
		if draughtOf(i) > possible.high {
			if over++; over == 2 {
				t.flagColumn(draught.finding(draughtOf(i), possible))
			}
		}
	}
	t.bound(draught, func(i int) (float64, bounds) { return draughtOf(i), bounds{0, c.size.houseTop()} })
}

func (c *Checker) angles(
	name words.Message, rows []model.AngleRow, read booklet.Table, most func(model.AngleRow) float64,
) []Finding {
	t, trimOf := angleTable(name, rows), func(i int) float64 { return rows[i].TrimByStern }
	c.boundTrims(t, trimOf)
	c.boundDraughts(t, func(i int) float64 { return rows[i].Draught })
	for i, row := range rows {
		if most != nil && row.Angle > most(row) {
			t.flag(i, false, words.M("slip.floods-sooner", words.Fixed(row.Angle, 1)))
		}
	}
	t.fairAngles(rows)
	return byRowsRead(t.found, read, draughtOf, trimOf)
}

func (c *Checker) windageTable() []Finding {
	if c.Tables == nil || len(c.Vessel.Booklet.Windage) == 0 {
		return nil
	}
	rows, s := c.Vessel.Booklet.Windage, c.size
	t, trimOf := windageTable(rows), func(i int) float64 { return rows[i].TrimByStern }
	c.boundTrims(t, trimOf)
	c.boundDraughts(t, func(i int) float64 { return rows[i].Draught })
	t.bound(area, func(i int) (float64, bounds) {
		return rows[i].Area, bounds{0.8 * s.Lpp * (s.Depth - rows[i].Draught), s.Lpp * s.mastTop()}
	})
	t.bound(metres(words.M("slip.name.centre-height")), func(i int) (float64, bounds) {
		// The centre is lowest when the area is spread evenly along her.
		return rows[i].CentroidHeight, bounds{rows[i].Draught + rows[i].Area/(3*s.Lpp), s.Depth + 1.5*s.Breadth}
	})
	t.bound(metres(words.M("slip.name.length")), func(i int) (float64, bounds) {
		return bounds{0.3 * s.Lpp, 1.3 * s.Lpp}.ifGiven(rows[i].WaterlineLength)
	})
	t.fairWindage(rows)
	read := booklet.NewTable(rows, func(r model.WindageRow) (float64, float64, []float64) {
		return r.TrimByStern, r.Draught, nil
	})
	return byRowsRead(t.found, read, draughtOf, trimOf)
}
