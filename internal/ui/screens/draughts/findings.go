package draughts

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// weighed has dashes for what has not been read yet.
func (s *screen) weighed(c *kit.Context, report *survey.Report) g.Node {
	if c.Analysis == nil {
		return nil
	}
	r := &c.Analysis.Result
	var read [5]model.Figure
	var surveyed, unexplained model.Figure
	var tolerance, position, workings g.Node
	loaded := [5]model.Figure{r.DraughtAft, r.DraughtMid, r.DraughtFwd, r.TrimByStern, r.Heel}
	if d, found := report.Draughts, report.Comparison; d != nil {
		read = [5]model.Figure{model.Known(d.Aft), model.Known(d.Mid), model.Known(d.Fwd), model.Known(d.TrimByStern), model.Known(d.Heel)}
		loaded = [5]model.Figure{found.DraughtAft, found.DraughtMid, found.DraughtFwd, found.TrimByStern, found.Heel}
		surveyed, unexplained = model.Known(d.Displacement), model.Known(found.Unexplained)
		tolerance, workings = widgets.Hint(c.T("survey.tolerance", found.Tolerance)), working(c, d.Working)
		position = g.If(found.LCG.Known, s.unexplained(c, found))
	}
	t := &widgets.Table{Head: widgets.Columns("", c.T("As read"), c.T("This loading"))}
	metres := func(value float64) words.Message { return words.M("%.3f m", value) }
	labels := [5]string{c.T("survey.at-ap"), c.T("survey.amidships"), c.T("survey.at-fp"), c.T("Trim"), c.T("Heel")}
	for i, say := range [5]func(float64) words.Message{metres, metres, metres, words.Trim, words.Heel} {
		t.Add("", labels[i], widgets.Worded(c.Lang, read[i], say), widgets.Worded(c.Lang, loaded[i], say))
	}
	return widgets.Panel("",
		widgets.Figures(
			widgets.Figure(c.T("survey.displacement"), "surveyedDisplacement", surveyed, 1, "t"),
			widgets.Figure(c.T("This loading"), "displacement", model.Known(r.Displacement), 1, "t"),
			h.Div(widgets.Figure(c.T("survey.unexplained"), "unexplained", unexplained, 1, "t"), tolerance),
		),
		position, t, workings,
	)
}

func (s *screen) unexplained(c *kit.Context, found *survey.Comparison) g.Node {
	return h.Div(h.Class("draughts-weight stack"),
		widgets.Figures(
			widgets.Position(c.Lang, c.Ruler(), c.T("survey.lcg"), "unexplainedLcg", found.LCG, 1),
			widgets.FigureText(c.T("Across the ship"), "unexplainedTcg", widgets.Worded(c.Lang, found.TCG, survey.Across), ""),
			g.If(found.GMIfOnDeck.Known, widgets.Figure(c.T("survey.gm-if-on-deck"), "", found.GMIfOnDeck, 2, "m")),
		),
		widgets.Row(
			c.Number(widgets.Number{Action: "height", Label: c.T("Its height above the keel"), Unit: "m", Value: s.height, Decimals: 2}),
			widgets.Button(c.T("Add it as a weight"), widgets.On("add-weight", ""), widgets.Primary, g.If(!s.height.Known, h.Disabled())),
		),
		widgets.Hint(c.T("To be safe, put extra weight high (the deck is at %.2f m) and missing weight low.", c.Ship.Vessel.Particulars.Depth)),
	)
}

func rolled(c *kit.Context, roll *survey.Roll) g.Node {
	if roll == nil {
		return nil
	}
	return widgets.Panel("",
		widgets.Figures(
			h.Div(widgets.Figure(c.T("survey.roll-gm"), "rollGm", model.Known(roll.GM), 2, "m"), widgets.Hint(c.T("between %.2f and %.2f m", roll.GMLow, roll.GMHigh))),
			widgets.Figure(c.T("GM of this loading"), "gm", model.Known(roll.CalculatedGM), 2, "m"),
			h.Div(widgets.Figure(c.T("survey.period"), "rollPeriod", model.Known(roll.Period), 1, "s"),
				g.If(roll.ExpectedPeriod.Known, widgets.Hint(c.T("the loading gives %.1f s", roll.ExpectedPeriod.Value)))),
		),
		working(c, roll.Working),
	)
}

func working(c *kit.Context, lines []survey.Line) g.Node {
	t := &widgets.Table{Class: "draughts-working", Head: widgets.Columns("", "")}
	for _, l := range lines {
		t.AddNodes(nil, g.Group{g.Text(c.Say(l.Name)), h.Small(g.Text(c.Say(l.Formula)))}, g.Text(l.Figure))
	}
	return widgets.Disclosure(c.T("Show the working"), t)
}
