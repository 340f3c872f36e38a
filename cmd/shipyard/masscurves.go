package main

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
)

// holdDesign is what the bottom of a hold, or of a pair, is built for. Its curves are of the usual form, for a
// training ship only: a real one takes hers from her loading manual.
type holdDesign struct {
	// floor is its volume over its depth, on which the sea presses.
	floor float64
	// greatest is allowed from the draught called deep, and empty is the deepest at which it may hold nothing.
	greatest, deep, empty float64
}

// oreHold takes its alternate load at the scantling draught, with a tenth of its homogeneous load in hand.
func oreHold(alternate, homogeneous, floor, scantling float64) holdDesign {
	return holdDesign{floor, alternate, scantling - 0.1*homogeneous/(model.SeaWater*floor), 0.83 * scantling}
}

// curve has a row at each corner, and is rounded to the safe side.
func (d holdDesign) curve(scantling float64) (rows []model.MassLimit) {
	draughts := []float64{0, math.Ceil(1000*d.deep-1e-6) / 1000, math.Floor(1000*d.empty+1e-6) / 1000, scantling}
	slices.Sort(draughts)
	for _, draught := range slices.Compact(draughts) {
		push := model.SeaWater * d.floor
		rows = append(rows, model.MassLimit{
			Draught: draught,
			Min:     max(0, math.Ceil(push*(draught-d.empty)-1e-6)),
			Max:     math.Floor(d.greatest - push*max(0, d.deep-draught) + 1e-6),
		})
	}
	return rows
}

// bulkerScantling is deeper than all her marks.
const bulkerScantling = 10.9

// bulkerMassCurves strengthens Nos. 1, 3 and 5 for ore, and lets Nos. 2 and 4 be empty at any draught. Any hold or
// pair may be filled with cargo of 1 t/m³ from two thirds of the scantling draught.
func bulkerMassCurves(hull model.Shape, holds []model.Space) {
	alternate := []float64{10_800, 0, 12_800, 0, 11_800}
	homogeneous := []float64{5850, 7050, 7050, 7050, 6100}
	solid := geometry.NewSolid(geometry.MeshOf(hull, nil))
	var before holdDesign
	for i := range holds {
		hold := spaces.New(&holds[i], solid)
		full := holdDesign{hold.Capacity / hold.Height(), 100 * math.Ceil(hold.Capacity/100), 0.67 * bulkerScantling, bulkerScantling}
		design := full
		if alternate[i] > 0 {
			design = oreHold(alternate[i], homogeneous[i], full.floor, bulkerScantling)
		}
		holds[i].MassLimits = design.curve(bulkerScantling)
		if i > 0 {
			pair := holdDesign{before.floor + full.floor, before.greatest + full.greatest, full.deep, 0.75 * bulkerScantling}
			holds[i-1].Pair = &model.HoldPair{With: holds[i].ID, MassLimits: pair.curve(bulkerScantling)}
		}
		before = full
	}
}
