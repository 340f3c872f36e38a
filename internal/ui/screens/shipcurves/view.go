package shipcurves

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

type tab struct {
	name      string
	title     words.Message
	view      func(*screen, *kit.Context) g.Node
	atDraught bool // it follows the chosen draught
	needsHull bool
}

func tabs() []tab {
	return []tab{
		{"lines", words.M("Lines plan"), (*screen).linesView, false, true},
		{"form", words.M("Form coefficients"), (*screen).formView, true, false},
		{"integration", words.M("Integration rules"), (*screen).integrationView, true, true},
		{"hydrostatics", words.M("Hydrostatic curves"), (*screen).hydrostaticsView, true, false},
		{"bonjean", words.M("Bonjean curves"), (*screen).bonjeanView, true, false},
		{"cross", words.M("Cross curves"), (*screen).crossView, true, false},
		{"deadweight", words.M("Deadweight scale"), (*screen).deadweightView, true, false},
		{"tables", words.M("Tables and CSV"), (*screen).tablesView, false, false},
	}
}

func (s *screen) View(c *kit.Context) g.Node {
	var options []widgets.Option
	var open tab
	for _, t := range tabs() {
		if options = append(options, widgets.Option{Value: t.name, Label: c.Say(t.title)}); t.name == s.tab {
			open = t
		}
	}
	return h.Div(h.Class("stack ship-curves"), widgets.Tabs(c.T("The ship's curves"), "tab", s.tab, options...), s.body(c, open))
}

func (s *screen) body(c *kit.Context, open tab) g.Node {
	switch {
	case open.needsHull && c.Ship.Solid == nil:
		return widgets.Callout(model.Note, c.T("This needs a hull shape, and this vessel has only tables."))
	case open.name == "bonjean" && s.book != nil && s.book.bonjean == nil:
		return widgets.Callout(model.Note, c.T("Her booklet has no Bonjean curves, and she has no hull shape to cut them from."))
	case s.book == nil:
		return c.Awaiting(jobBook, c.T("Working out her curves"), c.T("Work out her curves"), "retry")
	case open.atDraught && s.astray && c.Fields.Mistyped():
		return g.Group{s.controls(c, open), widgets.Callout(model.Doubt, c.T("That draught is outside her curves."))}
	case open.atDraught && s.here.problem != nil:
		return g.Group{s.controls(c, open), widgets.Callout(model.Doubt, c.Say(s.here.problem))}
	}
	return g.Group{s.controls(c, open), widgets.Region("div", "curves-"+open.name, h.Class("stack"), open.view(s, c))}
}

func (s *screen) controls(c *kit.Context, open tab) g.Node {
	bothMethods := c.Ship.Solid != nil && c.Ship.Tables != nil && !open.needsHull
	if !open.atDraught && !bothMethods {
		return nil
	}
	from, to := math.Ceil(s.book.low*100)/100, math.Floor(s.book.high*100)/100
	return h.Div(h.Class("panel curves-controls"),
		g.If(open.atDraught, g.Group{
			c.Number(widgets.Number{Action: "draught", Label: c.T("Draught"), Unit: "m", Value: model.Known(s.draught), Decimals: 2}),
			widgets.Slider(c.T("Draught"), "draught", "slider", s.draught, from, to, 0.01),
			h.Small(g.Text(c.T("%.2f to %.2f m, on an even keel", from, to))),
		}),
		g.If(bothMethods, widgets.Select(widgets.Choice{Action: "method", Label: c.T("Taken from"), Value: string(s.curves.Method), Options: []widgets.Option{
			{Value: string(model.BookletMethod), Label: c.T("her booklet")}, {Value: string(model.DirectMethod), Label: c.T("her hull shape")},
		}})),
	)
}

func (s *screen) linesView(c *kit.Context) g.Node {
	return widgets.Panel("",
		widgets.Remembered("div", "lines-plan", s.book,
			func() g.Node { return plots.LinesPlan(c.Lang, c.Ruler(), s.book.lines) }),
		widgets.Hint(c.T("The hull is cut at 21 stations, at waterlines a quarter of the summer draught apart, and at buttocks an eighth of the breadth apart. The dashed line is the summer waterline.")))
}

var cursor = chart.Style{Tone: chart.Ink, Dash: chart.Dashed}

// water is the chosen draught, across a chart that has height upward.
func (s *screen) water() chart.Rule { return chart.Rule{At: s.draught, Level: true, Style: cursor} }
