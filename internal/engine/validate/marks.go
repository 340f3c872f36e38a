package validate

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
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
		} else if space != nil && space.Pair != nil && space.Pair.With == hold.ID {
			c.fail(at, words.M("invalid.pair-twice", hold.Name, space.Name))
		}
	}
	c.atLeast(at, "massLimits", len(hold.Pair.MassLimits), 1)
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

var clearanceRanges = map[string][2]float64{
	"depth": {-20, 11_000}, "tide": {-5, 20}, "speed": {0, 60}, "channelWidth": {0, 100_000}, "overhead": {0, 500},
}

// ClearanceRange is the least and the most that a figure of a condition's clearance may be, by its key.
func ClearanceRange(key string) [2]float64 { return cmp.Or(clearanceRanges[key], [2]float64{0, 30}) }

func (c *checker) clearance(given *model.Clearance) {
	within := func(key string, value float64) {
		c.within(root("clearance"), key, value, ClearanceRange(key)[0], ClearanceRange(key)[1])
	}
	within("depth", numeric.Or(given.Depth, 0))
	within("tide", numeric.Or(given.Tide, 0))
	within("speed", numeric.Or(given.Speed, 0))
	within("channelWidth", given.ChannelWidth)
	within("heel", numeric.Or(given.Heel, 0))
	within("waves", numeric.Or(given.Waves, 0))
	within("margin", given.Margin)
	within("overhead", given.Overhead)
	within("overheadMargin", given.OverheadMargin)
}
