package tables

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// ordered sorts some rows by trim and key, and keeps the first of a row that is repeated, as at the head
// of each printed page. Rows with one key that differ in their figures are a fault.
func (r *rowSet) ordered(rows []int, trims []float64, key series, figures ...series) []int {
	if key.quantity != headers.Sounding {
		r.keepApart(rows, trims, key, figures...)
	}
	slices.SortStableFunc(rows, func(a, b int) int {
		return cmp.Or(cmp.Compare(trims[a], trims[b]), cmp.Compare(key.or(a, 0), key.or(b, 0)))
	})
	var kept, repeats []int
	sameKey := func(a, b int) bool { return trims[a] == trims[b] && key.or(a, 0) == key.or(b, 0) }
	for _, run := range runsOf(rows, sameKey) {
		first := run[0]
		kept = append(kept, first)
		for _, row := range run[1:] {
			if slices.ContainsFunc(figures, func(s series) bool { return differ(s.or(row, 0), s.or(first, 0)) }) {
				r.failAt(row, r.clash(key.quantity, key.or(row, 0), row, first))
			} else {
				repeats = append(repeats, row)
			}
		}
	}
	if len(repeats) > 0 {
		r.note(words.M("Rows that repeat the one before them were left out: %d, the first at %s.",
			len(repeats), r.records[slices.Min(repeats)].place().Message()))
	}
	return kept
}

// differ allows for rounding in print.
func differ(a, b float64) bool { return math.Abs(a-b) > 0.002*max(math.Abs(a), math.Abs(b))+0.0015 }

func (r *rowSet) clash(key headers.Quantity, value float64, row, first int) words.Message {
	clash := words.M("%s %s is also at %s, with other figures",
		key.Label(), plain(value), r.records[first].place().Message())
	switch {
	case r.records[row].block == r.records[first].block:
		return clash
	case key == headers.Sounding:
		return words.M("%s; give each tank's name in a column, a title or the name of its sheet", clash)
	}
	return words.M("%s; give each table's trim in a column, a title or the name of its sheet", clash)
}

// curveAt pairs keys with figures for the rows at one trim.
func curveAt(trim float64, trims, keys, figures []float64) (curve numeric.Table) {
	for i := range trims {
		if trims[i] == trim && !blank(keys[i]) && !blank(figures[i]) {
			curve = append(curve, [2]float64{keys[i], figures[i]})
		}
	}
	slices.SortFunc(curve, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
	return curve
}
