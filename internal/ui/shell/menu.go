package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/version"
)

func (s *Shell) menu() g.Node {
	c := s.c
	type shown struct {
		open        bool
		view, theme string
		ship        *stability.Ship
	}
	return kit.Remembered("div", "menu", shown{s.menuOpen, c.Route().View, s.Theme(), c.Ship}, func() g.Node {
		return g.Group{
			h.Class("no-print"), g.If(!s.menuOpen, g.Attr("hidden")), kit.OnKeys(actionMenu, "Escape"),
			h.Div(h.Class("veil"), kit.On(actionMenu, "")),
			h.Div(h.Class("drawer"), h.Role("dialog"), h.Aria("modal", "true"), h.Aria("label", c.T("Menu")), h.TabIndex("-1"),
				h.Div(h.Class("masthead"),
					kit.IconButton("close", c.T("Close"), kit.On(actionMenu, "")),
					kit.Icon("plimsoll"), h.B(g.Text("Plimsoll")), h.Small(g.Text(version.Version)),
					h.Span(h.Class("settings"), s.settings()),
				),
				h.Nav(s.viewColumns(), s.fileColumn()),
			),
		}
	})
}

func (s *Shell) viewColumns() g.Node {
	c := s.c
	var columns g.Group
	for job, group := range s.groups {
		columns = append(columns, h.Section(h.H2(kit.Icon(group.Name), g.Text(c.Say(group.Title))),
			g.Map(s.viewsOf(job), func(v View) g.Node { return s.viewButton(v, v.Title) }),
		))
	}
	return columns
}

func (s *Shell) fileColumn() g.Node {
	c := s.c
	return h.Section(h.H2(kit.Icon("files"), g.Text(c.T("Files"))),
		kit.Button(c.T("New empty condition"), kit.On(actionNew, "")),
		kit.FileButton(c.T("Open a condition or vessel"), actionOpen, "", ".json,application/json", h.Multiple()),
		kit.Button(c.T("Save the condition"), kit.On(actionSave, "")),
		g.If(c.IsOwn(c.Ship.Vessel.ID), g.Group{
			kit.Button(c.T("Save the app with this ship"), kit.On(actionCarry, "")),
			kit.Button(c.T("Remove this vessel"), kit.On(actionDisown, ""), kit.Destructive),
		}),
	)
}
