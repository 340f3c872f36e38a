package rules

import (
	"math"

	"plimsoll/internal/engine/interpolate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

const (
	windPressure  = 504 // Pa
	gustFactor    = 1.5
	windHeelLimit = 16
)

// weather is the 2008 IS Code, part A 2.3: severe wind and rolling.
func weather(s Stability) Judgement {
	heel := atMost("wind-heel", "A 2.3.1.2", min(windHeelLimit, 0.8*s.DeckEdgeAngle), math.NaN(), model.Degrees)
	areas := atLeast("weather-areas", "A 2.3.1.4", math.NaN(), math.NaN(), model.MetreRadians)
	if missing := s.Wind.Missing; !missing.IsZero() {
		return Judgement{Criteria: []model.Criterion{heel.Unproven(missing), areas.Unproven(missing)}}
	}

	arm := s.Wind.CentroidHeight - s.Wind.UnderwaterCentroidHeight
	steady := windPressure * s.Wind.Area * arm / (1000 * model.Gravity * s.Displacement)
	roll := s.imoRoll()
	figures := &model.Weather{
		WindLever: model.Known(steady), GustLever: model.Known(gustFactor * steady),
		RollAngle: model.Known(roll.angle), RollPeriod: model.Known(roll.period),
	}
	if windHeel, found := s.GZ.Rises(steady, s.Rest, min(s.VanishingAngle, s.GZ.End())); found {
		figures.WindHeel = model.Known(windHeel)
		heel, areas = s.steadyHeel(heel, windHeel), s.gustAreas(areas, figures)
	} else {
		overcome := words.M("reason.lever-not-reached", steady)
		heel, areas = heel.Failed(overcome), areas.Failed(overcome)
	}

	lever := words.M("working.wind-lever", float64(windPressure), s.Wind.Area, arm, s.Displacement, steady)
	heel.Working = append([]words.Message{lever}, heel.Working...)
	heel.Construction.Lines = []model.Line{level(words.M("label.steady-wind"), steady, min(0, s.Rest), s.GZ.End())}
	areas.Working = append(append([]words.Message{lever}, roll.working...), areas.Working...)
	return Judgement{Criteria: []model.Criterion{heel, areas}, Figures: figures, Warnings: roll.warnings}
}

func (s Stability) steadyHeel(row model.Criterion, windHeel float64) model.Criterion {
	c := atMost(row.ID, row.Clause, row.Required.Value, windHeel, model.Degrees)
	c.Construction.Angles = []model.Angle{{Label: words.M("label.wind-heel"), Heel: windHeel}}
	if !math.IsInf(s.DeckEdgeAngle, 0) {
		c.Working = []words.Message{words.M("working.wind-heel-limit", s.DeckEdgeAngle, c.Required.Value)}
	}
	if missing := s.Floating.DeckEdge.Missing; !missing.IsZero() && c.Status == model.Pass {
		return c.Unproven(missing)
	}
	return c
}

// gustAreas compares the work of the gust, from the end of the roll to windward, with her reserve beyond it.
func (s Stability) gustAreas(row model.Criterion, figures *model.Weather) model.Criterion {
	gust, rolled := figures.GustLever.Value, figures.WindHeel.Value-figures.RollAngle.Value
	first, found := s.GZ.Rises(gust, figures.WindHeel.Value, min(s.VanishingAngle, s.GZ.End()))
	switch {
	case !found:
		return row.Failed(words.M("reason.lever-not-reached", gust))
	case !figures.RollAngle.Known:
		return row.Failed(words.M("reason.no-roll-period"))
	case !s.GZ.Covers(rolled):
		return row.Unproven(s.curveEnds())
	}
	last := min(50, s.FloodingAngle)
	if second, falls := s.GZ.Falls(gust, first, last); falls {
		last = second
	}
	reserve := s.GZ.Less(func(float64) float64 { return gust })
	a, b := -reserve.Area(rolled, first), reserve.Area(first, last)
	figures.AreaA, figures.AreaB = model.Known(a), model.Known(b)

	c := atLeast(row.ID, row.Clause, a, b, model.MetreRadians)
	if last <= first {
		c.Status = model.Fail // she floods or passes 50° before she has met the gust, whatever area a is
	} else if c.Status == model.Fail && last > s.GZ.End() {
		return c.Unproven(s.curveEnds())
	}
	last = interpolate.Clamp(last, first, s.GZ.End())
	line := level(words.M("label.gust"), gust, rolled, last)
	c.Working = []words.Message{words.M("working.weather-areas", gust, rolled, first, a, last, b)}
	c.Construction = model.Construction{
		Lines: []model.Line{line, level(words.M("label.steady-wind"), figures.WindLever.Value, rolled, last)},
		Areas: []model.Area{
			{Label: words.M("a"), From: rolled, To: first, Against: line.Points, Heeling: true},
			{Label: words.M("b"), From: first, To: last, Against: line.Points},
		},
		Angles: []model.Angle{{Label: words.M("label.roll-back"), Heel: rolled}},
	}
	return c
}
