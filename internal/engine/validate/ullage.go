package validate

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

func (c *checker) ullageReport(report *model.UllageReport) {
	top := root("ullageReport")
	quantity := func(at *place, field string, value *float64) {
		if value != nil {
			c.within(at, field, *value, 0, Largest)
		}
	}
	if report.ResidueTrim != nil {
		c.within(top, "residueTrim", *report.ResidueTrim, -30, 30)
	}
	for i, residue := range report.Residues {
		at := top.item("residues", i)
		quantity(at, "volume", residue.Volume)
		quantity(at, "dip", residue.Dip)
		quantity(at, "fromAft", residue.FromAft)
		if residue.Volume != nil && residue.Dip != nil {
			c.fail(at, words.M("invalid.not-both", "volume", "dip"))
		}
	}
	for i, shore := range report.Shore {
		c.positive(top.item("shore", i), "quantity", shore.Quantity)
	}
	for i, voyage := range report.Voyages {
		quantity(top.item("voyages", i), "ship", voyage.Ship)
		quantity(top.item("voyages", i), "shore", voyage.Shore)
	}
}
