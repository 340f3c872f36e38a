package validate

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Condition gives the first fault in a loading of a valid vessel.
func Condition(v *model.Vessel, condition model.Condition) error {
	c, top := &checker{}, root("")
	if condition.Vessel != v.ID {
		return At("vessel", words.M("invalid.other-vessel", condition.Vessel, v.ID))
	}
	c.positive(top, "waterDensity", condition.WaterDensity)
	c.ruleSets(condition.Rules)
	if condition.Method == model.DirectMethod && v.Hull == nil {
		c.fail(root("method"), words.M("invalid.method-needs", string(condition.Method), "hull"))
	}
	if condition.Method == model.BookletMethod && v.Booklet == nil {
		c.fail(root("method"), words.M("invalid.method-needs", string(condition.Method), "booklet"))
	}
	known := newSpaceIndex(v)
	c.loads(top, known, condition.Loads)
	for i, w := range condition.Weights {
		at := top.item("weights", i)
		c.finite(at, w.Mass, w.LCG, w.TCG, w.VCG, w.FreeSurfaceMoment)
		c.extentOrPoint(at, w.Aft, w.Fwd)
		if w.Top != nil {
			c.finite(at, *w.Top)
		}
		if w.Windage != nil {
			c.finite(at, w.Windage.Area, w.Windage.CentroidHeight)
		}
		if w.Stow != nil {
			c.stow(at, known, w)
		}
	}
	c.mark(top, condition.LoadLine)
	if condition.Clearance != nil {
		c.clearance(condition.Clearance)
	}
	if condition.Sequence != nil {
		c.sequence(known, condition)
	}
	if condition.UllageReport != nil {
		c.ullageReport(condition.UllageReport)
	}
	if berth := condition.Berth; berth != nil {
		c.berth(*berth)
	}
	if at := condition.Aground; at != nil {
		c.aground(v.Particulars, *at)
	}
	c.damage(top, known, condition.Damage)
	if before := condition.BeforeDamage; before != nil && len(condition.Damage) > 0 {
		c.loads(root("beforeDamage"), known, before.Loads)
	}
	c.conditionRuleData(v, condition)
	return c.err
}

func (c *checker) aground(ship model.Particulars, point model.Aground) {
	at := root("aground")
	c.within(at, "x", point.X, -ship.Lpp/10, ship.Lpp+ship.Lpp/10)
	c.within(at, "y", point.Y, -ship.Breadth/2, ship.Breadth/2)
	c.within(at, "depth", point.Depth, 0, 11_000)
	c.within(at, "fall", point.Fall, 0, 11_000)
}

func (c *checker) stow(weight *place, known spaceIndex, w model.Weight) {
	at := weight.field("stow")
	c.positive(at, "stowageFactor", w.Stow.StowageFactor)
	c.positive(at, "breadth", w.Stow.Breadth)
	c.positive(at, "height", w.Stow.Height)
	c.within(at, "leastHeight", w.Stow.LeastHeight, 0, 100)
	if i, found := known.byID[w.Stow.Hold]; w.Stow.Hold != "" && (!found || known.vessel.Spaces[i].Kind != model.Hold) {
		c.fail(weight, words.M("placing.no-such-hold", w.Stow.Hold))
	}
}

type spaceIndex struct {
	vessel *model.Vessel
	byID   map[string]int
}

func newSpaceIndex(v *model.Vessel) spaceIndex {
	index := spaceIndex{v, make(map[string]int, len(v.Spaces))}
	for i := range v.Spaces {
		index.byID[v.Spaces[i].ID] = i
	}
	return index
}

// find gives a space that a list has not named before, or else nil and a fault.
func (c *checker) find(at *place, known spaceIndex, id string, seen []bool) *model.Space {
	i, ok := known.byID[id]
	switch {
	case !ok && len(seen) == 0:
		c.fail(at.field("space"), words.M("invalid.no-spaces", id))
	case !ok:
		nearest := words.Nearest(id, func(yield func(string) bool) {
			for _, space := range known.vessel.Spaces {
				if !yield(space.ID) {
					return
				}
			}
		})
		c.fail(at.field("space"), words.M("invalid.unknown-space", id, nearest))
	case seen[i]:
		c.fail(at.field("space"), words.M("invalid.space-twice", id))
	default:
		seen[i] = true
		return &known.vessel.Spaces[i]
	}
	return nil
}

