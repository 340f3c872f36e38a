package watch

import (
	"maps"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/live"
	"plimsoll/internal/words"
)

// Alarm is one matter. It stays until it has been acknowledged and its cause has gone.
type Alarm struct {
	Message      words.Message
	At           float64
	Acknowledged bool
	// Over says that its cause has gone.
	Over bool

	topic string
	// The causes that Message was worded for, and when.
	causes   string
	wordedAt float64
}

const (
	// settleTime is the seconds for which a cause must be gone before it can sound again, unless she has passed.
	settleTime = 5
	// rewordAfter is the seconds for which the verdict's alarm keeps its words while its causes are the same.
	// Noise would have it name now one, now the other of two cases that are as bad.
	rewordAfter             = 60
	tankTopic, verdictTopic = "tank/", "verdict"
)

// Unacknowledged lists the alarms that sound, the latest first.
func (w *Watch) Unacknowledged() []Alarm {
	if !w.Following() {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(w.Alarms), func(a Alarm) bool { return a.Acknowledged })
}

// Acknowledge silences them all. Any new cause sounds again.
func (w *Watch) Acknowledge() {
	now := w.now()
	for i := range w.Alarms {
		a := &w.Alarms[i]
		if space, ofTank := strings.CutPrefix(a.topic, tankTopic); ofTank && !a.Acknowledged && w.Tanks[space] != nil {
			w.Tanks[space].acknowledge(now)
		}
		a.Acknowledged = true
	}
	w.remember()
	w.review(now)
}

func (w *Watch) raise(topic string, message words.Message, now float64) {
	w.Alarms = slices.DeleteFunc(w.Alarms, func(a Alarm) bool { return a.topic == topic })
	w.Alarms = slices.Insert(w.Alarms, 0, Alarm{Message: message, At: now, topic: topic})
}

// hold says what causes a topic has now. It sounds if one of them is new.
func (w *Watch) hold(topic string, message words.Message, now float64, causes ...string) {
	for _, cause := range causes {
		if _, known := w.causes[topic+" "+cause]; !known {
			w.raise(topic, message, now)
		}
		w.causes[topic+" "+cause] = now
	}
	for i := range w.Alarms {
		if a := &w.Alarms[i]; a.topic == topic {
			all := strings.Join(causes, "\n")
			settled := topic == verdictTopic && all == a.causes && now-a.wordedAt < rewordAfter
			if a.Over = len(causes) == 0; !a.Over && !settled {
				a.Message, a.causes, a.wordedAt = message, all, now
			}
		}
	}
}

// review brings the alarms and their sound up to date.
func (w *Watch) review(now float64) {
	s := w.standing(now)
	// Each gauge has its usual time in which to be first heard, and until then she is not yet herself.
	faults := faulty(w.Latest)
	waiting := func(g live.Status) bool { return g.Fault == live.Unheard && now-w.began < live.StaleAfter }
	starting := slices.ContainsFunc(faulty(w.quick.of), waiting) || !slices.ContainsFunc(w.quick.of.Gauges, readsTank)
	w.holdGauges(slices.DeleteFunc(faults, waiting), now)
	w.holdTyped(now)
	disagrees := !starting && w.holdAttitude(now)
	switch {
	case s.Result != nil:
		w.holdVerdict(s, starting, disagrees || len(inDoubt(w.quick.of)) > 0, now)
	case !s.Checking && !w.Marked:
		w.hold(verdictTopic, words.M("%s", s.Reason), now, "no result")
	case now-max(w.began, w.judgedAt) > slowHolds:
		w.hold(verdictTopic, words.M("There has been no live verdict for a minute."), now, "late")
	}
	if s.Result != nil {
		w.judgedAt = now
		maps.DeleteFunc(w.causes, func(_ string, at float64) bool {
			return s.Status == model.Pass || now-at > settleTime || now < at
		})
	}
	w.Alarms = slices.DeleteFunc(w.Alarms, func(a Alarm) bool { return a.Acknowledged && (a.Over || a.topic == "asleep") })
	if sounding := len(w.Unacknowledged()) > 0; sounding != w.sounding {
		w.sounding = sounding
		w.line.Sound(sounding)
	}
}

func (w *Watch) holdGauges(faults []live.Status, now float64) {
	var causes []string
	var message words.Message
	for _, g := range faults {
		causes = append(causes, g.Gauge.Name+" "+g.Gauge.Space)
		message = words.M("The gauge of %s cannot be trusted: %s.", w.NameOf(g.Gauge), g.Fault.Name())
	}
	if len(faults) > 1 {
		message = words.M("%d gauges cannot be trusted: %s.", len(faults), faults[0].Fault.Name())
	}
	w.hold("gauges", message, now, causes...)
}

func (w *Watch) holdTyped(now float64) {
	var causes []string
	var message words.Message
	for _, g := range outgrown(w.Latest) {
		causes, message = append(causes, g.Gauge.Space), words.M("warning.gauge-moved", w.NameOf(g.Gauge))
	}
	w.hold(live.GaugeMoved, message, now, causes...)
}

// NameOf is that of what a gauge measures.
func (w *Watch) NameOf(g model.Gauge) words.Message {
	if space := w.Ship.Space(g.Space); space != nil {
		return words.M("%s", space.Name)
	}
	return words.M("%s (%s)", g.Gives.Name(), g.Name)
}

// holdAttitude reports whether her measured heel or draught disagrees with the calculation.
func (w *Watch) holdAttitude(now float64) (disagrees bool) {
	a := w.quick.analysis
	if a == nil {
		return false
	}
	for _, code := range []string{live.HeelDisagrees, live.DraughtDisagrees} {
		if i := slices.IndexFunc(a.Result.Warnings, func(w model.Warning) bool { return w.Code == code }); i >= 0 {
			w.hold(code, a.Result.Warnings[i].Message, now, "")
			disagrees = true
		} else {
			w.hold(code, words.Message{}, now)
		}
	}
	return disagrees
}

// holdVerdict sounds for each area or criterion that is newly worse, so also for a ship that had failed already.
// A doubt of the data is left out where the gauges have their own alarm for it.
func (w *Watch) holdVerdict(s Standing, starting, ofGauges bool, now float64) {
	var causes []string
	reason := s.Reason
	for _, k := range s.Result.Checks {
		switch {
		case k.Checking:
		case k.Status == model.Fail:
			causes = append(causes, string(k.Area), string(k.Area)+" fails")
		case k.Status == model.Unknown && !starting && (k.Area != model.DataArea || !ofGauges):
			if causes = append(causes, string(k.Area)); s.Status != model.Fail {
				reason = k.Reason
			}
		}
	}
	for _, k := range s.Result.Criteria {
		if k.Status == model.Fail && s.Status == model.Fail {
			causes = append(causes, k.ID)
		}
	}
	message := words.M("The live ship is not known to be safe. %s", reason)
	if s.Status == model.Fail {
		message = words.M("The live ship fails. %s", reason)
	}
	w.hold(verdictTopic, message, now, causes...)
}
