package plots

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// OwnLimit draws a limit of her booklet in metres, with a line for each trim. It needs a row at least.
func OwnLimit(l words.Language, title string, rows []model.LimitRow) chart.Chart {
	key := l.T("Draught (m)")
	if rows[0].Draught == 0 {
		key = l.T("Displacement (t)")
	}
	c := chart.Chart{Name: key + " · " + title, X: chart.Axis{Title: key}, Y: chart.Axis{Title: title + " (m)"}}
	for i, curve := range rules.LimitsByTrim(rows) {
		line := chart.Series{Label: l.T("Even keel"), Style: chart.Nth(i)}
		if trim := curve[0].TrimByStern; trim > 0 {
			line.Label, c.Legend = l.T("%s m by the stern", words.Fixed(trim, -1)), true
		} else if trim < 0 {
			line.Label, c.Legend = l.T("%s m by the head", words.Fixed(-trim, -1)), true
		}
		for _, row := range curve {
			line.Points = append(line.Points, chart.XY{X: row.Draught + row.Displacement, Y: row.Limit})
		}
		if len(curve) == 1 {
			c.Points = append(c.Points, chart.Point{Label: l.T("At every draught"), At: line.Points[0], Style: line.Style})
		}
		c.Series = append(c.Series, line)
	}
	return c
}
