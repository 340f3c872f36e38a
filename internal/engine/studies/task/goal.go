package task

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/working"
	"plimsoll/internal/words"
)

// Everything is the goal of a pass as a whole.
const Everything = "all"

// Goal is a figure with one or two bounds, something that must pass, or a way of working.
type Goal struct {
	Figure string   `json:"figure,omitempty"` // the id of its working, such as "gm" or "gz@30"
	Min    *float64 `json:"min,omitempty"`
	Max    *float64 `json:"max,omitempty"`
	// FromStart puts the bounds on the figure's change since the start.
	FromStart bool      `json:"fromStart,omitempty"`
	Passes    string    `json:"passes,omitempty"` // the id of a rule set or a criterion, or "all"
	Keeps     Procedure `json:"keeps,omitempty"`
	// Throughout says that the goal must also hold each time that the student goes on to another control.
	Throughout bool `json:"throughout,omitempty"`
}

// Mark is how an attempt meets one goal.
type Mark struct {
	Goal
	// Term is the figure as it stands. For any other goal it has only a name.
	Term working.Term
	Met  bool
	// Broken says that it was missed on the way, so that only a new start can meet it.
	Broken bool
	// Worst is the criterion that governs something that must pass.
	Worst *model.Criterion
}

// mark judges where she stands. It knows nothing of the way there, so a procedure is kept so far.
func (g Goal) mark(start, now Standing) Mark {
	switch {
	case g.Passes != "":
		return g.markCriteria(now.Analysis)
	case g.Keeps != "":
		return Mark{Goal: g, Term: working.Term{Name: words.M("procedure." + string(g.Keeps))}, Met: true}
	}
	term, _ := now.Read(g.Figure)
	if g.FromStart {
		was, _ := start.Read(g.Figure)
		term.Name = words.M("task.change-in", term.Name)
		term.Value = model.Figure{Value: term.Value.Value - was.Value.Value, Known: term.Value.Known && was.Value.Known}
	}
	m := Mark{Goal: g, Term: term}
	m.Met = term.Value.Known && trusted(now.Analysis) && (g.Min == nil || shown(term) >= *g.Min) &&
		(g.Max == nil || shown(term) <= *g.Max)
	return m
}

// shown is a figure as the student reads it, so that 0.300 on the screen never misses a goal of 0.300.
func shown(term working.Term) float64 {
	return numeric.Round(term.Value.Value, term.Decimals)
}

func (g Goal) markCriteria(a *stability.Analysis) Mark {
	m := Mark{Goal: g, Term: working.Term{Name: words.M("rules." + g.Passes)}}
	for i, c := range a.Result.Criteria {
		if c.ID == g.Passes {
			m.Term.Name = c.Name
		}
		if g.covers(c) && (m.Worst == nil || c.WorseThan(*m.Worst)) {
			m.Worst = &a.Result.Criteria[i]
		}
	}
	m.Met = m.Worst != nil && m.Worst.Status == model.Pass && trusted(a)
	if g.Passes == Everything {
		m.Term.Name, m.Met = words.M("task.verdict"), a.Result.Status == model.Pass
	}
	return m
}

func (g Goal) covers(c model.Criterion) bool {
	return g.Passes == Everything || g.Passes == c.ID || g.Passes == c.RuleSet
}

// trusted reports that she floats, by figures that can be relied on, with no space filled past its capacity.
func trusted(a *stability.Analysis) bool {
	capacity, _ := model.FindCriterion(a.Result.Criteria, "tank-capacity")
	return a.Result.State.Afloat() && a.Floating.Unreliable.IsZero() && capacity.Status != model.Fail
}
