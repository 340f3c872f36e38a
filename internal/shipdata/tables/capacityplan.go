package tables

import (
	"slices"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/words"
)

// isCapacityPlan reports a list of tanks, each in one row with its figures when full.
func (k Kind) isCapacityPlan(b *block) bool {
	if k != Tanks || b.Has(headers.Sounding, headers.Ullage) || !b.Has(headers.Volume) ||
		!b.Has(headers.Space, headers.Name) || !b.Has(headers.LCG, headers.VCG) {
		return false
	}
	rows := map[string]int{}
	for _, row := range b.Rows {
		rec := record{block: b, row: row}
		// A list of loads says how full each tank is.
		if percent, _, given := numbers.First(rec.text(headers.Percent)); given && percent != 100 {
			return false
		}
		rows[rec.text(headers.Space)+rec.text(headers.Name)]++
	}
	// One name may serve for port and starboard, and a sum may have none.
	return len(rows) == len(b.Rows) && rows[""] == 0 || len(b.Rows) > 3 && 2*len(rows) >= len(b.Rows) && 3*rows[""] < len(b.Rows)
}

var sumWords = headers.Phrases("total|totals|subtotal|sum|итого|всего|合计|总计|小计")

// leaveOutSums drops the rows of a capacity plan that add others up.
func (r *tankReader) leaveOutSums() {
	r.records = slices.DeleteFunc(r.records, func(rec record) bool {
		name := rec.text(headers.Space) + " " + rec.text(headers.Name)
		sum := sumWords.In(name) || name == " "
		if sum {
			r.note(words.M("Left out as a sum of other rows: %s.", rec.place().Message()))
		}
		return sum
	})
	if len(r.records) == 0 {
		r.fail(words.M("the table has no rows"))
	}
	r.note(words.M("A capacity plan gives each tank only when full. A slack tank keeps that centre and its greatest free surface, which is on the safe side. It cannot be sounded."))
}

// plansSurface reports a row of a capacity plan that has a column of free surface, which each tank must then fill.
func (r *tankReader) plansSurface(row int) bool {
	return r.plan && r.records[row].Has(headers.Inertia, headers.FreeSurfaceMoment, headers.FreeSurface)
}
