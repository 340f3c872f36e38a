package validate

import (
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// MostGauges is one for each space, and some for her draught and heel.
const MostGauges = MostSpaces + 20

// Gauges gives the first fault in the gauges of a vessel that is otherwise valid.
func Gauges(v *model.Vessel, gauges []model.Gauge) error {
	c := &checker{}
	c.gauges(v, gauges)
	return c.err
}

func (c *checker) gauges(v *model.Vessel, gauges []model.Gauge) {
	c.atMost(root(""), "gauges", len(gauges), MostGauges)
	if len(gauges) == 0 || c.err != nil {
		return
	}
	known, seen := newSpaceIndex(v), make([]bool, len(v.Spaces))
	for i, g := range gauges {
		at, size := root("").item("gauges", i), v.Particulars
		c.filled(at, "name", strings.TrimSpace(g.Name) == "")
		if slices.ContainsFunc(gauges[:i], func(other model.Gauge) bool {
			return strings.EqualFold(other.Name, g.Name) && other.Gives == g.Gives &&
				(other.Source == g.Source || other.Source == "" || g.Source == "")
		}) {
			c.fail(at.field("name"), words.M("invalid.gauge-twice", g.Name))
		}
		c.finite(at, g.Scale, g.Offset)
		c.within(at, "staleAfter", g.StaleAfter, 0, 3600)
		c.within(at, "maxRate", g.MaxRate, 0, 1e6)
		c.within(at, "y", g.Y, -size.Breadth, size.Breadth)
		switch {
		case !slices.Contains(g.Gives.Choices(), string(g.Gives)):
			c.fail(at.field("gives"), words.M("invalid.gauge-gives", string(g.Gives)))
		case g.Gives.OfSpace() && g.Space == "":
			c.fail(at.field("space"), words.M("invalid.empty"))
		case g.Gives.OfSpace():
			if space := c.find(at, known, g.Space, seen); space != nil && g.Gives.IsLevel() && model.LacksSoundings(space) {
				c.fail(at.field("gives"), words.M("invalid.no-soundings", g.Space))
			}
		case g.Space != "":
			c.fail(at.field("space"), words.M("invalid.gauge-has-space"))
		case g.Gives == model.GivesHeel:
			c.within(at, "tolerance", g.Tolerance, 0, model.GreatestList)
		case g.X == nil:
			c.fail(at.field("x"), words.M("invalid.gauge-needs-x"))
		default:
			c.within(at, "x", *g.X, -size.Lpp/4, 1.25*size.Lpp)
			c.within(at, "tolerance", g.Tolerance, 0, 1)
		}
	}
}
