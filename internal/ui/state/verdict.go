package state

import (
	"context"
	"time"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/stability"
)

// VerdictJob finishes the verdict of the loading, and finds her room in KG.
const VerdictJob = "verdict"

// besideJob runs the stored damage cases that are only shown beside the verdict.
const besideJob = "beside"

// typingPause is how long the loading must stay the same before work starts that cannot change its verdict.
const typingPause = 400 * time.Millisecond

// finishVerdict starts the slow work that a keystroke leaves.
func (e *Editor) finishVerdict() {
	a := e.Analysis
	if a == nil {
		return
	}
	e.review(VerdictJob, 0, evaluate.Decide, func() {
		if len(a.Ship.Vessel.DamageCases) > 0 && !a.Ship.IsJudgedByDamageCases() {
			e.review(besideJob, typingPause, evaluate.Review, func() {})
		}
	})
}

type reviewer func(context.Context, *stability.Analysis) (*evaluate.Outcome, error)

func (e *Editor) review(key string, delay time.Duration, review reviewer, then func()) {
	a := e.Analysis
	e.jobs.start(key, true, delay, func(ctx context.Context) func() {
		outcome, err := review(ctx, a)
		return func() {
			if err != nil {
				e.Analysis, e.Outcome, e.Problem = nil, nil, e.OnScreen(err)
				e.Revision++
				return
			}
			// The loading is the same, so the screens are not told to start their own work again.
			e.screens.Settle()
			e.Analysis, e.Outcome = outcome.Analysis, outcome
			e.Revision++
			e.screens.Reviewed()
			then()
		}
	})
}

// Decide finishes the verdict of another loading than the one on screen, if it is still being checked.
func (e *Editor) Decide(key string, a *stability.Analysis, take func(*stability.Analysis, error)) {
	if e.jobs.Cancel(key); a == nil || !a.Result.Checking {
		return
	}
	e.jobs.Study(key, func(ctx context.Context) func() {
		outcome, err := evaluate.Decide(ctx, a)
		if err != nil {
			return func() { take(nil, err) }
		}
		return func() { take(outcome.Analysis, nil) }
	})
}
