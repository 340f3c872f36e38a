// Package planning judges what a condition holds beyond its loading: a survey, a sequence and a question.
package planning

import (
	"context"
	"slices"

	"plimsoll/internal/engine/advice"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/sequence"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/survey"
)

// Calculate judges a loading, and withdraws a pass that the ship herself
// contradicts by her draughts or her roll. It is quick, and leaves any sequence unjudged.
func Calculate(ship *stability.Ship, condition model.Condition) (*stability.Analysis, error) {
	a, err := ship.Calculate(condition)
	if err != nil {
		return nil, err
	}
	r := &a.Result
	if condition.Survey != nil {
		report, err := survey.Check(a, *condition.Survey)
		if err != nil {
			return nil, err
		}
		if doubts := report.Doubts(); len(doubts) > 0 {
			dangers := len(slices.DeleteFunc(slices.Clone(r.Warnings), func(w model.Warning) bool { return w.Severity != model.Danger }))
			r.Warnings = append(slices.Insert(r.Warnings, dangers, doubts...), model.Warn(model.Note, "survey-outdated"))
			r.Status = worse(r.Status, report.Status)
		}
	}
	if condition.Sequence != nil && len(condition.Sequence.Steps) > 0 {
		r.Warnings = append(r.Warnings, model.Warn(model.Note, unjudgedSequence))
	}
	return a, nil
}

const unjudgedSequence = "sequence-apart"

// Outcome is a result whose status covers all that the condition holds, with a report on each part.
type Outcome struct {
	model.Result
	Survey   *survey.Report   `json:"survey,omitempty"`
	Sequence *sequence.Record `json:"sequence,omitempty"`
	Advice   *advice.Advice   `json:"advice,omitempty"`
}

// Review does the slow work that Calculate leaves. An error means that the input cannot be used.
func Review(ctx context.Context, a *stability.Analysis) (*Outcome, error) {
	o, condition := &Outcome{Result: a.Result}, a.Condition
	var err error
	if condition.Survey != nil {
		if o.Survey, err = survey.Check(a, *condition.Survey); err != nil {
			return nil, err
		}
	}
	if condition.Advice != nil {
		if o.Advice, err = advice.Advise(ctx, a, *condition.Advice); err != nil {
			return nil, err
		}
	}
	if condition.Sequence != nil {
		if o.Sequence, err = sequence.Check(ctx, a, condition.Sequence.Steps); err != nil {
			return nil, err
		}
		o.coverSequence()
	}
	return o, nil
}

func (o *Outcome) coverSequence() {
	o.Warnings = slices.DeleteFunc(slices.Clone(o.Warnings), func(w model.Warning) bool { return w.Code == unjudgedSequence })
	worst := o.Sequence.Worst
	if !worst.Status.WorseThan(o.Status) {
		return
	}
	severity := model.Doubt
	if worst.Status == model.Fail {
		severity = model.Danger
	}
	o.Status = worst.Status
	o.Warnings = slices.Insert(o.Warnings, 0, model.Warn(severity, "sequence-not-passed", worst.When(), worst.Governing))
}

func worse(a, b model.Status) model.Status {
	if b.WorseThan(a) {
		return b
	}
	return a
}
