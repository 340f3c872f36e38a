// Package advice is the screen that asks for advice, previews it and applies it.
package advice

import (
	"context"
	"math"
	"slices"
	"strconv"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/advice"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

const job = "advice"

// goals are those that this screen asks about.
var goals = []model.Goal{model.BringUpright, model.ReachTrim, model.MakePass, model.FillHold}

type screen struct {
	ship *stability.Ship

	goal          model.Goal
	trim          model.Figure // its size
	byHead        bool
	space         string
	stowageFactor model.Figure

	// The answer is always that of the question and the loading on screen, or nil.
	answer  *advice.Advice
	problem error
	chosen  int
}

// New makes the screen.
func New() kit.Screen { return &screen{} }

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch e.Action {
	case "goal":
		s.goal = model.Goal(e.Arg)
		c.Router.SetParam("goal", e.Arg)
	case "trim":
		s.trim = e.Number
	case "trim-end":
		s.byHead = e.Value == "head"
	case "space":
		s.space, s.stowageFactor = e.Value, model.Figure{}
		c.Fields.Forget("stowage-factor", "")
	case "stowage-factor":
		s.stowageFactor = e.Number
	case "ask":
	case "proposal":
		s.chosen, _ = strconv.Atoi(e.Arg)
		return
	case "lock", "lock-now":
		panels.Lock(c, e.Arg, e.On() || e.Action == "lock-now")
		return
	case "lock-weight":
		if i, found := kit.Index(e.Arg, len(c.Condition.Weights)); found {
			c.Commit(panels.WithWeight(c.Condition, i, func(w *model.Weight) { w.Locked = e.On() }))
		}
		return
	case "apply", "as-sequence":
		s.accept(c, e.Action == "as-sequence")
		return
	default:
		if e.Kind == kit.Closed {
			c.Jobs.Cancel(job)
		}
		if !e.Refreshes() {
			return
		}
		if e.Kind == kit.Opened || s.ship != c.Ship {
			s.arrive(c)
		}
	}
	s.ask(c)
}

// arrive takes the question from the route, or from the condition, or else asks about what is wrong.
func (s *screen) arrive(c *kit.Context) {
	holds := holdsOf(c)
	if s.ship != c.Ship {
		*s = screen{ship: c.Ship, trim: model.Known(0)}
		if len(holds) > 0 {
			s.space = holds[0].Value
		}
	}
	s.goal = model.BringUpright
	if c.Analysis != nil && c.Analysis.Result.Status != model.Pass {
		s.goal = model.MakePass
	}
	if q := c.Condition.Advice; q != nil && slices.Contains(goals, q.Goal) {
		s.goal, s.stowageFactor = q.Goal, widgets.Optional(q.StowageFactor)
		if trim := q.TrimByStern; trim != nil {
			s.trim, s.byHead = model.Known(math.Abs(*trim)), *trim < 0
		}
		s.chooseSpace(holds, q.Space)
	}
	if goal := model.Goal(c.Router.Param("goal")); slices.Contains(goals, goal) {
		s.goal = goal
	}
	s.chooseSpace(holds, c.Router.Param("space"))
	if s.goal == model.FillHold && len(holds) == 0 {
		s.goal = model.BringUpright
	}
}

func (s *screen) chooseSpace(holds []widgets.Option, id string) {
	if slices.ContainsFunc(holds, func(hold widgets.Option) bool { return hold.Value == id }) {
		s.space = id
	}
}

func holdsOf(c *kit.Context) []widgets.Option {
	return widgets.SpaceOptions(c.Ship.Vessel, func(s model.Space) bool { return model.ForCargo(s.Kind) })
}

func (s *screen) question(c *kit.Context) (model.Question, error) {
	q := model.Question{Goal: s.goal}
	switch s.goal {
	case model.ReachTrim:
		if !s.trim.Known {
			return q, words.M("Type the trim that you want.")
		}
		if q.TrimByStern = new(s.trim.Value); s.byHead {
			q.TrimByStern = new(-s.trim.Value)
		}
	case model.FillHold:
		if q.Space, q.StowageFactor = s.space, widgets.Stated(s.stowageFactor); c.Fields.Mistyped() {
			return q, words.M("Correct the marked entry.")
		}
	default:
	}
	return q, nil
}

func (s *screen) ask(c *kit.Context) {
	c.Jobs.Cancel(job)
	question, problem := s.question(c)
	s.answer, s.problem, s.chosen = nil, problem, 0
	a := c.Analysis
	if a == nil || problem != nil {
		return
	}
	c.Jobs.Study(job, func(ctx context.Context) func() {
		answer, err := evaluate.Advise(ctx, a, question)
		return func() {
			if s.problem = c.OnScreen(err); err == nil {
				s.answer = answer
			}
		}
	})
}

// proposal is the one in view, or nil.
func (s *screen) proposal() *advice.Proposal {
	if s.answer == nil || s.chosen < 0 || s.chosen >= len(s.answer.Proposals) {
		return nil
	}
	return &s.answer.Proposals[s.chosen]
}

// after is the ship as the answer in view would leave her, or nil.
func (s *screen) after() *stability.Analysis {
	if p := s.proposal(); p != nil {
		return p.After
	}
	if s.answer != nil && s.answer.Room != nil && s.answer.Room.More > 0 {
		return s.answer.Room.After
	}
	return nil
}

func (s *screen) accept(c *kit.Context, asSequence bool) {
	if p := s.proposal(); p != nil && asSequence {
		if c.Condition.Sequence != nil {
			c.Notices.NotifyUndo(words.M("These steps have replaced the sequence that was there."), c.Undo)
		}
		panels.SetSteps(c, p.Steps)
		c.Router.Go("sequence")
	} else if after := s.after(); after != nil {
		c.Advised = &state.Advised{Before: c.Analysis, After: after}
		if p != nil {
			c.Advised.Steps = p.Steps
		}
		c.Commit(after.Condition)
		c.Notices.NotifyUndo(words.M("The advice is applied to the loading."), c.Undo)
		c.Page.Focus(`main [data-action="goal"][aria-pressed="true"]`)
	}
}
