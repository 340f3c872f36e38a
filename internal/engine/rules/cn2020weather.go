package rules

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// The tables of 7.2.1. Pressures are in Pa, and keel areas in per cent of Lpp·B.
var (
	heights2020   = [...]float64{1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7}
	pressures2020 = [...][len(heights2020)]float64{
		ocean:       {829, 905, 976, 1040, 1099, 1145, 1185, 1219, 1249, 1276, 1302, 1324, 1347},
		hainanXisha: {635, 694, 749, 798, 843, 878, 909, 935, 958, 978, 999, 1016, 1033},
		offshore:    {448, 493, 536, 574, 603, 628, 647, 667, 683, 698, 711, 724, 736},
		coastal:     {228, 248, 268, 284, 301, 314, 326, 336, 343, 350, 357, 363, 368},
	}

	beamRatios    = []float64{2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7}
	periodFactors = []float64{1, 1.03, 1.07, 1.10, 1.14, 1.17, 1.21, 1.24, 1.27, 1.30}
	beamDamping   = []float64{.011, .013, .015, .017, .018, .019, .020, .021, .022, .023}

	keelAreas  = []float64{0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4}
	cargoKeels = []float64{1, .754, .685, .654, .615, .577, .523, .523, .523}
	otherKeels = []float64{1, .885, .823, .769, .708, .654, .577, .546, .523}
)

// wind2020 has its arm to the waterline.
func (s Stability) wind2020(area serviceArea, figures *model.Capsizing) heeling {
	if !s.Wind.Missing.IsZero() {
		return heeling{missing: s.Wind.Missing}
	}
	side, height := s.Wind.Area, s.Wind.AboveWater
	var steps []words.Message
	if s.Wind.Bare {
		side, height = s.withRigging()
		steps = append(steps, words.M("working.rigging-2020", side, height))
	}
	pressure := readRow(heights2020[:], pressures2020[min(area, coastal)][:], height)
	lever := pressure * side * height / (1000 * model.Gravity * s.Displacement)
	figures.WindPressure = model.Known(pressure)
	return constant(words.M("label.wind"), lever,
		append(steps, words.M("working.wind-lever", pressure, side, height, s.Displacement, lever))...)
}

// withRigging adds the allowance for a profile that shows no rails or rigging. It is a share of the side at her
// lightest draught, which is taken as that of a wall-sided lightship.
func (s Stability) withRigging() (area, aboveWater float64) {
	moreArea, moreMoment := 0.03, 0.06
	if s.isTanker() {
		moreArea, moreMoment = 0.05, 0.10
	}
	wind := s.Wind
	rise := numeric.Clamp((s.Displacement-s.Vessel.Lightship.Mass)/(100*s.Floating.TPC), 0, s.Draught)
	strip := rise * wind.WaterlineLength
	area = wind.Area + moreArea*(wind.Area+strip)
	moment := wind.Area*wind.CentroidHeight*(1+moreMoment) + moreMoment*strip*(s.Draught-rise/2)
	return area, wind.AboveWater + moment/area - wind.CentroidHeight
}

// roll2020 takes the solid GM, and no credit for keels of unknown area.
func (s Stability) roll2020(area serviceArea) roll {
	solidGM := s.GM + s.Floating.FreeSurfaceCorrection
	if solidGM <= 0 {
		return noRoll
	}
	ship := s.Vessel.Particulars
	f := readRow(beamRatios, periodFactors, ship.Breadth/s.Draught)
	period := 0.58 * f * math.Sqrt((ship.Breadth*ship.Breadth+4*s.KG*s.KG)/solidGM)

	c1 := area.seaFactor(period)
	if area == sheltered {
		c1 *= 0.8
	}
	c2 := numeric.Clamp(0.13+0.6*s.KG/s.Draught, 0.68, 1)
	c3 := readRow(beamRatios, beamDamping, ship.Breadth/s.Draught)
	keels := otherKeels
	if s.isCargoShip() && !s.isPassengerShip() && !s.isTug() {
		keels = cargoKeels
	}
	c4 := readRow(keelAreas, keels, 100*ship.BilgeKeelArea/(ship.Lpp*ship.Breadth))
	if ship.Bilge == model.SharpBilge {
		c4 = 0.8
	}
	angle := 15.28 * c1 * c4 * math.Sqrt(c2/c3)
	return roll{angle: angle, period: period, working: []words.Message{
		words.M("working.period-2020", f, ship.Breadth, s.KG, solidGM, period),
		words.M("working.roll-2020", c1, c4, c2, c3, angle),
	}}
}
