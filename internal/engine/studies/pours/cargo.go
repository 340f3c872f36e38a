package pours

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// kindOf is a load's kind of cargo, or "" if it does not say.
func kindOf(l model.Load) model.Cargo {
	switch grain, stated := l.IsGrain(); {
	case grain:
		return model.GrainCargo
	case stated && l.Cargo == "":
		return model.BulkCargo
	}
	return l.Cargo
}

// gradeOf tells one cargo from another: by its name, or a liquid with none by its density.
func gradeOf(l weights.Load) string {
	if l.Entry.Grade == "" && l.Mass > 0 && !l.Entry.IsDry(l.Space.Kind) {
		return words.Fixed(numeric.Or(l.Entry.Density, l.OwnDensity), 3) + " t/m³"
	}
	return l.Entry.Grade
}

func hasDensity(l weights.Load) bool { return l.Density > 0 && !l.Entry.FillsHold }

func differ[T comparable](a, b T) bool {
	var unstated T
	return a != unstated && b != unstated && a != b
}

// becomesAnother reports that a space holds one cargo before and another after, with no emptying between.
// A kind or a grade that is not stated may be any, and the remains of a last cargo do not count.
func becomesAnother(from, to weights.Load) bool {
	const remains, alike = 0.01, 0.02
	if to.Mass <= 0 || from.Mass <= remains*to.Mass {
		return false
	}
	a, b := from.Entry, to.Entry
	return a.IsDry(to.Space.Kind) != b.IsDry(to.Space.Kind) || differ(kindOf(a), kindOf(b)) || differ(a.Grade, b.Grade) ||
		hasDensity(from) && hasDensity(to) && math.Abs(to.OwnDensity/from.OwnDensity-1) > alike
}

// isAsWanted reports that a space is poured with the very cargo that the finished stow gives it, whatever the tonnes.
func isAsWanted(poured, wanted weights.Load) bool {
	if poured.Mass <= 0 || wanted.Mass <= 0 {
		return true
	}
	a, b := poured.Entry, wanted.Entry
	same := func(x, y *float64) bool { return x == y || x != nil && y != nil && *x == *y }
	return kindOf(a) == kindOf(b) && a.Grade == b.Grade && a.FillsHold == b.FillsHold && a.FreeSurface == b.FreeSurface &&
		same(a.LCG, b.LCG) && same(a.TCG, b.TCG) && same(a.VCG, b.VCG) && same(a.GrainMoment, b.GrainMoment) &&
		(a.FillsHold || math.Abs(poured.OwnDensity-wanted.OwnDensity) <= 1e-4*wanted.OwnDensity)
}
