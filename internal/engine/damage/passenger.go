package damage

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/engine/windage"
	"plimsoll/internal/words"
)

// passengerShip is what SOLAS asks of her besides the final stage. A figure that cannot be had is not a number.
type passengerShip struct {
	targets
	displacement       float64 // intact
	crowd, wind, craft float64 // t·m
	stages             float64
	missing            words.Message
}

// passengerShip is nil for a cargo ship.
func (c *Casualty) passengerShip(condition *model.Condition, wind func() windage.Exposure) *passengerShip {
	v := c.Intact.Vessel
	if !rules.IsPassengerShip(v, condition) {
		return nil
	}
	p := &passengerShip{targets: passengerTargets, displacement: c.Intact.Weights.Mass, stages: c.worstStage()}
	if math.IsNaN(p.stages) {
		p.missing = words.M("reason.damage-stage-unsolved")
	}
	data := v.PassengerSurvival
	if data == nil {
		p.crowd, p.missing = math.NaN(), words.M("missing.field", "passengerSurvival")
		return p
	}
	if slices.ContainsFunc(c.Breach, func(part Compartment) bool {
		return slices.Contains(data.RoRoSpaces, part.Space.ID)
	}) {
		p.targets = roRoTargets
	}
	side := wind()
	halfDraught := (side.CentroidHeight - side.AboveWater) / 2
	p.crowd, p.craft = 0.075*data.Passengers*0.45*v.Particulars.Breadth, data.SurvivalCraftMoment
	p.wind = 120 * side.Area * (side.CentroidHeight - halfDraught) / 9806
	if !side.Missing.IsZero() {
		p.wind, p.missing = math.NaN(), side.Missing
	}
	return p
}

func (p *passengerShip) heelingMoment() float64 { return max(p.crowd, p.wind, p.craft) }

func (p *passengerShip) momentFactor(lever float64) float64 {
	return numeric.Clamp((lever-0.04)*p.displacement/p.heelingMoment(), 0, 1)
}

func (p *passengerShip) working(lever, factor float64) []words.Message {
	if !p.missing.IsZero() {
		return nil
	}
	return []words.Message{
		words.M("working.survival-moments", p.crowd, p.wind, p.craft),
		words.M("working.survival-moment", lever, p.displacement, p.heelingMoment(), factor),
		words.M("working.survival-stages", p.stages),
	}
}

// worstStage is s for the intermediate stages, with a quarter,
// a half and three quarters of the final floodwater aboard.
func (c *Casualty) worstStage() float64 {
	goal, worst := targets{lever: 0.05, span: 7, fatalHeel: 15}, 1.0
	for _, share := range []float64{0.25, 0.5, 0.75} {
		w := c.partlyFlooded(share)
		f := c.Intact.Hull.Float(w)
		if f.State == model.Unsolved {
			return math.NaN()
		}
		if !f.State.Afloat() {
			return 0
		}
		for _, side := range sidesOf(c.Intact.Vessel, w, f) {
			if math.Abs(side.Rest) > goal.fatalHeel {
				return 0
			}
			r := reachOf(side)
			_, lever := r.GZ.Max(r.Rest, r.end)
			worst = min(worst, goal.curveFactor(lever, r.span()))
		}
	}
	return worst
}

// partlyFlooded loads each compartment with a share of its final floodwater, as a liquid with a free surface.
func (c *Casualty) partlyFlooded(share float64) *weights.Weights {
	w, water := *c.Weights, c.Water()
	w.Loads = slices.Clip(w.Loads)
	for _, part := range c.Breach {
		flooded := part.Flooded(water).Volume
		if flooded <= 0 {
			continue
		}
		contents, density := part.Space.Holding(share*flooded/part.Permeability), part.Permeability*w.WaterDensity
		load := weights.Load{
			Space: part.Space, Density: density, Mass: density * contents.Volume, Volume: contents.Volume,
			Centre: contents.Centre, Moving: contents, FreeSurfaceMoment: density * contents.Inertia,
		}
		w.Loads = append(w.Loads, load)
		w.Mass += load.Mass
		w.Moment = w.Moment.Add(load.Centre.Scale(load.Mass))
		w.FreeSurfaceMoment += load.FreeSurfaceMoment
	}
	return &w
}
