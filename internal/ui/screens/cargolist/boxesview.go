package cargolist

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// kindChoice corrects a spreadsheet that was taken for the wrong kind of list.
func (s *screen) kindChoice(c *kit.Context) g.Node {
	return g.If(s.file.Book != nil, widgets.Tabs(c.T("What the file lists"), actionKind, string(s.file.Kind),
		widgets.Option{Value: string(tables.Loads), Label: c.T("Tanks, holds and weights")},
		widgets.Option{Value: string(tables.Containers), Label: c.T("Containers in slots")}))
}

func (s *screen) boxesView(c *kit.Context) g.Node {
	file := g.Group{s.kindChoice(c), s.file.Trouble(c), s.file.Account(c)}
	if !s.file.Ready() {
		return widgets.Panel(s.file.Name, file)
	}
	plan := s.file.Table.Plan
	listed := widgets.Panel(s.file.Name,
		g.If(!plan.Heading().IsZero(), h.P(g.Text(c.Say(plan.Heading())))), s.byPort(c), s.boxProblems(c))
	return h.Div(h.Class("stack"), h.Div(h.Class("columns stow-plan"), listed, s.boxesOutcome(c)),
		g.If(s.file.Book != nil || len(plan.Settled) > 0, widgets.Panel(c.T("How the file was read"), file)))
}

func (s *screen) byPort(c *kit.Context) g.Node {
	const most = 100
	ports := s.plan.ports
	return g.Group{
		widgets.PortTotals(c.Lang, ports[:min(len(ports), most)], s.plan.all), widgets.AndMore(c.Lang, len(ports)-most),
	}
}

// boxProblems lists every problem, each kind under one fold.
func (s *screen) boxProblems(c *kit.Context) g.Node {
	stow := s.plan.stow
	if stow == nil {
		return nil
	}
	return widgets.Remembered("div", "stow-problems", stow, func() g.Node {
		var kinds g.Group
		for rest := stow.Problems; len(rest) > 0; {
			fault := rest[0].Fault
			var lines []string
			for ; len(rest) > 0 && rest[0].Fault == fault; rest = rest[1:] {
				if fault != stowage.NoSlot || len(stow.Slots.Stacks) > 0 {
					lines = append(lines, c.Say(stow.Say(rest[0])))
				}
			}
			if len(lines) > 0 {
				kinds = append(kinds, widgets.Disclosure(c.T("%s: %s", fault.Name(), strconv.Itoa(len(lines))),
					g.If(len(lines) <= 3, g.Attr("open")),
					h.P(h.Class("stow-lines"), h.TabIndex("0"), g.Text(strings.Join(lines, "\n")))))
			}
		}
		return g.If(len(kinds) > 0, g.Group{h.H3(g.Text(c.T("Problems in the stow"))), kinds})
	})
}

func (s *screen) boxesOutcome(c *kit.Context) g.Node {
	table, v := s.file.Table, c.Ship.Vessel
	caution := func(m words.Message) g.Node {
		return g.Iff(!m.IsZero(), func() g.Node { return widgets.Callout(model.Caution, c.Say(m)) })
	}
	return widgets.Panel(c.T("What it will change"),
		caution(table.Plan.OtherShip(v)),
		g.If(len(v.ContainerStacks) == 0, widgets.Callout(model.Doubt,
			c.T("She has no container slots, so she cannot pass with these boxes. Give her slots in the set-up, and then come back: this file waits here."),
			widgets.Button(c.T("Give her slots"), kit.GoTo("setup", "from", v.ID, "step", "slots")))),
		g.Map(table.Plan.Notes, caution),
		g.If(s.file.Book != nil, s.readFirst(c, c.T("How the file was read"))),
		s.replaced(c),
		g.If(s.problem != nil, widgets.Callout(model.Doubt, c.Say(s.problem))),
		g.Iff(s.after != nil && len(v.ContainerStacks) > 0, func() g.Node { return s.standing(c) }),
		widgets.Button(c.T("Put it in the loading"), widgets.On(actionApply, ""), widgets.Primary,
			g.If(c.Unready() != nil, h.Disabled())),
	)
}

// replaced says what becomes of the boxes on board, and of whatever else may be the same cargo.
func (s *screen) replaced(c *kit.Context) g.Node {
	p := s.plan
	says := c.T("She has no boxes now. Her tanks and holds stay as they are.")
	switch {
	case p.aboard.Boxes > 0 && p.adds:
		says = c.T("The boxes on board stay: %d, of %.1f t.", p.aboard.Boxes, p.aboard.Mass)
	case p.aboard.Boxes > 0:
		says = c.T("It replaces all the boxes on board: %d, of %.1f t.", p.aboard.Boxes, p.aboard.Mass)
	}
	var alike, laden []words.Message
	const mostNamed = 6
	total := 0.0
	for _, w := range p.alike {
		alike, total = append(alike, words.M("%s (%.1f t)", w.Name, w.Mass)), total+w.Mass
	}
	if len(alike) > mostNamed {
		alike = []words.Message{words.M("%d weights, of %.1f t together, such as %s", len(alike), total, alike[0])}
	}
	for _, load := range c.Condition.Loads {
		space, mass := c.Ship.Space(load.Space), massIn(c.Analysis, load.Space).Value
		if space != nil && space.Kind == model.Hold && mass > 0 {
			laden = append(laden, words.M("%s (%.1f t)", space.Name, mass))
		}
	}
	return g.Group{
		h.P(h.Data("read", "replaces"), g.Text(says)),
		g.If(p.aboard.Boxes > 0, widgets.Switch(c.T("Add to the boxes on board"), actionAdds, "", p.adds)),
		g.If(s.file.Table.Plan.Voyage != model.Voyage{},
			widgets.Hint(c.T("Her papers take the plan's voyage and ports."))),
		g.Iff(len(alike) > 0, func() g.Node {
			return g.Group{
				widgets.Callout(model.Caution,
					c.T("These weights may be the same containers, which would then be counted twice: %s.",
						words.List(alike...))),
				widgets.Switch(c.T("Take these weights out"), actionTakesOut, "", p.takesOut),
			}
		}),
		g.Iff(len(laden) > 0, func() g.Node {
			return widgets.Callout(model.Caution,
				c.T("These holds have cargo, which stays: %s. If it is these boxes, empty the holds afterwards.",
					words.List(laden...)))
		}),
	}
}
