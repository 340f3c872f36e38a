package kit

import (
	"context"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

// Job is slow work. It must touch neither the screen nor the Context, and must
// call pace.Yield every millisecond or two, which is what lets the user type.
// It returns a function, or nil, that takes in the outcome and may touch both.
type Job func(ctx context.Context) (finish func())

type job struct {
	cancel context.CancelFunc
	study  bool
	share  float64 // below zero until it is reported
}

type jobKey struct{}

// Background starts a study of the loading. It is cancelled, and its outcome
// dropped, by a change of loading, by Cancel, or by another job with the same key.
// All screens share the keys.
func (c *Context) Background(key string, work Job) { c.start(key, true, 0, work) }

// Errand is Background for work that a change of loading does not spoil, such as an import.
func (c *Context) Errand(key string, work Job) { c.start(key, false, 0, work) }

func (c *Context) start(key string, study bool, delay time.Duration, work Job) {
	c.Cancel(key)
	j := &job{study: study, share: -1}
	ctx, cancel := context.WithCancel(context.WithValue(context.Background(), jobKey{}, j))
	j.cancel = cancel
	c.jobs[key] = j
	var finish func()
	c.host.Go(delay, func(pause func()) {
		defer func() {
			if fault := recover(); fault != nil {
				finish = func() { c.Complain(words.M("The work stopped, through a fault in Plimsoll (%v).", fault)) }
			}
		}()
		if pace.Yield(ctx) == nil {
			finish = work(pace.WithPause(ctx, pause))
		}
	}, func() {
		if c.jobs[key] != j {
			return
		}
		c.Cancel(key)
		c.requests.Redraw = true
		if finish != nil {
			finish()
		}
		c.Settle()
	})
}

// Cancel stops a job, if it is running.
func (c *Context) Cancel(key string) {
	if j := c.jobs[key]; j != nil {
		j.cancel()
		delete(c.jobs, key)
	}
}

func (c *Context) cancelStudies() {
	for key, j := range c.jobs {
		if j.study {
			c.Cancel(key)
		}
	}
}

// Running reports whether a job has neither finished nor been cancelled.
func (c *Context) Running(key string) bool { return c.jobs[key] != nil }

// ReportProgress is how a job says what share of it is done, from 0 to 1.
func ReportProgress(ctx context.Context, share float64) {
	if j, ok := ctx.Value(jobKey{}).(*job); ok {
		j.share = share
	}
}

// Progress is a bar with a cancel button while a job runs, and otherwise nothing.
func (c *Context) Progress(key, label string) g.Node {
	j := c.jobs[key]
	if j == nil {
		return nil
	}
	return h.Div(h.Class("progress"),
		h.Label(h.Span(g.Text(label)), h.Progress(g.If(j.share >= 0, h.Value(strconv.FormatFloat(j.share, 'f', 2, 64))))),
		Button(c.T("Cancel"), On(actionCancel, key)),
	)
}
