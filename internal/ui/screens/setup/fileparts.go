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
	switch t := f.Table; f.Kind {
	case tables.StrengthLimits, tables.HarbourLimits:
		parts := map[string]any{}
		if len(t.Strength.Sea) > 0 {
			parts[seaKey] = t.Strength.Sea
		}
		if len(t.Strength.Harbour) > 0 {
			parts[harbourKey] = t.Strength.Harbour
		}
		return parts
	case tables.MassLimits:
		parts := map[string]any{}
		for _, curves := range t.HoldCurves {
			if curves.MassLimits != nil {
				parts[ofSpace(curves.Space, massLimitsKey)] = curves.MassLimits
			}
			if curves.Pair != nil {
				parts[ofSpace(curves.Space, pairKey)] = curves.Pair
			}
		}
		return parts
	case tables.Distribution:
		return map[string]any{distributionKey: t.Distribution}
	case tables.Bonjean:
		return map[string]any{bonjeanKey: t.Bonjean}
	case tables.DamageCases:
		return map[string]any{casesKey: t.DamageCases}
	case tables.SoundingPipes, tables.Sensors:
		parts := map[string]any{}
		for _, gauge := range t.Gauges {
			if gauge.Pipe != nil {
				parts[ofSpace(gauge.Space, pipeKey)] = gauge.Pipe
			}
			if gauge.Sensor != nil {
				parts[ofSpace(gauge.Space, sensorKey)] = gauge.Sensor
			}
		}
		return parts
	default:
		return nil
	}
}
