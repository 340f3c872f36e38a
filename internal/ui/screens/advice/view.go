package advice

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/advice"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
)

func (s *screen) View(c *kit.Context) g.Node {
	if c.Analysis == nil {
		return c.NoResult()
	}
	tabs := []widgets.Option{
		{Value: string(model.BringUpright), Label: c.T("Bring her upright")},
		{Value: string(model.ReachTrim), Label: c.T("Reach a trim")},
		{Value: string(model.MakePass), Label: c.T("Make her pass")},
	}
	if s.space != "" {
		tabs = append(tabs, widgets.Option{Value: string(model.FillHold), Label: c.T("Room in a hold")})
	}
	return h.Div(h.Class("columns advice"),
		h.Div(h.Class("stack"),
			widgets.Panel("",
				widgets.Tabs(c.T("What do you want?"), "goal", string(s.goal), tabs...),
				s.questionFields(c),
				h.Div(h.Class("stack advice-answer"), h.Aria("live", "polite"), s.answerView(c)),
			),
			g.If(s.goal != model.FillHold, g.Group{locks(c), weightLocks(c)}),
		),
		preview(c, s.after(), s.proposal() != nil && s.proposal().Moved+s.proposal().Landed > 0),
	)
}

func (s *screen) questionFields(c *kit.Context) g.Node {
	switch s.goal {
	case model.ReachTrim:
		end := panels.DeeperEnd(c, s.byHead)
		end.Bare = true
		return widgets.Row(
			c.Number(widgets.Number{Action: "trim", Label: c.T("Trim wanted"), Unit: "m", Value: s.trim, Decimals: 2}),
			h.Div(widgets.Select(end)),
		)
	case model.FillHold:
		return widgets.Row(
			widgets.Select(widgets.Choice{Action: "space", Label: c.T("Cargo space"), Value: s.space, Options: holdsOf(c)}),
			g.If(c.Ship.Space(s.space).Kind == model.Hold, c.Number(widgets.Number{
				Action: "stowage-factor", Label: c.T("Stowage factor"), Unit: "m³/t", Value: s.stowageFactor, Decimals: -1, Placeholder: c.T("as loaded"),
			})),
		)
	default:
		return nil
	}
}

func (s *screen) answerView(c *kit.Context) g.Node {
	switch a := s.answer; {
	case s.problem != nil:
		return widgets.Callout(model.Note, c.Say(s.problem))
	case a == nil:
		return c.Awaiting(job, c.T("Looking for the least that will do it"), c.T("Ask again"), "ask")
	case a.Met:
		return panels.Headline(model.Pass, c.Say(a.Summary()))
	case a.Room != nil:
		return roomView(c, a)
	case len(a.Proposals) == 0:
		return g.Group{panels.Headline(model.Fail, c.Say(a.Summary())), panels.Reasons(c, a.Obstacles)}
	}
	return s.proposalView(c)
}

func roomView(c *kit.Context, a *advice.Advice) g.Node {
	return g.Group{
		h.H2(h.Class("advice-headline"), h.Data("result", "room"), g.Text(c.Say(a.Summary()))),
		panels.Reasons(c, a.Room.Notes()),
		g.If(a.Room.More > 0, g.Group{
			changes(c, a.Room.After, []string{a.Room.Space}, false),
			widgets.Hint(c.T("This takes her right to the limit, with no ballast moved.")),
			widgets.Button(c.T("Load it"), widgets.On("apply", ""), widgets.Primary),
		}),
	}
}

func (s *screen) proposalView(c *kit.Context) g.Node {
	p := s.proposal()
	if p == nil {
		return nil
	}
	var ways g.Group
	for i, way := range s.answer.Proposals {
		ways = append(ways, widgets.Toggle(c.Say(way.Title()), "proposal", strconv.Itoa(i), i == s.chosen))
	}
	var steps []g.Group
	for _, move := range p.Moves {
		if move.Step > len(steps) {
			steps = append(steps, nil)
		}
		steps[move.Step-1] = append(steps[move.Step-1], h.Div(g.Text(c.Say(move.Text))))
	}
	loll := c.T("This is loll, not list. Work one tank at a time, in this order, and move nothing to the high side. She may heel further at first.")
	if p.Steps == nil {
		loll = c.T("She is top-heavy and cannot stay upright. Do this in order, and move nothing to the high side.")
	}
	return g.Group{
		h.H2(h.Class("advice-headline"), g.Text(c.Say(s.answer.Summary()))),
		g.If(c.Analysis.Result.GM.Or(0) < 0, widgets.Callout(model.Danger, loll)),
		h.Div(h.Class("advice-ways"), ways),
		h.Ol(h.Class("advice-moves"), g.Map(steps, func(moves g.Group) g.Node { return h.Li(moves) })),
		g.If(p.Tanks() != nil, changes(c, p.After, p.Tanks(), true)),
		g.If(!p.Caution.IsZero(), widgets.Callout(model.Caution, c.Say(p.Caution))),
		g.If(p.Status != model.Pass && !p.OnlyLowersG, widgets.Callout(model.Caution, c.T("She will still not pass."))),
		widgets.Row(
			widgets.Button(c.T("Apply"), widgets.On("apply", ""), widgets.Primary),
			g.If(p.Steps != nil, widgets.Button(c.T("Check the way there"), widgets.On("as-sequence", ""))),
		),
	}
}
