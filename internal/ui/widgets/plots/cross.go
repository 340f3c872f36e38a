package plots

import (
	"math"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// ShownHeels are the columns worth showing: all but upright where they are few, and otherwise every 10°.
func ShownHeels(cross model.CrossCurves) (columns []int) {
	const most = 11
	var all []int
	for i, heel := range cross.Heel {
		if heel > 0 {
			all = append(all, i)
		}
		if heel > 0 && math.Mod(heel, 10) == 0 {
			columns = append(columns, i)
		}
	}
	if len(all) <= most || len(columns) < 3 {
		return all
	}
	return columns
}

// HeelName labels the curve of one heel.
func HeelName(heel float64) string { return words.Fixed(heel, -1) + "°" }

// CrossCurveChart is KN against displacement, with a line for each angle. The rows are at one trim.
func CrossCurveChart(l words.Language, cross model.CrossCurves) chart.Chart {
	c := chart.Chart{
		Name: l.T("Cross curves: KN against displacement, at each angle of heel"), Width: 720, Height: 360,
		X: chart.Axis{Title: l.T("Displacement (t)")}, Y: chart.Axis{Title: "KN (m)", Zero: true},
	}
	for n, column := range ShownHeels(cross) {
		series := chart.Series{Label: HeelName(cross.Heel[column]), Style: chart.Nth(n)}
		for _, row := range cross.Rows {
			series.Points = append(series.Points, chart.XY{X: row.Displacement, Y: row.KN[column]})
		}
		c.Series = append(c.Series, series)
	}
	return c
}

// CrossCurveTable has a line for each displacement.
func CrossCurveTable(l words.Language, cross model.CrossCurves) g.Node {
	columns := ShownHeels(cross)
	t := &widgets.Table{Name: l.T("Cross curves")}
	t.Head = append(t.Head, widgets.Column{Title: l.T("Displacement"), Unit: "t", Figure: true})
	for _, column := range columns {
		t.Head = append(t.Head, widgets.Column{Title: "KN " + HeelName(cross.Heel[column]), Unit: "m"})
	}
	for _, row := range cross.Rows {
		cells := []string{words.Fixed(row.Displacement, 1)}
		for _, column := range columns {
			cells = append(cells, words.Fixed(row.KN[column], 3))
		}
		t.Add("", cells...)
	}
	return t
}
