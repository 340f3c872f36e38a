// Package limitcurves is the screen of the limits on G: this loading's margin, and the curves against displacement.
package limitcurves

import (
	"context"
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/limits"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

const (
	basisParam   = "basis"
	uprightBasis = "upright"

	curvesJob = "limit-curves"

	actionRetry = "retry"
)

// screen holds what has been worked out. It is nil while it is not current.
type screen struct {
	curves *limits.Curves
}

// New makes the screen.
func New() kit.Screen { return &screen{} }

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch {
	case e.Kind == kit.Closed:
		c.Jobs.Cancel(curvesJob)
	case e.Action == basisParam:
		c.Router.SetParam(basisParam, e.Arg)
		s.seekCurves(c)
	case e.Refreshes() || e.Action == actionRetry:
		s.seekCurves(c)
	}
}

func (s *screen) seekCurves(c *kit.Context) {
	s.curves = nil
	basis := limits.AsLoaded
	if c.Router.Param(basisParam) == uprightBasis {
		basis = limits.Upright
	}
	if a := c.Analysis; a != nil {
		c.Jobs.Study(curvesJob, func(ctx context.Context) func() {
			curves, err := limits.LimitCurves(ctx, a, basis)
			if err != nil {
				return nil
			}
			return func() { s.curves = &curves }
		})
	}
}

func (s *screen) View(c *kit.Context) g.Node {
	if c.Analysis == nil {
		return c.NoResult()
	}
	basis, meaning := "", c.T("At this loading's trim, with its list, slack tanks and deck cargo.")
	if c.Router.Param(basisParam) == uprightBasis {
		basis, meaning = uprightBasis, c.T("Upright and on an even keel, as in a booklet. A list or a trim can fail a loading that lies on the safe side.")
	}
	return h.Div(h.Class("stack limit-curves"),
		s.marginPanel(c),
		widgets.Panel("",
			h.Div(h.Class("limit-basis"),
				widgets.Tabs(c.T("Basis of the curves"), basisParam, basis,
					widgets.Option{Label: c.T("As she is loaded")}, widgets.Option{Value: uprightBasis, Label: c.T("Upright, even keel")}),
				widgets.Hint(meaning),
			),
			s.curvesView(c),
		),
		bookletPanel(c),
		g.Iff(s.curves != nil && s.curves.Reason.IsZero(), func() g.Node { return table(c, s.curves) }),
	)
}

func (s *screen) marginPanel(c *kit.Context) g.Node {
	r, m := &c.Analysis.Result, c.Analysis.Margin
	if m == nil {
		m = &stability.Margin{}
	}
	known := func(value float64) model.Figure { return model.Figure{Value: value, Known: m.Rise.Known} }
	return widgets.Panel("",
		widgets.Figures(
			widgets.Figure(c.T("KG margin"), "kgMargin", m.Rise, 3, "m"),
			widgets.Figure(c.T("GM"), "gm", r.GM, 3, "m"),
			widgets.Figure(c.T("Critical GM"), "criticalGm", known(m.GM), 3, "m"),
			widgets.Figure(c.T("KG, with free surface"), "", c.Analysis.FluidKG(), 3, "m"),
			widgets.Figure(c.T("Greatest KG"), "greatestKg", known(m.FluidKG), 3, "m"),
		),
		h.Div(h.Class("limit-finding"), finding(c, m), widgets.Button(c.T("Rule sets"), widgets.Quiet, kit.GoTo("rules", "criterion", m.Governing.ID))),
	)
}

func finding(c *kit.Context, m *stability.Margin) g.Node {
	rise := words.Fixed(math.Abs(math.Floor(100*m.Rise.Value)/100), 2) // to the safe side
	switch {
	case !m.Reason.IsZero():
		return widgets.Callout(model.Doubt, c.Say(m.Reason))
	case !m.Rise.Known:
		return widgets.Hint(c.T("Finding the limits"))
	case m.Rise.Value < 0:
		return widgets.Callout(model.Danger, c.T("G must come down %s m to meet this: %v.", rise, m.Governing.Name))
	default:
		return h.P(g.Text(c.T("G may rise %s m before she fails this: %v. The load line and strength are judged apart.", rise, m.Governing.Name)))
	}
}
