package damage

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/buoyancy/direct"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/engine/windage"
	"plimsoll/internal/words"
)

// The ids of the two rule sets that judge a damaged ship.
const (
	MARPOL = "marpol-damage"
	SOLAS  = "solas-survival"
)

// Ship is a loaded ship before the accident.
type Ship struct {
	Vessel   *model.Vessel
	Solid    *geometry.Solid
	Hull     *direct.Hull
	DeckEdge []geometry.Vec
	Weights  *weights.Weights
}

// Casualty is the ship after it.
type Casualty struct {
	Intact   Ship
	Breach   Breach
	Hull     *direct.Hull     // less the lost buoyancy
	Weights  *weights.Weights // less the outflow
	Floating *buoyancy.Floating

	outflow []float64
}

// Extent is how far a casualty's curve is followed.
type Extent func(*direct.Hull, *weights.Weights) *buoyancy.Floating

// WholeCurve is for drawing. CountedCurve ends where her openings flood, beyond which the damage rules read nothing.
var (
	WholeCurve   Extent = (*direct.Hull).Float
	CountedCurve Extent = (*direct.Hull).FloatToFlooding
)

// Flood opens the breach and finds where she comes to rest.
func (s Ship) Flood(breach Breach, extent Extent) *Casualty {
	c := &Casualty{Intact: s, Breach: breach, Hull: breach.Hull(s.Hull)}
	c.Weights, c.outflow = breach.Drain(s.Weights)
	c.Floating = extent(c.Hull, c.Weights)
	return c
}

// Water is the final waterline of a casualty that floats.
func (c *Casualty) Water() geometry.Plane {
	return c.Floating.Rest.Water(c.Intact.Vessel.Particulars.Lpp)
}

// Judge gives the criteria and the figures. It asks for the intact ship's
// side view only if she carries passengers.
func (c *Casualty) Judge(condition *model.Condition, wind func() windage.Exposure) ([]model.Criterion, *model.Damage) {
	figures := &model.Damage{Spaces: make([]model.FloodedSpace, len(c.Breach))}
	for i, part := range c.Breach {
		figures.Spaces[i] = model.FloodedSpace{
			Opened: model.Opened{Space: part.Space.ID, Permeability: part.Permeability},
			Basis:  part.Basis, Outflow: c.outflow[i],
		}
	}
	state := c.Floating.State
	if !state.Afloat() {
		rows := Unjudged(words.M("state." + string(state)))
		if state != model.Unsolved {
			for i, row := range rows {
				rows[i] = row.Failed(row.Reason)
			}
			figures.Survival.S = model.Known(0)
		}
		return rows, figures
	}

	c.describeRest(figures)
	sides, passenger := sidesOf(c.Intact.Vessel, c.Weights, c.Floating), c.passengerShip(condition, wind)
	marpol := rules.Set{ID: MARPOL, Judge: func(s rules.Stability) rules.Judgement { return c.residual(s).marpol() }}
	solas := rules.Set{ID: SOLAS, Judge: func(s rules.Stability) rules.Judgement {
		return c.residual(s).solas(passenger)
	}}
	survival := solas.Apply(sides)
	figures.Survival, _ = survival.Figures.(model.Survival)
	return append(marpol.Apply(sides).Criteria, survival.Criteria...), figures
}

// Unjudged is a row for each damage rule set, where there is no floating position to judge.
func Unjudged(reason words.Message) []model.Criterion {
	return []model.Criterion{rules.Set{ID: MARPOL}.Unjudged(reason), rules.Set{ID: SOLAS}.Unjudged(reason)}
}

func sidesOf(vessel *model.Vessel, w *weights.Weights, f *buoyancy.Floating) [2]rules.Stability {
	return (&rules.Ship{Vessel: vessel, Condition: &model.Condition{}, Weights: w, Floating: f}).Sides()
}

func (c *Casualty) describeRest(figures *model.Damage) {
	water := c.Water()
	for i, part := range c.Breach {
		figures.Spaces[i].Floodwater = model.Known(max(0, part.Flooded(water).Volume) * c.Weights.WaterDensity)
	}
	figures.GMAtRest = model.Known(c.Floating.GZ.NodeAt(c.Floating.Rest.Heel).Slope)
	figures.DeckEdgeHeight = model.Known(leastHeight(water, c.Intact.DeckEdge))
	figures.Openings = openingHeights(c.Intact.Vessel, water)
}

// leastHeight is infinite where there are no points.
func leastHeight(water geometry.Plane, points []geometry.Vec) float64 {
	least := math.Inf(1)
	for _, p := range points {
		least = min(least, water.Height(p))
	}
	return least
}

func openingHeights(vessel *model.Vessel, water geometry.Plane) []model.OpeningHeight {
	heights := make([]model.OpeningHeight, len(vessel.Openings))
	for i, o := range vessel.Openings {
		heights[i] = model.OpeningHeight{
			Name: o.Name, Height: water.Height(geometry.Vec{X: o.X, Y: o.Y, Z: o.Z}), Weathertight: o.Weathertight,
		}
	}
	slices.SortStableFunc(heights, func(a, b model.OpeningHeight) int { return cmp.Compare(a.Height, b.Height) })
	return heights
}
