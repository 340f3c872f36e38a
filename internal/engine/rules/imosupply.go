package rules

import (
	"cmp"
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

const supplyID = "imo-supply"

// imoSupply is the 2008 IS Code, part B 2.4. It stands in for the general criteria in vessels of 24 to 100 m.
var imoSupply = Set{ID: supplyID, Prefix: "supply", Icing: model.IMOIcing, Judge: supply}

func supply(s Stability) Judgement {
	peak, _ := s.peak()
	j := Judgement{Criteria: []model.Criterion{
		s.area("area-to-peak", "B 2.4.5.2.1", 0.055+0.001*(30-numeric.Clamp(peak, 15, 30)), 0, min(peak, 30)),
		s.area("area-30-to-40", "B 2.4.5.2.2", 0.030, 30, 40),
		s.greatestLever("gz-from-30", "B 2.4.5.2.3", 0.20, 30),
		s.peakAngle("max-gz-angle", "B 2.4.5.2.4", 15),
		s.initialGM("gm", "B 2.4.5.2.5", 0.15),
		s.sternFreeboard("B 2.4.4.2"),
	}}
	if length := s.Vessel.Particulars.Lpp; length < 24 || length > 100 {
		return s.withGeneral(j, model.Warn(model.Note, "supply-length", length))
	}
	return j
}

// sternFreeboard is taken at her side, so a list lessens it.
func (s Stability) sternFreeboard(clause string) model.Criterion {
	ship := s.Vessel.Particulars
	deck, draught := cmp.Or(s.Vessel.SternDeckHeight, ship.Depth), s.Floating.Upright.Draught(0, ship.Lpp)
	list := ship.Breadth / 2 * math.Tan(geometry.Radians(s.Heel))
	c := atLeast("stern-freeboard", clause, 0.005*ship.Lpp, deck-draught-list, model.Metres)
	c.Working = []words.Message{words.M("working.stern-freeboard", deck, draught, list, deck-draught-list, ship.Lpp)}
	return c
}
