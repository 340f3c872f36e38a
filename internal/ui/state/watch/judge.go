package watch

import (
	"context"
	"slices"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/live"
	"plimsoll/internal/words"
)

const quickJob, slowJob = "live", "live-verdict"

// In seconds.
const (
	calculateEvery = 2
	// A calculation waits for a pause in the typing, but not for ever.
	typingPause, longestWait = 1, 6
	// A pass is shown for so long while the levels have hardly moved: longer where it needed her damage cases.
	quickHolds, slowHolds = 10, 60
	// beatHolds is how long a pass outlives the ticks.
	beatHolds = 3
)

// judge has the results. The slow one is needed only where the quick one is still being checked.
type judge struct {
	quick, slow finding
	// version rises when the snapshot changes. era rises when a change is more than a tank's level, such as a
	// gauge that fails: no pass is carried from one era to the next.
	version, era int
	// passFrom is the latest version that was found not to pass. No earlier pass is shown again.
	passFrom int
	// No calculation starts before these times.
	quickRest, slowRest float64
	typedAt, judgedAt   float64
}

type finding struct {
	analysis     *stability.Analysis
	problem      error
	of           live.Snapshot
	version, era int
	at           float64 // when the ship was last known to be so
	left         bool    // the levels have since moved too far for its pass to stand
}

// found takes in a finding, which may be of levels that she has left meanwhile.
func (w *Watch) found(into *finding, f finding) {
	f.left = !w.Latest.Near(f.of)
	if a := f.analysis; a == nil || doubtIn(&a.Result) != nil || !a.Result.Checking && a.Result.Status != model.Pass {
		w.passFrom = max(w.passFrom, f.version)
	}
	*into = f
}

// Typing says that a key has been pressed in some field.
func (w *Watch) Typing() {
	if w.Following() {
		w.typedAt = w.now()
	}
}

// Analysis is the last that was calculated, or nil. Its verdict may be out of date: show only that of Standing.
func (w *Watch) Analysis() *stability.Analysis { return w.quick.analysis }

// faulty lists the gauges that she rests on, and that cannot be trusted.
func faulty(s live.Snapshot) []live.Status {
	return slices.DeleteFunc(slices.Clone(s.Gauges), func(g live.Status) bool { return !g.InUse() || g.Fault == "" })
}

// outgrown lists the gauges that have moved since a figure was typed in their place.
func outgrown(s live.Snapshot) []live.Status {
	return slices.DeleteFunc(slices.Clone(s.Gauges), func(g live.Status) bool { return !g.Moved })
}

func inDoubt(s live.Snapshot) []live.Status { return append(faulty(s), outgrown(s)...) }

func readsTank(g live.Status) bool { return g.Gauge.Gives.OfSpace() && g.InUse() }

// breakOff begins a new era.
func (w *Watch) breakOff() {
	w.era++
	w.quickRest, w.slowRest = 0, 0
	w.app.Jobs.Cancel(slowJob)
}

// look is one beat.
func (w *Watch) look(now float64) {
	w.Refresh()
	s, seconds := w.monitor.Snapshot(now), max(0, now-w.beat)
	if !s.Same(w.Latest) {
		w.version++
		before, after := inDoubt(w.Latest), inDoubt(s)
		if !slices.EqualFunc(before, after, func(a, b live.Status) bool { return a.Gauge == b.Gauge }) {
			w.breakOff()
		}
		if !slices.EqualFunc(before, after, func(a, b live.Status) bool { return a.Refused == b.Refused }) {
			w.remember() // a tab may die without warning
		}
	}
	w.Latest, w.beat = s, now
	for _, f := range []*finding{&w.quick, &w.slow} {
		if f.version == w.version && f.era == w.era {
			f.at = now
		}
		f.left = f.left || !s.Near(f.of)
	}
	if w.quick.left {
		w.quickRest = 0
	}
	w.followPlan()
	w.calculate(now)
	w.watchTanks(now, seconds)
	w.review(now)
	w.plot(now)
	if o := w.outline(); o != w.drawn || w.app.Router.Route().View == View {
		w.drawn, w.app.Page.Requests().Redraw = o, true
	}
}

// outline is as much as the other screens show between calculations.
type outline struct {
	status          model.Status
	checking, muted bool
	outdated        bool
	alarms, age     int
	silenced        int
	state           State
}

func (w *Watch) outline() outline {
	s := w.Standing()
	return outline{s.Status, s.Checking, w.Link.Muted, w.Outdated, len(w.Unacknowledged()), s.Age,
		len(w.Silenced()), w.Link.State}
}

