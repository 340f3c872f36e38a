package sequence

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s *screen) View(c *kit.Context) g.Node {
	switch {
	case len(stepsOf(c)) > 0:
	case c.Analysis == nil:
		return c.NoResult()
	default:
		return s.plans(c)
	}
	record := s.record
	if c.Fields.Mistyped() {
		record = nil
	}
	return h.Div(h.Class("sequence"),
		widgets.Panel("", h.Div(h.Class("sequence-verdict"), h.Aria("live", "polite"), s.verdict(c, record)),
			g.Iff(record != nil, func() g.Node { return cautions(c, record) }), s.plot(c, record), s.readOut(c, record)),
		s.stepList(c, record),
	)
}

func (s *screen) verdict(c *kit.Context, record *sequence.Record) g.Node {
	switch {
	case c.Fields.Mistyped():
		return widgets.Callout(model.Note, c.T("Correct the marked entry."))
	case c.Analysis == nil:
		return panels.NoResult(c)
	case record == nil:
		return panels.CheckingSteps(c)
	}
	headline := panels.AllTheWay(c, record.Status)
	shown := widgets.ShownWhole(record.Status, false, len(c.Condition.Damage) > 0)
	return h.Div(h.Class("row"), h.Data("sequence", string(record.Status)), widgets.Verdict(c.Lang, shown),
		h.Div(h.H2(g.Text(headline)), widgets.Hint(c.T("Worst moment: %s", record.Worst.When()))))
}

func cautions(c *kit.Context, record *sequence.Record) g.Node {
	all := g.Map(record.Overfilled, func(w model.Warning) g.Node { return widgets.Callout(w.Severity, c.Say(w.Message)) })
	if why := record.Outdated(); !why.IsZero() {
		all = append(all, widgets.Callout(model.Doubt, c.T("sequence.update-hint"),
			widgets.Button(c.T("sequence.update"), widgets.On("update", ""), widgets.Primary)))
	}
	return all
}

// readOut is one moment in figures, with the ways to choose another and to open it.
func (s *screen) readOut(c *kit.Context, record *sequence.Record) g.Node {
	if record == nil {
		return h.Div(h.Class("sequence-moment"))
	}
	m := s.shown()
	heel, trim := widgets.Worded(c.Lang, m.Heel, words.Heel), widgets.Worded(c.Lang, m.TrimByStern, words.Trim)
	governing := c.Say(m.Reason())
	if m.Margin.Known && len(m.Checks) == 0 {
		governing = c.T("%s, %s", governing, marginOf(m))
	}
	return h.Div(h.Class("sequence-moment stack"),
		widgets.Slider(c.T("Moment"), "moment", "", float64(s.moment), 0, float64(len(record.Moments)-1), 1, h.Aria("valuetext", c.Say(m.When()))),
		h.Div(h.Class("row"), widgets.Verdict(c.Lang, m.Status), h.Div(h.H3(h.Data("result", "moment"), g.Text(c.Say(m.When()))), widgets.Hint(governing))),
		widgets.Figures(
			widgets.Figure("GM", "gm", m.GM, 2, "m"), widgets.FigureText(c.T("Heel"), "heel", heel, ""),
			widgets.FigureText(c.T("Trim"), "trimByStern", trim, ""), widgets.Figure(c.T("Draught amidships"), "draughtMid", m.DraughtMid, 2, "m"),
		),
		widgets.Row(
			widgets.Button(c.T("Open as a loading"), widgets.On("open", ""), widgets.Primary),
			g.If(m.Time() != record.Worst.Time(), widgets.Button(c.T("Back to the worst"), widgets.On("worst", ""))),
		),
	)
}
