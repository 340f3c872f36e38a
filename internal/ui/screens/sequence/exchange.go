package sequence

import (
	"context"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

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
				commit(c, sequence.TiedExchange(a.Weights, answer.Start.Condition.Sequence.Steps))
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
			g.Map(s.stuck.Obstacles, func(m words.Message) g.Node { return widgets.Callout(model.Caution, c.Say(m)) }),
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
