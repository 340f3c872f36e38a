package rules

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// radian is in degrees.
const radian = 180 / math.Pi

// capsizing is the least lever that would capsize or flood her if it struck at the end of a roll to windward.
type capsizing struct {
	lever float64
	// from is the end of the roll, and to is the point of the tangent or the end of the secant.
	from, to float64
	// atLeast says that the tables end too soon, so the true lever is greater.
	atLeast bool
	// Without a lever, verdict is what becomes of a criterion that needs it, and reason says why.
	verdict model.Status
	reason  words.Message
}

// capsizing finds the steepest line from the dynamic curve at the end of the roll to a later point of it. Its slope is
// the mean of GZ between the two, so it is also the lever that makes equal areas. The mean is greatest where GZ falls
// to it, so each mean points to a better end, and the search converges as Newton's does.
func (s Stability) capsizing(roll float64) capsizing {
	from, end := s.Rest-roll, s.End()
	none := func(verdict model.Status, reason words.Message) capsizing {
		return capsizing{lever: math.NaN(), verdict: verdict, reason: reason}
	}
	switch {
	case math.IsNaN(roll):
		return none(model.Fail, words.M("reason.no-roll-period"))
	case !s.GZ.Covers(from):
		return none(model.Unknown, words.M("reason.curve-ends", -s.GZ.Start()))
	case end <= s.Heel:
		return none(model.Fail, words.M("working.curve-lost", end))
	case s.rollsOver(from):
		return none(model.Fail, words.M("reason.rolls-over", -from))
	}
	mean := func(to float64) float64 { return s.GZ.Area(from, to) / geometry.Radians(to-from) }
	c := capsizing{lever: mean(end), from: from, to: end}
	for range 30 {
		const past, settled = 1e-6, 1e-10
		last := c.lever
		for fall, falls := s.GZ.Falls(last, s.Rest, end); falls; fall, falls = s.GZ.Falls(last, fall+past, end) {
			if lever := mean(fall); lever >= c.lever {
				c.lever, c.to = lever, fall
			}
		}
		if c.lever-last < settled {
			break
		}
	}
	c.atLeast = c.to == end && s.CutShort()
	if nothing := 1e-6; c.atLeast && c.lever < nothing {
		return none(model.Unknown, s.curveEnds()) // "at least no lever" is no figure
	}
	return c
}

// rollsOver reports that a roll to windward carries her past the vanishing angle on that side.
func (s Stability) rollsOver(rolled float64) bool { return -rolled > s.windwardVanishing }

// withstands judges a figure that grows with the capsizing lever, and draws both constructions.
func (s Stability) withstands(row model.Criterion, c capsizing) model.Criterion {
	switch {
	case c.verdict == model.Fail:
		return row.Failed(c.reason)
	case c.verdict == model.Unknown:
		return row.Unproven(c.reason)
	case c.atLeast && row.Status == model.Fail:
		row = row.Unproven(s.curveEnds())
	}
	row.Over, row.Construction = c.atLeast && row.Actual.Known, s.construct(c)
	return row
}

func (s Stability) explain(c capsizing) []words.Message {
	if !c.reason.IsZero() {
		return nil
	}
	start, end := s.GZ.Dynamic(c.from), s.GZ.Dynamic(c.to)
	how := words.M("working.tangent", c.from, c.to)
	if c.atLeast {
		how = words.M("working.secant-tables", c.from, c.to)
	} else if c.to == s.End() {
		how = words.M("working.secant", c.from, c.to)
	}
	return []words.Message{
		how, words.M("working.capsizing-lever", end, start, geometry.Radians(c.to-c.from), c.lever),
		words.M("working.equal-areas", s.GZ.Area(s.crossing(c), c.to)-c.lever*geometry.Radians(c.to-s.crossing(c))),
	}
}

// crossing is where GZ rises through the capsizing lever, between the two equal areas.
func (s Stability) crossing(c capsizing) float64 {
	if heel, found := s.GZ.Rises(c.lever, c.from, c.to); found {
		return heel
	}
	return c.to
}

func (s Stability) construct(c capsizing) model.Construction {
	line, crossing := level(words.M("label.capsizing-lever"), c.lever, c.from, c.to), s.crossing(c)
	along := func(heel float64) model.Lever {
		return model.Lever{Heel: heel, GZ: s.GZ.Dynamic(c.from) + c.lever*geometry.Radians(heel-c.from)}
	}
	name := words.M("label.tangent")
	if c.to == s.End() {
		name = words.M("label.secant")
	}
	start, corner := along(c.from), model.Lever{Heel: c.from + radian, GZ: s.GZ.Dynamic(c.from)}
	return model.Construction{
		Lines: []model.Line{line},
		Areas: []model.Area{
			{Label: words.M("a"), From: c.from, To: crossing, Against: line.Points, Heeling: true},
			{Label: words.M("b"), From: crossing, To: c.to, Against: line.Points},
		},
		Angles: []model.Angle{{Label: words.M("label.roll-back"), Heel: c.from}},
		Dynamic: []model.Line{
			{Label: name, Points: []model.Lever{start, along(max(c.to, corner.Heel))}},
			{Label: words.M("label.one-radian"), Points: []model.Lever{start, corner}},
			{Label: words.M("label.capsizing-lever"), Points: []model.Lever{corner, along(corner.Heel)}},
		},
	}
}

// leverRatio is the criterion that the capsizing lever is no less than a lever that strikes her.
func (s Stability) leverRatio(id, clause string, c capsizing, r roll, strikes heeling) model.Criterion {
	row := atLeast(id, clause, 1, math.NaN(), model.Ratio)
	if !strikes.missing.IsZero() {
		return row.Unproven(strikes.missing)
	}
	lever := strikes.at(0)
	row = s.withstands(atLeast(id, clause, 1, c.lever/lever, model.Ratio), c)
	row.Working = working(strikes.working, r.working, s.explain(c))
	if c.reason.IsZero() {
		row.Working = append(row.Working, words.M("working.lever-ratio", c.lever, lever, c.lever/lever))
		row.Construction.Lines = append(row.Construction.Lines, level(strikes.label, lever, c.from, c.to))
	}
	return row
}

// record keeps the figures that both Chinese rules have.
func record(figures *model.Capsizing, r roll, c capsizing, wind heeling) {
	figures.RollPeriod = model.Known(r.period)
	figures.RollAngle = model.Known(r.angle)
	figures.CapsizingLever = model.Known(c.lever)
	if wind.missing.IsZero() {
		figures.WindLever, figures.K = model.Known(wind.at(0)), model.Known(c.lever/wind.at(0))
	}
}
