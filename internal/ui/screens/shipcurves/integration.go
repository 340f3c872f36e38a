package shipcurves

import (
	"math"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

type rule struct {
	id, name, how string
	hydrostatics.Estimate
}

func (s *screen) integrationView(c *kit.Context) g.Node {
	compared := s.here.rules
	rules := []rule{
		{"trapezoid", c.T("Trapezoid rule"), c.T("Straight lines between ordinates: ½, 1, 1 … ½."), compared.Trapezoid},
		{"simpson", c.T("Simpson's rule"), c.T("A parabola through each three ordinates: 1, 4, 2, 4 … 1."), compared.Simpson},
		{"tchebycheff", c.T("Tchebycheff's rule"), c.T("Ordinates placed so that all count alike: just add them."), compared.Tchebycheff},
	}
	var counts []widgets.Option
	for _, count := range hydrostatics.OrdinateCounts {
		counts = append(counts, widgets.Option{Value: strconv.Itoa(count), Label: strconv.Itoa(count)})
	}
	var pictures g.Group
	for n, r := range rules {
		pictures = append(pictures, widgets.Panel(r.name, widgets.Hint(r.how), ruleChart(c, compared, r, chart.Nth(n+1).Tone), ordinateTable(c, r)))
	}
	t := &widgets.Table{Name: c.T("Integration rules"), Head: []widgets.Column{
		{Title: c.T("Method")}, {Title: c.T("Waterplane area"), Unit: "m²"}, {Title: c.T("Error"), Unit: "%"},
		widgets.PositionColumn(c.Lang, c.Ruler().InMetres(), "LCF"), {Title: c.T("Error"), Unit: "m"},
		{Title: c.T("Transverse inertia"), Unit: "m⁴"}, {Title: c.T("Error"), Unit: "%"},
	}}
	exact := rule{id: "exact", name: c.T("Exact cut of the hull"), Estimate: compared.Exact}
	for _, r := range append([]rule{exact}, rules...) {
		t.Rows = append(t.Rows, estimateRow(r, compared.Exact, c.Ruler().InMetres()))
	}
	return g.Group{
		widgets.Panel("",
			widgets.Row(h.Span(g.Text(c.T("Ordinates"))), widgets.Tabs(c.T("Ordinates"), "ordinates", strconv.Itoa(s.ordinates), counts...)),
			t),
		h.Div(h.Class("curves-multiples"), pictures),
	}
}

func estimateRow(r rule, exact hydrostatics.Estimate, along ruler.Ruler) widgets.TableRow {
	off := r.Against(exact)
	miss := func(by float64, decimals int) string {
		return widgets.Gain(model.Figure{Value: by, Known: r.id != "exact"}, decimals)
	}
	return widgets.TableRow{Attrs: h.Data("rule", r.id), Cells: []string{
		r.name, words.Fixed(r.Area, 1), miss(100*off.Area, 2),
		along.Figure(r.LCF, 3), miss(along.Value(r.LCF)-along.Value(exact.LCF), 3),
		words.Fixed(r.TransverseInertia, 0), miss(100*off.TransverseInertia, 2),
	}}
}

// ruleChart sets the figure whose area the rule really finds over the true waterline.
func ruleChart(c *kit.Context, compared hydrostatics.Comparison, r rule, tone chart.Tone) chart.Chart {
	margin, style := 0.02*(compared.Fwd-compared.Aft), chart.Style{Tone: tone}
	assumed := points(r.Assumed)
	plot := chart.Chart{
		Name: c.T("%s on the waterplane", r.name), Width: 280, Height: 150,
		X:     chart.Along(c.Lang, c.Ruler(), compared.Aft-margin, compared.Fwd+margin),
		Y:     chart.Axis{Title: c.T("Half-breadth (m)"), Max: 0.62 * c.Ship.Solid.Bounds().Size().Y},
		Areas: []chart.Area{{Outline: chart.Under(assumed, 0), Style: style}},
	}
	waterline, ordinates := chart.Series{Style: chart.Style{Tone: chart.Ink}}, chart.Series{Style: chart.Style{Tone: tone, Weight: chart.Thin}}
	gap := chart.XY{X: math.NaN()}
	for _, loop := range compared.Outline {
		for i := range len(loop) + 1 {
			waterline.Points = append(waterline.Points, chart.XY{X: loop[i%len(loop)].X, Y: loop[i%len(loop)].Y})
		}
		waterline.Points = append(waterline.Points, gap)
	}
	for _, o := range r.Ordinates {
		top := chart.XY{X: o.X, Y: o.HalfBreadth}
		ordinates.Points, plot.Points = append(ordinates.Points, chart.XY{X: o.X}, top, gap), append(plot.Points, chart.Point{At: top, Style: style})
	}
	plot.Series = []chart.Series{waterline, ordinates}
	return plot
}

func ordinateTable(c *kit.Context, r rule) g.Node {
	t := &widgets.Table{Name: c.T("%s: the ordinates", r.name), Head: []widgets.Column{
		widgets.PositionColumn(c.Lang, c.Ruler(), c.T("ruler.position")),
		{Title: c.T("Half-breadth"), Unit: "m"}, {Title: c.T("Counts for"), Unit: "m"},
	}}
	for _, o := range r.Ordinates {
		t.Add("", c.Ruler().Figure(o.X, 2), words.Fixed(o.HalfBreadth, 3), words.Fixed(o.Weight, 3))
	}
	return widgets.Disclosure(c.T("The ordinates"), t,
		widgets.Hint(c.T("Area = 2 × Σ (half-breadth × the length that it counts for) = %.1f m²", r.Area)))
}
