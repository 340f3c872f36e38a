package state

import (
	"context"
	"time"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

// Job is slow work. It must touch neither the screen nor the App, and must
// call pace.Yield every millisecond or two, which is what lets the user type.
// It returns a function, or nil, that takes in the outcome and may touch both.
type Job func(ctx context.Context) (finish func())

// Jobs runs slow work in the background. All screens share the keys.
type Jobs struct {
	running map[string]*job

	host    Host
	notices *Notices
	page    *Page
	screens Screens
}

type job struct {
	cancel context.CancelFunc
	study  bool
	share  float64 // below zero until it is reported
}

type jobKey struct{}

// Study starts a study of the loading. It is cancelled, and its outcome
// dropped, by a change of loading, by Cancel, or by another job with the same key.
func (j *Jobs) Study(key string, work Job) { j.start(key, true, 0, work) }

// Start is Study for work that a change of loading does not cancel, such as an import.
func (j *Jobs) Start(key string, work Job) { j.start(key, false, 0, work) }

func (j *Jobs) start(key string, study bool, delay time.Duration, work Job) {
	j.Cancel(key)
	task := &job{study: study, share: -1}
	ctx, cancel := context.WithCancel(context.WithValue(context.Background(), jobKey{}, task))
	task.cancel = cancel
	j.running[key] = task
	var finish func()
	j.host.Go(delay, func(pause func()) {
		defer func() {
			if fault := recover(); fault != nil {
				finish = func() { j.notices.Complain(words.M("The work stopped, through a fault in Plimsoll (%v).", fault)) }
			}
		}()
		if pace.Yield(ctx) == nil {
			finish = work(pace.WithPause(ctx, pause))
		}
	}, func() {
		if j.running[key] != task {
			return
		}
		j.Cancel(key)
		j.page.requests.Redraw = true
		if finish != nil {
			finish()
		}
		j.screens.Settle()
	})
}

// Cancel stops a job, if it is running.
func (j *Jobs) Cancel(key string) {
	if task := j.running[key]; task != nil {
		task.cancel()
		delete(j.running, key)
	}
}

func (j *Jobs) cancelStudies() {
	for key, task := range j.running {
		if task.study {
			j.Cancel(key)
		}
	}
}

// Running reports whether a job has neither finished nor been cancelled.
func (j *Jobs) Running(key string) bool { return j.running[key] != nil }

// ReportProgress is how a job says what share of it is done, from 0 to 1.
func ReportProgress(ctx context.Context, share float64) {
	if task, ok := ctx.Value(jobKey{}).(*job); ok {
		task.share = share
	}
}

// Progress is the share of a running job that is done. It is not known until the job has reported it.
func (j *Jobs) Progress(key string) model.Figure {
	if task := j.running[key]; task != nil && task.share >= 0 {
		return model.Known(task.share)
	}
	return model.Figure{}
}
