package validate

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/words"
)

// The limits of a vessel's size.
const (
	MostTriangles = 2_000_000
	MostSpaces    = 1_000
	// The side view costs in proportion to its points, as an intricate one is simplified on the safe side.
	MostWindageParts  = 100_000
	MostWindagePoints = 500_000
)

// Vessel gives the first fault that would stop a calculation or make it meaningless.
func Vessel(v *model.Vessel) error {
	c, top := &checker{}, root("")
	c.filled(top, "id", v.ID == "")
	c.particulars(v.Particulars)
	c.lightship(v.Lightship)
	c.frames(v)
	c.ruleSets(v.Rules)
	if v.Hull == nil && v.Booklet == nil {
		c.fail(root("hull"), words.M("invalid.no-buoyancy"))
	}
	if v.Hull != nil {
		c.shape(root("hull"), *v.Hull, false)
	}
	if v.Booklet != nil {
		c.booklet(root("booklet"), v.Booklet)
	}
	if !c.atMost(top, "spaces", len(v.Spaces), MostSpaces) {
		return c.err
	}
	seen := map[string]bool{}
	for i, space := range v.Spaces {
		if seen[space.ID] {
			c.fail(top.item("spaces", i), words.M("invalid.space-twice", space.ID))
		}
		seen[space.ID] = true
		c.space(top.item("spaces", i), space, v.Hull != nil)
	}
	for i, o := range v.Openings {
		c.finite(top.item("openings", i), o.X, o.Y, o.Z)
	}
	points := 0
	for i, part := range v.Windage {
		c.windagePart(top.item("windage", i), part)
		points += len(part.Outline)
	}
	if len(v.Windage) > MostWindageParts || points > MostWindagePoints {
		c.fail(root("windage"), words.M("invalid.too-much-windage",
			len(v.Windage), points, MostWindageParts, MostWindagePoints))
	}
	c.ruleData(v)
	c.strengthData(v)
	c.subdivision(v)
	c.marksData(v)
	c.containerData(v)
	c.gauges(v, v.Gauges)
	return c.err
}

func (c *checker) particulars(p model.Particulars) {
	at := root("particulars")
	c.positive(at, "lpp", p.Lpp)
	c.positive(at, "breadth", p.Breadth)
	c.positive(at, "depth", p.Depth)
	c.positive(at, "summerDraught", p.SummerDraught)
	c.within(at, "bilgeKeelArea", p.BilgeKeelArea, 0, p.Lpp*p.Breadth)
	c.within(at, "serviceSpeed", p.ServiceSpeed, 0, 100)
	c.within(at, "shellFactor", cmp.Or(p.ShellFactor, 1), 0.9, 1.1)
}

func (c *checker) frames(v *model.Vessel) {
	switch row, fault := ruler.CheckFrames(v.Frames); {
	case row >= 0:
		c.fail(root("frames").item("spacings", row), fault)
	case !fault.IsZero():
		c.fail(root("frames"), fault)
	case v.Datum == model.ByFrame && v.Frames == nil:
		c.fail(root("datum"), words.M("ruler.needs-frames"))
	}
}

func (c *checker) lightship(l model.Lightship) {
	at := root("lightship")
	c.positive(at, "mass", l.Mass)
	c.finite(at, l.LCG, l.TCG, l.VCG)
	for i, block := range l.Distribution {
		c.finite(at.item("distribution", i), block.Mass)
		c.extentOrPoint(at.item("distribution", i), &block.Aft, &block.Fwd)
	}
}

func (c *checker) space(at *place, s model.Space, hasHull bool) {
	c.filled(at, "id", s.ID == "")
	if !slices.Contains(model.Kinds, s.Kind) {
		c.fail(at.field("kind"), words.M("invalid.unknown-kind", string(s.Kind)))
	}
	c.within(at, "density", s.Density, 0, 25)
	c.extent(at, s.Aft, s.Fwd)
	c.within(at, "ullageHeight", s.UllageHeight, 0, 200)
	switch {
	case s.Shape != nil:
		c.shape(at.field("shape"), *s.Shape, hasHull)
	case len(s.Table) == 0:
		c.fail(at, words.M("invalid.no-shape-or-table", s.ID))
	default:
		c.capacityTable(at, &s)
	}
}

func (c *checker) windagePart(at *place, part model.WindagePart) {
	c.within(at, "solidity", part.Solidity, 0, 1.5)
	c.points(at, "outline", part.Outline, 3)
}

func sortedIndices[T any](rows []T, compare func(a, b T) int) []int {
	order := make([]int, len(rows))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return compare(rows[i], rows[j]) })
	return order
}
