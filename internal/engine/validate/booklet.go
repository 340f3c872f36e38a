package validate

import (
	"cmp"
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

func (c *checker) booklet(at *place, b *model.Booklet) {
	c.within(at, "density", b.Density, 0.9, 1.3)
	c.hydrostatics(at, b.Hydrostatics)
	c.crossCurves(at.field("crossCurves"), b.CrossCurves)
	c.angles(at, "floodingAngle", b.FloodingAngle)
	c.angles(at, "deckEdgeAngle", b.DeckEdgeAngle)
	for i, row := range b.Windage {
		here := at.item("windage", i)
		c.positive(here, "area", row.Area)
		c.within(here, "centroidHeight", row.CentroidHeight, row.Draught, Largest)
		c.within(here, "underwaterCentroidHeight", row.UnderwaterCentroidHeight, -row.Draught, row.Draught)
		c.within(here, "waterlineLength", row.WaterlineLength, 0, Largest)
	}
	keyed(c, at, "windage", "draught", b.Windage, 1, func(r model.WindageRow) (float64, float64) {
		return r.TrimByStern, r.Draught
	})
}

func (c *checker) hydrostatics(at *place, rows []model.HydrostaticRow) {
	if len(rows) == 0 {
		c.fail(at.field("hydrostatics"), words.M("invalid.too-few", 0, 2))
	}
	for i, row := range rows {
		here := at.item("hydrostatics", i)
		c.finite(here, row.Draught, row.LCB, row.LCF, row.KB, row.KMT)
		c.positive(here, "displacement", row.Displacement)
		c.positive(here, "mtc", row.MTC)
	}
	order := keyed(c, at, "hydrostatics", "draught", rows, 2, func(r model.HydrostaticRow) (float64, float64) {
		return r.TrimByStern, r.Draught
	})
	for n := 1; n < len(order); n++ {
		below, row := rows[order[n-1]], rows[order[n]]
		if row.TrimByStern == below.TrimByStern && row.Displacement <= below.Displacement {
			c.fail(at.item("hydrostatics", order[n]),
				words.M("invalid.not-rising", "displacement", row.Displacement, below.Displacement, "draught"))
		}
	}
}

func (c *checker) crossCurves(at *place, cross model.CrossCurves) {
	c.finite(at, cross.PoleHeight)
	for i, heel := range cross.Heel {
		c.within(at, "heel", heel, 0, 180)
		if i > 0 && heel <= cross.Heel[i-1] {
			c.fail(at.item("heel", i), words.M("invalid.not-ascending", heel, cross.Heel[i-1]))
		}
	}
	if len(cross.Heel) < 2 {
		c.fail(at.field("heel"), words.M("invalid.too-few", len(cross.Heel), 2))
		return
	}
	if len(cross.Rows) == 0 {
		c.fail(at.field("rows"), words.M("invalid.too-few", 0, 2))
	}
	for i, row := range cross.Rows {
		here := at.item("rows", i)
		c.finite(here, row.KN...)
		if len(row.KN) != len(cross.Heel) {
			c.fail(here.field("kn"), words.M("invalid.count", len(row.KN), len(cross.Heel)))
		} else if cross.Heel[0] == 0 && math.Abs(row.KN[0]) > 0.01 {
			c.fail(here.field("kn"), words.M("invalid.upright-lever", row.KN[0]))
		}
	}
	keyed(c, at, "rows", "displacement", cross.Rows, 1, func(r model.CrossCurveRow) (float64, float64) {
		return r.TrimByStern, r.Displacement
	})
}

func (c *checker) angles(at *place, name string, rows []model.AngleRow) {
	for i, row := range rows {
		c.within(at.item(name, i), "angle", row.Angle, 0, 180)
	}
	keyed(c, at, name, "draught", rows, 1, func(r model.AngleRow) (float64, float64) {
		return r.TrimByStern, r.Draught
	})
}

// keyed checks that each trim has enough rows and no key twice, and gives the rows' order by trim and key.
func keyed[T any](
	c *checker, at *place, name, keyName string, rows []T, fewest int, read func(T) (trim, key float64),
) []int {
	order := sortedIndices(rows, func(a, b T) int {
		trimA, keyA := read(a)
		trimB, keyB := read(b)
		return cmp.Or(cmp.Compare(trimA, trimB), cmp.Compare(keyA, keyB))
	})
	count := 0
	for n, i := range order {
		trim, key := read(rows[i])
		c.finite(at.item(name, i), trim, key)
		count++
		if n+1 < len(order) {
			nextTrim, nextKey := read(rows[order[n+1]])
			if nextTrim == trim && nextKey == key {
				c.fail(at.item(name, order[n+1]), words.M("invalid.row-twice", keyName, key, trim))
			}
			if nextTrim == trim {
				continue
			}
		}
		if count < fewest {
			c.fail(at.item(name, i), words.M("invalid.lone-row", trim))
		}
		count = 0
	}
	return order
}
