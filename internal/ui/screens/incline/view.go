package incline

import (
	"errors"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

func (s *screen) View(c *kit.Context) g.Node {
	if s.draft == nil {
		return s.welcome(c)
	}
	unready := g.If(s.result == nil || s.hidesResult(), h.Disabled())
	bar := h.Div(h.Class("row no-print incline-bar"),
		widgets.Tabs(c.T("Inclining test"), "tab", s.tab, widgets.Option{Label: c.T("The test")}, widgets.Option{Value: "report", Label: c.T("The report")}),
		widgets.Button(c.T("New test"), widgets.On("new", "")), widgets.Button(c.T("Practise"), widgets.On("practise", "")),
		widgets.Button(c.T("Worked example"), widgets.On("example", "")), widgets.FileButton(c.T("Open a test"), "open", "", ".json"),
		widgets.Button(c.T("Save"), widgets.On("save", ""), unready), widgets.Button(c.T("Print"), widgets.On("print", ""), widgets.Primary, unready))
	if s.ofAnotherShip(c) {
		return h.Div(h.Class("stack incline"), bar, widgets.Callout(model.Note,
			c.T("This test is of the vessel “%s”, and its draughts need her data.",
				c.Vessels.NameOf(s.draft.Test.Vessel)),
			widgets.Button(c.T("Open that vessel"), widgets.On("her-ship", ""))))
	}
	reported := s.result != nil && !s.hidesResult()
	if s.tab == "report" && reported {
		return h.Div(h.Class("stack incline"), bar, s.report(c))
	}
	f := s.newForm(c)
	before, after := g.Group{f.ship(), f.readings()}, g.Group{
		f.items("remove", c.T("To take off"), c.T("All that was aboard but is no part of the lightship: the test weights, people, tools and liquids.")),
		f.items("add", c.T("To put on"), c.T("Whatever belongs to the lightship but was not yet aboard.")),
	}
	if f.practising {
		before, after = g.Group{s.practicePanel(c), before[1]}, g.Group{before[0], after}
	} else {
		before = append(g.Group{f.preparation()}, before...)
	}
	sides := h.Div(h.Class("incline-sides"), h.Div(h.Class("stack"), before), s.outcome(c, f.faultLabel), h.Div(h.Class("stack"), after))
	// However it is asked for, a print is of the report.
	return h.Div(h.Class("stack incline"), bar, sides, g.Iff(reported, func() g.Node { return h.Div(h.Class("only-print"), s.report(c)) }))
}

func (s *screen) report(c *kit.Context) g.Node {
	return report.Inclining(c.Lang, s.draft.filled(), s.result, s.ship, c.Page.Now())
}

func (*screen) welcome(c *kit.Context) g.Node {
	return h.Div(h.Class("stack incline"),
		h.P(g.Text(c.T("Move a known weight across the deck and measure the heel. That gives GM, and from it the height of the ship's centre of gravity."))),
		h.Div(h.Class("incline-starts"),
			widgets.Panel(c.T("Practise"), widgets.Hint(c.T("Incline %s yourself. Her true KG is hidden until you ask.", c.Ship.Vessel.Name)),
				widgets.Button(c.T("Start a practice test"), widgets.On("practise", ""), widgets.Primary)),
			widgets.Panel(c.T("Work out a real test"), widgets.Hint(c.T("Enter the readings as they come, or open a saved test.")),
				widgets.Row(widgets.Button(c.T("New test"), widgets.On("new", "")), widgets.FileButton(c.T("Open a test"), "open", "", ".json"))),
			widgets.Panel(c.T("Worked example"), widgets.Hint(c.T("A cargo steamer inclined in 1953, from the Chinese stability code of 1960.")),
				widgets.Button(c.T("Open the example"), widgets.On("example", ""))),
		))
}

func (s *screen) outcome(c *kit.Context, faultLabel string) g.Node {
	r := s.result
	if r == nil {
		why := c.Say(s.problem)
		if fault, placed := errors.AsType[validate.Fault](s.problem); placed {
			if why = c.Say(fault.Cause); faultLabel != "" {
				why = c.T("%s: %s", faultLabel, why)
			}
		}
		return h.Div(h.Class("incline-outcome"), widgets.Panel(c.T("No result yet"), widgets.Callout(model.Note, why, h.Role("status"))))
	}
	if s.hidesResult() {
		return s.sumsPanel(c)
	}
	test := s.draft.filled()
	return h.Div(h.Class("incline-outcome"), h.TabIndex("0"), h.Role("group"), h.Aria("label", c.T("Result")), widgets.Panel("",
		h.Div(h.Class("incline-verdict"), h.Data("verdict", string(r.Status)), widgets.Verdict(c.Lang, r.Status), h.P(g.Text(c.Say(r.Finding())))),
		s.markedSums(c),
		widgets.Figures(
			widgets.Figure(c.T("GM as inclined"), "incline-gm", model.Known(r.GM), 3, "m"),
			widgets.Figure(c.T("KG as inclined"), "incline-kg", model.Known(r.KG), 3, "m"),
			widgets.Figure(c.T("Error of GM"), "incline-error", r.Errors.GM, 3, "m"),
			widgets.Figure(c.T("Lightship"), "incline-mass", model.Known(r.Lightship.Mass), 2, "t"),
			widgets.Figure(c.T("Lightship KG"), "incline-vcg", model.Known(r.Lightship.VCG), 3, "m"),
			widgets.Position(c.Lang, report.Ruler(&test, c.Ship), c.T("Lightship LCG"), "incline-lcg", r.Lightship.LCG,
				3),
		),
		report.MomentPlot(c.Lang, &test, r, 400, 220), widgets.Warnings(c.Lang, r.Warnings),
		report.DeparturePlot(c.Lang, &test, r, 400, 120),
		h.H3(g.Text(c.T("Error budget"))), report.ErrorTable(c.Lang, r)))
}
