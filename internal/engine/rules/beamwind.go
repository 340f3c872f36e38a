package rules

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// BeamWind is the wind that she can stand, and her heel in the condition's wind, on the worse side. It judges nothing,
// and is nil for a vessel without windage.
func BeamWind(sides [2]Stability) *model.WindResult {
	if !sides[0].Wind.Missing.IsZero() {
		return nil
	}
	const rounding = 1e-4
	low, high := sides[0].beamWind(), sides[1].beamWind()
	if high.LimitingSpeed.Or(-1) < low.LimitingSpeed.Or(-1)-rounding {
		// She may flood sooner on the high side, but she always heels further on the low one.
		high.Heel, high.Lever = low.Heel, low.Lever
		return high
	}
	return low
}

func (s Stability) beamWind() *model.WindResult {
	r := s.imoRoll()
	if data := s.Vessel.NavalWind; data != nil && data.RollAngle != nil {
		r = s.statedRoll()
	}
	g := s.gale(r)
	if s.usual != nil {
		g.caveat = words.Join(" ", words.M("caveat.half-full"), g.caveat)
	}
	result := &model.WindResult{
		LimitingSpeed: model.Known(g.speed), AtLeast: g.atLeast, RollAngle: model.Known(r.angle),
		Reason: g.reason, Caveat: g.caveat, Working: g.working,
	}
	if g.reason.IsZero() {
		result.Construction = s.construct(g.capsizing)
	}
	if speed := s.Condition.WindSpeed; speed > 0 {
		s.heelInWind(result, g, speed)
	}
	result.Construction.Side = s.Side
	return result
}

// heelInWind lets the water resist a steady wind at the centre of her underwater side, as the IMO criterion does.
// The gust keeps the arm of the limiting speed, so that it overcomes her at just that speed.
func (s Stability) heelInWind(result *model.WindResult, g gale, speed float64) {
	gust, drawn := g.leverOf(speed), &result.Construction
	steady := gust * s.Wind.Arm() / s.Wind.AboveWater
	result.Speed, result.Lever = model.Known(speed), model.Known(steady)
	result.Working = append(result.Working,
		words.M("working.steady-wind", speed, g.heightFactor, s.Wind.Area, s.Wind.Arm(), s.Displacement, steady))
	drawn.Lines = append(drawn.Lines, level(words.M("label.steady-wind"), steady, min(0, s.Rest), s.righting()))
	if heel, found := s.GZ.Rises(steady, s.Rest, s.End()); found {
		result.Heel = model.Known(math.Abs(heel))
		drawn.Angles = append(drawn.Angles, model.Angle{Label: words.M("label.heel"), Heel: heel})
	}
	if !g.reason.IsZero() || gust > g.lever {
		return
	}
	// She swings until the area under GZ has taken up the work of the gust.
	stopped := s.GZ.Lowered(gust).SwingEnd(g.from, s.Rest, g.to)
	result.GustHeel = model.Known(math.Abs(stopped))
	result.Working = append(result.Working, words.M("working.gust-heel", gust, g.from, stopped))
}

// GustSpeed is the wind, in m/s, whose gust has a heeling lever, by the same law as the wind that she can stand.
func (s Stability) GustSpeed(lever float64) model.Figure {
	if !s.Wind.Missing.IsZero() {
		return model.Figure{}
	}
	return model.Known(math.Sqrt(lever / s.gale(s.imoRoll()).perSpeedSquared))
}
