package weights

import (
	"math"

	"plimsoll/internal/engine/model"
)

// VolumeCorrection is the factor from an oil's volume at a temperature in °C to
// its volume at 15 °C, by ASTM D1250 table 54B, or 54D for lubricating oil.
// The density is that at 15 °C, in t/m³.
func VolumeCorrection(kind model.Kind, density, temperature float64) float64 {
	swell := expansion(kind, 1000*density) * (temperature - 15)
	return math.Exp(-swell * (1 + 0.8*swell))
}

// expansion is per kelvin, for a density in kg/m³.
func expansion(kind model.Kind, density float64) float64 {
	square := density * density
	switch {
	case kind == model.Lube:
		return 0.6278 / density
	case density < 770.4:
		return 346.4228/square + 0.4388/density
	case density < 787.5:
		return 2680.3206/square - 0.00336312
	case density < 838.4:
		return 594.5418 / square
	}
	return 186.9696/square + 0.4862/density
}
