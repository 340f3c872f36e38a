package main

import (
	"fmt"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/version"
	"plimsoll/internal/words"
)

func (c *console) printResult(outcome *evaluate.Outcome) {
	a, r, lang := outcome.Analysis, &outcome.Result, c.lang
	tables := report.TablesOf(lang, a, inCapitals)
	fmt.Fprintln(c.stdout, printable(a.Ship.Vessel.Name+" · "+r.Condition))
	fmt.Fprintln(c.stdout, c.status(r.Status)+" · "+printable(lang.Say(r.Summary())))
	c.printTable(tables.Checks)
	c.printTable(tables.Weights)
	c.printFigures(r)
	c.printTable(tables.Flooded)
	if r.Damage != nil && r.State.Afloat() {
		c.printHeights(r.Damage)
	}
	c.printTable(tables.Levers)
	c.printTable(tables.Criteria)
	if tables.DamageCases != nil {
		c.printHeading(lang.T("Stored damage cases"))
		c.printLine(a.Ship.WeightOfCases())
		c.printTable(tables.DamageCases)
	}
	c.printPlanning(outcome)
	fmt.Fprintln(c.stdout)
	for _, warning := range r.Warnings {
		fmt.Fprintln(c.stdout, "!", printable(lang.Say(warning.Message)))
	}
	fmt.Fprintln(c.stdout, lang.T("Plimsoll %s is not class-approved.", version.Version))
}

func (c *console) printFigures(r *model.Result) {
	lang := c.lang
	f := paper.Facts{
		{lang.T("State"), lang.T("state." + string(r.State))},
		{lang.T("Method"), lang.T("method." + string(r.Method))},
		{lang.T("Deadweight"), words.Fixed(r.Deadweight, 1) + " t"},
	}
	f.Figure(lang.T("Draught aft"), r.DraughtAft, model.Metres)
	f.Figure(lang.T("Draught amidships"), r.DraughtMid, model.Metres)
	f.Figure(lang.T("Draught forward"), r.DraughtFwd, model.Metres)
	for _, mark := range r.Marks {
		f.Figure(lang.T("Draught at marks: %s", mark.Name), model.Known(mark.Draught), model.Metres)
	}
	if r.Heel.Known {
		f.Add(lang.T("Trim"), lang.Say(words.Trim(r.TrimByStern.Value)))
		f.Add(lang.T("Heel"), lang.Say(words.Heel(r.Heel.Value)))
	}
	f.Figure("KM", r.KMT, model.Metres)
	f.Figure(lang.T("GM, solid"), r.GMSolid, model.Metres)
	f.Figure(lang.T("Free-surface correction"), r.FreeSurfaceCorrection, model.Metres)
	f.Figure("GM", r.GM, model.Metres)
	f.Figure(lang.T("figure.gm-judged"), r.GMJudged, model.Metres)
	if curve := r.Landmarks(); r.MaxGZ.Known {
		f.Add(lang.T("Greatest GZ"), lang.Say(model.Peak(curve.MaxGZ, curve.MaxGZAngle)))
		f.Add(lang.T("Range of stability"), lang.Say(curve.Range.In(model.Degrees)))
	}
	f.Figure(lang.T("Deck-edge angle"), r.DeckEdgeAngle, model.Degrees)
	if r.FloodingAngle.Known {
		f.Add(lang.T("Flooding angle"), model.Degrees.Format(r.FloodingAngle.Value)+"  "+r.FloodingOpening)
	}
	if r.Wind != nil {
		f = append(f, report.WindFacts(lang, r.Wind)...)
	}
	c.printFacts(f)
}

// printHeights says how high the deck edge and each opening of a damaged ship stay.
func (c *console) printHeights(d *model.Damage) {
	lang := c.lang
	var f paper.Facts
	f.Figure(lang.T("GM at rest"), d.GMAtRest, model.Metres)
	f.Figure(lang.T("Least freeboard"), d.DeckEdgeHeight, model.Metres)
	c.printFacts(f)

	t := &widgets.Table{Head: []widgets.Column{
		{Title: lang.T("Opening")}, {Title: lang.T("Above water, m")}, {Text: true},
	}}
	for _, o := range d.Openings {
		remark := ""
		if o.Height <= 0 {
			remark = lang.T("under water")
		} else if o.Weathertight {
			remark = lang.T("weathertight")
		}
		t.Add("", o.Name, words.Fixed(o.Height, 3), remark)
	}
	c.printTable(t)
}
