package validate

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

func (c *checker) strengthData(v *model.Vessel) {
	if limits := v.StrengthLimits; limits != nil {
		c.strengthLimits("sea", limits.Sea)
		c.strengthLimits("harbour", limits.Harbour)
	}
	if v.Booklet != nil && v.Booklet.Bonjean != nil {
		c.bonjean(root("booklet").field("bonjean"), v.Booklet.Bonjean)
	}
}

func (c *checker) strengthLimits(name string, rows []model.StrengthLimit) {
	seen := map[float64]bool{}
	for i, row := range rows {
		at := root("strengthLimits").item(name, i)
		c.finite(at, row.X, row.ShearMin, row.ShearMax, row.BendingMin/1e3, row.BendingMax/1e3)
		c.stationOnce(at, row.X, seen)
		// Two zeros close a limit diagram at an end of the ship.
		if row.ShearMin != 0 || row.ShearMax != 0 {
			c.ordered(at, "shearMin", "shearMax", row.ShearMin, row.ShearMax)
		}
		if row.BendingMin != 0 || row.BendingMax != 0 {
			c.ordered(at, "bendingMin", "bendingMax", row.BendingMin, row.BendingMax)
		}
	}
}

func (c *checker) bonjean(at *place, b *model.Bonjean) {
	c.atLeast(at, "draughts", len(b.Draughts), 2)
	c.finite(at.field("draughts"), b.Draughts...)
	for i := 1; i < len(b.Draughts); i++ {
		if b.Draughts[i] <= b.Draughts[i-1] {
			c.fail(at.item("draughts", i), words.M("invalid.not-ascending", b.Draughts[i], b.Draughts[i-1]))
		}
	}
	c.atLeast(at, "stations", len(b.Stations), 2)
	seen := map[float64]bool{}
	for i, station := range b.Stations {
		here := at.item("stations", i)
		c.finite(here, station.X)
		c.stationOnce(here, station.X, seen)
		if len(station.Areas) != len(b.Draughts) {
			c.fail(here.field("areas"), words.M("invalid.count", len(station.Areas), len(b.Draughts)))
		}
		for _, area := range station.Areas {
			c.within(here, "areas", area, 0, Largest)
		}
	}
}

func (c *checker) stationOnce(at *place, x float64, seen map[float64]bool) {
	if seen[x] {
		c.fail(at, words.M("invalid.station-twice", x))
	}
	seen[x] = true
}
