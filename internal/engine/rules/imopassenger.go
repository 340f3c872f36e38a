package rules

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

const passengerID = "imo-passenger"

// imoPassenger is the 2008 IS Code, part A 3.1, which comes on top of the general and weather criteria.
var imoPassenger = Set{ID: passengerID, Prefix: "passenger", Icing: model.IMOIcing, Judge: func(s Stability) Judgement {
	return s.withGeneralNote(Judgement{Criteria: []model.Criterion{
		s.heelUnder("crowding", "A 3.1.1", s.crowding(), s.heelLimit(10)),
		s.heelUnder("turning", "A 3.1.2", s.turning(), s.heelLimit(10)),
	}})
}}

// crowding is the shift of G, outwards and upwards, when her passengers go to one side.
func (s Stability) crowding() heeling {
	c := s.crowd(crowdRule{perSquareMetre: 4, mass: 75, height: 1})
	out, up := c.moment/s.Displacement, c.rise/s.Displacement
	return heeling{
		label: words.M("label.crowding"), missing: c.missing,
		working: append(c.working, words.M("working.crowding-lever", out, up)),
		at: func(heel float64) float64 {
			sin, cos := math.Sincos(geometry.Radians(heel))
			return out*cos + up*sin
		},
	}
}

// turning heels her inwards if G is below half her draught, so only the size of the arm counts.
func (s Stability) turning() heeling {
	speed := s.Vessel.Particulars.ServiceSpeed * model.Knot
	length := s.Wind.WaterlineLength
	arm := math.Abs(s.KG - s.Draught/2)
	if speed == 0 {
		return heeling{missing: lacks("particulars.serviceSpeed")}
	}
	lever := 0.2 * speed * speed / length * arm / model.Gravity
	return constant(words.M("label.turning"), lever, words.M("working.turning", speed, length, arm, lever))
}
