package setup

import (
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/panels/intake"
)

// partsOf is what a file gives of the parts that can also be typed, by key.
func partsOf(f intake.File) map[string]any {
	if !f.Ready() {
		return nil
	}
	parts := map[string]any{}
	switch t := f.Table; f.Kind {
	case tables.StrengthLimits, tables.HarbourLimits:
		if len(t.Strength.Sea) > 0 {
			parts[seaKey] = t.Strength.Sea
		}
		if len(t.Strength.Harbour) > 0 {
			parts[harbourKey] = t.Strength.Harbour
		}
	case tables.MassLimits:
		for _, curves := range t.HoldCurves {
			if curves.MassLimits != nil {
				parts[ofSpace(curves.Space, massLimitsKey)] = curves.MassLimits
			}
			if curves.Pair != nil {
				parts[ofSpace(curves.Space, pairKey)] = curves.Pair
			}
		}
	case tables.Distribution:
		parts[distributionKey] = t.Distribution
	case tables.Bonjean:
		parts[bonjeanKey] = t.Bonjean
	case tables.DamageCases:
		parts[casesKey] = t.DamageCases
	case tables.SoundingPipes, tables.Sensors:
		for _, gauge := range t.Gauges {
			if gauge.Pipe != nil {
				parts[ofSpace(gauge.Space, pipeKey)] = gauge.Pipe
			}
			if gauge.Sensor != nil {
				parts[ofSpace(gauge.Space, sensorKey)] = gauge.Sensor
			}
		}
	default:
	}
	return parts
}
