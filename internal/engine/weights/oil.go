package weights

import (
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

const (
	// FreeWaterDensity is that of the water under an oil, which is taken to be salt.
	FreeWaterDensity = model.SeaWater
	// SixtyFahrenheit is the temperature in °C of a standard barrel, and of an API gravity.
	SixtyFahrenheit = (60 - 32) / 1.8
	// Barrel is in m³.
	Barrel = 0.158987
)

// InAir is what a cubic metre weighs in air, for its density at 15 °C in vacuum.
func InAir(density float64) float64 { return density - 0.0011 }

// VolumeCorrection is the factor from an oil's volume at a temperature in °C to its volume at 15 °C,
// by ASTM D1250-80 table 54A, 54B or 54D. The density is that at 15 °C, in t/m³.
func VolumeCorrection(oil model.Oil, density, temperature float64) float64 {
	return shrinkage(expansion(oil, 1000*density) * (temperature - 15))
}

// VolumeCorrectionByAPI is the factor from a volume at a temperature in °C to that at 60 °F, by table 6A, 6B or 6D.
func VolumeCorrectionByAPI(oil model.Oil, api, temperature float64) float64 {
	return shrinkage(expansionByFahrenheit(oil, 1000*densityOfAPI(api)) * 1.8 * (temperature - SixtyFahrenheit))
}

func shrinkage(swell float64) float64 { return math.Exp(-swell * (1 + 0.8*swell)) }

// densityOfAPI is in t/m³ at 60 °F, in vacuum.
func densityOfAPI(api float64) float64 { return 0.999016 * 141.5 / (api + 131.5) }

// expansion is per kelvin, for a density in kg/m³.
func expansion(oil model.Oil, density float64) float64 {
	square := density * density
	switch {
	case oil == model.Crude:
		return 613.9723 / square
	case oil == model.Lubricant:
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

func expansionByFahrenheit(oil model.Oil, density float64) float64 {
	square := density * density
	switch {
	case oil == model.Crude:
		return 341.0957 / square
	case oil == model.Lubricant:
		return 0.34878 / density
	case density < 770.352:
		return 192.4571/square + 0.2438/density
	case density < 787.5195:
		return 1489.067/square - 0.0018684
	case density < 838.3127:
		return 330.301 / square
	}
	return 103.872/square + 0.2701/density
}

// densityByAPI is that of an oil at its temperature, or at 60 °F if it has none.
func densityByAPI(kind model.Kind, entry model.Load) float64 {
	temperature := numeric.Or(entry.Temperature, SixtyFahrenheit)
	return densityOfAPI(*entry.API) * VolumeCorrectionByAPI(entry.OilIn(kind), *entry.API, temperature)
}

// takeWater puts the stated water in place of as much oil, and keeps the amount that was stated.
// Water that is more than the whole amount is cut down to it.
func (l *Load) takeWater() {
	if stated := *l.Entry.FreeWater; l.Entry.Mass != nil {
		l.Water = min(stated, l.Mass/FreeWaterDensity)
		l.Volume = l.Water + (l.Mass-l.Water*FreeWaterDensity)/l.OwnDensity
	} else {
		l.Water = min(stated, l.Volume)
		l.Mass = l.Water*FreeWaterDensity + (l.Volume-l.Water)*l.OwnDensity
	}
	l.Density = l.Mass / l.Volume
}

// settleWater lays the water at the bottom. Its surface under the oil moves as any other does, but a thin layer
// has run to the side by the angle at which a cargo tank's surface is measured, and can shift no further.
func (l *Load) settleWater() {
	layer := l.Space.Holding(l.Water)
	l.Centre = l.Centre.Towards(layer.Centre, (FreeWaterDensity-l.OwnDensity)*l.Water/l.Mass)
	pocketed := l.Water * l.Space.Bounds.Size().Y / 2 / math.Tan(geometry.Radians(cargoTankHeel))
	l.WaterMoment = max(0, FreeWaterDensity-l.Density) * min(layer.Inertia, pocketed)
	l.FreeSurfaceMoment += l.WaterMoment
}

// Oil is a tank's oil, without its free water, as an ullage report works it.
type Oil struct {
	Observed float64 // m³, gross
	// Factor is to 15 °C, or to 60 °F for an API gravity. It has four decimals, as the tables print it.
	Factor    float64
	Density   float64 // at 15 °C
	Standard  float64 // m³ at 15 °C, gross
	Barrels   float64 // at 60 °F
	Mass      float64 // in vacuum
	MassInAir float64
}

// Oil works a liquid load. One with no temperature is taken to be at that of its density.
func (l Load) Oil() Oil {
	e, family := l.Entry, l.Entry.OilIn(l.Space.Kind)
	o := Oil{Observed: l.Volume - l.Water}
	if l.OwnDensity <= 0 {
		return o
	}
	var quoted, atSixty float64 // densities
	if e.API != nil {
		quoted = densityOfAPI(*e.API)
		o.Density, atSixty = quoted*VolumeCorrectionByAPI(family, *e.API, 15), quoted
	} else {
		quoted = numeric.Or(e.Density, l.Space.Density)
		if e.Temperature == nil {
			quoted = l.OwnDensity
		}
		o.Density, atSixty = quoted, quoted*VolumeCorrection(family, quoted, SixtyFahrenheit)
	}
	o.Factor = numeric.Round(l.OwnDensity/quoted, 4)
	if o.Mass = o.Observed * o.Factor * quoted; e.Mass != nil {
		o.Mass = o.Observed * l.OwnDensity // tonnes that were stated are not rounded
	}
	o.Standard, o.Barrels = o.Mass/o.Density, o.Mass/atSixty/Barrel
	o.MassInAir = o.Standard * InAir(o.Density)
	return o
}

// GradeOf is the name by which a load's grade is told from others.
func GradeOf(entry model.Load) string { return strings.TrimSpace(entry.Grade) }

// Grades sums the liquids that say anything of their oil, in the order of the loading.
func (w *Weights) Grades() (grades []model.GradeResult) {
	for i := range w.Loads {
		l := &w.Loads[i]
		if l.Entry.OilData == (model.OilData{}) || l.Volume <= 0 || l.Entry.IsDry(l.Space.Kind) {
			continue
		}
		name, oil := GradeOf(l.Entry), l.Oil()
		at := slices.IndexFunc(grades, func(g model.GradeResult) bool { return g.Name == name })
		if at < 0 {
			at, grades = len(grades), append(grades, model.GradeResult{Name: name})
		}
		grades[at].StandardVolume += oil.Standard
		grades[at].Mass += oil.Mass
		grades[at].MassInAir += oil.MassInAir
	}
	return grades
}
