package rules

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// The tables of the IS Code, A 2.3.4.
var (
	beamFactor = numeric.Table{
		{2.4, 1}, {2.5, 0.98}, {2.6, 0.96}, {2.7, 0.95}, {2.8, 0.93}, {2.9, 0.91},
		{3.0, 0.90}, {3.1, 0.88}, {3.2, 0.86}, {3.4, 0.82}, {3.5, 0.80},
	}
	blockFactor = numeric.Table{{0.45, 0.75}, {0.50, 0.82}, {0.55, 0.89}, {0.60, 0.95}, {0.65, 0.97}, {0.70, 1}}
	keelFactor  = numeric.Table{
		{0, 1}, {1, 0.98}, {1.5, 0.95}, {2, 0.88}, {2.5, 0.79}, {3, 0.74}, {3.5, 0.72}, {4, 0.70},
	}
	steepness = numeric.Table{
		{6, 0.100}, {7, 0.098}, {8, 0.093}, {12, 0.065}, {14, 0.053}, {16, 0.044}, {18, 0.038}, {20, 0.035},
	}
)

// roll is her swing to windward. Without a positive GM its angle and period are not numbers.
type roll struct {
	angle, period float64
	working       []words.Message
	warnings      []model.Warning
}

var noRoll = roll{angle: math.NaN(), period: math.NaN()}

// imoRoll takes the fluid KG in r, which gives the larger roll, and no credit for keels of unknown area.
func (s Stability) imoRoll() roll {
	if s.GM <= 0 || s.Draught <= 0 {
		return noRoll
	}
	ship, length := s.Vessel.Particulars, s.Wind.WaterlineLength
	beamRatio, height := ship.Breadth/s.Draught, s.FluidKG/s.Draught-1
	c := 0.373 + 0.023*beamRatio - 0.043*length/100
	period := 2 * c * ship.Breadth / math.Sqrt(s.GM)

	k := keelFactor.At(100 * ship.BilgeKeelArea / (length * ship.Breadth))
	if ship.Bilge == model.SharpBilge {
		k = 0.7
	}
	x1, x2 := beamFactor.At(beamRatio), blockFactor.At(s.blockCoefficient())
	r, wave := 0.73+0.6*height, steepness.At(period)
	if r < 0 { // G is far under the keel
		return noRoll
	}
	angle := 109 * k * x1 * x2 * math.Sqrt(r*wave)

	found := roll{angle: angle, period: period, working: []words.Message{
		words.M("working.roll-period", c, ship.Breadth, s.GM, period),
		words.M("working.roll-angle", k, x1, x2, r, wave, angle),
	}}
	if beamRatio >= 3.5 || height < -0.3 || height > 0.5 || period >= 20 {
		found.warnings = []model.Warning{model.Warn(model.Note, "weather-outside-range", beamRatio, height, period)}
	}
	return found
}
