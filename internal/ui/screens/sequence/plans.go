package sequence

import (
	"context"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
)

func (s *screen) plan(c *kit.Context, e kit.Event) {
	if c.Analysis == nil {
		return
	}
	switch s.editing = 0; e.Action {
	case "used":
		s.used[model.Kind(e.Arg)] = e.Number
	case "voyage":
		stocks, _ := s.stocks()
		panels.SetSteps(c, sequence.Voyage(c.Analysis, stocks, c.T("Midway"), c.T("Arrival")))
		clear(s.used)
	case "exchange":
		s.arrangeExchange(c)
	case "exchange-rest":
		if s.stuck != nil {
			rest := sequence.TiedExchange(c.Weights, s.stuck.Rest)
			panels.SetSteps(c, append(rest, model.Step{Name: c.T("Flow-through: %s", s.stuck.Stuck)}))
		}
	case "exchange-plain":
		panels.SetSteps(c, sequence.TiedExchange(c.Weights, s.exchange))
	}
}

// prepare works out what the plans would be made of.
func (s *screen) prepare(c *kit.Context) {
	if s.aboard, s.exchange, s.stuck = nil, nil, nil; c.Analysis != nil {
		s.aboard, s.exchange = sequence.Stocks(c.Analysis), sequence.Exchange(c.Analysis)
	}
}

// stocks are the consumables with the use that was typed, and whether she has enough of each.
func (s *screen) stocks() (stocks []sequence.Stock, enough bool) {
	stocks, enough = slices.Clone(s.aboard), true
	for i := range stocks {
		if used, typed := s.used[stocks[i].Kind]; typed {
			stocks[i].Used = used.Or(0)
		}
		enough = enough && !overdrawn(stocks[i])
	}
	return stocks, enough
}

func overdrawn(stock sequence.Stock) bool {
	const shown = 0.05 // tonnes, so that all that is shown as aboard may be typed
	return stock.Used < 0 || stock.Used > stock.Aboard+shown
}

// plans are the ways to start a sequence.
func (s *screen) plans(c *kit.Context) g.Node {
	stocks, enough := s.stocks()
	return g.Group{
		widgets.Hint(c.T("A sequence starts from this loading. She is judged at every step and between the steps, where slack tanks often make the worst moment.")),
		h.Div(h.Class("columns sequence-plans"),
			widgets.Panel(c.T("Voyage"),
				h.P(g.Text(c.T("Departure, midway and arrival. Type what she will use; at first it is all but a tenth."))),
				widgets.Hint(c.T("Locked tanks are left alone, and are not counted here.")),
				widgets.Fields(g.Map(stocks, func(stock sequence.Stock) g.Node {
					return c.Number(widgets.Number{
						Action: "used", Arg: string(stock.Kind), Label: c.T("%s, of %.1f t", c.T("kind."+string(stock.Kind)), stock.Aboard),
						Unit: "t", Value: model.Known(stock.Used), Decimals: 1, Invalid: overdrawn(stock),
					})
				})),
				g.If(len(stocks) == 0, widgets.Hint(c.T("She has no fuel or fresh water in her tanks."))),
				g.If(!enough, widgets.Callout(model.Caution, c.T("She can use only what is aboard."))),
				widgets.Button(c.T("Plan the voyage"), widgets.On("voyage", ""), widgets.Primary, g.If(len(stocks) == 0 || !enough || c.Fields.Mistyped(), h.Disabled())),
			),
			h.Div(h.Class("stack"),
				s.exchangePanel(c),
				widgets.Panel(c.T("Your own steps"),
					h.P(g.Text(c.T("Loading, discharging, bunkering, or a passage into fresh water."))),
					widgets.Row(
						widgets.Button(c.T("Add a step"), widgets.On("add-step", "")),
						widgets.Button(c.T("Plan the pours"), kit.GoTo("pours")),
					),
				),
			),
		),
	}
}

const exchangeJob = "exchange"

func (s *screen) arrangeExchange(c *kit.Context) {
	a := c.Analysis
	s.stuck = nil
	c.Jobs.Study(exchangeJob, func(ctx context.Context) func() {
		progress := func(share float64) { state.ReportProgress(ctx, share) }
		answer, err := evaluate.Arrange(ctx, a, model.Question{Goal: model.PlanExchange}, progress)
		return func() {
			switch {
			case err != nil:
				c.Notices.Complain(c.OnScreen(err))
			case answer.Start != nil:
				panels.SetSteps(c, sequence.TiedExchange(a.Weights, answer.Start.Condition.Sequence.Steps))
			default:
				s.stuck = answer
			}
		}
	})
}

func (s *screen) exchangePanel(c *kit.Context) g.Node {
	action := c.Progress(exchangeJob, c.T("Arranging the exchange"))
	switch {
	case s.stuck != nil:
		action = g.Group{
			panels.Cautions(c, s.stuck.Obstacles),
			widgets.Row(
				g.If(s.stuck.Rest != nil,
					widgets.Button(c.T("Exchange the other tanks"), widgets.On("exchange-rest", ""), widgets.Primary)),
				widgets.Button(c.T("Show the plain order anyway"), widgets.On("exchange-plain", "")),
			),
		}
	case action == nil:
		action = widgets.Button(c.T("Plan the exchange"), widgets.On("exchange", ""), widgets.Primary,
			g.If(len(s.exchange) == 0, h.Disabled()))
	}
	return widgets.Panel(c.T("Ballast exchange"),
		h.P(g.Text(c.T("Each ballast tank in use and not locked is emptied and filled again, so that she passes throughout."))),
		g.If(len(s.exchange) == 0, widgets.Hint(c.T("She has no ballast to exchange."))),
		h.Div(h.Class("stack"), h.Aria("live", "polite"), action),
	)
}
