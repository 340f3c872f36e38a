// Package survey is the screen for a draught survey at the start and the finish of cargo work.
package survey

import (
	"errors"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

type screen struct {
	vessel string
	record record
	stored state.StoredDraft
	// asking names the end whose tanks will be replaced if the user agrees.
	asking string

	ends  [2]worked
	stamp report.Stamp
	made  *report.CargoSurvey // nil while there is no start, or a figure cannot be used
}

// worked is an end with what it was worked from.
type worked struct {
	*survey.End
	problem   error
	ship      *stability.Ship
	condition *model.Condition
}

// New makes the screen.
func New() kit.Screen { return &screen{} }

// StandsAlone marks the survey as apart from the loading on screen.
func (*screen) StandsAlone() {}

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch {
	case e.Refreshes():
		s.asking = ""
		if s.vessel != c.Ship.Vessel.ID {
			s.restore(c)
		}
		s.follow(c)
	case e.Action == "":
		return
	case s.follow(c) && e.Kind != kit.Input: // the button was that of the survey as it had been
		return
	case e.Action == "print", e.Action == "save":
		if s.made != nil {
			s.made.Stamp.Time = c.Page.Now()
			panels.Issue(c, e, paper.File(s.made))
		}
		return
	default:
		c.Retype(e)
		s.edit(c, e)
		s.keep(c)
	}
	s.work(c)
}

func (s *screen) edit(c *kit.Context, e kit.Event) {
	s.asking = ""
	switch {
	case s.editEnd(c, e), panels.ChangeVoyage(e, &s.record.Voyage):
	case e.Action == "claim":
		kit.SetFigure(&s.record.Claims, e.Arg, e.Number)
	case e.Action == "remarks":
		s.record.Remarks = e.Value
	case e.Action == "clear":
		c.Fields.ForgetAll()
		s.replace(c, record{Claims: survey.Claims{Constant: s.record.Constant}}, words.M("survey.cleared"))
	case e.Action == "go-back" && s.record.Before != nil:
		c.Fields.ForgetAll()
		s.replace(c, *s.record.Before, words.M("survey.gone-back"))
	case e.Action == "carry-on":
		c.Fields.ForgetAll()
		old := s.record
		next := record{Voyage: old.Voyage, Claims: survey.Claims{Constant: old.Constant}}
		next.Ends[0], next.Taken[0], next.Checked[0] = old.Ends[1], old.Taken[1], old.Checked[1]
		s.replace(c, next, words.M("survey.carried-on"))
	}
}

func (s *screen) work(c *kit.Context) {
	for i, condition := range s.record.Ends {
		if end := &s.ends[i]; end.ship != c.Ship || end.condition != condition {
			if *end = (worked{ship: c.Ship, condition: condition}); condition != nil {
				var err error
				end.End, err = survey.Observe(c.Ship, *condition)
				end.problem = inPlainWords(c, condition, err)
			}
		}
	}
	if s.made = nil; s.ends[0].End == nil || s.ends[1].problem != nil || c.Fields.Mistyped() {
		return
	}
	s.stamp.Renew(c.Ship.Vessel, c.Page.Now())
	s.made = &report.CargoSurvey{
		Cargo: survey.Between(s.ends[0].End, s.ends[1].End, s.record.Claims), Ship: c.Ship, Stamp: s.stamp,
		Voyage: s.record.Voyage, Taken: s.record.Taken, Remarks: s.record.Remarks,
	}
}

// inPlainWords names the tank of a fault, where the engine gives its place in a file.
func inPlainWords(c *kit.Context, condition *model.Condition, err error) error {
	fault, placed := errors.AsType[validate.Fault](err)
	if !placed {
		return err
	}
	cause := c.OnScreen(validate.At("", fault.Cause))
	if at := state.ParsePlace(fault.Place); at.List == "loads" && at.Index >= 0 && at.Index < len(condition.Loads) {
		return words.M("%s: %s", condition.Loads[at.Index].Space, cause)
	}
	return cause
}
