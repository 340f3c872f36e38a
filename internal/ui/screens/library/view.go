package library

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
)

func (s *screen) View(c *kit.Context) g.Node {
	if s.comparison != nil {
		return s.comparison.view(c)
	}
	return g.Group{
		widgets.Region("div", "library-shared", s.shared.view(c)),
		s.currentPanel(c),
		s.savedPanel(c),
		s.unsavedPanel(c),
		g.If(len(s.samples) > 0, widgets.Panel(c.T("Samples"), h.Ul(h.Class("library-list"), g.Map(s.samples, func(e state.Entry) g.Node {
			return s.row(c, e, h.Span(h.Class("library-name"), g.Text(e.Name)),
				rowButton(c.T("Open"), "open", e), rowButton(c.T("Duplicate"), "duplicate", e))
		})))),
		s.compareBar(c),
	}
}

func (s *screen) compareBar(c *kit.Context) g.Node {
	if len(s.compared) < 2 {
		return h.Div(h.Class("library-bar hint"), g.Text(c.T("Switch on Compare for two to four conditions to see them side by side.")))
	}
	return h.Div(h.Class("library-bar"), widgets.Button(c.T("Compare these %d side by side", len(s.compared)), widgets.On("side-by-side", ""), widgets.Primary))
}

func (s *screen) currentPanel(c *kit.Context) g.Node {
	if c.Analysis == nil {
		return c.NoResult()
	}
	return widgets.Panel(c.T("The loading on screen"),
		h.Div(h.Class("library-row"),
			s.compareSwitch(c, state.Entry{Key: current, Name: c.T("The loading on screen")}),
			h.Div(h.Class("library-name"), widgets.TextField(widgets.Text{Action: "name", Label: c.T("Name to save it under"), Value: s.name, Bare: true})),
			verdictOf(c.Analysis, nil).summary(c),
			widgets.Row(widgets.Button(c.T("Save to the library"), widgets.On(actionSave, ""), widgets.Primary),
				widgets.Button(c.T("Share a link"), widgets.On("share", current))),
		),
		s.question(c),
		g.If(s.link != "", widgets.Field(c.T("Link"), h.Input(h.ID("library-link"), h.Type("text"), h.ReadOnly(), h.Value(s.link)))),
	)
}

func (s *screen) savedPanel(c *kit.Context) g.Node {
	rows := s.matching()
	return widgets.Panel(c.T("Library"),
		g.If(len(s.saved) == 0, widgets.Hint(c.T("Conditions that you save are kept here, in this browser."))),
		g.If(len(s.saved) > 8 || s.filter != "", widgets.TextField(widgets.Text{Action: "filter", Label: c.T("Find by name"), Value: s.filter})),
		h.Ul(h.Class("library-list"), g.Map(rows[:min(len(rows), s.shown)], func(e state.Entry) g.Node { return s.savedRow(c, e) })),
		widgets.Row(
			g.If(len(rows) > s.shown, widgets.Button(c.T("Show more (%d in all)", len(rows)), widgets.On("more", ""))),
			widgets.Button(c.T("Export all"), widgets.On("export", "")),
			widgets.FileButton(c.T("Import conditions"), "import", "", ""),
		),
	)
}

func (s *screen) savedRow(c *kit.Context, e state.Entry) g.Node {
	name := h.Div(h.Class("library-name"),
		widgets.TextField(widgets.Text{Action: "rename", Arg: e.Key, Label: c.T("Name"), Value: e.Name, Bare: true}),
		date(c, e))
	remove := rowButton(c.T("Delete"), "delete", e, widgets.Destructive)
	if s.verdicts[e.Text].problem != nil {
		return s.row(c, e, name, rowButton(c.T("Save to a file"), "rescue", e), remove)
	}
	return s.row(c, e, name,
		rowButton(c.T("Open"), "open", e), rowButton(c.T("Duplicate"), "duplicate", e), rowButton(c.T("Link"), "share", e), remove)
}

func (s *screen) row(c *kit.Context, e state.Entry, name g.Node, buttons ...g.Node) g.Node {
	return h.Li(h.Class("library-row"), s.compareSwitch(c, e), name, s.verdicts[e.Text].summary(c), widgets.Row(buttons...))
}

// date is when an entry was stored. A sample has none.
func date(c *kit.Context, e state.Entry) g.Node {
	text := c.Library.DateOf(e.Key)
	return g.If(text != "", h.Time(h.Class("library-date"), g.Text(text)))
}

func rowButton(label, action string, e state.Entry, look ...g.Node) g.Node {
	return widgets.Button(label, widgets.On(action, e.Key), h.Aria("label", label+": "+e.Name), g.Group(look))
}

func (s *screen) compareSwitch(c *kit.Context, e state.Entry) g.Node {
	return widgets.Switch(c.T("Compare"), "compare", e.Key, slices.Contains(s.compared, e.Key), h.Aria("label", c.T("Compare")+": "+e.Name))
}

func (v verdict) summary(c *kit.Context) g.Node {
	switch {
	case v.problem != nil:
		return h.Span(h.Class("library-summary hint"), g.Text(c.Say(v.problem)))
	case v.status == "":
		return h.Span(h.Class("library-summary hint"), g.Text("…"))
	}
	badge := widgets.Standing(c.Lang, &model.Result{Status: v.status, Verdict: model.Verdict{Checking: v.checking}})
	return h.Span(h.Class("library-summary"), badge,
		h.Span(g.Text(widgets.Fixed(v.displacement, 1)+" t")), h.Span(g.Text("GM "+widgets.Fixed(v.gm, 2)+" m")),
		h.Small(h.Class("library-reason"), g.Text(c.Say(v.reason))))
}
