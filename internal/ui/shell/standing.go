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
	return widgets.Region("div", "standing",
		h.Button(h.Type("button"), h.Class("headline"), g.Attr("popovertarget", groundsID), s.badge(), s.reason()),
		g.If(len(c.Condition.Damage) > 0, h.Span(h.Class("flag danger"), g.Text(c.T("Damaged")))),
		g.If(c.Autosave.Unkept(), widgets.Button(c.T("Not saved"), h.Class("flag caution"), widgets.On(actionSave, ""), h.Title(c.T("Save to a file")))),
		widgets.Region("div", groundsID, g.Attr("popover"), s.grounds()),
	)
}

func (s *Shell) badge() g.Node {
	c := s.c
	attrs := g.Group{h.Role("status"), h.Data("result", "status")}
	if c.Analysis == nil {
		return h.Span(attrs, h.Span(h.Class("verdict withdrawn"), g.Text(c.T("No verdict"))))
	}
	r := &c.Analysis.Result
	status := widgets.Shown(r.Status, r.Checking)
	return h.Span(attrs, h.Data("status", string(status)), widgets.Verdict(c.Lang, status))
}

func (s *Shell) reason() g.Node {
	c := s.c
	if c.Analysis == nil {
		return h.Span(h.Class("reason"), g.Text(c.Say(c.Problem)))
	}
	r := &c.Analysis.Result
	lead := strings.TrimSuffix(c.Say(r.Summary()), c.Say(r.Reason))
	return h.Span(h.Class("reason"), h.Data("result", "reason"),
		g.If(lead != "", h.B(g.Text(lead))), h.Span(g.Text(c.Say(r.Reason))))
}

func (s *Shell) grounds() g.Node {
	c := s.c
	if c.Analysis == nil {
		return h.P(g.Text(c.Say(c.Problem)))
	}
	r := &c.Analysis.Result
	return g.Group{
		h.P(g.Text(c.Say(r.Summary()))),
		h.Dl(g.Map(r.Checks, func(k model.Check) g.Node {
			status := widgets.Shown(k.Status, k.Checking)
			return g.Group{
				h.Dt(h.Class(string(status)), widgets.Sign(c.Lang, status), g.Text(c.Say(k.Area.Name()))),
				h.Dd(g.Text(widgets.Grounds(c.Lang, k))),
			}
		})),
	}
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
	return widgets.Region("div", "vitals",
		widgets.Figure(c.T("Draught aft"), "", r.DraughtAft, 2, "m"),
		widgets.Figure(c.T("Draught fwd"), "", r.DraughtFwd, 2, "m"),
		widgets.FigureText(c.T("figure.list"), "", list, ""),
		widgets.FigureText(c.T("To her marks"), "", toMarks, unit),
		widgets.Figure("GM", "", r.GM, 3, "m"),
	)
}
