package rules

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// LimitsByTrim parts the rows of a booklet's limit into a curve for each trim, from the head to the stern.
func LimitsByTrim(rows []model.LimitRow) (curves [][]model.LimitRow) {
	byTrim := func(a, b model.LimitRow) int { return cmp.Compare(a.TrimByStern, b.TrimByStern) }
	if !slices.IsSortedFunc(rows, byTrim) {
		rows = slices.SortedStableFunc(slices.Values(rows), byTrim)
	}
	for start, i := 0, 1; i <= len(rows); i++ {
		if i == len(rows) || rows[i].TrimByStern != rows[start].TrimByStern {
			curves, start = append(curves, rows[start:i]), i
		}
	}
	return curves
}

// LimitKey is what a booklet's limit is entered with: her draught, or the displacement that she would have
// at that draught in the booklet's water.
func LimitKey(vessel *model.Vessel, rows []model.LimitRow, draught, volume float64) (key float64, unit string) {
	switch {
	case rows[0].Draught != 0:
		return draught, "m"
	case vessel.Booklet != nil:
		return volume * vessel.Booklet.Density, "t"
	}
	return volume * model.SeaWater, "t"
}

// limitRead is a limit from her booklet. Where the curves do not cover her, it is the most lenient that they suggest,
// or not a number.
type limitRead struct {
	limit   float64
	how     words.Message
	covered bool
}

// explain lets a ship outside the curves fail, but never pass.
func (l limitRead) explain(c model.Criterion) model.Criterion {
	if !l.covered && (c.Status != model.Fail || math.IsNaN(l.limit)) {
		return c.Unproven(l.how)
	}
	c.Working = append(c.Working, l.how)
	return c
}

// readLimit is linear between the curves of two trims. A lone curve on an even keel is for every trim, and a curve
// of one row for every draught. stricter and laxer choose between two limits.
func (s Stability) readLimit(rows []model.LimitRow, stricter, laxer func(a, b float64) float64) limitRead {
	const trimReach = 0.05 // m: no draught is read more closely
	key, unit := LimitKey(s.Vessel, rows, s.Draught, s.Displacement/s.Weights.WaterDensity)
	curves, trim := LimitsByTrim(rows), numeric.Round(s.Floating.Upright.TrimByStern, 3)
	trimOf := func(k int) float64 { return curves[k][0].TrimByStern }
	i, j, share := numeric.Locate(len(curves), trimOf, trim)
	a, b := readCurve(curves[i], key), readCurve(curves[j], key)
	held := numeric.Clamp(share, 0, 1)
	if held < 1 && !a.covers || held > 0 && !b.covers {
		outside := a
		if held == 1 || a.covers {
			outside = b
		}
		return limitRead{math.NaN(), words.M("reason.outside-limit-curve", key, unit, outside.first, outside.last), false}
	}
	nearest, carried := numeric.Between(a.limit, b.limit, held), numeric.Between(a.limit, b.limit, share)
	switch low, high := trimOf(0), trimOf(len(curves)-1); {
	case low == 0 && high == 0:
		return limitRead{nearest, words.M("working.limit-curve", key, unit, nearest), true}
	case trim < low-trimReach || trim > high+trimReach:
		return limitRead{laxer(nearest, carried), words.M("reason.outside-limit-trims", trim, low, high), false}
	}
	limit := stricter(nearest, carried)
	return limitRead{limit, words.M("working.limit-curve-at-trim", key, unit, trim, limit), true}
}

type curveRead struct {
	limit, first, last float64
	covers             bool
}

func readCurve(rows []model.LimitRow, key float64) curveRead {
	const reach = 0.001
	row := func(i int) (float64, float64) { return cmp.Or(rows[i].Draught, rows[i].Displacement), rows[i].Limit }
	first, _ := row(0)
	last, _ := row(len(rows) - 1)
	covers := len(rows) == 1 || first*(1-reach) <= key && key <= last*(1+reach)
	return curveRead{readRows(len(rows), row, key), first, last, covers}
}
