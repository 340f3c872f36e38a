package shipcurves

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// quantity is one hydrostatic curve, and one column of the table.
type quantity struct {
	id, name, unit string
	decimals       int
	chart          int // quantities on one chart share it
	of             func(hydrostatics.Row) float64
}

// quantities leaves out those that a booklet does not give.
func quantities(l words.Language, rows []hydrostatics.Row) []quantity {
	type row = hydrostatics.Row
	all := []quantity{
		{"displacement", l.T("Displacement"), "t", 1, 0, func(r row) float64 { return r.Displacement }},
		{"kb", "KB", "m", 3, 1, func(r row) float64 { return r.KB }},
		{"kmt", "KMT", "m", 3, 1, func(r row) float64 { return r.KMT }},
		{"lcb", "LCB", "m", 3, 2, func(r row) float64 { return r.LCB }},
		{"lcf", "LCF", "m", 3, 2, func(r row) float64 { return r.LCF }},
		{"tpc", "TPC", "t/cm", 2, 3, func(r row) float64 { return r.TPC }},
		{"mtc", "MTC", "t·m/cm", 2, 4, func(r row) float64 { return r.MTC }},
		{"kml", "KML", "m", 1, 5, func(r row) float64 { return r.KML }},
	}
	return slices.DeleteFunc(all, func(q quantity) bool {
		return !slices.ContainsFunc(rows, func(r row) bool { return q.of(r) != 0 })
	})
}

// HydrostaticCharts are small charts of even-keel rows, with the draught upward.
func HydrostaticCharts(l words.Language, rows []hydrostatics.Row) (charts []chart.Chart) {
	titles := [...]string{
		l.T("Displacement (t)"), l.T("Above the baseline (m)"), l.T("Forward of the aft perpendicular (m)"),
		l.T("Tonnes per centimetre, TPC"), l.T("Moment to change trim, MTC (t·m/cm)"), l.T("Longitudinal metacentre, KML (m)"),
	}
	last := -1
	for _, q := range quantities(l, rows) {
		series := chart.Series{Style: chart.Nth(1)}
		if q.chart != last {
			series.Style, last = chart.Nth(0), q.chart
			charts = append(charts, chart.Chart{
				Name: l.T("%s against draught", titles[q.chart]), Width: 250, Height: 210,
				X: chart.Axis{Title: titles[q.chart]}, Y: chart.Axis{Title: l.T("Draught (m)")},
			})
		}
		for _, row := range rows {
			series.Points = append(series.Points, chart.XY{X: q.of(row), Y: row.Draught})
		}
		c := &charts[len(charts)-1]
		if q.chart == 1 || q.chart == 2 {
			series.Label = q.name
		}
		// A metacentre soars as she empties, which would squeeze the useful part of its curve against the axis.
		if lower, upper := q.of(rows[len(rows)/5]), q.of(rows[len(rows)-1]); (q.id == "kmt" || q.id == "kml") && q.of(rows[0]) > 2*lower {
			c.X.Max = 1.3 * max(lower, upper)
		}
		c.Series = append(c.Series, series)
	}
	return charts
}

// HydrostaticTable has a line for each row.
func HydrostaticTable(l words.Language, rows []hydrostatics.Row) g.Node {
	columns := quantities(l, rows)
	head := g.Group{heading(l.T("Draught"), "m")}
	for _, q := range columns {
		head = append(head, heading(q.name, q.unit))
	}
	return table(l.T("Hydrostatic table"), head, g.Map(rows, func(row hydrostatics.Row) g.Node {
		return h.Tr(kit.ValueCells(2, row.Draught), g.Map(columns, func(q quantity) g.Node { return kit.ValueCells(q.decimals, q.of(row)) }))
	}))
}

func (s *screen) hydrostaticsView(c *kit.Context) g.Node {
	var read, charts g.Group
	all := quantities(c.Lang, s.book.close)
	for _, q := range all {
		read = append(read, kit.Figure(q.name, "curves-"+q.id, model.Known(q.of(s.here.Row)), q.decimals, q.unit))
	}
	for _, plot := range HydrostaticCharts(c.Lang, s.book.close) {
		plot.Rules, plot.Width, plot.Height = []chart.Rule{s.water()}, 280, 160
		for _, series := range plot.Series {
			plot.Points, all = append(plot.Points, chart.Point{At: chart.XY{X: all[0].of(s.here.Row), Y: s.draught}, Style: series.Style}), all[1:]
		}
		charts = append(charts, plot)
	}
	return kit.Panel("", kit.Figures(read), h.Div(h.Class("curves-multiples"), charts),
		kit.Hint(c.T("Upright, in water of %.3f t/m³. LCB and LCF are forward of the aft perpendicular.", s.curves.Density)))
}
