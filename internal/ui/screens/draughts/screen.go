// Package draughts is the screen that checks the loading against read draughts and a timed roll.
// What is observed is part of the condition, so a disagreement withdraws the pass on every screen.
package draughts

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/words"
)

type screen struct {
	report *survey.Report // of the loading on screen, or nil
	height model.Figure   // of the unexplained weight
}

// New makes the screen.
func New() kit.Screen { return &screen{} }

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch e.Action {
	case "observed":
		observed := observedIn(c)
		if kit.SetFigure(&observed, e.Arg, e.Number); e.Refused || survey.Usable(observed) != nil {
			c.Fields.Refuse(e.Action, e.Arg)
		} else {
			commit(c, c.Condition, observed)
		}
	case "height":
		s.height = e.Number
	case "add-weight":
		s.addWeight(c)
	case "clear":
		c.Fields.ForgetAction("observed")
		commit(c, c.Condition, model.Survey{})
		c.Notices.NotifyUndo(words.M("The draught check is cleared."), c.Undo)
	default:
		if !e.Refreshes() {
			return
		}
		// A loading that has a result has a usable survey, or there would be none.
		if s.report = nil; c.Analysis != nil {
			s.report, _ = survey.Check(c.Analysis, observedIn(c))
		}
	}
}

func observedIn(c *kit.Context) model.Survey { return *cmp.Or(c.Condition.Survey, &model.Survey{}) }

func commit(c *kit.Context, condition model.Condition, observed model.Survey) {
	if condition.Survey = &observed; observed == (model.Survey{}) {
		condition.Survey = nil
	}
	c.Commit(condition)
}

// addWeight puts the unexplained tonnes into the loading. Draughts say nothing of their height, so the user must.
func (s *screen) addWeight(c *kit.Context) {
	if s.report == nil || s.report.Comparison == nil || !s.report.Comparison.LCG.Known || !s.height.Known {
		return
	}
	found, condition := s.report.Comparison, c.Condition
	hundredths := func(value float64) float64 { return numeric.Round(value, 2) }
	condition.Weights = append(slices.Clip(condition.Weights), model.Weight{
		Name: c.T("survey.unexplained"), Mass: hundredths(found.Unexplained),
		LCG: hundredths(found.LCG.Value), TCG: hundredths(found.TCG.Or(0)), VCG: s.height.Value,
	})
	s.height = model.Figure{}
	c.Commit(condition)
	c.Notices.NotifyUndo(words.M("The unexplained weight is added to the loading."), c.Undo)
	c.Page.Focus(`main [data-action="clear"]`)
}
