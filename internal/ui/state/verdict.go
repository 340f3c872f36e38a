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

// TypingPause is how long the loading must stay the same before its slow work starts, which the next key would undo.
const TypingPause = 250 * time.Millisecond

// restingPause is the same for work that cannot change the verdict or any figure in view.
const restingPause = time.Second

// finishVerdict starts the slow work that a keystroke leaves.
func (e *Editor) finishVerdict() {
	if a := e.Analysis; a != nil {
		e.review(VerdictJob, TypingPause, func(ctx context.Context) (*evaluate.Outcome, error) {
			return evaluate.Decide(ctx, a)
		})
	}
}

func (e *Editor) review(key string, pause time.Duration, review func(context.Context) (*evaluate.Outcome, error)) {
	e.jobs.start(key, true, pause, func(ctx context.Context) func() {
		outcome, err := review(ctx)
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
			if outcome.LacksCases() {
				e.review(besideJob, restingPause, outcome.WithCases)
			}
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
