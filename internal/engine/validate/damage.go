package validate

import (
	"cmp"

	"plimsoll/internal/engine/model"
)

func (c *checker) subdivision(v *model.Vessel) {
	top, known := root(""), newSpaceIndex(v)
	for i, x := range v.Bulkheads {
		c.finite(top.item("bulkheads", i), x)
	}
	c.within(top, "subdivisionFactor", cmp.Or(v.SubdivisionFactor, 1), 0.1, 1)
	for i, stored := range v.DamageCases {
		at := top.item("damageCases", i)
		c.filled(at, "damage", len(stored.Damage) == 0)
		c.damage(at, known, stored.Damage)
	}
	if p := v.PassengerSurvival; p != nil {
		at, seen := root("passengerSurvival"), make([]bool, len(v.Spaces))
		c.positive(at, "passengers", p.Passengers)
		c.within(at, "survivalCraftMoment", p.SurvivalCraftMoment, 0, Largest)
		for i, id := range p.RoRoSpaces {
			c.find(at.item("roRoSpaces", i), known, id, seen)
		}
	}
}

func (c *checker) damage(parent *place, known spaceIndex, damage []model.Opened) {
	if len(damage) == 0 {
		return
	}
	seen := make([]bool, len(known.byID))
	for i, opened := range damage {
		at := parent.item("damage", i)
		c.find(at, known, opened.Space, seen)
		c.within(at, "permeability", opened.Permeability, 0, 1)
	}
}
