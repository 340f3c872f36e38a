package plots

import (
	"slices"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// Quantity is one hydrostatic curve, and one column of the table.
type Quantity struct {
	ID, Name, Unit string
	Decimals       int
	chart          int // quantities on one chart share it
	Of             func(hydrostatics.Row) float64
}

// IsPosition reports a quantity that is an x, and is written by a ruler.
func (q Quantity) IsPosition() bool { return q.chart == 2 }

// Quantities leaves out those that a booklet does not give.
func Quantities(l words.Language, rows []hydrostatics.Row) []Quantity {
	type row = hydrostatics.Row
	all := []Quantity{
		{"displacement", l.T("Displacement"), "t", 1, 0, func(r row) float64 { return r.Displacement }},
		{"kb", "KB", "m", 3, 1, func(r row) float64 { return r.KB }},
		{"kmt", "KMT", "m", 3, 1, func(r row) float64 { return r.KMT }},
		{"lcb", "LCB", "m", 3, 2, func(r row) float64 { return r.LCB }},
		{"lcf", "LCF", "m", 3, 2, func(r row) float64 { return r.LCF }},
		{"tpc", "TPC", "t/cm", 2, 3, func(r row) float64 { return r.TPC }},
		{"mtc", "MTC", "t·m/cm", 2, 4, func(r row) float64 { return r.MTC }},
		{"kml", "KML", "m", 1, 5, func(r row) float64 { return r.KML }},
	}
	return slices.DeleteFunc(all, func(q Quantity) bool {
		return !slices.ContainsFunc(rows, func(r row) bool { return q.Of(r) != 0 })
	})
}

// HydrostaticCharts are small charts of even-keel rows, with the draught upward.
func HydrostaticCharts(l words.Language, along ruler.Ruler, rows []hydrostatics.Row) (charts []chart.Chart) {
	titles := [...]string{
		l.T("Displacement (t)"), l.T("Above the baseline (m)"), l.Say(along.Title()),
		l.T("Tonnes per centimetre, TPC"), l.T("Moment to change trim, MTC (t·m/cm)"), l.T("Longitudinal metacentre, KML (m)"),
	}
	last := -1
	for _, q := range Quantities(l, rows) {
		series := chart.Series{Style: chart.Nth(1)}
		if q.chart != last {
			series.Style, last = chart.Nth(0), q.chart
			charts = append(charts, chart.Chart{
				Name: l.T("%s against draught", titles[q.chart]), Width: 250, Height: 210,
				X: chart.Axis{Title: titles[q.chart]}, Y: chart.Axis{Title: l.T("Draught (m)")},
			})
		}
		for _, row := range rows {
			series.Points = append(series.Points, chart.XY{X: q.Of(row), Y: row.Draught})
		}
		c := &charts[len(charts)-1]
		if q.IsPosition() {
			c.X.Ruler = along
		}
		if q.chart == 1 || q.IsPosition() {
			series.Label = q.Name
		}
		// A metacentre soars as she empties, which would squeeze the useful part of its curve against the axis.
		if lower, upper := q.Of(rows[len(rows)/5]), q.Of(rows[len(rows)-1]); (q.ID == "kmt" || q.ID == "kml") && q.Of(rows[0]) > 2*lower {
			c.X.Max = 1.3 * max(lower, upper)
		}
		c.Series = append(c.Series, series)
	}
	return charts
}

// HydrostaticTable has a line for each row.
func HydrostaticTable(l words.Language, along ruler.Ruler, rows []hydrostatics.Row) g.Node {
	columns := Quantities(l, rows)
	t := &widgets.Table{Name: l.T("Hydrostatic table")}
	t.Head = append(t.Head, widgets.Column{Title: l.T("Draught"), Unit: "m", Figure: true})
	for _, q := range columns {
		if q.IsPosition() {
			q.Unit = l.Say(along.Unit())
		}
		t.Head = append(t.Head, widgets.Column{Title: q.Name, Unit: q.Unit})
	}
	for _, row := range rows {
		cells := []string{words.Fixed(row.Draught, 2)}
		for _, q := range columns {
			write := words.Fixed
			if q.IsPosition() {
				write = along.Figure
			}
			cells = append(cells, write(q.Of(row), q.Decimals))
		}
		t.Add("", cells...)
	}
	return t
}
