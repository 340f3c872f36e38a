package validate

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// marksData checks her certificate, her heights and her hold mass curves.
func (c *checker) marksData(v *model.Vessel) {
	top, own := root(""), v.Certificate()
	for _, figure := range []float64{
		own.Tropical, own.Winter, own.WinterNorthAtlantic, own.FreshWaterAllowance, own.TimberSummer,
		own.TimberTropical, own.TimberWinter, own.TimberWinterNorthAtlantic, own.TimberFreshWaterAllowance,
	} {
		c.within(top, "loadLines", figure, 0, Largest)
	}
	if own.TimberSummer == 0 && max(own.TimberTropical, own.TimberWinter, own.TimberWinterNorthAtlantic) > 0 {
		c.fail(root("loadLines").field("timberSummer"), words.M("invalid.no-timber-summer"))
	}
	c.within(top, "keelBelowBase", v.KeelBelowBase, 0, Largest)
	for i, p := range v.HighPoints {
		c.finite(top.item("highPoints", i), p.X)
		c.positive(top.item("highPoints", i), "z", p.Z)
	}
	known := newSpaceIndex(v)
	for i := range v.Spaces {
		space, at := &v.Spaces[i], top.item("spaces", i)
		c.within(at, "hatchTop", space.HatchTop, 0, Largest)
		if len(space.MassLimits) > 0 && space.Kind != model.Hold {
			c.fail(at.field("massLimits"), words.M("invalid.not-a-hold", space.Name))
		}
		c.massLimits(at, space.MassLimits)
		for k, id := range space.DoubleBottom {
			c.find(at.item("doubleBottom", k), known, id, make([]bool, len(v.Spaces)))
		}
		if space.Pair != nil {
			c.holdPair(at.field("pair"), known, i)
		}
	}
}

func (c *checker) holdPair(at *place, known spaceIndex, index int) {
	hold, seen := &known.vessel.Spaces[index], make([]bool, len(known.vessel.Spaces))
	seen[index] = true
	for _, space := range []*model.Space{hold, c.find(at, known, hold.Pair.With, seen)} {
		if space != nil && space.Kind != model.Hold {
			c.fail(at, words.M("invalid.not-a-hold", space.Name))
		}
	}
	if len(hold.Pair.MassLimits) == 0 {
		c.fail(at.field("massLimits"), words.M("invalid.too-few", 0, 1))
	}
	c.massLimits(at, hold.Pair.MassLimits)
}

func (c *checker) massLimits(of *place, rows []model.MassLimit) {
	greatest := 0.0
	for i, row := range rows {
		at := of.item("massLimits", i)
		c.within(at, "draught", row.Draught, 0, Largest)
		c.within(at, "max", row.Max, 0, Largest)
		c.within(at, "min", row.Min, 0, row.Max)
		if slices.ContainsFunc(rows[:i], func(other model.MassLimit) bool { return other.Draught == row.Draught }) {
			c.fail(at.field("draught"), words.M("invalid.draught-twice", row.Draught))
		}
		greatest = max(greatest, row.Max)
	}
	if len(rows) > 0 {
		c.positive(of.item("massLimits", len(rows)-1), "max", greatest)
	}
}

func (c *checker) mark(at *place, mark model.LoadLineMark) {
	if mark != "" && !slices.Contains(model.LoadLineMarks, mark) {
		nearest := words.Nearest(string(mark), slices.Values(mark.Choices()))
		c.fail(at.field("loadLine"), words.M("invalid.unknown-mark", string(mark), nearest))
	}
}

func (c *checker) clearance(given *model.Clearance) {
	at := root("clearance")
	if given.Depth != nil {
		c.within(at, "depth", *given.Depth, -20, 11_000)
	}
	c.within(at, "tide", given.Tide, -5, 20)
	c.within(at, "speed", given.Speed, 0, 60)
	c.within(at, "channelWidth", given.ChannelWidth, 0, 100_000)
	c.within(at, "heel", given.Heel, 0, 30)
	c.within(at, "waves", given.Waves, 0, 20)
	c.within(at, "margin", given.Margin, 0, 50)
	c.within(at, "overhead", given.Overhead, 0, 500)
	c.within(at, "overheadMargin", given.OverheadMargin, 0, 50)
}
