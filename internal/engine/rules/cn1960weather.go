package rules

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// The wind pressure of §14 in kg/m², rebuilt from its descendant in the 2020 rules.
var (
	heights1960   = [...]float64{0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6}
	pressures1960 = [3][len(heights1960)]float64{
		{92.3, 99.5, 106.1, 112.1, 116.8, 120.8, 124.3, 127.4, 130.1, 132.8, 135.0, 137.4},
		{50.3, 54.7, 58.5, 61.5, 64.0, 66.0, 68.0, 69.6, 71.2, 72.5, 73.8, 75.1},
		{25.3, 27.3, 29.0, 30.7, 32.0, 33.2, 34.3, 35.0, 35.7, 36.4, 37.0, 37.5},
	}
)

// wind1960 is §11 to §14. The arm runs to the waterline.
func (s Stability) wind1960(area serviceArea, figures *model.Capsizing) heeling {
	if !s.Wind.Missing.IsZero() {
		return heeling{missing: s.Wind.Missing}
	}
	height := s.Wind.AboveWater
	chart := func(class int) float64 { return readRow(heights1960[:], pressures1960[class][:], height) }
	pressure := chart(area.class())
	if own := s.ownPressures(area); own != nil {
		pressure = readRows(len(own), func(i int) (float64, float64) { return own[i].Height, own[i].Pressure }, height)
	}
	steps := []words.Message{
		words.M("working.pressure-1960", [...]string{"I", "II", "III"}[area.class()], height, pressure),
	}
	if s.Condition.CatchOnDerrick { // §27
		share := 0.7
		if area.class() < 2 {
			share = chart(area.class()+1) / chart(area.class())
		}
		pressure *= share
		steps = append(steps, words.M("working.derrick", pressure))
	}
	lever := 0.001 * pressure * s.Wind.Area * height / s.Displacement
	figures.WindPressure = model.Known(pressure * model.Gravity)
	return constant(words.M("label.wind"), lever,
		append(steps, words.M("working.wind-1960", pressure, s.Wind.Area, height, s.Displacement, lever))...)
}

// ownPressures is her own table, which holds only for her own area.
func (s Stability) ownPressures(area serviceArea) []model.PressureRow {
	own, known := areaNamed(s.Vessel.Particulars.ServiceArea)
	if len(s.Vessel.WindPressure) > 0 && known && own.class() == area.class() {
		return s.Vessel.WindPressure
	}
	return nil
}

func (s Stability) charts1960(area serviceArea) words.Message {
	if s.ownPressures(area) != nil {
		return words.M("caveat.roll-chart-1960")
	}
	return words.M("caveat.charts-1960")
}

// roll1960 is §19. It takes the fluid GM, as the code's worked report does.
func (s Stability) roll1960(area serviceArea) roll {
	if s.GM <= 0 {
		return noRoll
	}
	ship, bilge := s.Vessel.Particulars, 1.5
	keels := ship.BilgeKeels || ship.BilgeKeelArea > 0
	if keels {
		bilge = 1
	} else if ship.Bilge == model.SharpBilge {
		bilge = 1.2
	}
	period := 0.58 * math.Sqrt((ship.Breadth*ship.Breadth+4*s.KG*s.KG)/s.GM)
	x, height := area.seaFactor(period), numeric.Clamp(s.KG/s.Draught, 0.917, 1.45)
	angle := bilge * 64.46 * x * math.Sqrt(0.216+height)
	r := roll{angle: angle, period: period, working: []words.Message{
		words.M("working.period-1960", ship.Breadth, s.KG, s.GM, period),
		words.M("working.roll-1960", bilge, x, height, angle),
	}}
	if beamRatio := ship.Breadth / s.Draught; !keels && beamRatio > 2.5 {
		r.warnings = []model.Warning{model.Warn(model.Note, "wind-arm-1960", beamRatio)}
	}
	return r
}
