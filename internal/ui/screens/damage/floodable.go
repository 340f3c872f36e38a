package damage

import (
	"cmp"
	"context"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/damage"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/words"
)

// floodable is the curve of floodable length for the loading as she floats intact.
type floodable struct {
	permeability float64
	factor       float64 // zero for the vessel's own
	outcome
}

type outcome struct {
	curve  *damage.Floodable
	intact *stability.Analysis
	fault  error
}

const leastShare = 0.1 // of a permeability or a factor

func (f *floodable) set(e kit.Event) {
	switch value := e.Number.Value; {
	case e.Refused:
	case e.Arg == "factor":
		f.factor = value
	default:
		f.permeability = value
	}
}

func (f *floodable) start(c *kit.Context) {
	if c.Fields.Mistyped() {
		f.fault = words.M("Both figures must be from %.1f to 1. Correct the marked entry.", leastShare)
		return
	}
	ship, condition, permeability, factor := c.Ship, c.Condition, f.permeability, f.factor
	c.Jobs.Study(study, func(ctx context.Context) func() {
		curve, err := ship.FloodableLength(ctx, condition, permeability, factor)
		condition.Damage = nil
		intact, _ := ship.Calculate(condition) // without one, she is drawn out of the water
		return func() { f.outcome = outcome{curve, intact, err} }
	})
}

func (f *floodable) view(c *kit.Context) g.Node {
	field := func(arg, label string, value float64) g.Node {
		return c.Number(widgets.Number{
			Action: "floodable", Arg: arg, Label: label, Value: model.Known(value), Decimals: 2,
			Small: true, Needed: true, Takes: widgets.Between(leastShare, 1),
		})
	}
	settings := g.Group{
		widgets.Row(field("permeability", c.T("Permeability"), f.permeability),
			field("factor", c.T("Factor of subdivision"), cmp.Or(f.factor, c.Ship.Vessel.SubdivisionFactor, 1))),
		widgets.Hint(c.T("The floodable length is how much of her, about each point, may flood from side to side before the margin line, 76 mm below the deck, goes under. It takes no account of stability. Each triangle is as high as its compartment is long, and must stay under the curve.")),
	}
	if f.curve == nil || f.fault != nil {
		return h.Div(h.Class("damage-floodable"), widgets.Panel("", waiting(c, c.T("Flooding her length by length"), f.fault)), widgets.Panel("", settings))
	}
	return h.Div(h.Class("damage-floodable"),
		widgets.Panel("", h.Div(h.Class("damage-lengths"), f.chart(c), f.profile(c))),
		widgets.Panel("", settings, f.table(c)))
}

// chart shares its scale of length with the profile under it.
func (f *floodable) chart(c *kit.Context) g.Node {
	aft, fwd := drawing.Of(c.Ship).Span()
	floodable := chart.Series{Label: c.T("Floodable length"), Style: chart.Style{Weight: chart.Bold}}
	permissible := chart.Series{Label: c.T("Permissible length"), Style: chart.Style{Tone: chart.Second, Dash: chart.Dashed}}
	for _, s := range f.curve.Curve {
		floodable.Points = append(floodable.Points, chart.XY{X: s.Centre, Y: s.Length})
		permissible.Points = append(permissible.Points, chart.XY{X: s.Centre, Y: s.Length * f.curve.Factor})
	}
	if f.curve.Factor == 1 {
		floodable.Label, permissible.Label = c.T("Floodable and permissible length"), ""
		permissible.Points = nil
	}
	plot := chart.Chart{
		Name: c.T("Floodable length"), Width: 620, Height: 300, Series: []chart.Series{floodable, permissible},
		X: chart.Along(c.Lang, c.Ruler(), aft, fwd), Y: chart.Axis{Title: c.T("Length (m)"), Zero: true},
	}
	// The curve ends where a stretch reaches an end of the ship.
	ends, terminal := floodable.Points, chart.Style{Tone: chart.Muted, Dash: chart.Dotted}
	plot.Series = append(plot.Series,
		chart.Series{Points: []chart.XY{{X: f.curve.Aft}, ends[0]}, Style: terminal},
		chart.Series{Points: []chart.XY{{X: f.curve.Fwd}, ends[len(ends)-1]}, Style: terminal})
	for _, d := range f.curve.Compartments {
		apex := chart.Point{At: chart.XY{X: (d.Aft + d.Fwd) / 2, Y: d.Length()}, Style: chart.Style{Tone: chart.Good}}
		if !d.Fits() {
			apex.Tone, apex.Shape = chart.Bad, chart.Cross
		}
		triangle := []chart.XY{{X: d.Aft}, apex.At, {X: d.Fwd}}
		plot.Points, plot.Areas = append(plot.Points, apex), append(plot.Areas, chart.Area{Outline: triangle, Style: apex.Style})
		plot.Series = append(plot.Series, chart.Series{Points: triangle, Style: chart.Style{Tone: apex.Tone, Weight: chart.Thin}})
	}
	return plot
}

func (f *floodable) profile(c *kit.Context) g.Node {
	view, m := drawing.Of(c.Ship).Profile(), &chart.Markup{}
	m.Raw(`<path class="damage-bulkhead" d="`)
	for _, x := range c.Ship.Vessel.Bulkheads {
		keel, deck := view.Point(x, 0), view.Point(x, f.curve.MarginAt(x)+damage.MarginBelowDeck)
		m.Move(keel.X, keel.Y).Line(deck.X, deck.Y)
	}
	m.Raw(`"/><path class="damage-margin" d="`)
	margin := chart.Sample(f.curve.Aft, f.curve.Fwd, 80, f.curve.MarginAt)
	for i, p := range margin {
		margin[i] = view.Point(p.X, p.Y)
	}
	m.Polyline(margin...)
	return g.Group{
		drawing.Sheet{ID: "subdivided", Language: c.Lang, Analysis: f.intact, Ship: c.Ship, ProfileOnly: true, Over: m.Raw(`"/>`)},
		h.Ul(h.Class("sheet-key"), h.Li(g.Raw(`<svg viewBox="0 0 30 20" aria-hidden="true"><path class="damage-margin" d="M0 10H30"/></svg>`), g.Text(c.T("Margin line"))),
			h.Li(g.Raw(`<svg viewBox="0 0 30 20" aria-hidden="true"><path class="damage-bulkhead" d="M15 0V20"/></svg>`), g.Text(c.T("Watertight bulkhead")))),
	}
}

func (f *floodable) table(c *kit.Context) g.Node {
	if len(f.curve.Compartments) == 0 {
		return widgets.Callout(model.Note, c.T("Her vessel file gives no “bulkheads” to set against the curve."))
	}
	t := &widgets.Table{Name: c.T("Permissible length"), Head: widgets.Columns(
		c.T("ruler.compartment")+", "+c.Say(c.Ruler().Unit()), c.T("Length, m"), c.T("Permissible, m"), c.T("Verdict"))}
	for _, d := range f.curve.Compartments {
		status := model.Fail
		if d.Fits() {
			status = model.Pass
		}
		t.AddNodes(nil, g.Text(c.T("ruler.range", c.Ruler().Figure(d.Aft, 1), c.Ruler().Figure(d.Fwd, 1))),
			g.Text(words.Fixed(d.Length(), 1)), g.Text(words.Fixed(d.Permissible, 1)), widgets.Verdict(c.Lang, status))
	}
	return t
}
