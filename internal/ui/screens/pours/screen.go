// Package pours is the screen that plans a loading or a discharge, edits it as a table and prints it.
// The question is the condition's advice and the plan is its sequence, so both are saved and undone with it.
package pours

import (
	"context"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/studies/pours"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

const job = "pours"

type screen struct {
	// table is that of the condition on screen. If there is a problem it may lack the stow and the steps, or be nil.
	table   *pours.Table
	problem error
	// obstacles are why the question on screen has no plan.
	obstacles []words.Message

	holds, tanks [][]*spaces.Space
	sources      []source
	open         int // the row whose ballast is being edited, from 1
	stamp        report.Stamp
}

// New makes the screen.
func New() kit.Screen { return &screen{} }

func (*screen) EditsLoading() {}

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch {
	case e.Kind == kit.Closed:
		c.Jobs.Cancel(job)
	case e.Kind == kit.Reviewed:
		s.stamp.Renew(c.Ship.Vessel, c.Page.Now())
		s.printIfAsked(c)
	case e.Refreshes():
		s.read(c, e.Kind == kit.Opened)
		s.printIfAsked(c)
	case e.Action == "", e.Refused, panels.EditVoyage(c, e), s.ask(c, e):
	case e.Action == "plan":
		s.plan(c)
	case e.Action == "print", e.Action == "save":
		s.stamp.Renew(c.Ship.Vessel, c.Page.Now())
		if plan, known := s.judged(c); known {
			panels.Issue(c, e, paper.File(plan))
		}
	default:
		s.edit(c, e)
	}
}

func (s *screen) read(c *kit.Context, opened bool) {
	if opened || s.stamp.Vessel != c.Ship.Vessel {
		s.sources, s.open = sourcesOf(c), 0
	}
	s.openRefusedRow(c)
	condition := c.Condition
	s.table, s.problem = pours.Read(c.Ship, condition)
	if s.problem = c.OnScreen(s.problem); s.table == nil {
		condition.Advice, condition.Sequence = nil, nil
		s.table, _ = pours.Read(c.Ship, condition)
	}
	if s.obstacles = nil; s.table != nil {
		s.holds, s.tanks = s.table.Holds(), s.table.Tanks()
	}
	s.stamp.Renew(c.Ship.Vessel, c.Page.Now())
}

// hasPlan reports that the sequence is one of pours, and not a voyage or an exchange.
func (s *screen) hasPlan() bool { return s.table != nil && s.table.IsOfPours() }

// judged is the plan with its verdict, once that is known.
func (s *screen) judged(c *kit.Context) (plan report.Pours, known bool) {
	known = s.hasPlan() && c.Outcome != nil && c.Outcome.Sequence != nil
	return report.Pours{Stamp: s.stamp, Outcome: c.Outcome, Table: s.table}, known
}

func (s *screen) plan(c *kit.Context) {
	a, q := c.Analysis, questionOf(c)
	switch {
	case a == nil:
		c.AskToCorrect()
		return
	case len(q.Loads) == 0:
		s.obstacles = []words.Message{words.M("Choose the finished stow, or type it.")}
		return
	case q.LoadingRate == nil || q.PumpRate == nil:
		s.obstacles = []words.Message{words.M("Type the cargo rate and the ballast pumping rate.")}
		return
	}
	s.obstacles = nil
	c.Jobs.Study(job, func(ctx context.Context) func() {
		answer, err := evaluate.Arrange(ctx, a, q, func(share float64) { state.ReportProgress(ctx, share) })
		return func() { s.take(c, answer, err) }
	})
}

func (s *screen) take(c *kit.Context, answer *pours.Answer, err error) {
	switch {
	case err != nil:
		s.obstacles = []words.Message{words.M("%s", c.OnScreen(err))}
	case answer.Met:
		s.obstacles = []words.Message{
			words.M("advice.met.pours"), words.M("Choose the arrival condition, or another finished stow."),
		}
	case answer.Start == nil:
		s.obstacles = answer.Obstacles
	default:
		replaced := c.Condition.Sequence != nil
		c.Fields.ForgetAll()
		c.Commit(answer.Start.Condition)
		if s.open = 0; replaced {
			c.Notices.NotifyUndo(words.M("These steps have replaced the sequence that was there."), c.Undo)
		}
		if !answer.Assumed.IsZero() {
			c.Notices.Notify(answer.Assumed)
		}
		c.Page.Reveal("#pours-plan")
	}
}

// printIfAsked serves the printer in the header. It waits for the plan's verdict, and with no plan prints the loading.
func (s *screen) printIfAsked(c *kit.Context) {
	switch _, known := s.judged(c); {
	case c.Router.Param("print") == "":
	case !s.hasPlan() || c.Analysis == nil:
		c.Router.SetParam("print", "")
		c.Router.Go("report", "print", "now")
	case known:
		c.Router.SetParam("print", "")
		c.Print()
	}
}

// questionOf is the condition's own, if it is about pours.
func questionOf(c *kit.Context) model.Question {
	if c.Condition.AsksForPours() {
		return *c.Condition.Advice
	}
	return model.Question{Goal: model.PlanPours}
}
