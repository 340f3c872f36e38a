package damage

import (
	"context"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/advice"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

// counter is advice on counter-flooding, for the loading on screen.
type counter struct {
	answer *advice.Advice
	fault  error
}

func (s *counter) start(c *kit.Context) {
	a := c.Analysis
	c.Jobs.Study(study, func(ctx context.Context) func() {
		answer, err := evaluate.Advise(ctx, a, model.Question{Goal: model.CounterFlood})
		return func() { *s = counter{answer, err} }
	})
}

func (s *counter) apply(c *kit.Context) {
	if s.fault == nil && s.answer != nil && len(s.answer.Proposals) > 0 {
		c.Commit(s.answer.Proposals[0].Condition)
		c.Notices.NotifyUndo(words.M("The advice is applied to the loading."), c.Undo)
	}
}

func (s *counter) view(c *kit.Context) g.Node {
	switch {
	case len(c.Condition.Damage) == 0:
		return needsDamage(c, c.T("counter.intact"))
	case s.answer == nil || s.fault != nil:
		return widgets.Panel("", waiting(c, c.T("Trying each tank"), s.fault))
	case len(s.answer.Proposals) == 0:
		return widgets.Panel(c.Say(s.answer.Summary()),
			g.Map(s.answer.Obstacles, func(why words.Message) g.Node { return widgets.Callout(model.Caution, c.Say(why)) }))
	}
	p := &s.answer.Proposals[0]
	severity := model.Caution
	if p.Righted.Result.Status == model.Pass && p.Caution.Error() == words.M("counter.meets").Error() {
		severity = model.Note
	}
	shown := widgets.ShownWhole(p.Status, false, true)
	plot := plots.GZ{Analysis: p.Righted, Width: 420, Height: 170}
	return h.Div(h.Class("damage-breach"),
		widgets.Panel(c.Say(s.answer.Summary()),
			h.Ol(h.Class("advice-moves"), g.Map(p.Moves, func(move advice.Move) g.Node {
				return h.Li(g.Text(c.Say(move.Text)), widgets.Hint(c.Say(move.Then)))
			})),
			widgets.Callout(severity, c.Say(p.Caution)),
			widgets.Hint(c.T("counter.checked")),
			drawing.Sheet{ID: "righted", Language: c.Lang, Analysis: p.Righted, Chosen: p.Tanks()},
			widgets.Hint(c.T("counter.verdict", words.M("status."+string(shown)), p.After.Result.Reason)),
			widgets.Row(widgets.Button(c.T("Apply"), widgets.On("apply", ""), widgets.Primary))),
		widgets.Panel(c.T("After the last step"), attitude(c, &p.Righted.Result), plot.Chart(c.Lang),
			widgets.Criteria(c.Lang, p.Righted.Result.Criteria, "", "")))
}
