package tables

import (
	"math"
	"slices"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// inPairs reports cross curves that were digitised from a drawing:
// under each angle, a column of displacements and one of levers.
func inPairs(b *grid.Block) bool {
	angles := angleColumns(b)
	for i, column := range angles {
		if column.Index != angles[0].Index+2*i {
			return false
		}
	}
	keyed := slices.ContainsFunc(b.Columns, func(c grid.Column) bool {
		return len(angles) > 0 && c.Index < angles[0].Index
	})
	return len(angles) >= 2 && !keyed
}

// pairedLevers reads each angle's curve, and samples them all at round displacements in the range that they share.
func (r *leverReader) pairedLevers() (levers []lever) {
	heels := r.heels()
	var keys, columns []series
	for _, heel := range heels {
		beside := func(offset int) func(*block) *grid.Column {
			return func(b *block) *grid.Column {
				if column := b.columnAt(heel); column != nil {
					return &grid.Column{Index: column.Index + offset, Text: column.Text}
				}
				return nil
			}
		}
		keys = append(keys, r.columns.column(headers.Displacement, beside(0)))
		columns = append(columns, r.columns.column(headers.KN, beside(1)))
	}
	if largest(keys[0].given()) <= greatest(headers.Draught) {
		r.fail(words.M("the first figure of each pair must be a displacement in tonnes"))
	}
	r.columns.inOneUnit(columns)
	trims := r.trims.byStern(r.trims.read(), r.upright.trimShown(r.columns.asWritten(headers.Draught), keys[0]))
	for _, trim := range distinct(trims) {
		first := slices.Index(trims, trim)
		var curves []numeric.Table
		for k := range heels {
			if curves = append(curves, curveAt(trim, trims, keys[k].values, columns[k].values)); len(curves[k]) < 2 {
				r.failAt(first, words.M("KN at %s° is missing", plain(heels[k])))
			}
		}
		if r.err != nil {
			return nil
		}
		for _, displacement := range r.sharedDisplacements(curves) {
			for k, curve := range curves {
				levers = append(levers, lever{
					trim, displacement, heels[k], numeric.Round(curve.At(displacement), 4), first,
				})
			}
		}
	}
	return levers
}

// sharedDisplacements are about as close together as the points of the curves.
func (r *leverReader) sharedDisplacements(curves []numeric.Table) []float64 {
	const most = 400
	low, high := math.Inf(-1), math.Inf(1)
	for _, curve := range curves {
		low, high = max(low, math.Ceil(curve[0][0])), min(high, math.Floor(curve[len(curve)-1][0]))
	}
	if !(low < high) {
		r.fail(words.M("the curves have no range of displacement in common"))
		return nil
	}
	spacing := (high - low) / float64(min(len(curves[0]), most))
	step := math.Pow(10, math.Floor(math.Log10(spacing)))
	if spacing >= 5*step {
		step *= 5
	} else if spacing >= 2*step {
		step *= 2
	}
	displacements := []float64{low}
	for n := math.Floor(low/step) + 1; n*step < high && len(displacements) < 3*most; n++ {
		displacements = append(displacements, numeric.Tidy(n*step))
	}
	r.note(words.M(
		"Each angle has its own pairs of displacement and KN. They were read off every %s t, from %s to %s t.",
		plain(step), plain(low), plain(high),
	))
	return append(displacements, high)
}
