package plots

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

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
	head := g.Group{widgets.UnitHead(l.T("Displacement"), "t")}
	for _, column := range columns {
		head = append(head, widgets.UnitHead("KN "+HeelName(cross.Heel[column]), "m"))
	}
	return widgets.UnitTable(l.T("Cross curves"), head, g.Map(cross.Rows, func(row model.CrossCurveRow) g.Node {
		return h.Tr(widgets.ValueCells(1, row.Displacement), g.Map(columns, func(column int) g.Node { return widgets.ValueCells(3, row.KN[column]) }))
	}))
}
