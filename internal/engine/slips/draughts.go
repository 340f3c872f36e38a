package slips

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Angles checks a table of flooding or deck-edge angles.
func Angles(name words.Message, rows []model.AngleRow) []Finding {
	t := angleTable(name, rows)
	t.fairAngles(rows)
	return t.found
}

func angleTable(name words.Message, rows []model.AngleRow) *table {
	return newTable(name, "", rows, func(r model.AngleRow) words.Message { return atDraught(r.Draught, r.TrimByStern) })
}

func (t *table) fairAngles(rows []model.AngleRow) {
	for _, group := range byTrim(len(rows), func(i int) (float64, float64) { return rows[i].TrimByStern, rows[i].Draught }) {
		angles := t.runOf(group, func(i int) (float64, float64) { return rows[i].Draught, rows[i].Angle })
		t.flagStrays(angles, t.name, 1, func(int) float64 { return 3 })
	}
}

// Windage checks that the side area shrinks fairly as she sinks, and that its centre is above the water.
func Windage(rows []model.WindageRow) []Finding {
	t := windageTable(rows)
	t.fairWindage(rows)
	return t.found
}

func windageTable(rows []model.WindageRow) *table {
	return newTable(words.M("slip.name.windage"), "booklet.windage", rows, func(r model.WindageRow) words.Message {
		return atDraught(r.Draught, r.TrimByStern)
	})
}

func (t *table) fairWindage(rows []model.WindageRow) {
	for _, group := range byTrim(len(rows), func(i int) (float64, float64) { return rows[i].TrimByStern, rows[i].Draught }) {
		sunk := t.runOf(group, func(i int) (float64, float64) { return rows[i].Draught, -rows[i].Area })
		for _, i := range sunk.fallers() {
			t.flag(sunk.rows[i], false, words.M("slip.area-out-of-order", words.Fixed(-sunk.y[i], 1)))
		}
		areas := t.runOf(group, func(i int) (float64, float64) { return rows[i].Draught, rows[i].Area })
		t.flagStrays(areas, words.M("slip.name.windage-area"), 1, func(i int) float64 { return 0.02 * areas.y[i] })
		for _, i := range group {
			if rows[i].CentroidHeight <= rows[i].Draught {
				t.flag(i, false, words.M("slip.windage-under-water"))
			}
		}
		heights := t.runOf(group, func(i int) (float64, float64) { return rows[i].Draught, rows[i].CentroidHeight })
		t.flagStrays(heights, words.M("slip.name.centre-height"), 2, func(int) float64 { return 0.15 })
	}
}
