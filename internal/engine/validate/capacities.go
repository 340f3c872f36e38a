package validate

import (
	"cmp"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

func (c *checker) capacityTable(at *place, space *model.Space) {
	rows := space.Table
	order := sortedIndices(rows, func(a, b model.CapacityRow) int {
		return cmp.Or(cmp.Compare(a.TrimByStern, b.TrimByStern), cmp.Compare(a.Sounding, b.Sounding))
	})
	full := -1
	for n, i := range order {
		row, here := rows[i], at.item("table", i)
		c.finite(here, row.LCG, row.TCG, row.VCG)
		c.within(here, "trimByStern", row.TrimByStern, -100, 100)
		c.within(here, "sounding", row.Sounding, 0, Largest)
		c.within(here, "volume", row.Volume, 0, Largest)
		c.within(here, "inertia", row.Inertia, 0, Largest)
		if row.TrimByStern == 0 {
			full = i
		}
		// Yards' volumes at a trim waver near the top. Only those on an even keel are read backwards, and must rise.
		switch before := rows[order[max(0, n-1)]]; {
		case before.TrimByStern != row.TrimByStern:
		case row.TrimByStern == 0 && row.Volume < before.Volume:
			c.fail(here, words.M("invalid.not-rising", "volume", row.Volume, before.Volume, "sounding"))
		case row.TrimByStern != 0 && row.Sounding == before.Sounding && row.Volume != before.Volume:
			c.fail(here, words.M("invalid.sounding-twice", row.Sounding))
		}
	}
	if full < 0 {
		c.fail(at.field("table"), words.M("invalid.no-even-keel"))
		return
	}
	c.positive(at.item("table", full), "volume", rows[full].Volume)
	if !model.LacksSoundings(space) {
		c.positive(at.item("table", full), "sounding", rows[full].Sounding)
	}
	c.heelCorrections(at, space.HeelCorrections)
}

func (c *checker) heelCorrections(at *place, rows []model.HeelCorrection) {
	seen := make(map[[2]float64]float64, len(rows))
	for i, row := range rows {
		here, key := at.item("heelCorrections", i), [2]float64{row.Heel, row.Sounding}
		c.within(here, "heel", row.Heel, -70, 70)
		c.within(here, "sounding", row.Sounding, 0, Largest)
		c.finite(here, row.Volume)
		if row.Heel == 0 && row.Volume != 0 {
			c.fail(here.field("heel"), words.M("invalid.correction-upright"))
		}
		if volume, twice := seen[key]; twice && volume != row.Volume {
			c.fail(here, words.M("invalid.sounding-twice", row.Sounding))
		}
		seen[key] = row.Volume
	}
}
