package shipcurves

import (
	"fmt"
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
)

type coefficient struct {
	symbol, name, formula, working string
	value                          model.Figure
}

func coefficients(c *kit.Context, f hydrostatics.Form) []coefficient {
	am, values := f.MidshipArea.Value, f.Coefficients()
	return []coefficient{
		{"Cb", c.T("Block coefficient"), "∇ / (L·B·T)", fmt.Sprintf("%.1f / (%.2f × %.2f × %.2f)", f.Volume, f.Length, f.Breadth, f.Draught), values[0]},
		{"Cwp", c.T("Waterplane coefficient"), "Aw / (L·B)", fmt.Sprintf("%.1f / (%.2f × %.2f)", f.WaterplaneArea, f.Length, f.Breadth), values[1]},
		{"Cm", c.T("Midship coefficient"), "Am / (B·T)", fmt.Sprintf("%.2f / (%.2f × %.2f)", am, f.Breadth, f.Draught), values[2]},
		{"Cp", c.T("Prismatic coefficient"), "∇ / (Am·L)", fmt.Sprintf("%.1f / (%.2f × %.2f)", f.Volume, am, f.Length), values[3]},
		{"Cvp", c.T("Vertical prismatic coefficient"), "∇ / (Aw·T)", fmt.Sprintf("%.1f / (%.1f × %.2f)", f.Volume, f.WaterplaneArea, f.Draught), values[4]},
	}
}

func (s *screen) formView(c *kit.Context) g.Node {
	f := s.here.form
	pictures := map[string]g.Node{
		"Cwp": inItsBox(s.here.rules.Outline,
			func(p geometry.Vec) (x, y float64) { return p.X / f.Length, 0.5 + p.Y/f.Breadth }),
		"Cm": inItsBox(s.here.midship,
			func(p geometry.Vec) (x, y float64) { return 0.5 + p.Y/f.Breadth, p.Z / f.Draught }),
		"Cp": curveInItsBox(points(s.here.sections), f.Length, f.MidshipArea.Value),
	}
	var cards g.Group
	for _, k := range coefficients(c, f) {
		working := widgets.Hint(c.T("This needs a hull shape or Bonjean curves."))
		if k.value.Known {
			working = widgets.Hint("= " + k.working)
		}
		cards = append(cards, h.Div(h.Class("coefficient"),
			h.Div(widgets.Figure(k.name, "curves-"+k.symbol, k.value, 3, ""), h.P(g.Text(k.symbol+" = "+k.formula)), working), pictures[k.symbol]))
	}
	return g.Group{
		h.Div(h.Class("columns"), widgets.Panel("", cards), widgets.Panel("", s.formChart(c),
			widgets.Hint(c.T("Each coefficient is the share of a box or a prism that the hull fills. ∇ is her volume, Aw her waterplane's area and Am her midship section's, all moulded.")))),
		s.exercise.view(c),
	}
}

func (s *screen) formChart(c *kit.Context) chart.Chart {
	plot := chart.Chart{
		Name: c.T("Form coefficients against draught"), Width: 440, Height: 280, Legend: true, Rules: []chart.Rule{s.water()},
		X: chart.Axis{Title: c.T("Coefficient")}, Y: chart.Axis{Title: c.T("Draught (m)")},
	}
	for n, k := range coefficients(c, s.here.form) {
		if !k.value.Known {
			continue
		}
		series := chart.Series{Label: k.symbol, Style: chart.Nth(n)}
		for _, f := range s.book.forms {
			series.Points = append(series.Points, chart.XY{X: f.Coefficients()[n].Or(math.NaN()), Y: f.Draught})
		}
		plot.Series = append(plot.Series, series)
		plot.Points = append(plot.Points, chart.Point{At: chart.XY{X: k.value.Value, Y: s.draught}, Style: series.Style})
	}
	return plot
}

// inItsBox draws loops in the unit square of which a coefficient is their share.
func inItsBox[P any](loops [][]P, place func(P) (x, y float64)) g.Node {
	if len(loops) == 0 {
		return nil
	}
	m := new(chart.Markup).Raw(`<svg viewBox="-8 -4 156 68" aria-hidden="true"><rect width="140" height="60"/><path d="`)
	for _, loop := range loops {
		m.Polygon(chart.Through(loop, func(p P) (x, y float64) {
			x, y = place(p)
			return 140 * x, 60 - 60*y
		}))
	}
	return m.Raw(`"/></svg>`)
}

func curveInItsBox(line []chart.XY, width, height float64) g.Node {
	if len(line) == 0 || !(height > 0) {
		return nil
	}
	return inItsBox([][]chart.XY{chart.Under(line, 0)},
		func(p chart.XY) (x, y float64) { return p.X / width, p.Y / height })
}
