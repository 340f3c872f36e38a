package main

import (
	"time"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/pours"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/words"
)

// pours prints a condition's sequence as the BLU Code's plan. One that only asks for pours is planned first.
func (command reportCommand) pours(c *console, ship *stability.Ship) error {
	if len(command.Conditions) != 1 || command.Standard {
		return words.M("--kind pours takes one condition, without --standard")
	}
	name := command.Conditions[0]
	a, err := calculate(ship, name)
	if err != nil {
		return err
	}
	plan := report.Pours{Stamp: report.NewStamp(ship.Vessel, time.Now())}
	if a, err = withPours(c, a); err != nil {
		return inFile(name, err)
	}
	if plan.Table, err = pours.Read(ship, a.Condition); err != nil {
		return inFile(name, err)
	}
	if plan.Outcome, err = evaluate.Decide(c.ctx, a); err != nil {
		return inFile(name, err)
	}
	err = command.write(c, paper.Document(plan.Title(c.lang), c.lang, plan.Paper(c.lang)))
	if err == nil && (plan.Outcome.Status != model.Pass || plan.Table.Faults() != nil) {
		return errNotPassed
	}
	return err
}

func withPours(c *console, a *stability.Analysis) (*stability.Analysis, error) {
	q := a.Condition.Advice
	if a.Condition.Sequence != nil && len(a.Condition.Sequence.Steps) > 0 {
		return a, nil
	}
	if q == nil || q.Goal != model.PlanPours {
		return nil, words.M("it has neither a sequence nor advice with the goal pours")
	}
	answer, err := evaluate.Arrange(c.ctx, a, *q, func(float64) {})
	switch {
	case err != nil:
		return nil, err
	case answer.Met:
		return nil, words.M("there is no plan: %s", words.M("advice.met.pours"))
	case answer.Start == nil:
		return nil, words.M("there is no plan: %s", words.Join(" ", answer.Obstacles...))
	}
	return answer.Start, nil
}
