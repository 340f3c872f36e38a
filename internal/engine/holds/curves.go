package holds

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

// harbourShare of the greatest mass at sea is added to both limits in harbour.
const harbourShare = 0.15

// curves are a block's limits at sea, straight between their rows.
type curves struct {
	least, most numeric.Table
	// greatestLeast and greatestMost are the peaks of the two.
	greatestLeast, greatestMost float64
	// knee is the deepest draught at which the block may be empty, and rise is the slope of the least mass there.
	knee, rise float64
	// perMetre is the sea's push on the whole bottom for a metre of draught, which no limit can change by more than.
	perMetre float64
	// riseBeyond is the most that the least mass may grow by, for a metre past the deepest row.
	riseBeyond float64
	// leastScale is what the margin over the least mass is a share of.
	leastScale float64
}

func newCurves(rows []model.MassLimit, perMetre, summer float64) curves {
	rows = slices.SortedFunc(slices.Values(rows), func(a, b model.MassLimit) int { return cmp.Compare(a.Draught, b.Draught) })
	c := curves{perMetre: perMetre, riseBeyond: perMetre, knee: math.Inf(-1)}
	for _, row := range rows {
		c.least, c.most = append(c.least, [2]float64{row.Draught, row.Min}), append(c.most, [2]float64{row.Draught, row.Max})
		c.greatestLeast, c.greatestMost = max(c.greatestLeast, row.Min), max(c.greatestMost, row.Max)
	}
	if i := slices.IndexFunc(rows, func(row model.MassLimit) bool { return row.Min > 0 }); i > 0 {
		c.knee, c.rise = rows[i-1].Draught, rows[i].Min/(rows[i].Draught-rows[i-1].Draught)
	}
	// A curve that reaches her marks is whole, and only trim or a deeper mark takes her past its end.
	if last := len(rows) - 1; rows[last].Draught >= 0.99*summer {
		c.riseBeyond = max(0, rows[last].Min-c.least.At(rows[last].Draught-0.1)) / 0.1
	} else if c.greatestLeast == 0 {
		c.knee, c.rise = rows[last].Draught, perMetre
	}
	c.leastScale = cmp.Or(c.greatestLeast, perMetre)
	return c
}

func (c curves) span() (shallowest, deepest float64) { return c.most[0][0], c.most[len(c.most)-1][0] }

// held keeps the end values beyond the rows, which is the best that can be true there.
func (c curves) held(draught float64) (least, most float64) {
	switch least, most = c.least.At(draught), c.most.At(draught); {
	case c.greatestLeast == 0 && c.rise == 0:
		least = math.Inf(-1)
	case draught < c.knee:
		least = c.rise * (draught - c.knee)
	}
	return least, most
}

// sure is the worst that can be true beyond the rows.
func (c curves) sure(draught float64) (least, most float64) {
	least, most = c.held(draught)
	shallowest, deepest := c.span()
	least += c.riseBeyond * max(0, draught-deepest)
	return least, max(0, most-c.perMetre*max(0, shallowest-draught))
}

func (c curves) widened(least, most float64, harbour bool) (float64, float64) {
	if !harbour {
		return least, most
	}
	by := harbourShare * c.greatestMost
	return least - by, min(most+by, c.greatestMost)
}
