package cargoplan

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/words"
)

func (s *screen) View(c *kit.Context) g.Node {
	if len(idsFor(c, model.Parcel{})) == 0 {
		return widgets.Callout(model.Note, c.T("cargoplan.no-holds"), widgets.Button(c.T("Advice"), kit.GoTo("advice")))
	}
	return h.Div(h.Class("cargo-plan"), fields{c, &s.form}.all(),
		h.Section(h.ID("cargo-answer"), h.Class("panel"), h.Aria("live", "polite"), s.answer(c)))
}

func (s *screen) answer(c *kit.Context) g.Node {
	switch parcel, doubted := s.doubted(c); {
	case c.Analysis == nil:
		return c.NoResult()
	case c.Fields.Mistyped():
		return widgets.Callout(model.Doubt, c.Say(c.Fields.Mistake()))
	case s.problem != nil:
		return widgets.Callout(model.Caution, c.Say(s.problem))
	case s.asking && doubted:
		return h.Div(h.Class("stack"), s.grainQuestion(c, parcel))
	case c.Jobs.Running(job):
		return c.Progress(job, c.T("cargoplan.working"))
	case s.plan == nil:
		return widgets.Hint(c.T("cargoplan.hint"))
	case s.plan.Lift == nil:
		return h.Div(h.Class("stack"),
			panels.Headline(model.Fail, c.T("cargoplan.no-plan")), panels.Reasons(c, s.plan.Obstacles))
	}
	return s.planView(c)
}

func (s *screen) planView(c *kit.Context) g.Node {
	lift, r, tables := s.plan.Lift, &s.plan.Departure.Result, report.CargoPlan{Plan: s.plan, Language: c.Lang}
	apply := widgets.Button(c.T("Apply"), widgets.On("apply", ""), widgets.Primary)
	if s.applied {
		apply = widgets.Button(c.T("cargoplan.see-loading"), kit.GoTo(""), widgets.Primary)
	}
	head := h.Div(h.Class("stack"),
		h.H2(h.Class("cargo-lift"), h.Data("result", "lift"), g.Text(c.Say(lift.Summary()))),
		h.P(g.Text(c.Say(lift.LimitedBy()))),
		h.P(h.Class("cargo-verdict"), widgets.Standing(c.Lang, r),
			h.Span(g.Text(c.Say(words.Join(" · ", words.M("cargoplan.all-the-way"), r.NotChecked))))),
		g.Map(r.Warnings, func(w model.Warning) g.Node {
			return g.If(w.Code == "cargo-tank-overfull", widgets.Callout(w.Severity, c.Say(w.Message)))
		}),
		widgets.Row(apply,
			widgets.Button(c.T("cargoplan.pours"), widgets.On("pours", "")),
			widgets.Button(c.T("cargoplan.open-arrival"), widgets.On("open-arrival", ""))),
		drawing.Sheet{ID: "cargo-ship", Language: c.Lang, Analysis: s.plan.Departure, ProfileOnly: true})
	return g.Group{
		head,
		h.Div(h.Class("cargo-tables"),
			h.Div(h.Class("stack"), tables.Stow(), tables.Ballast(), tables.Bounds()),
			tables.Ports()),
		panels.Reasons(c, lift.Notes),
	}
}
