package weights

import (
	"math"

	"plimsoll/internal/engine/model"
)

// implausible flags entries that are probably slips. They stay in the sums.
// One that no real ship could have, and that could flatter her, is a doubt.
func (w *Weights) implausible(vessel *model.Vessel) []model.Warning {
	warnings := implausibleVessel(vessel)
	if density := w.WaterDensity; density < 0.99 || density > 1.045 {
		severity := model.Caution
		if density < 0.95 || density > 1.25 {
			severity = model.Doubt
		}
		warnings = append(warnings, model.Warn(severity, "water-density", density))
	}
	for _, l := range w.Loads {
		for _, warning := range l.implausible() {
			warning.Space = l.Space.ID
			warnings = append(warnings, warning)
		}
	}
	for _, weight := range w.Free {
		warnings = append(warnings, implausibleWeight(weight, vessel.Particulars)...)
	}
	return warnings
}

// implausibleVessel flags the slips in her own data that would flatter every loading.
func implausibleVessel(vessel *model.Vessel) []model.Warning {
	var warnings []model.Warning
	if vcg := vessel.Lightship.VCG; vcg <= 0 {
		warnings = append(warnings, model.Warn(model.Doubt, "lightship-too-low", vcg))
	}
	if ship := vessel.Particulars; ship.SummerDraught > ship.Depth {
		warnings = append(warnings, model.Warn(model.Caution, "load-line-over-deck", ship.SummerDraught, ship.Depth))
	}
	return warnings
}

// usualDensities bound, in t/m³, what each kind of tank holds.
var usualDensities = map[model.Kind][2]float64{
	model.Ballast: {0.99, 1.045}, model.FreshWater: {0.95, 1.01}, model.Fuel: {0.75, 1.02},
	model.Diesel: {0.75, 0.95}, model.Lube: {0.8, 1}, model.CargoTank: {0.4, 2.2},
	model.Hold: {0.05, 8}, model.Void: {0.05, 8}, model.Other: {0.05, 8},
}

func (l Load) implausible() []model.Warning {
	var warnings []model.Warning
	flag := func(severity model.Severity, code string, args ...any) {
		warnings = append(warnings, model.Warn(severity, code, append([]any{l.Space.Name}, args...)...))
	}
	entry, bounds := l.Entry, l.Space.Bounds
	if l.Mass < 0 || or(entry.Sounding, 0) < 0 || or(entry.Ullage, 0) < 0 || or(entry.SensorHead, 0) < 0 {
		flag(model.Doubt, "negative-load")
	}
	if percent := l.Percent(); percent > 100.5 {
		flag(model.Caution, "overfull", percent)
	}
	// A pipe stands taller than its tank, and heel and trim raise the level in it.
	reading := max(or(entry.Sounding, 0), or(entry.Ullage, 0), or(entry.SensorHead, 0))
	if height := l.Space.Height(); reading > height*1.001 {
		severity := model.Caution
		if reading > 2*height+1 {
			severity = model.Doubt
		}
		flag(severity, "reading-beyond-tank", reading, height)
	}
	if (entry.Sounding != nil || entry.Ullage != nil) && l.Volume > 0 && l.Space.SoundingPipe == nil && !entry.IsDry(l.Space.Kind) {
		flag(model.Note, "no-sounding-pipe")
	}
	if usual := usualDensities[l.Space.Kind]; l.Mass > 0 && l.Density > 0 && !entry.FillsHold && (l.Density < usual[0] || l.Density > usual[1]) {
		severity := model.Caution
		if l.Density > 2.5*usual[1] {
			severity = model.Doubt
		}
		flag(severity, "load-density", l.Density)
	}
	if packed := l.Mass / l.Space.Capacity; l.Density == 0 && packed > usualDensities[l.Space.Kind][1] {
		flag(model.Doubt, "load-density", packed) // it has no volume to judge, but not even steel would fit
	}
	if t := or(entry.Temperature, 15); t < -30 || t > 150 {
		flag(model.Caution, "temperature", t)
	}
	const slack = 0.05
	switch c := l.Centre; {
	case l.Mass == 0 || !entry.IsStowed():
	case entry.VCG != nil && c.Z < bounds.Min.Z-slack:
		flag(model.Doubt, "centre-outside-space")
	case entry.VCG != nil && c.Z > bounds.Max.Z+slack,
		entry.LCG != nil && (c.X < bounds.Min.X-slack || c.X > bounds.Max.X+slack),
		entry.TCG != nil && (c.Y < bounds.Min.Y-slack || c.Y > bounds.Max.Y+slack):
		flag(model.Caution, "centre-outside-space")
	}
	return warnings
}

func implausibleWeight(weight model.Weight, ship model.Particulars) []model.Warning {
	var warnings []model.Warning
	flag := func(severity model.Severity, code string) {
		warnings = append(warnings, model.Warn(severity, code, weight.Name))
	}
	if weight.Mass < 0 {
		flag(model.Caution, "negative-weight")
	}
	switch {
	case weight.Mass == 0:
	case weight.VCG < 0:
		flag(model.Doubt, "weight-below-keel")
	case weight.VCG == 0:
		flag(model.Caution, "weight-on-keel")
	case math.Abs(weight.LCG-ship.Lpp/2) > 0.65*ship.Lpp || math.Abs(weight.TCG) > 0.55*ship.Breadth || weight.VCG > 3*ship.Depth+15:
		flag(model.Caution, "weight-outside-ship")
	}
	if weight.FreeSurfaceMoment < 0 {
		flag(model.Doubt, "negative-free-surface")
	}
	if wind := weight.Windage; wind != nil && (wind.Area < 0 || wind.Area > 0 && wind.CentroidHeight < ship.SummerDraught) {
		flag(model.Doubt, "windage-implausible")
	}
	return warnings
}
