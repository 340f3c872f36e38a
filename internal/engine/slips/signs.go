package slips

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/words"
)

// LostSigns lists the rows whose LCF seems to be on the wrong side of midship.
func LostSigns(rows []model.HydrostaticRow, lpp float64) (lost []int) {
	for _, group := range byTrim(len(rows), func(i int) (float64, float64) { return rows[i].TrimByStern, rows[i].Draught }) {
		lost = append(lost, hydrostatics{all: rows, rows: group}.lostSigns(lpp)...)
	}
	return lost
}

func (h hydrostatics) signs(lpp float64) {
	if lost := h.lostSigns(lpp); len(lost) > 0 {
		last := h.all[lost[len(lost)-1]]
		before := len(h.found)
		h.flag(lost[0], false, words.M("slip.lcf-sign", words.Fixed(last.Draught, -1), ruler.At(lpp-last.LCF, 3)))
		if len(h.found) > before && h.found[before].Row == lost[0] {
			h.found[before].Last = lost[len(lost)-1]
		}
	}
}

// lostSigns looks on each side of the draught at which an LCF that never crosses midship comes nearest to it.
// Each layer of displacement is added at the LCF, so the moment of buoyancy shows which side that truly is.
func (h hydrostatics) lostSigns(lpp float64) []int {
	const fewest = 3
	if lpp <= 0 || len(h.rows) <= fewest {
		return nil
	}
	lcf := func(k int) float64 { return h.all[h.rows[k]].LCF - lpp/2 }
	lcb := func(k int) float64 { return h.all[h.rows[k]].LCB - lpp/2 }
	turn, oneSided := nearestZero(len(h.rows), lcf)
	if !oneSided {
		return nil
	}
	mirrored := func(from, to int) bool {
		var added float64
		for k := from; k < to; k++ {
			added += (lcf(k) + lcf(k+1)) / 2 * (h.all[h.rows[k+1]].Displacement - h.all[h.rows[k]].Displacement)
		}
		light, deep := h.all[h.rows[from]].Displacement, h.all[h.rows[to]].Displacement
		gained := lcb(to)*deep - lcb(from)*light
		return to-from+1 >= fewest && math.Abs(added) > 0.002*lpp*(deep-light)+0.01*deep &&
			math.Abs(gained+added) < math.Abs(added)/3
	}
	last := len(h.rows) - 1
	// LCB may have lost its sign too, once it has followed LCF across.
	deepest := last
	if follows, oneSided := nearestZero(len(h.rows), lcb); oneSided && follows > turn+1 {
		deepest = follows
	}
	crossing := turn // the first row past midship
	if 0 < turn && turn < last && math.Abs(lcf(turn-1)) > math.Abs(lcf(turn+1))-1e-9 {
		crossing++
	}
	switch above, below := mirrored(turn, deepest), mirrored(0, turn); {
	case below && (above || turn == last):
		return h.rows
	case above:
		return h.rows[crossing:]
	case below:
		return h.rows[:crossing]
	}
	return nil
}

func nearestZero(count int, value func(int) float64) (at int, oneSided bool) {
	var low, high float64
	for k := range count {
		if low, high = min(low, value(k)), max(high, value(k)); math.Abs(value(k)) < math.Abs(value(at)) {
			at = k
		}
	}
	return at, low == 0 || high == 0
}
