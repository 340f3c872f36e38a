package slips

import (
	"fmt"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// acrossTrims finds a table under the wrong trim: each metre by the stern moves LCB aft by 100·MTC/Δ.
func (t *table) acrossTrims(rows []model.HydrostaticRow, groups [][]int) {
	if len(groups) < 2 {
		return
	}
	// It is tried at three draughts, so that a slip in one row is not taken for a wrong table.
	votes, first := make([]int, len(groups)), groups[0]
	for quarter := 1; quarter <= 3; quarter++ {
		for _, n := range outOfTurn(rows, groups, rows[first[quarter*len(first)/4]]) {
			votes[n]++
		}
	}
	var wrong [][]int
	for n, group := range groups {
		if votes[n] >= 2 {
			wrong = append(wrong, group)
		}
	}
	if 2*len(wrong) >= len(groups) {
		t.flagWhole(words.M("slip.trims-reversed"))
		return
	}
	for _, group := range wrong {
		t.found = append(t.found, Finding{
			Where: t.name, Path: fmt.Sprintf("%s[%d]", t.path, group[0]), Row: group[0], Last: group[len(group)-1], figures: t.all(),
			Cause: words.M("slip.trim-misfit", words.Trim(rows[group[0]].TrimByStern)),
		})
	}
}

// outOfTurn lists the trims whose LCB, at one row's draught, has not moved even a quarter as far as it should.
func outOfTurn(rows []model.HydrostaticRow, groups [][]int, at model.HydrostaticRow) (wrong []int) {
	least := 0.25 * 100 * at.MTC / at.Displacement
	var r run
	for n, group := range groups {
		var lcb numeric.Table
		for _, i := range group {
			lcb = append(lcb, [2]float64{rows[i].Draught, rows[i].LCB})
		}
		if trim := rows[group[0]].TrimByStern; lcb[0][0] <= at.Draught && at.Draught <= lcb[len(lcb)-1][0] {
			r.rows, r.x, r.y = append(r.rows, n), append(r.x, trim), append(r.y, -lcb.At(at.Draught)-least*trim)
		}
	}
	for _, i := range r.fallers() {
		wrong = append(wrong, r.rows[i])
	}
	return wrong
}
