package shell

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

const groundsID = "grounds"

// standing is the verdict with its reason. A tap opens the reason in full, with that of each area.
func (s *Shell) standing() g.Node {
	c := s.c
	if s.hidesPlan() {
		return widgets.Region("div", "standing", widgets.Hint(c.T("The plan's verdict is on the other screens.")))
	}
	return widgets.Region("div", "standing",
		h.Button(h.Type("button"), h.Class("headline"), g.Attr("popovertarget", groundsID), s.namedBadge(),
			h.Span(h.Class("reason-room"), h.Span(s.reason()))),
		g.If(len(c.Condition.Damage) > 0, h.Span(h.Class("flag danger"), g.Text(c.T("Damaged")))),
		g.If(c.Autosave.Unkept(), widgets.Button(c.T("Not saved"), h.Class("flag caution"), widgets.On(actionSave, ""), h.Title(c.T("Save to a file")))),
		s.grounds(),
	)
}

// withdrawn says why no verdict is shown, and is nil while one is.
func (s *Shell) withdrawn() *string {
	c := s.c
	if c.Analysis == nil {
		return new(c.Say(c.Problem))
	}
	if why := c.Objection(); !why.IsZero() {
		return new(c.Say(why))
	}
	return nil
}

func (s *Shell) badge() g.Node {
	c := s.c
	attrs := g.Group{h.Role("status"), h.Data("result", "status")}
	if s.withdrawn() != nil {
		return h.Span(attrs, h.Span(h.Class("verdict withdrawn"), g.Text(c.T("No verdict"))))
	}
	r := &c.Analysis.Result
	return h.Span(attrs, h.Data("status", string(widgets.Shown(r.Status, r.Checking))),
		widgets.Verdict(c.Lang, widgets.ShownWhole(r.Status, r.Checking, r.Damage != nil)))
}

func (s *Shell) reason() g.Node {
	c := s.c
	if why := s.withdrawn(); why != nil {
		return h.Span(h.Class("reason"), g.Text(*why))
	}
	r := &c.Analysis.Result
	lead := strings.TrimSuffix(c.Say(r.Summary()), c.Say(r.Reason))
	if r.Damage != nil { // the badge says that she is not fit to sail
		lead = strings.Replace(lead, c.T("proviso.holed"), c.T("unfit.survives"), 1)
	}
	return h.Span(h.Class("reason"), h.Data("result", "reason"),
		g.If(lead != "", h.B(g.Text(lead))), h.Span(g.Text(c.Say(r.Reason))))
}

func (s *Shell) grounds() g.Node {
	c := s.c
	if why := s.withdrawn(); why != nil {
		return widgets.Region("div", groundsID, g.Attr("popover"), h.P(g.Text(*why)))
	}
	type area struct {
		name   model.CheckArea
		status model.Status
	}
	r := &c.Analysis.Result
	areas, texts := make([]area, len(r.Checks)), []string{c.Say(r.Summary())}
	for i, k := range r.Checks {
		areas[i], texts = area{k.Area, widgets.Shown(k.Status, k.Checking)}, append(texts, widgets.Grounds(c.Lang, k))
	}
	return widgets.Filled("div", groundsID, widgets.ListKey(areas), texts, func(texts []string) g.Node {
		var list g.Group
		for i, a := range areas {
			name := h.Dt(h.Class(string(a.status)), widgets.Sign(c.Lang, a.status), g.Text(c.Say(a.name.Name())))
			list = append(list, name, h.Dd(g.Text(texts[i+1])))
		}
		return g.Group{g.Attr("popover"), h.P(g.Text(texts[0])), h.Dl(list)}
	})
}

// vitals keep the chief figures in view on a screen so narrow that the page scrolls.
func (s *Shell) vitals() g.Node {
	c, r := s.c, &model.Result{}
	if c.Analysis != nil {
		r = &c.Analysis.Result
	}
	list := widgets.Missing
	if heel := r.Heel; heel.Known {
		switch list = strings.TrimPrefix(words.Fixed(heel.Value, 1), "-") + "°"; {
		case list == "0.0°":
		case heel.Value > 0:
			list = c.T("%s stbd", list)
		default:
			list = c.T("%s port", list)
		}
	}
	toMarks, unit := widgets.ToMarks(r.ToMarks)
	texts := []string{widgets.Fixed(r.DraughtAft, 2), widgets.Fixed(r.DraughtFwd, 2), list, toMarks, widgets.Fixed(r.GM, 3)}
	metres := func(value model.Figure) string {
		if !value.Known {
			return ""
		}
		return "m"
	}
	units := [...]string{metres(r.DraughtAft), metres(r.DraughtFwd), "", unit, metres(r.GM)}
	return widgets.Filled("div", "vitals", units, texts, func(texts []string) g.Node {
		var figures g.Group
		for i, label := range []string{c.T("Draught aft"), c.T("Draught fwd"), c.T("figure.list"), c.T("To her marks"), "GM"} {
			figures = append(figures, widgets.FigureText(label, "", texts[i], units[i]))
		}
		return figures
	})
}
