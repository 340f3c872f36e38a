package weights

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/words"
)

const (
	// NominallyFull is the per cent from which a tank's free surface is left out, unless it is a cargo tank (IS Code B 3.1.2).
	NominallyFull = 98
	// cargoTankHeel is the angle at which a nominally full cargo tank's surface is measured (IS Code B 3.1.3).
	cargoTankHeel = 5
	// rounding lets 98% that was typed as such count as 98%.
	rounding = 1e-9
)

func (l *Load) countFreeSurface(contents spaces.Contents) {
	switch {
	case l.Entry.FreeSurface == model.GreatestFreeSurface:
		l.FreeSurfaceMoment = max(0, l.Density) * l.Space.GreatestInertia()
	case l.Slack():
		l.Moving, l.FreeSurfaceMoment = contents, l.Density*contents.Inertia
	case l.Space.Kind == model.CargoTank && l.Volume > 0:
		l.Moving = l.Space.Holding(l.Space.Capacity * NominallyFull / 100)
		l.FreeSurfaceMoment = l.Density * l.Space.HeeledInertia(l.Moving.Volume, cargoTankHeel)
	}
}

// uncountedSurfaces notes each kind of consumable that is all in full tanks:
// the IS Code takes one tank or pair as slack, for it will be as soon as she sails.
func (w *Weights) uncountedSurfaces() []model.Warning {
	var warnings []model.Warning
	for _, kind := range model.Kinds {
		if !kind.Consumable() {
			continue
		}
		counted := func(l Load) bool { return l.Space.Kind == kind && l.FreeSurfaceMoment > 0 }
		if slices.ContainsFunc(w.Loads, counted) {
			continue
		}
		if loss := w.worstPair(kind) / w.Mass; loss >= 0.0005 {
			warnings = append(warnings, model.Warn(model.Note, "consumable-not-slack", words.M("kind."+string(kind)), loss))
		}
	}
	return warnings
}

// worstPair is the greatest moment of one centreline tank, or of one wing tank on each side.
func (w *Weights) worstPair(kind model.Kind) float64 {
	var port, centre, starboard float64
	for _, l := range w.Loads {
		if l.Space.Kind != kind || l.Volume <= 0 {
			continue
		}
		worst, offset := &centre, l.Centre.Y/l.Space.Bounds.Size().Y
		if offset < -0.25 {
			worst = &port
		} else if offset > 0.25 {
			worst = &starboard
		}
		*worst = max(*worst, l.Density*l.Space.GreatestInertia())
	}
	return max(centre, port+starboard)
}
