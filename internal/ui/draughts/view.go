package draughts

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/survey"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/words"
)

func (s *screen) View(c *kit.Context) g.Node {
	observed, report := observedIn(c), s.report
	if report == nil || s.misread(c) {
		report = &survey.Report{}
	}
	return g.Group{
		s.banner(c, report),
		h.Div(h.Class("columns draughts"),
			h.Div(h.Class("stack"),
				kit.Panel(c.T("Draughts as read"),
					Readings(c, observed),
					h.Div(h.Class("fields"),
						field(c, observed, kit.Number{Arg: "dockDensity", Label: c.T("Dock water"), Unit: "t/m³", Decimals: 4}),
						field(c, observed, kit.Number{Arg: "keelThickness", Label: c.T("Keel to deduct"), Unit: "m", Decimals: 3, Placeholder: "0"}),
					),
				),
				kit.Panel(c.T("Timed roll"),
					h.Div(h.Class("fields"),
						field(c, observed, kit.Number{Arg: "rollTime", Label: c.T("Time taken"), Unit: "s", Decimals: 1}),
						field(c, observed, kit.Number{Arg: "rolls", Label: c.T("Whole rolls timed"), Decimals: -1, Placeholder: "1"}),
						field(c, observed, kit.Number{Arg: "rollFactor", Label: c.T("Her own roll factor"), Decimals: -1, Placeholder: c.T("IS Code")}),
					),
					kit.Hint(c.T("A whole roll is from port to starboard and back. Time five or more, with the moorings slack. Only her roll can show a wrong height.")),
				),
				kit.Button(c.T("Clear the check"), kit.On("clear", ""), g.If(c.Condition.Survey == nil && !c.Mistyped(), h.Disabled())),
			),
			h.Div(h.Class("stack"),
				c.Warnings(slices.DeleteFunc(slices.Clone(report.Warnings), func(w model.Warning) bool { return w.Code == "survey-unfinished" })),
				s.weighed(c, report), rolled(c, report.Roll),
			),
		),
	}
}

// misread reports whether an observation, and not just the height of the weight, is mistyped.
func (s *screen) misread(c *kit.Context) bool {
	return c.Mistyped() && slices.ContainsFunc(c.Typing(), func(arg string) bool { return arg != "" })
}

// banner is always there and always as tall, so that the fields keep still under a finger.
func (s *screen) banner(c *kit.Context, report *survey.Report) g.Node {
	look, icon, headline, detail := "note", "note", c.Say(report.Finding()), ""
	switch missing := survey.Missing(observedIn(c)); {
	case c.Analysis == nil:
		look, icon, detail = "doubt", "doubt", c.T("There is no result. %s", c.Say(c.Problem))
	case s.misread(c):
		detail = c.T("Mend the marked field.")
	case report.Disagrees():
		look, icon, detail = "danger", "danger", c.T("Do not sail on this loading until you know why.")
	case c.Condition.Survey == nil:
		headline, detail = c.T("Is the loading what is really aboard?"), c.T("Read the six draughts and the dock's density, or time her roll.")
	case missing > 0 && missing < survey.Needed:
		detail = c.T("Figures still to enter: %d", missing)
	case report.Status != model.Pass:
		look, icon = "doubt", "doubt"
	case report.Draughts != nil || report.Roll != nil:
		look, icon = "pass", "pass"
		if report.Roll == nil {
			detail = c.T("Draughts cannot show a weight that is higher than it was entered.")
		}
	}
	return h.Div(h.Class("draughts-banner "+look), h.Role("status"), h.Data("survey", look),
		kit.Icon(icon), h.Div(h.H2(g.Text(headline)), h.P(g.Text(detail))))
}

