package validate

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// mostSuperstructures bounds the work, for she is floated again as each one floods.
const mostSuperstructures = 8

func (c *checker) superstructures(v *model.Vessel) {
	top := root("")
	if !c.atMost(top, "superstructures", len(v.Superstructures), mostSuperstructures) {
		return
	}
	for i, s := range v.Superstructures {
		at, b := top.item("superstructures", i), s.Box
		c.shape(at, model.Shape{Box: &b}, false)
		overlaps := func(other model.Superstructure) bool {
			o := other.Box
			return min(b.Fwd, o.Fwd) > max(b.Aft, o.Aft) && min(b.Starboard, o.Starboard) > max(b.Port, o.Port)
		}
		switch {
		case v.Hull == nil:
			c.fail(at, words.M("invalid.superstructure-needs-hull"))
		case slices.ContainsFunc(v.Superstructures[:i], overlaps):
			c.fail(at, words.M("invalid.superstructures-overlap"))
		case b.Bottom <= v.Particulars.SummerDraught || b.Top-b.Bottom > v.Particulars.Depth+3:
			c.fail(at, words.M("invalid.superstructure-off-deck"))
		}
	}
	for i, door := range v.SuperstructureDoors {
		c.door(top.item("superstructureDoors", i), door, v.Superstructures)
	}
	for i, s := range v.Superstructures {
		switch at, hasDoor := top.item("superstructures", i), slices.ContainsFunc(v.SuperstructureDoors, s.Has); {
		case s.Closed && hasDoor:
			c.fail(at, words.M("invalid.superstructure-shut"))
		case !s.Closed && !hasDoor:
			c.fail(at, words.M("invalid.superstructure-no-door"))
		}
	}
	c.superstructureCurves(v)
}

// door refuses a sill that is too far inboard or too high, for either would keep it dry too long.
func (c *checker) door(at *place, d model.Door, houses []model.Superstructure) {
	const recess, outside, headroom = 0.1 + 1e-9, 0.5, 1.5 // m
	fault := words.M("invalid.door-astray")
	for _, s := range houses {
		b := s.Box
		atSide := func(y float64) bool {
			inboard := min(y-b.Port, b.Starboard-y)
			return -outside <= inboard && inboard <= recess
		}
		switch highest := max(b.Top-headroom, (b.Bottom+b.Top)/2); {
		case !s.Has(d):
		case b.Aft+recess < d.X && d.X < b.Fwd-recess && !atSide(d.Y) && !atSide(-d.Y):
			fault = words.M("invalid.door-in-no-wall", s.Name, b.Port, b.Starboard)
		case d.Z > highest:
			fault = words.M("invalid.door-too-high", s.Name, b.Top-d.Z, highest)
		default:
			return
		}
	}
	c.fail(at, fault)
}

func (c *checker) superstructureCurves(v *model.Vessel) {
	const name = "superstructureCurves"
	for i, row := range v.SuperstructureCurves {
		at := root("").item(name, i)
		c.within(at, "doorAngle", row.DoorAngle, 0, 90)
		c.finite(at, row.KN...)
		if v.Booklet == nil {
			c.fail(at, words.M("invalid.curves-need-booklet"))
		} else if heels := v.Booklet.CrossCurves.Heel; len(row.KN) != len(heels) {
			c.fail(at.field("kn"), words.M("invalid.count", len(row.KN), len(heels)))
		}
	}
	keyed(c, root(""), name, "displacement", v.SuperstructureCurves, 2, func(r model.SuperstructureRow) (float64, float64) {
		return r.TrimByStern, r.Displacement
	})
}

func (c *checker) windageItems(list *model.WindageItems, depth float64) {
	at := root("windageItems")
	c.within(at, "draught", list.Draught, 0, depth)
	for i, item := range list.Items {
		at := at.item("items", i)
		c.within(at, "factor", item.Factor, 0, 1.5)
		c.positive(at, "area", item.Area)
		c.within(at, "aboveWater", item.AboveWater, 0, 200)
	}
}
