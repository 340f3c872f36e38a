package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/words"
)

func (s *Shell) header() g.Node {
	c := s.c
	return g.Group{
		kit.Region("header", "header", h.Class("no-print"),
			kit.Remembered("div", "menu-opener", true, func() g.Node {
				return kit.IconButton("menu", c.T("Menu"), h.ID("menu-button"), kit.On(actionMenu, ""), h.Aria("haspopup", "dialog"))
			}),
			s.pickers(),
			s.standing(),
			s.vitals(),
			kit.Remembered("div", "tools", [2]bool{c.CanUndo(), c.CanRedo()}, func() g.Node {
				return g.Group{
					kit.IconButton("undo", c.T("Undo"), kit.On(actionUndo, ""), g.If(!c.CanUndo(), h.Disabled())),
					kit.IconButton("redo", c.T("Redo"), kit.On(actionRedo, ""), g.If(!c.CanRedo(), h.Disabled())),
				}
			}),
			s.jobTabs(),
		),
		s.screenTabs(),
	}
}

// settings are beside the tabs, or in the menu on a screen too narrow for them.
func (s *Shell) settings() g.Node {
	c := s.c
	theme := kit.IconButton(night, c.T("Night colours"), kit.On(actionTheme, night))
	if s.Theme() == night {
		theme = kit.IconButton(day, c.T("Day colours"), kit.On(actionTheme, day))
	}
	other, name := words.Chinese, "中文"
	if c.Lang == words.Chinese {
		other, name = words.English, "EN"
	}
	return g.Group{
		kit.IconButton("print", c.T("Print"), kit.On(actionPrint, "")),
		theme,
		kit.Button(name, h.Class("icon-button"), h.Lang(string(other)), kit.On(actionLanguage, string(other))),
	}
}