func (w *Watch) calculate(now float64) {
	jobs, q := w.app.Jobs, w.quick
	if now-w.typedAt < typingPause && now-q.at < longestWait {
		return
	}
	if q.analysis != nil && q.analysis.Result.Checking && q.era == w.era && now >= w.slowRest &&
		(w.slow.version != q.version || w.slow.era != q.era) && !jobs.Running(slowJob) {
		w.decide(q)
	}
	fresh := q.version == w.version && q.era == w.era && (q.analysis != nil || q.problem != nil)
	if fresh && (w.Simulator == nil || !w.Simulator.moved) || now < w.quickRest || jobs.Running(quickJob) {
		return
	}
	f, ship, float := finding{of: w.Latest, version: w.version, era: w.era, at: now}, w.Ship, w.Simulator.floater()
	w.quickRest = now + calculateEvery
	jobs.Start(quickJob, func(ctx context.Context) func() {
		floated := float()
		if pace.Yield(ctx) == nil {
			f.analysis, f.problem = evaluate.Live(ship, f.of)
		}
		return func() {
			floated()
			w.found(&w.quick, f)
			w.review(w.now())
		}
	})
}

// decide rests for as long as it has worked, so that a tanker's damage cases leave the page half its time.
func (w *Watch) decide(f finding) {
	began := w.now()
	w.app.Jobs.Start(slowJob, func(ctx context.Context) func() {
		outcome, err := evaluate.Decide(ctx, f.analysis)
		if f.analysis, f.problem = nil, err; err == nil {
			f.analysis = outcome.Analysis
		}
		return func() {
			now := w.now()
			w.found(&w.slow, f)
			w.slowRest = now + min(now-began, slowHolds/6)
			w.review(now)
		}
	})
}

// Standing is the live verdict as it may be shown at this moment.
type Standing struct {
	// Status is never a pass while Checking.
	Status   model.Status
	Checking bool
	Reason   error
	// Result is what the status comes from. It is nil while there is none that may be shown.
	Result *model.Result
	// Age is the seconds since the readings of a verdict that was slow to reach, in fives, and otherwise zero.
	Age int
}

// Standing asks the clock, so that a page which has just woken draws no pass.
// A plan that she Lacks takes her pass away, but sounds no alarm, since it may be only a trial.
func (w *Watch) Standing() Standing {
	s := w.standing(w.now())
	if (s.Status == model.Pass || s.Checking) && len(w.Lacks()) > 0 {
		return Standing{Status: model.Unknown, Reason: words.M("live.lacks.verdict")}
	}
	if s.Status == model.Pass && w.hidden {
		return checking()
	}
	return s
}

func checking() Standing {
	return Standing{Status: model.Unknown, Checking: true, Reason: words.M("Working out the latest readings.")}
}

func (w *Watch) standing(now float64) Standing {
	f, holds := w.quick, float64(quickHolds)
	if f.analysis != nil && f.analysis.Result.Checking {
		// A failure stands until it is disproved, but a pass must be of the same ship.
		slow := w.slow.analysis
		if w.slow.era == f.era && (slow != nil || w.slow.problem != nil) && !doubted(&f.analysis.Result, slow) ||
			slow != nil && slow.Result.Status == model.Fail {
			f, holds = w.slow, slowHolds
		}
	}
	switch {
	case w.Marked:
		return Standing{Status: model.Unknown, Reason: words.M("Correct the marked entry.")}
	case f.era != w.era && (f.analysis == nil || f.analysis.Result.Status != model.Fail):
		return checking() // its reason may be the very thing that has been put right
	case f.problem != nil:
		return Standing{Status: model.Unknown, Reason: words.M("There is no result. %s", w.app.OnScreen(f.problem))}
	case f.analysis == nil:
		return checking()
	}
	r := &f.analysis.Result
	s := Standing{Status: r.Status, Reason: r.Summary(), Result: r}
	if holds == slowHolds {
		s.Age = int(max(0, now-f.at)/5) * 5
	}
	switch {
	case r.Checking && doubted(r, nil):
		s.Reason = doubtIn(r) // she cannot pass, whatever the slow work finds
	case r.Checking, r.Status == model.Pass && (f.left || f.version < w.passFrom || now-f.at > holds || !w.current(now)):
		return checking()
	}
	return s
}

// current reports that the quick result is of the ship as the gauges show her now, or all but.
func (w *Watch) current(now float64) bool {
	return w.quick.analysis != nil && w.quick.era == w.era && now-w.quick.at <= quickHolds &&
		now-w.beat <= beatHolds && now > w.beat-beatEvery
}

func doubtIn(r *model.Result) error {
	for _, k := range r.Checks {
		if !k.Checking && k.Status.WorseThan(model.Pass) {
			return k.Reason
		}
	}
	return nil
}

// doubted reports that a quick result has a doubt already, which an earlier slow one, if there is any, did not see.
func doubted(quick *model.Result, slow *stability.Analysis) bool {
	return doubtIn(quick) != nil && (slow == nil || slow.Result.Status == model.Pass)
}

// Trusted reports whether the figures of Analysis are those of this moment, with every tank's gauge sound.
func (w *Watch) Trusted() bool {
	return w.current(w.now()) && !w.Marked && slices.ContainsFunc(w.quick.of.Gauges, readsTank) &&
		!slices.ContainsFunc(faulty(w.quick.of), readsTank) && len(outgrown(w.quick.of)) == 0
}
