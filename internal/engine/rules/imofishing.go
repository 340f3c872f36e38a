package rules

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

const fishingID = "imo-fishing"

// imoFishing is the 2008 IS Code, part B 2.1.
var imoFishing = Set{ID: fishingID, Prefix: "fishing", Icing: model.IMOIcing, Judge: func(s Stability) Judgement {
	leastGM := 0.35
	if f := s.Vessel.Fishing; f != nil && f.CompleteSuperstructure || s.Vessel.Particulars.Lpp > 70 {
		leastGM = 0.15
	}
	return s.withWeatherNote(Judgement{Criteria: append(s.generalCurve(), s.initialGM("gm", "B 2.1.3.1", leastGM))})
}}

// fishingWind is the pressure in Pa of B 2.1.4.2, by the height of the windage centroid over the water.
var fishingWind = numeric.Table{{1, 316}, {2, 386}, {3, 429}, {4, 460}, {5, 485}, {6, 504}}

// imoWindPressure is that of the weather criterion, which is eased for a fishing vessel of 24 to 45 m.
func (s Stability) imoWindPressure() float64 {
	if length := s.Vessel.Particulars.Lpp; s.judgedBy(fishingID) && length >= 24 && length < 45 {
		return fishingWind.At(s.Wind.AboveWater)
	}
	return 504
}
