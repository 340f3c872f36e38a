// Package sequence is the screen that plans a voyage or a ballast exchange, and shows its worst moment.
// The steps are part of the condition, so they are saved, shared and undone with it.
package sequence

import (
	"math"
	"slices"
	"strconv"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/pours"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

const stepParam = "step"

type screen struct {
	// The record is always that of the loading on screen, or nil.
	record *sequence.Record
	titles []words.Message // of the last record, so that the list keeps still while the next is worked

	aboard   []sequence.Stock // the consumables, with their usual use
	exchange []model.Step     // the steps that would exchange her ballast, in their plain order
	stuck    *pours.Answer    // why no exchange of this loading passes

	moment  int // the one that is read out
	editing int // the step that is open, from 1
	plotted string
	used    map[model.Kind]model.Figure // what the user has typed for a voyage
}

// New makes the screen.
func New() kit.Screen { return &screen{plotted: "margin", used: map[model.Kind]model.Figure{}} }

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch e.Action {
	case "":
		if e.Refreshes() {
			s.prepare(c)
			s.openRefusedStep(c)
		}
		if s.takeRecord(c); e.Kind == kit.Closed {
			c.Jobs.Cancel(exchangeJob)
		}
	case "plot":
		s.plotted = e.Arg
	case "step":
		if _, refused := c.Fields.RefusedHere(); refused {
			c.AskToCorrect()
			return
		}
		s.toggle(e.Arg)
	case "moment":
		s.moment = int(e.Number.Value)
	case "point":
		s.point(e.Across)
	case "worst":
		s.showWorst()
	case "open":
		s.open(c)
	case "update":
		if s.record != nil {
			panels.SetSteps(c, s.record.Updated())
		}
	case "used", "voyage", "exchange", "exchange-rest", "exchange-plain":
		s.plan(c, e)
	default:
		s.edit(c, e)
	}
	if e.Action == "" {
		return
	}
	// Refused text is stored with the route, which must therefore say which step has it.
	if c.Router.SetParam(stepParam, ""); c.Fields.Mistyped() && s.editing > 0 {
		c.Router.SetParam(stepParam, strconv.Itoa(s.editing))
	}
}

func (s *screen) openRefusedStep(c *kit.Context) {
	if r, refused := c.Fields.RefusedHere(); refused {
		s.editing, _ = strconv.Atoi(state.ParseRoute(r.Route).Params[stepParam])
	}
}

func stepsOf(c *kit.Context) []model.Step {
	if c.Condition.Sequence == nil {
		return nil
	}
	return c.Condition.Sequence.Steps
}

// takeRecord follows the verdict of the loading, which covers its sequence.
func (s *screen) takeRecord(c *kit.Context) {
	if len(s.titles) != len(stepsOf(c)) {
		s.titles = nil
	}
	before := s.record
	if s.record = nil; c.Outcome == nil || c.Outcome.Sequence == nil {
		return
	}
	s.record, s.titles = c.Outcome.Sequence, nil
	for _, step := range s.record.Steps {
		s.titles = append(s.titles, step.Name)
	}
	if before == nil {
		s.showWorst()
	}
}

func (s *screen) show(m sequence.Moment) {
	s.moment = max(0, slices.IndexFunc(s.record.Moments, func(o sequence.Moment) bool { return o.Step == m.Step && o.Share == m.Share }))
}

func (s *screen) showWorst() {
	if s.record != nil {
		s.show(s.record.Worst)
	}
}

// toggle opens a step for editing and reads out its worst moment, or closes it.
func (s *screen) toggle(arg string) {
	step, _ := strconv.Atoi(arg)
	if s.editing == step {
		s.editing = 0
		return
	}
	if s.editing = step; s.record != nil && step >= 1 && step <= len(s.record.Steps) {
		s.show(s.record.Steps[step-1].Worst)
	}
}

// point reads out the moment nearest to a share of the chart's width.
func (s *screen) point(across float64) {
	if s.record == nil {
		return
	}
	time, nearest := across*float64(len(s.record.Steps)), math.Inf(1)
	for i, m := range s.record.Moments {
		if off := math.Abs(m.Time() - time); off < nearest {
			s.moment, nearest = i, off
		}
	}
}

func (s *screen) shown() sequence.Moment {
	return s.record.Moments[max(0, min(s.moment, len(s.record.Moments)-1))]
}

// open makes a moment the loading. The condition that holds the steps is saved first, so that they are not lost.
func (s *screen) open(c *kit.Context) {
	if s.record == nil {
		return
	}
	if _, err := c.Library.Add(c.Condition); err != nil {
		c.Notices.Complain(err)
		return
	}
	c.MarkSaved(c.Condition.Name)
	m := s.shown()
	loading := s.record.Loading(m)
	loading.Name, loading.Note = c.T("%s, %s", c.Condition.Name, m.When()), ""
	c.ReplaceLoading(saved.Loading{Condition: loading})
	c.Notices.NotifyUndo(words.M("The moment is now the loading. Its sequence is kept in Saved conditions."), c.Undo)
	c.Router.Go("")
}
