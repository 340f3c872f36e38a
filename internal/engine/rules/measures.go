package rules

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// area is the criterion that the area between two angles, after her list and before flooding, is enough.
func (s Stability) area(id, clause string, required, from, to float64) model.Criterion {
	from, to = max(from, s.Heel), min(to, s.FloodingAngle)
	area := s.GZ.Area(from, to)
	c := atLeast(id, clause, required, area, model.MetreRadians)
	if to > s.GZ.End() {
		return c.Unproven(s.curveEnds())
	}
	c.Working = []words.Message{words.M("working.area", from, max(from, to), area)}
	if to == s.FloodingAngle {
		c.Working = append(c.Working, words.M("working.stops-at-flooding", to))
	}
	if to > from {
		c.Construction.Areas = []model.Area{{From: from, To: to}}
	}
	return c
}

// greatestLever is the criterion that GZ reaches a height at some angle from one on.
func (s Stability) greatestLever(id, clause string, required, from float64) model.Criterion {
	from = max(from, s.Heel)
	if from > s.End() {
		c := atLeast(id, clause, required, 0, model.Metres)
		if s.CutShort() {
			return c.Unproven(s.curveEnds())
		}
		c.Working = []words.Message{words.M("working.curve-lost", s.End())}
		return c
	}
	heel, gz := s.GZ.Max(from, s.End())
	c := atLeast(id, clause, required, gz, model.Metres)
	c.Over = s.EndsAt(heel)
	c.Working = []words.Message{s.greatestFrom(from, gz, heel)}
	c.Construction.Lines = []model.Line{level(words.M("label.required"), required, from, s.End())}
	c.Construction.Angles = []model.Angle{{Label: words.M("label.greatest-lever"), Heel: heel}}
	return s.unlessCutShort(c)
}

// peakAngle is the criterion that the greatest GZ comes late enough.
func (s Stability) peakAngle(id, clause string, required float64) model.Criterion {
	heel, gz := s.peak()
	c := atLeast(id, clause, required, heel, model.Degrees)
	c.Over, c.Working = s.EndsAt(heel), []words.Message{s.greatestFrom(min(s.Heel, s.End()), gz, heel)}
	c.Construction.Angles = []model.Angle{
		{Label: words.M("label.required"), Heel: required}, {Label: words.M("label.greatest-lever"), Heel: heel},
	}
	if heel < s.GZ.End() {
		return c // a peak that has been passed fails, even if the tables stop soon after it
	}
	return s.unlessCutShort(c)
}

// EndsAt reports that a heel is the last of her curve, so what is measured up to it is only a bound.
func (s Stability) EndsAt(heel float64) bool { return heel >= s.GZ.End()-1e-9 }

func (s Stability) greatestFrom(from, gz, heel float64) words.Message {
	if s.EndsAt(heel) {
		return words.M("working.still-rising", gz, heel)
	}
	return words.M("working.greatest-lever", from, s.End(), gz, heel)
}

func (s Stability) peak() (heel, gz float64) { return s.GZ.Max(min(s.Heel, s.End()), s.End()) }

// firstOfTwoHumps finds a peak after which GZ dips and rises again, by more than a spline's ripple.
func (s Stability) firstOfTwoHumps() (heel float64, found bool) {
	const dip, rise, past = 0.001, 0.005, 1e-3
	end := s.End()
	for heel, found = s.GZ.FirstPeak(s.Heel+ripple, end); found; heel, found = s.GZ.FirstPeak(heel+past, end) {
		next, again := s.GZ.FirstPeak(heel+past, end)
		if !again {
			next = end
		}
		_, trough := s.GZ.Mirrored().Max(-next, -heel)
		if _, beyond := s.GZ.Max(next, end); s.GZ.At(heel)+trough > dip && beyond+trough > rise {
			return heel, true
		}
	}
	return 0, false
}

// vanishingAngle is the criterion that GZ stays positive past an angle, with her openings closed.
func (s Stability) vanishingAngle(id, clause string, required float64) model.Criterion {
	c := atLeast(id, clause, required, s.righting(), model.Degrees)
	c.Construction.Angles = []model.Angle{{Label: words.M("label.required"), Heel: required}}
	if !math.IsInf(s.VanishingAngle, 1) {
		c.Working = []words.Message{words.M("working.vanishes", s.VanishingAngle)}
		c.Construction.Angles = append(c.Construction.Angles, model.Angle{
			Label: words.M("label.vanishing"), Heel: s.VanishingAngle,
		})
		return exceeding(c)
	}
	if c.Status == model.Fail {
		return c.Unproven(s.curveEnds())
	}
	c.Over = true
	c.Working = []words.Message{words.M("working.still-positive", s.GZ.At(s.GZ.End()), s.GZ.End())}
	if s.GZ.End() == required {
		c.Margin = model.Figure{} // it is met, but the tables cannot say by how much
	}
	return c
}

// initialGM is the criterion on GM after the free-surface correction.
func (s Stability) initialGM(id, clause string, required float64) model.Criterion {
	c := atLeast(id, clause, required, s.GM, model.Metres)
	c.Working = []words.Message{words.M("working.gm", s.Floating.KMT, s.KG, s.Floating.FreeSurfaceCorrection, s.GM)}
	upright := s.GZ.At(0)
	c.Construction.Lines = []model.Line{{
		Label: words.M("label.gm"), Points: []model.Lever{{Heel: 0, GZ: upright}, {Heel: radian, GZ: upright + s.GM}},
	}}
	return c
}

// unlessCutShort turns a failure into unknown where more of the curve could still meet the limit.
func (s Stability) unlessCutShort(c model.Criterion) model.Criterion {
	if c.Status == model.Fail && s.CutShort() && s.GZ.NodeAt(s.GZ.End()).Slope > 0 {
		return c.Unproven(s.curveEnds())
	}
	return c
}

func (s Stability) curveEnds() words.Message { return words.M("reason.curve-ends", s.GZ.End()) }

func level(label words.Message, lever, from, to float64) model.Line {
	return model.Line{Label: label, Points: []model.Lever{{Heel: from, GZ: lever}, {Heel: to, GZ: lever}}}
}
