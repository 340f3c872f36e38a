package tables

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

// limitCurves are rows in order of trim and key.
type limitCurves []model.LimitRow

func limitKey(row model.LimitRow) float64 { return row.Draught + row.Displacement }

func (c limitCurves) trims() (trims []float64) {
	for _, row := range c {
		trims = append(trims, row.TrimByStern)
	}
	return slices.Compact(trims)
}

func (c limitCurves) of(trim float64) limitCurves {
	return slices.DeleteFunc(slices.Clone(c), func(row model.LimitRow) bool { return row.TrimByStern != trim })
}

func (c limitCurves) movedTo(trim float64) limitCurves {
	moved := slices.Clone(c)
	for i := range moved {
		moved[i].TrimByStern = trim
	}
	return moved
}

// at is the curve for a trim, as she would be judged by it. There is none outside the trims.
func (c limitCurves) at(trim float64) limitCurves {
	trims := c.trims()
	switch i, found := slices.BinarySearch(trims, trim); {
	case found:
		return c.of(trim)
	case slices.Equal(trims, []float64{0}):
		return c.movedTo(trim)
	case i == 0 || i == len(trims):
		return nil
	default:
		share := (trim - trims[i-1]) / (trims[i] - trims[i-1])
		return blend(c.of(trims[i-1]), c.of(trims[i]), func(a, b float64) float64 {
			return numeric.Between(a, b, share)
		}).movedTo(trim)
	}
}

// limitAt reads one curve, and is blank beyond its ends. A curve of one row is for every key.
func (c limitCurves) limitAt(key float64) float64 {
	if len(c) == 1 {
		return c[0].Limit
	}
	if key < limitKey(c[0]) || key > limitKey(c[len(c)-1]) {
		return math.NaN()
	}
	i, j, share := numeric.Locate(len(c), func(k int) float64 { return limitKey(c[k]) }, key)
	return numeric.Between(c[i].Limit, c[j].Limit, share)
}

// blend makes one curve of two, over the keys that both cover.
func blend(a, b limitCurves, mix func(a, b float64) float64) (rows limitCurves) {
	if len(a) == 0 || len(b) == 0 || (a[0].Draught == 0) != (b[0].Draught == 0) {
		return nil
	}
	for _, row := range slices.Concat(a, b) {
		if limit := mix(a.limitAt(limitKey(row)), b.limitAt(limitKey(row))); !blank(limit) {
			row.Limit = numeric.Tidy(limit)
			rows = append(rows, row)
		}
	}
	slices.SortFunc(rows, func(a, b model.LimitRow) int { return cmp.Compare(limitKey(a), limitKey(b)) })
	rows = slices.CompactFunc(rows, func(a, b model.LimitRow) bool { return limitKey(a) == limitKey(b) })
	if len(rows) == 1 && len(a)+len(b) > 2 {
		return nil // one row would be taken for every draught
	}
	return rows
}

func trimsOfBoth(a, b limitCurves) []float64 { return distinct(slices.Concat(a.trims(), b.trims())) }

// stricterOf is for two limits that she must meet at once. It covers only what both do.
func stricterOf(a, b limitCurves, stricter func(a, b float64) float64) (rows limitCurves) {
	for _, trim := range trimsOfBoth(a, b) {
		rows = append(rows, blend(a.at(trim), b.at(trim), stricter)...)
	}
	if slices.Equal(rows.trims(), []float64{0}) && len(trimsOfBoth(a, b)) > 1 {
		return slices.Concat(rows.movedTo(-evenKeel), rows.movedTo(evenKeel))
	}
	return rows
}

// joinCurves is for tables that are each for their own trims. Where they meet, the stricter holds.
func joinCurves(a, b limitCurves, stricter func(a, b float64) float64) (rows limitCurves) {
	if len(a) == 0 {
		return b
	}
	for _, trim := range trimsOfBoth(a, b) {
		one, other := a.at(trim), b.at(trim)
		if len(one) > 0 && len(other) > 0 {
			one, other = blend(one, other, stricter), nil
		}
		rows = slices.Concat(rows, one, other)
	}
	return rows
}