func (s *screen) weighed(c *kit.Context, report *survey.Report) g.Node {
	d, found := report.Draughts, report.Comparison
	if d == nil {
		return nil
	}
	line := func(label string, read float64, loaded model.Figure, say func(float64) words.Message) g.Node {
		expected := kit.Missing
		if loaded.Known {
			expected = c.Say(say(loaded.Value))
		}
		return h.Tr(h.Th(h.Scope("row"), g.Text(label)), h.Td(h.Class("number"), g.Text(c.Say(say(read)))), h.Td(h.Class("number"), g.Text(expected)))
	}
	metres := func(value float64) words.Message { return words.M("%.3f m", value) }
	return kit.Panel("",
		h.Div(h.Class("figures"),
			kit.Figure(c.T("survey.displacement"), "surveyedDisplacement", model.Known(d.Displacement), 1, "t"),
			kit.Figure(c.T("This loading"), "displacement", model.Known(c.Analysis.Result.Displacement), 1, "t"),
			h.Div(kit.Figure(c.T("survey.unexplained"), "unexplained", model.Known(found.Unexplained), 1, "t"), kit.Hint(c.T("survey.tolerance", found.Tolerance))),
		),
		g.If(found.LCG.Known, s.unexplained(c, found)),
		h.Table(
			h.THead(h.Tr(h.Td(), h.Th(h.Scope("col"), h.Class("number"), g.Text(c.T("As read"))), h.Th(h.Scope("col"), h.Class("number"), g.Text(c.T("This loading"))))),
			h.TBody(
				line(c.T("survey.at-ap"), d.Aft, found.DraughtAft, metres), line(c.T("survey.amidships"), d.Mid, found.DraughtMid, metres),
				line(c.T("survey.at-fp"), d.Fwd, found.DraughtFwd, metres),
				line(c.T("Trim"), d.TrimByStern, found.TrimByStern, words.Trim), line(c.T("Heel"), d.Heel, found.Heel, words.Heel),
			),
		),
		working(c, d.Working),
	)
}

func (s *screen) unexplained(c *kit.Context, found *survey.Comparison) g.Node {
	across := kit.Missing
	if y := found.TCG; y.Known {
		across = c.Say(survey.Across(y.Value))
	}
	return h.Div(h.Class("draughts-weight stack"),
		h.Div(h.Class("figures"),
			kit.Figure(c.T("survey.lcg"), "unexplainedLcg", found.LCG, 1, "m"),
			kit.FigureText(c.T("Across the ship"), "unexplainedTcg", across, ""),
			g.If(found.GMIfOnDeck.Known, kit.Figure(c.T("survey.gm-if-on-deck"), "", found.GMIfOnDeck, 2, "m")),
		),
		kit.Row(
			c.Number(kit.Number{Action: "height", Label: c.T("Its height above the keel"), Unit: "m", Value: s.height, Decimals: 2}),
			kit.Button(c.T("Add it as a weight"), kit.On("add-weight", ""), kit.Primary, g.If(!s.height.Known, h.Disabled())),
		),
		kit.Hint(c.T("To be safe, take extra weight as high and missing weight as low. The deck is at %.2f m.", c.Ship.Vessel.Particulars.Depth)),
	)
}

func rolled(c *kit.Context, roll *survey.Roll) g.Node {
	if roll == nil {
		return nil
	}
	return kit.Panel("",
		h.Div(h.Class("figures"),
			h.Div(kit.Figure(c.T("survey.roll-gm"), "rollGm", model.Known(roll.GM), 2, "m"), kit.Hint(c.T("between %.2f and %.2f m", roll.GMLow, roll.GMHigh))),
			kit.Figure(c.T("GM of this loading"), "gm", model.Known(roll.CalculatedGM), 2, "m"),
			h.Div(kit.Figure(c.T("survey.period"), "rollPeriod", model.Known(roll.Period), 1, "s"),
				g.If(roll.ExpectedPeriod.Known, kit.Hint(c.T("the loading gives %.1f s", roll.ExpectedPeriod.Value)))),
		),
		working(c, roll.Working),
	)
}

func working(c *kit.Context, lines []survey.Line) g.Node {
	return kit.Disclosure(c.T("Show the working"), h.Table(h.Class("draughts-working"), h.TBody(g.Map(lines, func(l survey.Line) g.Node {
		return h.Tr(h.Th(h.Scope("row"), g.Text(c.Say(l.Name)), h.Small(g.Text(c.Say(l.Formula)))), h.Td(h.Class("number"), g.Text(l.Figure)))
	}))))
}
