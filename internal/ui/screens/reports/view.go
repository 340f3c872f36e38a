package reports

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/standard"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// paperKey changes whenever the paper must be drawn again.
type paperKey struct {
	made    *report.Report
	seconds int64
}

func (s *screen) View(c *kit.Context) g.Node {
	if c.Analysis == nil {
		return c.NoResult()
	}
	var paper g.Node
	switch {
	case s.made != nil:
		paper = widgets.Remembered("div", "report-paper", paperKey{s.made, s.made.Stamp.Time.Unix()}, func() g.Node { return s.made.Paper(c.Lang) })
	case s.problem != nil:
		paper = widgets.Callout(model.Doubt, c.T("There is no report. %s", s.problem))
	case c.Jobs.Running(job):
		paper = c.Progress(job, c.T("Making the report"))
	default:
		paper = widgets.Row(widgets.Button(c.T("Make the report"), widgets.On("make", "")))
	}
	return h.Div(h.Class("report-screen"), s.controls(c), paper)
}

func (s *screen) controls(c *kit.Context) g.Node {
	kind, unready := kindOf(c), g.If(s.made == nil, h.Disabled())
	return h.Div(h.Class("panel no-print"),
		h.Div(h.Class("report-bar"),
			widgets.Tabs(c.T("Kind of report"), paramKind, kind,
				widgets.Option{Value: departureKind, Label: c.T("departure.title")},
				widgets.Option{Value: loadingKind, Label: c.T("Loading report")}, widgets.Option{Value: stabilityKind, Label: c.T("Stability report")}),
			panels.PaperButtons(c, s.made != nil),
		),
		g.If(kind == departureKind, panels.VoyageFields(c)),
		g.Iff(kind == stabilityKind, func() g.Node { return conditionControls(c, unready) }),
	)
}

func conditionControls(c *kit.Context, unready g.Node) g.Node {
	conditions := widgets.Choice{Action: paramConditions, Label: c.T("Conditions in the report"), Value: conditionsOf(c), Options: []widgets.Option{
		{Value: standardConditions, Label: c.T("The standard conditions")},
		{Value: savedConditions, Label: c.T("The saved conditions")},
		{Value: thisLoadingOnly, Label: c.T("This loading only")},
	}}
	var offer g.Node
	if count := len(c.Ship.Vessel.TestConditions); count > 0 {
		printed := widgets.Option{Value: printedConditions, Label: c.T("report.printed", count)}
		conditions.Options = append(conditions.Options, printed)
		offer = g.If(conditions.Value != printed.Value, widgets.Button(printed.Label, widgets.On(printed.Value, "")))
	}
	choice := widgets.Select(conditions)
	if conditionsOf(c) != standardConditions {
		return widgets.Row(choice, offer)
	}
	types := widgets.Choice{Action: paramType, Label: c.T("Type of ship"), Value: string(typeOf(c))}
	types.Options = widgets.Options(standard.Types,
		func(t standard.Type) string { return c.T("standard." + string(t)) })
	return g.Group{
		widgets.Row(choice, widgets.Select(types), widgets.Button(c.T("Add to the saved conditions"), widgets.On("keep", ""), unready)),
		widgets.Hint(c.T("They follow §22–29 of the 1960 code, and take the loading on the first screen as her full departure.")),
		roleControls(c), g.If(offer != nil, widgets.Row(offer)),
	}
}

func roleControls(c *kit.Context) g.Node {
	if len(c.Condition.Weights) == 0 {
		return nil
	}
	roles := widgets.Options(model.Role("").Choices(), func(role string) string { return c.T("role." + role) })
	var fields g.Group
	for i, w := range c.Condition.Weights {
		label := cmp.Or(w.Name, words.Fixed(w.Mass, 1)+" t")
		fields = append(fields, widgets.Select(widgets.Choice{Action: "role", Arg: strconv.Itoa(i), Label: label, Value: string(standard.RoleOf(w, c.Ship.Vessel)), Options: roles}))
	}
	return widgets.Disclosure(c.T("What each weight is"), widgets.Fields(fields))
}
