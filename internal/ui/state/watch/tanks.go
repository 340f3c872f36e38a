package watch

import (
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/live"
	"plimsoll/internal/words"
)

const (
	// A tank may differ by so many per cent from where it should be: by more for a while after that is acknowledged.
	allowedChange, allowedAfter, allowedFor = 3, 10, 600
	// usedAnHour is the per cent of a tank of fuel, oil or fresh water that may go without an alarm.
	usedAnHour = 10
	// backWithin is how near, in per cent, a tank that has strayed must come to the level that it had.
	backWithin = 1
)

// Tank is the watch on one gauged tank, in per cent of its volume.
type Tank struct {
	// Worked says that the officer expects it to change.
	Worked bool
	// Level is its mean over her roll, and Should where it ought to be. They are known once it is Read.
	Read          bool
	Level, Should float64
	QuietUntil    float64
	// Strayed says that its alarm was acknowledged, and that it has not come back to the level that it Was at.
	Strayed bool
	Was     float64
}

func (t *Tank) acknowledge(now float64) {
	if !t.Strayed && t.Read && !t.Worked {
		t.Strayed, t.Was = true, t.Should
	}
	t.Should, t.QuietUntil = t.Level, now+allowedFor
}

func strayed(name string, from, to float64) words.Message {
	if to < from {
		return words.M("%s has fallen from %.0f%% to %.0f%%, and should not have.", name, from, to)
	}
	return words.M("%s has risen from %.0f%% to %.0f%%, and should not have.", name, from, to)
}

// Work says whether a tank is expected to change.
func (w *Watch) Work(space string, worked bool) {
	w.Tanks[space] = &Tank{Worked: worked}
	w.remember()
}

// Contents is what a space holds by an analysis, which may be nil.
func Contents(a *stability.Analysis, space string) model.LoadResult {
	if a == nil {
		return model.LoadResult{}
	}
	for _, load := range a.Result.Loads {
		if load.Space == space {
			return load
		}
	}
	return model.LoadResult{Space: space, Percent: model.Known(0)}
}

func (w *Watch) watchTanks(now, seconds float64) {
	for i := range w.Alarms {
		a := &w.Alarms[i]
		if space, ofTank := strings.CutPrefix(a.topic, tankTopic); ofTank {
			t := w.Tanks[space]
			a.Over = t == nil || !t.Read || t.Worked || a.Acknowledged && now > t.QuietUntil
		}
	}
	if !w.current(now) {
		return
	}
	for _, g := range w.quick.of.Gauges {
		space := w.Ship.Space(g.Gauge.Space)
		if space == nil || !g.InUse() || g.Fault != "" {
			continue
		}
		if level := Contents(w.quick.analysis, space.ID).Percent; level.Known {
			w.watchTank(space.Space, level.Value, now, min(seconds, asleepAfter))
		}
	}
}

func (w *Watch) watchTank(space *model.Space, level, now, seconds float64) {
	t := w.Tanks[space.ID]
	if t == nil {
		t = &Tank{}
		w.Tanks[space.ID] = t
	}
	if !t.Read || t.Worked {
		t.Read, t.Level, t.Should, t.Strayed = true, level, level, false
	}
	t.Level += (level - t.Level) * (1 - math.Exp(-seconds/live.SloshTime))
	t.Strayed = t.Strayed && math.Abs(t.Level-t.Was) > backWithin
	// Should follows the level as far as that was meant to go, and never back.
	meant := t.Should
	if i := slices.IndexFunc(w.Moves, func(m Move) bool { return m.Space == space.ID }); i >= 0 {
		meant = w.Moves[i].ToPercent
	}
	low, high := min(t.Should, meant), max(t.Should, meant)
	if space.Kind.Consumable() {
		low -= usedAnHour * seconds / 3600
	}
	t.Should = max(low, min(high, t.Level))

	allowed, topic := float64(allowedChange), tankTopic+space.ID
	if now < t.QuietUntil {
		allowed = allowedAfter
	}
	if math.Abs(t.Level-t.Should) <= allowed {
		return
	}
	message := strayed(space.Name, t.Should, level)
	if i := slices.IndexFunc(w.Alarms, func(a Alarm) bool { return a.topic == topic && !a.Acknowledged }); i < 0 {
		w.raise(topic, message, now)
	} else if math.Abs(level-t.Should) > allowed { // the level may be back before its mean is
		w.Alarms[i].Message = message
	}
}
