package limitcurves

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/limits"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

func (s *screen) curvesView(c *kit.Context) g.Node {
	switch {
	case s.curves == nil:
		return c.Awaiting(curvesJob, c.T("Finding the limits"), c.T("Find the limits"), actionRetry)
	case !s.curves.Reason.IsZero():
		return widgets.Callout(model.Doubt, c.Say(s.curves.Reason))
	}
	plot := plots.Limits{Curves: *s.curves, Loadings: []plots.Marked{{Label: c.T("This loading"), Analysis: c.Analysis.Afloat()}}, Width: 420, Height: 240}
	gm := plot.Chart(c.Lang)
	plot.KG = true
	kg := plot.Chart(c.Lang)
	closeIn(&gm, s.curves.Governing, c.Analysis.Afloat().Result.GM.Value)
	nameGoverning(c, &kg, s.curves.Governing)
	return g.Group{
		h.Div(h.Class("columns"), gm, kg),
		g.Iff(s.curves.TooStiff != nil, func() g.Node { return widgets.Callout(model.Caution, c.Say(s.curves.TooStiff.Warning().Message)) }),
		g.Map(s.curves.Unmet, func(k model.Criterion) g.Node {
			if k.Status == model.Unknown {
				return widgets.Callout(model.Doubt, c.T("reason.limit-unknown", k.Name, k.Reason))
			}
			return widgets.Callout(model.Caution, c.T("At some displacements no height of G meets this: %v.", k.Name))
		}),
	}
}

// closeIn lets the steep end of the curves, where a light ship never sails, run off the top.
func closeIn(plot *chart.Chart, governing []limits.Point, ownGM float64) {
	top := max(1, 1.4*ownGM)
	for _, p := range governing[len(governing)/3:] {
		top = max(top, 1.4*p.GM)
	}
	plot.Y.Max = min(plot.Y.Max, top)
}

// nameGoverning labels the first long stretch that each criterion governs. The table names the rest.
func nameGoverning(c *kit.Context, plot *chart.Chart, governing []limits.Point) {
	first, named := 0, map[string]bool{}
	for i, p := range governing {
		if i+1 < len(governing) && governing[i+1].Criterion == p.Criterion && governing[i+1].Found == p.Found {
			continue
		}
		if middle := governing[(first+i)/2]; middle.Found && i-first >= 2 && !named[p.Criterion] {
			named[p.Criterion] = true
			plot.Points = append(plot.Points, chart.Point{
				Label: c.Say(middle.Name), At: chart.XY{X: middle.Displacement, Y: middle.FluidKG}, Shape: chart.NoMarker, Style: chart.Style{Tone: chart.Ink},
			})
		}
		first = i + 1
	}
}

func table(c *kit.Context, curves *limits.Curves) g.Node {
	t := &widgets.Table{Name: c.T("The governing limit"), Class: "limit-table", Head: []widgets.Column{
		{Title: c.T("Displacement (t)"), Figure: true}, {Title: c.T("Draught (m)")}, {Title: c.T("Critical GM (m)")},
		{Title: c.T("Greatest KG, with free surface (m)")}, {Title: c.T("Set by"), Text: true},
	}}
	for _, p := range curves.Governing {
		own := p.Displacement == c.Analysis.Afloat().Result.Displacement
		limit := func(m float64) g.Node { return g.Text(widgets.Fixed(model.Figure{Value: m, Known: p.Found}, 3)) }
		t.AddNodes(g.If(own, h.Aria("current", "true")),
			g.Text(words.Fixed(p.Displacement, 1)), g.Text(words.Fixed(p.Draught, 2)), limit(p.GM), limit(p.FluidKG),
			g.Group{g.Text(c.Say(p.Name)), g.If(own, h.Small(g.Text(" · "+c.T("This loading"))))})
	}
	return widgets.Panel(t.Name, t)
}

// bookletPanel shows the curves that her booklet has for each trim, and how they were read for this loading.
func bookletPanel(c *kit.Context) g.Node {
	all := limits.OwnByTrim(c.Analysis.Afloat())
	return g.If(len(all) > 0, widgets.Panel(c.T("Her booklet's limits, by trim"), h.Div(h.Class("columns"),
		g.Map(all, func(own limits.ByTrim) g.Node {
			k := own.Criterion
			plot := plots.OwnLimit(c.Lang, c.Say(k.Name), own.Rows)
			plot.Width, plot.Height = 840/float64(len(all)), 240
			plot.Points = append(plot.Points, chart.Point{
				Label: c.T("This loading"), At: chart.XY{X: own.Key, Y: own.Figure}, Style: chart.Style{Tone: chart.Ink},
			})
			reading := widgets.Callout(model.Doubt, c.Say(k.Reason))
			if n := len(k.Working); k.Reason.IsZero() && n > 0 {
				reading = widgets.Hint(c.Say(k.Working[n-1]))
			}
			return h.Div(h.Class("stack"), plot, reading)
		}))))
}
