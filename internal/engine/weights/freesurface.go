package weights

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
)

const (
	// NominallyFull is the per cent from which a tank's free surface is left out, unless it is a cargo tank (IS Code B 3.1.2).
	NominallyFull = 98
	// cargoTankHeel is the angle at which a nominally full cargo tank's surface is measured (IS Code B 3.1.3).
	cargoTankHeel = 5
	// rounding lets all that reads 98.0% count as 98%, as do the tonnes that are shown for it.
	rounding = 0.05
)

func (l *Load) countFreeSurface(contents spaces.Contents) {
	switch {
	case l.Entry.FreeSurface == model.GreatestFreeSurface:
		l.FreeSurfaceMoment = max(0, l.Density) * l.Space.GreatestInertia()
	case l.Slack():
		l.Moving, l.FreeSurfaceMoment = contents, l.Density*l.inertiaOf(contents)
	case l.isLiquidCargo():
		l.Moving, l.FreeSurfaceMoment = l.Space.Holding(l.Space.Capacity*NominallyFull/100), l.WhenFull()
	}
}

func (l Load) isLiquidCargo() bool {
	return l.Volume > 0 && (l.Space.Kind == model.CargoTank || l.Space.Kind == model.Hold && l.Entry.Cargo == model.LiquidCargo)
}

// WhenFull is the free-surface moment that the liquid has from 98% on. Only a cargo has any.
func (l Load) WhenFull() float64 {
	if !l.isLiquidCargo() {
		return 0
	}
	return l.Density * l.Space.HeeledInertia(l.Space.Capacity*NominallyFull/100, cargoTankHeel)
}

// AsLiquid is the free-surface moment that the load would have as a liquid at some per cent full.
func (l Load) AsLiquid(percent float64) float64 {
	return l.Density * l.inertiaOf(l.Space.Holding(l.Space.Capacity*percent/100))
}

// inertiaOf takes a hold as a box where its table has no inertia, as is usual for a dry space.
func (l Load) inertiaOf(contents spaces.Contents) float64 {
	if size := l.Space.Bounds.Size(); l.Space.Kind == model.Hold && l.Space.Solid == nil && l.Space.GreatestInertia() == 0 {
		return size.X * size.Y * size.Y * size.Y / 12
	}
	return contents.Inertia
}

// AllowedFreeSurface is the part of her free-surface moment that is counted for safety, and that the tanks do not
// have at their levels.
func (w *Weights) AllowedFreeSurface() (moment float64) {
	for i := range w.Loads {
		if l := &w.Loads[i]; l.Entry.FreeSurface == model.GreatestFreeSurface {
			own := 0.0
			if l.Slack() {
				own = l.AsLiquid(l.Percent())
			}
			moment += max(0, l.FreeSurfaceMoment-own)
		}
	}
	return moment
}
