package draughts

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
)

func (s *screen) View(c *kit.Context) g.Node {
	observed, report := observedIn(c), cmp.Or(s.report, &survey.Report{})
	field := func(n widgets.Number) g.Node {
		n.Action, n.Value, n.Small, n.OfLoading = "observed", kit.FigureAt(&observed, n.Arg), true, true
		return c.Number(n)
	}
	return g.Group{
		s.banner(c, report),
		h.Div(h.Class("columns draughts"),
			h.Div(h.Class("stack"),
				widgets.Panel(c.T("Draughts as read"),
					panels.DraughtFields(c, field),
					panels.DockFields(c, field),
				),
				widgets.Panel(c.T("Timed roll"),
					widgets.Fields(
						field(widgets.Number{Arg: "rollTime", Label: c.T("Time taken"), Unit: "s", Decimals: 1}),
						field(widgets.Number{Arg: "rolls", Label: c.T("Whole rolls timed"), Decimals: -1,
							Placeholder: "1"}),
						field(widgets.Number{Arg: "rollFactor", Label: c.T("Her own roll factor"), Decimals: -1,
							Placeholder: c.T("IS Code")}),
					),
					widgets.Hint(c.T("A whole roll is from port to starboard and back. Time five or more, with the moorings slack. Only her roll can show a wrong height.")),
				),
				widgets.Button(c.T("Clear the check"), widgets.On("clear", ""), g.If(c.Condition.Survey == nil && !c.Fields.Mistyped(), h.Disabled())),
			),
			h.Div(h.Class("stack"),
				widgets.Warnings(c.Lang, slices.DeleteFunc(slices.Clone(report.Warnings), func(w model.Warning) bool { return w.Code == "survey-unfinished" })),
				s.weighed(c, report), rolled(c, report.Roll),
			),
		),
	}
}

func (s *screen) banner(c *kit.Context, report *survey.Report) g.Node {
	look, headline, detail := "note", c.Say(report.Finding()), ""
	switch missing := survey.Missing(observedIn(c)); {
	case c.Analysis == nil:
		look, detail = "doubt", c.T("There is no result. %s", c.Say(c.Problem))
	case report.Disagrees():
		look, detail = "danger", c.T("Do not sail on this loading until you know why.")
	case c.Condition.Survey == nil:
		headline, detail = c.T("Is the loading what is really aboard?"), c.T("Read the six draughts and the dock's density, or time her roll.")
	case missing > 0 && missing < survey.Needed:
		detail = c.T("Figures still to enter: %d", missing)
	case report.Status != model.Pass, report.Cautions():
		look = "doubt"
	case report.Draughts != nil || report.Roll != nil:
		look = "pass"
		if report.Roll == nil {
			detail = c.T("Draughts cannot show a weight that is higher than it was entered.")
		}
	}
	return panels.Banner{Look: look, Headline: headline, Detail: detail}.View("survey", nil)
}
