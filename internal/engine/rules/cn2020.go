package rules

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// cn2020 is China's statutory survey rules of 2020 for domestic sea-going ships, part 4, chapter 7.
var cn2020 = Set{
	ID: "cn-2020", Prefix: "cn2020", Icing: model.CN2020Icing,
	Timber: StowCredit{Height: 1, Volume: 0.75}, Judge: rules2020,
}

func rules2020(s Stability) Judgement {
	area, unknownArea := s.serviceArea()
	figures, wind, roll := &model.Capsizing{}, heeling{missing: words.Join(" ", unknownArea, s.Wind.Missing)}, noRoll
	if unknownArea.IsZero() {
		wind, roll = s.wind2020(area, figures), s.roll2020(area)
	}
	capsizing := s.capsizing(roll.angle)
	k := s.leverRatio("k", "7.2.1", capsizing, roll, wind)
	k.Caveat = words.M("caveat.chart-2020")
	record(figures, roll, capsizing, wind)

	criteria := append([]model.Criterion{k, s.gm2020()}, s.curve2020(area, k.Actual.Or(1))...)
	if s.carriesTimber() {
		criteria = append(criteria, s.greatestLever("max-gz", "7.3.5", 0.25, 0))
	}
	if s.isContainerShip() {
		criteria = append(criteria, s.heelUnder("container-heel", "7.3", halved(wind), s.heelLimit(12).orDeckEdge(0.5)))
	}
	if s.isPassengerShip() {
		limit := s.passengerLimit2020(area).lacking(unknownArea)
		criteria = append(criteria, s.heelUnder("crowding", "7.3.2", s.crowding(), limit),
			s.heelUnder("turning", "7.3.2", s.turning(), limit))
	}
	deckCargo := slices.ContainsFunc(s.Weights.Free, func(w model.Weight) bool { return w.Windage != nil })
	if s.isType("river", "江海") && deckCargo {
		criteria = append(criteria, s.acceleration(area, roll, unknownArea))
	}
	j := Judgement{Criteria: criteria, Figures: figures}
	if s.isTug() {
		j.Warnings = []model.Warning{model.Warn(model.Caution, "tug-2020")}
	}
	return j
}

func (s Stability) gm2020() model.Criterion {
	switch {
	case s.isContainerShip():
		return s.initialGM("gm", "7.3", 0.30)
	case s.carriesTimber():
		return s.initialGM("gm", "7.3.5", 0.10)
	}
	return s.initialGM("gm", "7.2.2", 0.15)
}

// curve2020 eases the angle of greatest GZ for a wide ship with reserve in K. In sheltered
// water she may meet another pair.
func (s Stability) curve2020(area serviceArea, k float64) []model.Criterion {
	ship := s.Vessel.Particulars
	wide, reserve := numeric.Clamp(ship.Breadth/ship.Depth, 2, 2.5)-2, numeric.Clamp(k, 1, 1.5)-1
	angle := s.peakAngle("max-gz-angle", "7.2.2", 25-20*wide*reserve)
	if wide*reserve > 0 {
		angle.Working = append(angle.Working, words.M("working.wide-ship", wide+2, reserve+1, angle.Required.Value))
	}
	usual := []model.Criterion{s.greatestLever("gz-from-30", "7.2.2", 0.20, min(30, s.FloodingAngle)), angle}
	if area != sheltered || worst(usual).Status == model.Pass {
		return usual
	}
	peak, _ := s.peak()
	other := []model.Criterion{
		s.greatestLever("max-gz", "7.2.2", 0.2+0.022*(30-numeric.Clamp(peak, 15, 30)), 0),
		s.peakAngle("max-gz-angle", "7.2.2", 15),
	}
	other[0].ID = usual[0].ID
	other[0].Working = append(other[0].Working, words.M("working.sheltered", peak, other[0].Required.Value))
	if worst(usual).WorseThan(worst(other)) {
		return other
	}
	return usual
}

func halved(wind heeling) heeling {
	if !wind.missing.IsZero() {
		return wind
	}
	return constant(words.M("label.half-wind"), wind.at(0)/2, wind.working...)
}

func (s Stability) passengerLimit2020(area serviceArea) heelLimit {
	angle, share := 12.0, 4.0/5
	if area == ocean {
		angle, share = 10, 2.0/3
	}
	limit := s.heelLimit(angle).or(share, s.FloodingAngle, words.M("angle.flooding")).orDeckEdge(share)
	if p := s.Vessel.Passengers; p != nil {
		limit = limit.or(1, s.immersion(p.SideOpenings), words.M("angle.side-opening"))
	}
	return limit
}

// acceleration limits the roll of a river-sea ship with deck cargo, as a share of g.
func (s Stability) acceleration(area serviceArea, r roll, unknownArea words.Message) model.Criterion {
	limit, breadth := 0.25, s.Vessel.Particulars.Breadth
	if area >= coastal {
		limit = 0.30
	}
	share := 0.035 * breadth * r.angle / (r.period * r.period)
	c := atMost("acceleration", "7.3", limit, share, model.Ratio)
	switch {
	case !unknownArea.IsZero():
		return c.Unproven(unknownArea)
	case math.IsNaN(share):
		return c.Failed(words.M("reason.no-roll-period"))
	}
	c.Working = working(r.working, []words.Message{words.M("working.acceleration", breadth, r.angle, r.period, share)})
	c.Caveat = words.M("caveat.chart-2020")
	return c
}
