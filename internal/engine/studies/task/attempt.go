package task

import (
	"context"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// Attempt is a task with its controls somewhere. It never changes: Set gives another.
type Attempt struct {
	Task     *Task
	Settings []float64 // one for each control
	Analysis *stability.Analysis
	Marks    []Mark // one for each goal
}

// Begin checks a task against its ship, and gives its starting state.
func Begin(t *Task, ship *stability.Ship) (*Attempt, error) {
	a, err := ship.Calculate(t.Condition)
	if err != nil {
		return nil, words.M("%s: %s", "condition", err)
	}
	if err := t.check(a); err != nil {
		return nil, err
	}
	intact, _ := ship.Weigh(t.Condition) // it has just been weighed
	settings := make([]float64, len(t.Controls))
	for i, c := range t.Controls {
		settings[i] = c.start(ship.Vessel, t.Condition, intact)
	}
	return t.attempt(settings, a), nil
}

// Set moves one control.
func (a *Attempt) Set(control int, value float64) (*Attempt, error) {
	c, ship := a.Task.Controls[control], a.Analysis.Ship
	if !(c.Min <= value && value <= c.Max) {
		return nil, words.M("invalid.out-of-range", value, c.Min, c.Max)
	}
	if c.reshapes() {
		var err error
		if ship, err = stability.Prepare(context.Background(), c.reshape(*ship.Vessel, value)); err != nil {
			return nil, err
		}
	}
	analysis, err := ship.Calculate(c.set(a.Analysis.Condition, value))
	if err != nil {
		return nil, err
	}
	settings := slices.Clone(a.Settings)
	settings[control] = value
	return a.Task.attempt(settings, analysis), nil
}

func (t *Task) attempt(settings []float64, analysis *stability.Analysis) *Attempt {
	a := &Attempt{Task: t, Settings: settings, Analysis: analysis}
	for _, goal := range t.Goals {
		a.Marks = append(a.Marks, goal.mark(analysis))
	}
	return a
}

// Solved reports that every goal is met.
func (a *Attempt) Solved() bool {
	return !slices.ContainsFunc(a.Marks, func(m Mark) bool { return !m.Met })
}

// Hanging is the weight on the derrick, if there is one.
func (a *Attempt) Hanging() (model.Weight, bool) {
	condition := a.Analysis.Condition
	if i := (Control{Weight: a.Task.Hanging}).weightIn(condition); i >= 0 && a.Task.Hanging != "" {
		return condition.Weights[i], true
	}
	return model.Weight{}, false
}
