// Package slips finds the figures that cannot be right, in a vessel and in a loading of her.
//
// Every figure has bounds from the ship's own size, and each row of a table must agree with its neighbours.
// A slip in the loading is a doubt. A slip in the vessel is a finding, and a doubt for each loading that leans on it.
package slips

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"plimsoll/internal/engine/buoyancy/booklet"
	"plimsoll/internal/engine/curve"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/words"
)

// Ship is a prepared vessel, as far as the checks need her.
type Ship struct {
	Vessel *model.Vessel
	Solid  *geometry.Solid // nil without a shape
	Tables *booklet.Tables // nil without a booklet
	Spaces []*spaces.Space
	// Calculate judges a loading without looking for slips.
	Calculate func(model.Condition) (*model.Result, curve.Curve, error)
}

// Checker checks each part of a ship's data once, when a loading first uses it. Calculations may share it.
type Checker struct {
	Ship
	size     size
	sections []section
	spaces   map[string]func() []Finding
	tests    []func() []Finding
	last     lastTrial
}

// section is a part of her data.
type section struct {
	usedBy func(*Loading) bool
	find   func() []Finding
}

// New checks nothing yet.
func New(ship Ship) *Checker {
	v := ship.Vessel
	c := &Checker{Ship: ship, size: size{v.Particulars}, spaces: make(map[string]func() []Finding, len(ship.Spaces))}
	once := func(find func() []Finding) func() []Finding {
		return sync.OnceValue(func() []Finding { return settle(v, find()) })
	}
	for _, s := range []section{
		{always, c.particulars}, {always, c.lightship}, {always, c.hull}, {always, c.ownLimits},
		{(*Loading).readsTables, c.hydrostatics}, {(*Loading).readsTables, c.crossCurves},
		{c.readsFloodingTable, c.floodingAngles}, {c.readsDeckEdgeTable, c.deckEdgeAngles},
		{c.readsWindageTable, c.windageTable}, {c.usesProfile, c.profile},
		{always, c.openings}, {always, c.deckEdge}, {(*Loading).isSurveyed, c.marks},
		{c.judgesStrength, c.strength}, {always, c.ruleData}, {(*Loading).isIced, c.ice}, {never, c.damageCases},
		{(*Loading).carriesBoxes, c.stacks}, {always, c.bridge},
		{always, c.loadLines}, {(*Loading).hasClearance, c.heights}, {always, c.holds},
	} {
		c.sections = append(c.sections, section{s.usedBy, once(s.find)})
	}
	for i, space := range ship.Spaces {
		c.spaces[space.ID] = once(func() []Finding { return c.space(i) })
	}
	for i := range v.TestConditions {
		c.tests = append(c.tests, once(func() []Finding { return c.testCondition(i) }))
	}
	return c
}

func always(*Loading) bool { return true }

func never(*Loading) bool { return false }

// Findings checks all of her data. Those that stand come first, and the minor ones last.
func (c *Checker) Findings(ctx context.Context) (found []Finding) {
	var finders []func() []Finding
	for _, s := range c.sections {
		finders = append(finders, s.find)
	}
	for _, space := range c.Spaces {
		finders = append(finders, c.spaces[space.ID])
	}
	for _, find := range append(finders, c.tests...) {
		if pace.Yield(ctx) == nil {
			found = append(found, find()...)
		}
	}
	rank := func(f Finding) int { return slices.Index([]bool{f.Stands(), f.AsPrinted, true}, true) }
	slices.SortStableFunc(found, func(a, b Finding) int { return rank(a) - rank(b) })
	return found
}

// Warnings are the slips in a loading, and the findings that it leans on. A nil checker finds none.
func (c *Checker) Warnings(l Loading) []model.Warning {
	if c == nil {
		return nil
	}
	warnings, along := c.entries(&l), ruler.Of(c.Vessel)
	for i := range warnings {
		warnings[i].Message = along.Restate(warnings[i].Message)
	}
	lean := func(found []Finding, space string) {
		for _, f := range found {
			if !f.Minor && (f.leans == nil || f.leans(&l)) {
				w := f.warning()
				w.Space, warnings = space, append(warnings, w)
			}
		}
	}
	for _, s := range c.sections {
		if s.usedBy(&l) {
			lean(s.find(), "")
		}
	}
	for _, id := range l.spacesUsed() {
		if find := c.spaces[id]; find != nil {
			lean(find(), id)
		}
	}
	// A test condition says only that something is wrong, so it waits until nothing more exact is left.
	if i := c.nearestTest(&l); i >= 0 && !slices.ContainsFunc(warnings, isVesselDoubt) {
		lean(c.tests[i](), "")
	}
	return warnings
}

func isVesselDoubt(w model.Warning) bool { return w.InVessel && w.Severity == model.Doubt }

// Tables checks a vessel's tables against themselves. She need not be valid.
func Tables(ctx context.Context, v *model.Vessel) (found []Finding) {
	if b := v.Booklet; b != nil {
		found = slices.Concat(
			Hydrostatics(b.Hydrostatics, v.Particulars.Lpp), CrossCurves(b.CrossCurves, b.Hydrostatics),
			within("booklet.floodingAngle", Angles(words.M("slip.name.flooding-angle"), b.FloodingAngle)),
			within("booklet.deckEdgeAngle", Angles(words.M("slip.name.deck-edge-angle"), b.DeckEdgeAngle)),
			Windage(b.Windage),
		)
	}
	for i, space := range v.Spaces {
		if pace.Yield(ctx) == nil {
			found = append(found, within(fmt.Sprintf("spaces[%d].table", i), Capacities(space))...)
		}
	}
	return found
}
