// Package cargoplan is the screen that asks how much cargo she can lift, shows the stow and applies it.
package cargoplan

import (
	"context"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/cargoplan"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

const job, answerHead = "cargo", "#cargo-answer > :first-child"

type screen struct {
	form   form
	vessel string // whose form it is
	stored state.StoredDraft

	// The plan is always that of the form and of the loading on screen, which is known by its weights, or nil.
	plan    *cargoplan.Plan
	of      *weights.Weights
	applied bool
	problem error

	// notGrain is the sign of grain that the user has overruled for each parcel. It is never stored.
	notGrain map[int]string
	asking   bool // whether a parcel is grain
}

// New makes the screen.
func New() kit.Screen { return &screen{notGrain: map[int]string{}} }

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch {
	case e.Kind == kit.Closed:
		c.Jobs.Cancel(job)
	case e.Refreshes():
		if s.vessel != c.Ship.Vessel.ID || s.stored.Changed(c.App, s.key()) {
			s.restore(c)
		}
		if s.takeQuestion(c) || s.of != c.Weights {
			clear(s.notGrain)
			s.forget(c)
		}
	case e.Action == "", panels.EditVoyage(c, e):
	case e.Action == "lock":
		panels.Lock(c, e.Arg, e.On())
	case e.Action == "zone", e.Action == "water":
		if condition := c.Condition; panels.ChangePort(e, &condition) {
			c.Commit(condition)
		}
	case e.Action == "plan":
		s.ask(c)
	case e.Action == "grain":
		s.Update(c, kit.Event{Kind: e.Kind, Action: "kind", Arg: e.Arg, Value: string(model.GrainCargo)})
		s.ask(c)
	case e.Action == "not-grain":
		s.chose(c, e.Arg)
		s.ask(c)
	case e.Action == "apply", e.Action == "pours", e.Action == "open-arrival":
		s.use(c, e.Action)
	default:
		if s.stored.Changed(c.App, s.key()) {
			s.restore(c)
			c.Retype(e)
		}
		switch s.form.edit(c, e); e.Action {
		case "kind":
			s.chose(c, e.Arg)
		case "remove-parcel":
			clear(s.notGrain)
		}
		s.forget(c)
		s.keep(c)
	}
}

// FollowOtherTab shows the form as another tab has left it.
func (s *screen) FollowOtherTab(c *kit.Context) {
	if s.stored.Changed(c.App, s.key()) {
		s.restore(c)
	}
}

func (s *screen) forget(c *kit.Context) {
	c.Jobs.Cancel(job)
	s.plan, s.problem, s.applied, s.asking, s.of = nil, nil, false, false, c.Weights
}

func (s *screen) ask(c *kit.Context) {
	s.forget(c)
	a := c.Analysis
	if a == nil || c.Fields.Mistyped() {
		c.AskToCorrect()
		return
	}
	c.Page.Reveal(answerHead)
	question, problem := s.form.question(c)
	if s.problem = problem; problem != nil {
		return
	}
	if _, s.asking = s.doubted(c); s.asking {
		return
	}
	c.Jobs.Study(job, func(ctx context.Context) func() {
		plan, err := evaluate.PlanCargo(ctx, a, question, func(share float64) { state.ReportProgress(ctx, share) })
		return func() {
			s.plan, s.problem = plan, c.OnScreen(err)
			c.Page.Reveal(answerHead)
		}
	})
}

func (s *screen) use(c *kit.Context, how string) {
	if s.plan == nil || s.plan.Lift == nil {
		return
	}
	switch how {
	case "apply":
		message := words.M("cargoplan.applied")
		if c.Condition.Sequence != nil {
			message = words.M("cargoplan.applied-sequence")
		}
		c.Commit(s.plan.Loading(c.Lang))
		s.of, s.applied = c.Weights, true
		c.Notices.NotifyUndo(message, c.Undo)
	case "pours":
		condition, question := c.Condition, model.Question{Goal: model.PlanPours}
		if was := condition.Advice; was != nil {
			question.PoursQuestion = was.PoursQuestion
		}
		question.Loads, condition.Advice = s.plan.Finished, &question
		condition.Berth = c.Condition.BerthLimits().NoDeeperThan(s.form.Asked.MaxDraught)
		c.Commit(condition)
		s.of = c.Weights
		c.Router.Go("pours")
	default:
		arrival := s.plan.Lift.Arrival
		arrival.Name, arrival.Note = c.T("cargoplan.on-arrival", c.NameOf(c.Condition)), ""
		c.ReplaceLoading(saved.Loading{Condition: arrival})
		c.Notices.NotifyUndo(words.M("cargoplan.arrival-opened"), c.Undo)
		c.Router.Go("")
	}
}
