package main

import (
	"slices"
	"strconv"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/advice"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (c *console) printPlanning(o *evaluate.Outcome) {
	if o.Survey != nil {
		c.printSurvey(o.Survey)
	}
	if o.Sequence != nil {
		c.printSequence(o.Sequence)
	}
	if o.Advice != nil {
		c.printAdvice(o.Advice)
	}
}

func (c *console) printSurvey(r *survey.Report) {
	lang := c.lang
	c.printHeading(lang.T("Draught check") + " · " + lang.Say(r.Finding()))
	var working []survey.Line
	if r.Draughts != nil {
		working = slices.Concat(r.Draughts.Working, r.Comparison.Working())
	}
	if r.Roll != nil {
		working = append(working, r.Roll.Working...)
	}
	t := &widgets.Table{Head: []widgets.Column{{}, {}, {Text: true}}}
	for _, line := range working {
		t.Add("", lang.Say(line.Name), line.Figure, lang.Say(line.Formula))
	}
	c.printTable(t)
	for _, warning := range r.Warnings {
		if warning.Severity != model.Doubt { // those are among the result's own
			c.printLine(warning.Message)
		}
	}
}

func (c *console) printSequence(r *sequence.Record) {
	lang := c.lang
	c.printHeading(lang.T("Sequence") + " · " + c.status(r.Status) + " · " + lang.T("Worst moment: %s", r.Worst.When()))
	t := &widgets.Table{Head: []widgets.Column{
		{Figure: true}, {Title: lang.T("Step"), Text: true}, {Title: lang.T("Worst moment")}, {Title: "GM", Unit: "m"},
		{Title: lang.T("Margin")}, {Text: true}, {Title: lang.T("Criterion"), Text: true},
	}}
	add := func(number string, name words.Message, m sequence.Moment, reason words.Message) {
		t.Add("", number, lang.Say(name), words.Fixed(100*m.Share, 0)+"%", widgets.Fixed(m.GM, 3),
			widgets.Margin(model.Criterion{Margin: m.Margin}), c.status(m.Status), lang.Say(reason))
	}
	add("", words.M("sequence.start"), r.Moments[0], r.Moments[0].Reason())
	t.Rows[0].Cells[2] = ""
	for i, step := range r.Steps {
		add(strconv.Itoa(i+1), step.Name, step.Worst, step.Reason)
	}
	c.printTable(t)
}

func (c *console) printAdvice(a *advice.Advice) {
	c.printHeading(c.lang.T("Advice") + " · " + c.lang.Say(a.Summary()))
	for _, obstacle := range a.Obstacles {
		c.printLine(obstacle)
	}
	for _, p := range a.Proposals {
		c.printHeading(c.lang.Say(p.Title()) + " · " + c.status(p.Status))
		for _, move := range p.Moves {
			c.printLine(words.M("%d. %s", move.Step, move.Text))
		}
		if !p.Caution.IsZero() {
			c.printLine(p.Caution)
		}
		r := &p.After.Result
		c.printLine(words.M("Then: heel %s, trim %s, GM %.2f m.", words.Heel(r.Heel.Value), words.Trim(r.TrimByStern.Value), r.GM.Value))
	}
	if a.Room != nil {
		for _, note := range a.Room.Notes() {
			c.printLine(note)
		}
	}
}
