package rules

import (
	"cmp"
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// cn1960 is the Chinese sea-going ship stability code of 1960.
var cn1960 = Set{
	ID: "cn-1960", Prefix: "cn1960", Icing: model.CN1960Icing,
	Timber: StowCredit{Height: 0.75, Volume: 1}, Judge: code1960, methods: methods1960,
}

func code1960(s Stability) Judgement {
	area, unknownArea := s.serviceArea()
	figures, wind, roll := &model.Capsizing{}, heeling{missing: words.Join(" ", unknownArea, s.Wind.Missing)}, noRoll
	if unknownArea.IsZero() {
		wind, roll = s.wind1960(area, figures), s.roll1960(area)
	}
	capsizing := s.capsizing(roll.angle)
	k := s.leverRatio("k", "§10", capsizing, roll, wind)
	k.Caveat = s.charts1960(area)
	record(figures, roll, capsizing, wind)

	vanishing := 60.0
	if s.Condition.Icing {
		vanishing = 55
	}
	criteria := []model.Criterion{
		k,
		exceeding(s.initialGM("gm", "§30", 0)),
		s.greatestLever("max-gz", "§31", leastLever1960(s.Vessel.Particulars.Breadth), 0),
		s.peakAngle1960(),
		s.vanishingAngle("vanishing-angle", "§32", vanishing),
	}
	if unknownArea.IsZero() && area.class() == 0 {
		criteria = append(criteria, s.uncutCurve())
	}
	if s.isPassengerShip() {
		// A steady heel counts every free surface, as appendix 2 says.
		criteria = append(criteria, cmp.Or(s.usual, &s).crowdingInATurn(figures))
	}
	if s.isTug() {
		jerk := s.towlineJerk(figures)
		k1 := s.leverRatio("tug-at-sea", "§35", capsizing, roll, together(wind, jerk))
		k1.Caveat = k.Caveat
		criteria = append(criteria, k1, s.tugInHarbour(jerk))
	}
	return Judgement{Criteria: criteria, Figures: figures, Warnings: roll.warnings}
}

func leastLever1960(breadth float64) float64 {
	switch {
	case breadth > 8:
		return 0.25
	case breadth > 5:
		return 0.03 * breadth
	}
	return 0.15
}

// peakAngle1960 asks 30° of a curve with one hump, and 25° of the first of two.
func (s Stability) peakAngle1960() model.Criterion {
	first, twoHumps := s.firstOfTwoHumps()
	if !twoHumps {
		c := exceeding(s.peakAngle("max-gz-angle", "§32", 30))
		if c.Actual.Value == s.GZ.End() {
			return s.unlessCutShort(c)
		}
		return c
	}
	c := exceeding(atLeast("max-gz-angle", "§32", 25, first, model.Degrees))
	c.Working = []words.Message{words.M("working.two-humps", first)}
	c.Construction.Angles = []model.Angle{
		{Label: words.M("label.required"), Heel: 25},
		{Label: words.M("label.first-hump"), Heel: first},
	}
	return c
}

// uncutCurve bars from area I a ship that floods before her GZ vanishes.
func (s Stability) uncutCurve() model.Criterion {
	vanishing := s.righting()
	c := atLeast("uncut-curve", "§32", vanishing, min(s.FloodingAngle, 90), model.Degrees)
	switch {
	case math.IsInf(s.FloodingAngle, 1):
		c.Actual, c.Margin = model.Figure{}, model.Figure{}
		c.Working = []words.Message{words.M("working.no-flooding", s.GZ.End())}
	case c.Status == model.Pass && s.CutShort() && s.FloodingAngle < 90:
		return c.Unproven(s.curveEnds())
	default:
		c.Working = []words.Message{words.M("working.uncut-curve", s.FloodingAngle, vanishing)}
	}
	c.Construction.Angles = []model.Angle{{Label: words.M("label.required"), Heel: vanishing}}
	return c
}
