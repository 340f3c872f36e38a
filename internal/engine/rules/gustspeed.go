package rules

import (
	"math"

	"plimsoll/internal/engine/model"
)

// GustSpeed is the wind, in m/s, whose gust has a heeling lever, by the same law as the wind that she can stand.
func (s Stability) GustSpeed(lever float64) model.Figure {
	if !s.Wind.Missing.IsZero() {
		return model.Figure{}
	}
	return model.Known(math.Sqrt(lever / s.gale(s.imoRoll()).perSpeedSquared))
}
