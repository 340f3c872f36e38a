package validate

import "plimsoll/internal/engine/model"

func (c *checker) subdivision(v *model.Vessel) {
	known := newSpaceIndex(v)
	for i, stored := range v.DamageCases {
		c.damage(root("").item("damageCases", i), known, stored.Damage)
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
