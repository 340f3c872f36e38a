package rules

import (
	"cmp"
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// navalWind asks that the wind which would capsize her reaches her rated speed.
var navalWind = Set{ID: "naval-wind", Prefix: "naval", Judge: windResistance, methods: halfFullLever}

func windResistance(s Stability) Judgement {
	const id, clause = "wind-speed", "U₁"
	data := cmp.Or(s.Vessel.NavalWind, &model.NavalWind{})
	rated, missing := data.RatedSpeed, s.Wind.Missing
	if data.RollAngle == nil {
		missing = words.Join(" ", lacks("navalWind.rollAngle"), missing)
	}
	hasSpeed := missing.IsZero()
	if rated == 0 {
		rated, missing = math.NaN(), words.Join(" ", lacks("navalWind.ratedSpeed"), missing)
	}
	if !hasSpeed {
		return Judgement{Criteria: []model.Criterion{
			atLeast(id, clause, rated, math.NaN(), model.MetresPerSecond).Unproven(missing),
		}}
	}
	g := s.gale(s.statedRoll())
	c := s.withstands(atLeast(id, clause, rated, g.speed, model.MetresPerSecond), g.capsizing)
	if !missing.IsZero() {
		c = c.Unproven(missing)
	} else if g.reason.IsZero() {
		c.Construction.Lines = append(c.Construction.Lines,
			level(words.M("label.rated-wind"), g.leverOf(rated), g.from, g.to))
	}
	c.Working, c.Caveat = g.working, g.caveat
	return Judgement{Criteria: []model.Criterion{c}, Figures: &model.NavalWindResult{
		LimitingWindSpeed: model.Known(g.speed), CapsizingLever: model.Known(g.lever),
		RollAngle: *data.RollAngle, HeightFactor: g.heightFactor,
	}}
}

func (s Stability) statedRoll() roll {
	angle := *s.Vessel.NavalWind.RollAngle
	return roll{angle: angle, working: []words.Message{words.M("working.roll-stated", angle)}}
}

// gale is the wind, in m/s at 10 m, whose lever is the capsizing lever.
type gale struct {
	capsizing
	speed, heightFactor float64
	// perSpeedSquared is the lever of a wind of 1 m/s.
	perSpeedSquared float64
	working         []words.Message
	caveat          words.Message
}

func (g gale) leverOf(speed float64) float64 { return g.perSpeedSquared * speed * speed }

// gale has in its constant of 115.5 the density of air, and a drag coefficient of 1.2.
func (s Stability) gale(r roll) gale {
	g, wind := gale{capsizing: s.capsizing(r.angle)}, s.Wind
	if data := s.Vessel.NavalWind; data != nil && data.HeightFactor > 0 {
		g.heightFactor = data.HeightFactor
	} else {
		g.heightFactor, g.caveat = math.Pow(10/max(3.5, wind.AboveWater), 1.0/8), words.M("caveat.height-factor")
	}
	factor := 115.5 * g.heightFactor
	g.perSpeedSquared = wind.Area * wind.AboveWater / (s.Displacement * factor * factor)
	g.speed = math.Sqrt(max(0, g.lever) / g.perSpeedSquared)
	g.working = working(r.working, s.explain(g.capsizing))
	if g.reason.IsZero() {
		g.working = append(g.working, words.M("working.limiting-wind", g.heightFactor,
			max(0, g.lever), s.Displacement, wind.Area, wind.AboveWater, g.speed))
	}
	return g
}
