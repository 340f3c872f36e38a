package rules

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// navalWind asks that the wind which would capsize her reaches her rated speed.
var navalWind = Set{ID: "naval-wind", Prefix: "naval", Judge: func(s Stability) Judgement {
	const id, clause = "wind-speed", "U₁"
	data := s.Vessel.NavalWind
	if data == nil {
		data = &model.NavalWind{}
	}
	rated := data.RatedSpeed
	if rated == 0 {
		rated = math.NaN()
	}
	c := atLeast(id, clause, rated, math.NaN(), model.MetresPerSecond)
	switch {
	case data.RollAngle == nil && data.RatedSpeed == 0:
		return Judgement{Criteria: []model.Criterion{c.Unproven(lacks("navalWind.ratedSpeed, navalWind.rollAngle"))}}
	case data.RollAngle == nil:
		return Judgement{Criteria: []model.Criterion{c.Unproven(lacks("navalWind.rollAngle"))}}
	case !s.Wind.Missing.IsZero():
		return Judgement{Criteria: []model.Criterion{c.Unproven(s.Wind.Missing)}}
	}
	g := s.gale(s.statedRoll())
	c = s.withstands(atLeast(id, clause, rated, g.speed, model.MetresPerSecond), g.capsizing)
	if data.RatedSpeed == 0 {
		c = c.Unproven(lacks("navalWind.ratedSpeed"))
	} else if g.reason.IsZero() {
		c.Construction.Lines = append(c.Construction.Lines, level(words.M("label.rated-wind"), g.leverOf(rated), g.from, g.to))
	}
	c.Working, c.Caveat = g.working, g.caveat
	return Judgement{Criteria: []model.Criterion{c}, Figures: &model.NavalWindResult{
		LimitingWindSpeed: model.Known(g.speed), CapsizingLever: model.Known(g.lever), RollAngle: *data.RollAngle, HeightFactor: g.heightFactor,
	}}
}}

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
	g.perSpeedSquared = wind.Area * wind.AboveWater / (s.Displacement * math.Pow(115.5*g.heightFactor, 2))
	g.speed = math.Sqrt(max(0, g.lever) / g.perSpeedSquared)
	g.working = working(r.working, s.explain(g.capsizing))
	if g.reason.IsZero() {
		g.working = append(g.working, words.M("working.limiting-wind", g.heightFactor, max(0, g.lever), s.Displacement, wind.Area, wind.AboveWater, g.speed))
	}
	return g
}