func (c *checker) loads(parent *place, known spaceIndex, loads []model.Load) {
	seen := make([]bool, len(known.byID))
	for i, load := range loads {
		at := parent.item("loads", i)
		if space := c.find(at, known, load.Space, seen); space != nil {
			c.loadFigures(at, load)
			c.loadInSpace(at, space, load)
		}
	}
}

func (c *checker) loadFigures(at *place, l model.Load) {
	if count(l.Mass != nil, l.Volume != nil, l.Percent != nil,
		l.Sounding != nil, l.Ullage != nil, l.SensorHead != nil) != 1 {
		c.fail(at, words.M("invalid.one-amount", l.Space))
	}
	for _, figure := range []*float64{l.Mass, l.Volume, l.Percent,
		l.Sounding, l.Ullage, l.SensorHead, l.LCG, l.TCG, l.VCG} {
		if figure != nil {
			c.finite(at, *figure)
		}
	}
	if l.Density != nil {
		c.positive(at, "density", *l.Density)
	}
	if l.StowageFactor != nil {
		c.positive(at, "stowageFactor", *l.StowageFactor)
	}
	c.withinIfGiven(at, "temperature", l.Temperature, -200, 300)
	c.withinIfGiven(at, "api", l.API, -10, 100)
	c.withinIfGiven(at, "freeWater", l.FreeWater, 0, 1e6)
	if l.ReadAt != nil {
		c.within(at, "readAt.heel", l.ReadAt.Heel, -70, 70)
		c.finite(at, l.ReadAt.TrimByStern)
	}
}

func (c *checker) loadInSpace(at *place, space *model.Space, l model.Load) {
	if c.err != nil {
		return
	}
	dry, weighable := l.IsDry(space.Kind), weights.Density(space, l) > 0
	empty := l.FreeSurface == "" && (isZero(l.Mass) || isZero(l.Volume) || isZero(l.Percent) || isZero(l.Sounding))
	oil := space.Kind.HoldsOil()
	switch {
	case l.SensorHead != nil && space.Sensor == nil:
		c.fail(at.field("sensorHead"), words.M("invalid.no-sensor", l.Space))
	case l.IsReading() && !isZero(l.Sounding) && model.LacksSoundings(space):
		c.fail(at, words.M("invalid.no-soundings", l.Space))
	case !dry && l.IsStowed() && (l.Cargo != model.LiquidCargo || l.IsPlaced()):
		c.fail(at, words.M("invalid.stowed-liquid", l.Space))
	case l.Temperature != nil && (dry || !oil):
		c.fail(at.field("temperature"), words.M("invalid.temperature-not-oil", l.Space))
	case (l.API != nil || l.FreeWater != nil || l.Oil != "") && (dry || !oil):
		c.fail(at, words.M("invalid.not-oil", l.Space))
	case l.API != nil && (l.Density != nil || l.StowageFactor != nil):
		c.fail(at.field("api"), words.M("invalid.api-and-density"))
	case l.StowageFactor != nil && l.Density != nil:
		c.fail(at, words.M("invalid.not-both", "density", "stowageFactor"))
	case l.FillsHold && (l.Mass == nil || l.StowageFactor != nil || l.Density != nil):
		c.fail(at.field("fillsHold"), words.M("invalid.fills-hold"))
	case weighable || empty:
	case !dry || l.FreeSurface != "":
		c.fail(at, words.M("invalid.no-density", l.Space))
	case l.Mass == nil:
		c.fail(at, words.M("invalid.no-stowage-factor", l.Space))
	case l.VCG == nil && !l.FillsHold:
		c.fail(at, words.M("invalid.no-cargo-height", l.Space))
	}
}

func isZero(amount *float64) bool { return amount != nil && *amount == 0 }
