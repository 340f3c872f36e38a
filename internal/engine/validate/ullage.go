package validate

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

func (c *checker) ullageReport(report *model.UllageReport) {
	top := root("ullageReport")
	c.withinIfGiven(top, "residueTrim", report.ResidueTrim, -30, 30)
	for i, residue := range report.Residues {
		at := top.item("residues", i)
		c.withinIfGiven(at, "volume", residue.Volume, 0, Largest)
		c.withinIfGiven(at, "dip", residue.Dip, 0, Largest)
		c.withinIfGiven(at, "fromAft", residue.FromAft, 0, Largest)
		if residue.Volume != nil && residue.Dip != nil {
			c.fail(at, words.M("invalid.not-both", "volume", "dip"))
		}
	}
	for i, shore := range report.Shore {
		c.positive(top.item("shore", i), "quantity", shore.Quantity)
	}
	for i, voyage := range report.Voyages {
		c.withinIfGiven(top.item("voyages", i), "ship", voyage.Ship, 0, Largest)
		c.withinIfGiven(top.item("voyages", i), "shore", voyage.Shore, 0, Largest)
	}
}
