package main

import (
	"fmt"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// printDamage lists the spaces that are open to the sea, and how high the deck edge and each opening stay.
func (c *console) printDamage(a *stability.Analysis) {
	figures, lang := a.Result.Damage, c.lang
	if figures == nil {
		return
	}
	rows := [][]string{{lang.T("Open to the sea"), lang.T("Permeability"), lang.T("Contents lost, t"), lang.T("Sea in, t")}}
	for _, s := range figures.Spaces {
		row := []string{a.Ship.Space(s.Space).Name, words.Fixed(s.Permeability, 2), words.Fixed(s.Outflow, 1), ""}
		if s.Floodwater.Known {
			row[3] = words.Fixed(s.Floodwater.Value, 1)
		}
		rows = append(rows, row)
	}
	c.printColumns("lrrr", rows)
	if !a.Result.State.Afloat() {
		return
	}

	rows = [][]string{{lang.T("GM at rest"), model.Metres.Format(figures.GMAtRest.Value)}}
	if height := figures.DeckEdgeHeight; height.Known {
		rows = append(rows, []string{lang.T("Least freeboard"), model.Metres.Format(height.Value)})
	}
	c.printColumns("lr", rows)

	rows = [][]string{{lang.T("Opening"), lang.T("Above water, m"), ""}}
	for _, o := range figures.Openings {
		row := []string{o.Name, words.Fixed(o.Height, 3), ""}
		if o.Height <= 0 {
			row[2] = lang.T("under water")
		} else if o.Weathertight {
			row[2] = lang.T("weathertight")
		}
		rows = append(rows, row)
	}
	if len(rows) > 1 {
		c.printColumns("lrl", rows)
	}
}

// printDamageCases lists her stored cases, the worst first.
func (c *console) printDamageCases(ship *stability.Ship, cases []model.DamageCaseResult) {
	if len(cases) == 0 {
		return
	}
	lang := c.lang
	rows := [][]string{{lang.T("Stored damage cases"), lang.T("Heel"), lang.T("Survival factor s"), "", ""}}
	for _, stored := range cases {
		row := []string{lang.Say(stored.Name), "", "", c.status(stored.Status), ""}
		if stored.Heel.Known {
			row[1] = lang.Say(words.Heel(stored.Heel.Value))
		}
		if stored.Survival.Known {
			row[2] = words.Fixed(stored.Survival.Value, 2)
		}
		if stored.Status != model.Pass {
			row[4] = lang.Say(stored.Reason)
		}
		rows = append(rows, row)
	}
	c.printColumns("lrrll", rows)
	fmt.Fprintln(c.stdout, " ", lang.Say(ship.WeightOfCases()))
}
