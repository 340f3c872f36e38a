package main

import (
	"fmt"
	"slices"
	"strconv"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/advice"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/engine/studies/survey"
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

func (c *console) printHeading(text string) { fmt.Fprintf(c.stdout, "\n%s\n", printable(text)) }

func (c *console) printLine(message words.Message) {
	fmt.Fprintln(c.stdout, " ", printable(c.lang.Say(message)))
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
	var rows [][]string
	for _, line := range working {
		rows = append(rows, []string{lang.Say(line.Name), line.Figure, lang.Say(line.Formula)})
	}
	c.printColumns("lrl", rows)
	for _, warning := range r.Warnings {
		if warning.Severity != model.Doubt { // those are among the result's own
			c.printLine(warning.Message)
		}
	}
}

func (c *console) printSequence(r *sequence.Record) {
	lang := c.lang
	c.printHeading(lang.T("Sequence") + " · " + c.status(r.Status) + " · " + lang.T("Worst moment: %s", r.Worst.When()))
	rows := [][]string{{"", lang.T("Step"), lang.T("Worst moment"), "GM", lang.T("Margin"), "", lang.T("Criterion")}}
	add := func(number string, name words.Message, m sequence.Moment, reason words.Message) {
		gm := ""
		if m.GM.Known {
			gm = model.Metres.Format(m.GM.Value)
		}
		rows = append(rows, []string{
			number, lang.Say(name), words.Fixed(100*m.Share, 0) + "%", gm, margin(model.Criterion{Margin: m.Margin}), c.status(m.Status), lang.Say(reason),
		})
	}
	add("", words.M("sequence.start"), r.Moments[0], r.Moments[0].Reason())
	rows[1][2] = ""
	for i, step := range r.Steps {
		add(strconv.Itoa(i+1), step.Name, step.Worst, step.Reason)
	}
	c.printColumns("rlrrrll", rows)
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
