package main

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

// girder is what a hull may bear amidships in still water at sea, in kN and kN·m.
type girder struct{ shear, hogging, sagging float64 }

// strengthLimits has a read-out point at each bulkhead. The permissible moment is
// whole over the middle 0.4 L and tapers to the ends. In harbour, where no waves add to it, more is allowed.
func strengthLimits(lpp float64, bulkheads []float64, sea girder) *model.StrengthLimits {
	bending := numeric.Table{{0, 0.1}, {0.3, 1}, {0.7, 1}, {1, 0.1}}
	shear := numeric.Table{{0, 0.4}, {0.15, 1}, {0.85, 1}, {1, 0.4}}
	stations := append(slices.Clone(bulkheads), 0, numeric.Round(0.3*lpp, 1), lpp/2, numeric.Round(0.7*lpp, 1), lpp)
	slices.Sort(stations)
	rows := func(g girder) (limits []model.StrengthLimit) {
		for _, x := range slices.Compact(slices.Clone(stations)) {
			force, moment := numeric.Round(g.shear*shear.At(x/lpp), -2), bending.At(x/lpp)
			limits = append(limits, model.StrengthLimit{
				X: x, ShearMin: -force, ShearMax: force, BendingMin: -numeric.Round(g.sagging*moment, -2), BendingMax: numeric.Round(g.hogging*moment, -2),
			})
		}
		return limits
	}
	return &model.StrengthLimits{Sea: rows(sea), Harbour: rows(girder{1.2 * sea.shear, 1.45 * sea.hogging, 1.55 * sea.sagging})}
}
