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

func (s *screen) hydrostaticsView(c *kit.Context) g.Node {
	var read, charts g.Group
	all := plots.Quantities(c.Lang, s.book.close)
	for _, q := range all {
		if id, value := "curves-"+q.ID, model.Known(q.Of(s.here.Row)); q.IsPosition() {
			read = append(read, widgets.Position(c.Lang, c.Ruler(), q.Name, id, value, q.Decimals))
		} else {
			read = append(read, widgets.Figure(q.Name, id, value, q.Decimals, q.Unit))
		}
	}
	for _, plot := range plots.HydrostaticCharts(c.Lang, c.Ruler(), s.book.close) {
		plot.Rules, plot.Width, plot.Height = []chart.Rule{s.water()}, 280, 160
		for _, series := range plot.Series {
			plot.Points, all = append(plot.Points, chart.Point{At: chart.XY{X: all[0].Of(s.here.Row), Y: s.draught}, Style: series.Style}), all[1:]
		}
		charts = append(charts, plot)
	}
	return widgets.Panel("", widgets.Figures(read), h.Div(h.Class("curves-multiples"), charts),
		widgets.Hint(c.T("Upright, in water of %.3f t/m³.", s.curves.Density)))
}

func (s *screen) crossView(c *kit.Context) g.Node {
	plot, cross := plots.CrossCurveChart(c.Lang, s.book.closeCross), s.here.cross
	plot.Rules = []chart.Rule{{At: s.here.Displacement, Style: cursor}}
	read := g.Group{widgets.Figure(c.T("Displacement"), "curves-displacement", model.Known(s.here.Displacement), 1, "t")}
	for _, row := range cross.Rows {
		for n, column := range plots.ShownHeels(cross) {
			kn := row.KN[column]
			read = append(read, widgets.Figure("KN "+plots.HeelName(cross.Heel[column]), "", model.Known(kn), 3, "m"))
			plot.Points = append(plot.Points, chart.Point{At: chart.XY{X: row.Displacement, Y: kn}, Style: chart.Nth(n)})
		}
	}
	return widgets.Panel("", h.Div(h.Class("curves-beside"), plot, widgets.Figures(read)),
		widgets.Hint(c.T("KN is the lever that she would have with G at the keel. For any loading, GZ = KN − KG·sin θ.")))
}
