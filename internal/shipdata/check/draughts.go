package check

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Angles checks a table of flooding or deck-edge angles.
func Angles(name words.Message, rows []model.AngleRow) []Finding {
	t := &table{name: name, describe: func(i int) words.Message { return atDraught(rows[i].Draught, rows[i].TrimByStern) }}
	for _, group := range byTrim(len(rows), func(i int) (float64, float64) { return rows[i].TrimByStern, rows[i].Draught }) {
		angles := t.runOf(group, func(i int) (float64, float64) { return rows[i].Draught, rows[i].Angle })
		t.flagStrays(angles, name, 1, false, func(int) float64 { return 3 })
	}
	return t.found
}

// Windage checks that the side area shrinks fairly as she sinks, and that its centre is above the water.
func Windage(rows []model.WindageRow) []Finding {
	t := &table{name: words.M("Windage"), path: "booklet.windage", describe: func(i int) words.Message {
		return atDraught(rows[i].Draught, rows[i].TrimByStern)
	}}
	for _, group := range byTrim(len(rows), func(i int) (float64, float64) { return rows[i].TrimByStern, rows[i].Draught }) {
		sunk := t.runOf(group, func(i int) (float64, float64) { return rows[i].Draught, -rows[i].Area })
		for _, i := range sunk.fallers() {
			t.flag(sunk.rows[i], false, words.M("area %s m² is out of order: it must shrink as she sinks", words.Fixed(-sunk.y[i], 1)))
		}
		areas := t.runOf(group, func(i int) (float64, float64) { return rows[i].Draught, rows[i].Area })
		t.flagStrays(areas, words.M("Windage area"), 1, false, func(i int) float64 { return 0.02 * areas.y[i] })
		for _, i := range group {
			if rows[i].CentroidHeight <= rows[i].Draught {
				t.flag(i, false, words.M("the centre of windage is under water: its height must be from the baseline"))
			}
		}
		heights := t.runOf(group, func(i int) (float64, float64) { return rows[i].Draught, rows[i].CentroidHeight })
		t.flagStrays(heights, words.M("Height of its centre"), 2, false, func(int) float64 { return 0.15 })
	}
	return t.found
}
