package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/words"
)

func (s *Shell) header() g.Node {
	c := s.c
	type tools struct {
		undo, redo bool
		theme      string
	}
	return kit.Region("header", "header", h.Class("no-print"), h.Data("view", s.c.Route().View),
		kit.Remembered("div", "menu-opener", true, func() g.Node {
			return kit.IconButton("menu", c.T("Menu"), h.ID("menu-button"), kit.On(actionMenu, ""), h.Aria("haspopup", "dialog"))
		}),
		s.pickers(),
		kit.Region("div", "standing", s.standing()),
		kit.Remembered("div", "tools", tools{c.CanUndo(), c.CanRedo(), s.Theme()}, func() g.Node {
			return g.Group{
				kit.IconButton("undo", c.T("Undo"), kit.On(actionUndo, ""), g.If(!c.CanUndo(), h.Disabled())),
				kit.IconButton("redo", c.T("Redo"), kit.On(actionRedo, ""), g.If(!c.CanRedo(), h.Disabled())),
				h.Span(h.Class("settings"), s.settings()),
			}
		}),
	)
}

// settings are in the header, or in the menu on a screen too narrow for them.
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

// standing is the verdict with its chief reason, and GM for screens that scroll.
func (s *Shell) standing() g.Node {
	c := s.c
	status, gm := model.Unknown, model.Figure{}
	verdict := h.Span(h.Class("verdict withdrawn"), g.Text(c.T("No verdict")))
	if c.Analysis != nil {
		status, gm = c.Analysis.Result.Status, c.Analysis.Result.GM
		verdict = c.Verdict(status)
	}
	lead, reason := s.reason()
	return g.Group{
		h.Span(h.Role("status"), h.Data("result", "status"), g.If(c.Analysis != nil, h.Data("status", string(status))), verdict),
		g.If(len(c.Condition.Damage) > 0, h.Span(h.Class("flag danger"), g.Text(c.T("Damaged")))),
		h.P(h.Class("reason"), h.Title(reason), g.If(lead != "", h.Small(g.Text(lead))), h.Span(g.Text(reason))),
		g.If(c.Unkept(), kit.Button(c.T("Not saved"), h.Class("flag caution"), kit.On(actionSave, ""), h.Title(c.T("Save to a file")))),
		kit.Figure("GM", "", gm, 3, "m"),
	}
}

func (s *Shell) reason() (lead, reason string) {
	c := s.c
	if c.Analysis == nil {
		return "", c.Say(c.Problem)
	}
	r := &c.Analysis.Result
	least, found := r.LeastMargin()
	switch {
	case !r.State.Afloat() || r.State == model.Lolling:
		return "", c.T("state." + string(r.State))
	case (!found || least.Status != r.Status) && r.Status != model.Pass && len(r.Warnings) > 0:
		return "", c.Say(r.Warnings[0].Message)
	case !found:
		return "", ""
	case least.Status == model.Unknown:
		return c.T("Cannot be judged"), c.Say(least.Name)
	case !least.Margin.Known:
		return c.T("Not met"), c.Say(least.Name)
	}
	return c.T("Least margin %s", kit.Margin(least)), c.Say(least.Name)
}
