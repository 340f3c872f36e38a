package kit

import (
	"context"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
)

// VerdictJob finishes the verdict of the loading, and finds her room in KG.
const VerdictJob = "verdict"

// besideJob runs the stored damage cases that are only shown beside the verdict.
const besideJob = "beside"

// typingPause is how long the loading must stay the same before work starts that cannot change its verdict.
const typingPause = 400 * time.Millisecond

// finishVerdict starts the slow work that a keystroke leaves.
func (c *Context) finishVerdict() {
	a := c.Analysis
	if a == nil {
		return
	}
	c.review(VerdictJob, 0, evaluate.Decide, func() {
		if len(a.Ship.Vessel.DamageCases) > 0 && !a.Ship.IsJudgedByDamageCases() {
			c.review(besideJob, typingPause, evaluate.Review, func() {})
		}
	})
}

type reviewer func(context.Context, *stability.Analysis) (*evaluate.Outcome, error)

func (c *Context) review(key string, delay time.Duration, review reviewer, then func()) {
	a := c.Analysis
	c.start(key, true, delay, func(ctx context.Context) func() {
		outcome, err := review(ctx, a)
		return func() {
			if err != nil {
				c.Analysis, c.Outcome, c.Problem = nil, nil, c.OnScreen(err)
				c.Revision++
				return
			}
			// The loading is the same, so the screens are not told to start their own work again.
			c.Settle()
			c.Analysis, c.Outcome = outcome.Analysis, outcome
			c.Revision++
			c.seen = c.Revision
			c.showing.Update(c, Event{Kind: Reviewed})
			then()
		}
	})
}

// Decide finishes the verdict of another loading than the one on screen, if it is still being checked.
func (c *Context) Decide(key string, a *stability.Analysis, take func(*stability.Analysis, error)) {
	if c.Cancel(key); a == nil || !a.Result.Checking {
		return
	}
	c.Background(key, func(ctx context.Context) func() {
		outcome, err := evaluate.Decide(ctx, a)
		if err != nil {
			return func() { take(nil, err) }
		}
		return func() { take(outcome.Analysis, nil) }
	})
}

// Standing is a result's badge, which reads "Checking" until its verdict is made.
func (c *Context) Standing(r *model.Result) g.Node {
	if r.Checking {
		return h.Span(h.Class("verdict checking"), g.Text(c.T("status.checking")))
	}
	return c.Verdict(r.Status)
}
