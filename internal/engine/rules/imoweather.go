package rules

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

const (
	weatherID     = "imo-weather"
	gustFactor    = 1.5
	windHeelLimit = 16
)

// imoWeather is the 2008 IS Code, part A 2.3: severe wind and rolling.
var imoWeather = Set{ID: weatherID, Icing: model.IMOIcing, Judge: weather}

func weather(s Stability) Judgement {
	limit := s.heelLimit(windHeelLimit).orDeckEdge(0.8)
	if s.judgedBy(timberID) && s.carriesTimber() {
		limit = s.heelLimit(windHeelLimit) // A 3.3.2.4
	}
	heel := atMost("wind-heel", "A 2.3.1.2", limit.angle, math.NaN(), model.Degrees)
	areas := atLeast("weather-areas", "A 2.3.1.4", math.NaN(), math.NaN(), model.MetreRadians)
	if missing := s.Wind.Missing; !missing.IsZero() {
		return Judgement{Criteria: []model.Criterion{heel.Unproven(missing), areas.Unproven(missing)}}
	}

	pressure, arm, roll := s.imoWindPressure(), s.Wind.Arm(), s.imoRoll()
	steady := pressure * s.Wind.Area * arm / (1000 * model.Gravity * s.Displacement)
	lever := words.M("working.wind-lever", pressure, s.Wind.Area, arm, s.Displacement, steady)
	heel = s.heelUnder(heel.ID, heel.Clause, constant(words.M("label.steady-wind"), steady, lever), limit)

	figures := &model.Weather{
		WindLever: model.Known(steady), GustLever: model.Known(gustFactor * steady),
		RollAngle: model.Known(roll.angle), RollPeriod: model.Known(roll.period),
	}
	if windHeel, found := s.GZ.Rises(steady, s.Rest, s.righting()); found {
		figures.WindHeel = model.Known(windHeel)
		areas = s.gustAreas(areas, figures)
	} else {
		areas = s.overcome(areas, steady)
	}
	areas.Working = append(append([]words.Message{lever}, roll.working...), areas.Working...)
	return Judgement{Criteria: []model.Criterion{heel, areas}, Figures: figures, Warnings: roll.warnings}
}

// gustAreas compares the work of the gust, from the end of the roll to windward, with her reserve beyond it.
func (s Stability) gustAreas(row model.Criterion, figures *model.Weather) model.Criterion {
	gust, rolled := figures.GustLever.Value, figures.WindHeel.Value-figures.RollAngle.Value
	first, found := s.GZ.Rises(gust, figures.WindHeel.Value, s.righting())
	switch {
	case !found:
		return s.overcome(row, gust)
	case !figures.RollAngle.Known && s.GM > 0:
		return row.Unproven(words.M("reason.no-roll-angle"))
	case !figures.RollAngle.Known:
		return row.Failed(words.M("reason.no-roll-period"))
	case !s.GZ.Covers(rolled):
		return row.Unproven(words.M("reason.curve-ends", -s.GZ.Start()))
	case s.rollsOver(rolled):
		return row.Failed(words.M("reason.rolls-over", -rolled))
	}
	last := min(50, s.FloodingAngle)
	if second, falls := s.GZ.Falls(gust, first, last); falls {
		last = second
	}
	reserve := s.GZ.Lowered(gust)
	a, b := -reserve.Area(rolled, first), reserve.Area(first, last)
	figures.AreaA, figures.AreaB = model.Known(a), model.Known(b)

	c := atLeast(row.ID, row.Clause, a, b, model.MetreRadians)
	if last <= first {
		c.Status = model.Fail // she floods or passes 50° before she has met the gust, whatever area a is
	} else if c.Status == model.Fail && last > s.GZ.End() {
		return c.Unproven(s.curveEnds())
	}
	c.Over = c.Status == model.Pass && last > s.GZ.End()
	last = numeric.Clamp(last, first, s.GZ.End())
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

// withWeatherNote reminds the user of the weather criterion, which a rule set's ships must meet as well.
func (s Stability) withWeatherNote(j Judgement) Judgement {
	if !s.judgedBy(weatherID) {
		j.Warnings = append(j.Warnings, model.Warn(model.Note, "weather-not-chosen"))
	}
	return j
}
