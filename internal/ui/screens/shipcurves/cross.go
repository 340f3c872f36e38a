package shipcurves

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/ui/widgets/plots"
)

func (s *screen) crossView(c *kit.Context) g.Node {
	plot, cross := plots.CrossCurveChart(c.Lang, s.book.closeCross), s.here.cross
	plot.Rules = []chart.Rule{{At: s.here.Displacement, Style: cursor}}
	read := g.Group{widgets.Figure(c.T("Displacement"), "curves-displacement", model.Known(s.here.Displacement), 1, "t")}
	for _, row := range cross.Rows {
		for n, column := range plots.ShownHeels(cross) {
			read = append(read, widgets.Figure("KN "+plots.HeelName(cross.Heel[column]), "", model.Known(row.KN[column]), 3, "m"))
			plot.Points = append(plot.Points, chart.Point{At: chart.XY{X: row.Displacement, Y: row.KN[column]}, Style: chart.Nth(n)})
		}
	}
	return widgets.Panel("", h.Div(h.Class("curves-beside"), plot, widgets.Figures(read)),
		widgets.Hint(c.T("KN is the lever that she would have with G at the keel. For any loading, GZ = KN − KG·sin θ.")))
}
