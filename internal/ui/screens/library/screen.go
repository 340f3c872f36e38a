// Package library keeps named conditions in the browser, compares them, and shares one as a link.
package library

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

const (
	current      = "current" // the key of the loading on screen
	samplePrefix = "sample/"
	mostCompared = 4
	pageLength   = 30
)

type screen struct {
	ship     *stability.Ship
	saved    []state.Entry // newest first
	samples  []state.Entry
	unsaved  []state.UnsavedWork
	verdicts map[string]verdict // by an entry's text, so that none can be stale

	name, filter string
	asked        state.Entry // the one that has the name, while the user decides whether to replace it
	shown        int
	compared     []string
	comparison   *comparison
	link         string
	shared       *shared
}

// verdict is the little that a row shows of a condition.
type verdict struct {
	status           model.Status
	checking         bool
	reason           words.Message
	displacement, gm model.Figure
	problem          error
}

// New makes the screen of named conditions.
func New() kit.Screen { return &screen{} }

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch e.Action {
	case "name":
		s.name, s.asked = e.Value, state.Entry{}
		return
	case "cancel":
		s.asked = state.Entry{}
	case "filter":
		s.filter, s.shown = e.Value, pageLength
	case "more":
		s.shown += pageLength
	case "compare":
		s.choose(c, e.Arg, e.On())
	case "side-by-side":
		c.Router.Go("conditions", "show", "comparison")
	case "":
		if !e.Refreshes() {
			return
		}
		s.arrive(c)
	default:
		if err := s.act(c, e); err != nil {
			c.Notices.Complain(err)
		}
	}
	s.refresh(c)
}

// FollowOtherTab lists what another tab has saved.
func (s *screen) FollowOtherTab(c *kit.Context) { s.refresh(c) }

func (s *screen) arrive(c *kit.Context) {
	if s.ship != c.Ship {
		*s = screen{ship: c.Ship, verdicts: map[string]verdict{}, shown: pageLength}
		for i, sample := range c.Samples() {
			s.samples = append(s.samples, state.Entry{Key: samplePrefix + strconv.Itoa(i), Name: sample.Name, Text: state.EntryText(sample)})
		}
	}
	s.name, s.asked, s.link, s.shared = c.Condition.Name, state.Entry{}, "", readShared(c)
}

func (s *screen) choose(c *kit.Context, key string, on bool) {
	s.compared = slices.DeleteFunc(s.compared, func(k string) bool { return k == key })
	if on && len(s.compared) == mostCompared {
		c.Notices.Notify(words.M("Four conditions can be compared at once. Leave one out first."))
	} else if on {
		s.compared = append(s.compared, key)
	}
}

// entry finds a row. The loading on screen has one only while it is whole, for
// a figure that is still missing must not be kept as a zero.
func (s *screen) entry(c *kit.Context, key string) (state.Entry, bool) {
	if key == current {
		return state.Entry{Key: current, Name: c.Condition.Name, Text: state.EntryText(c.Condition)}, c.Analysis != nil
	}
	for _, e := range slices.Concat(s.saved, s.samples) {
		if e.Key == key {
			return e, true
		}
	}
	return state.Entry{}, false
}

// refresh reads storage again, since another tab may have changed it.
func (s *screen) refresh(c *kit.Context) {
	s.saved, s.unsaved = c.Library.List(c.Ship.Vessel.ID), c.Aside.List()
	slices.Reverse(s.saved)

	var chosen []state.Entry
	s.compared = slices.DeleteFunc(s.compared, func(key string) bool {
		e, ok := s.entry(c, key)
		if ok {
			chosen = append(chosen, e)
		}
		return !ok
	})
	if s.comparison = nil; c.Router.Param("show") == "comparison" {
		s.comparison = compare(c.Ship, chosen)
		s.comparison.decide(c)
	}
	s.judgeRows(c)
}

func (s *screen) matching() []state.Entry {
	wanted := strings.ToLower(s.filter)
	return slices.DeleteFunc(slices.Clone(s.saved), func(e state.Entry) bool { return !strings.Contains(strings.ToLower(e.Name), wanted) })
}

func (s *screen) judgeRows(c *kit.Context) {
	rows := s.matching()
	known, waiting := map[string]verdict{}, []state.Entry(nil)
	for _, e := range slices.Concat(rows[:min(len(rows), s.shown)], s.samples) {
		if v, ok := s.verdicts[e.Text]; ok {
			known[e.Text] = v
		} else {
			waiting = append(waiting, e)
		}
	}
	s.verdicts = known
	if len(waiting) == 0 {
		return
	}
	ship := c.Ship
	c.Jobs.Study("library", func(ctx context.Context) func() {
		found := make([]verdict, len(waiting))
		for i := 0; i < len(waiting) && pace.Yield(ctx) == nil; i++ {
			var a *stability.Analysis
			condition, err := waiting[i].Condition()
			if err == nil {
				a, err = evaluate.Judge(ctx, ship, condition)
			}
			found[i] = verdictOf(a, err)
		}
		return func() {
			for i, e := range waiting {
				s.verdicts[e.Text] = found[i]
			}
		}
	})
}

func verdictOf(a *stability.Analysis, problem error) verdict {
	if a == nil {
		return verdict{status: model.Unknown, problem: problem}
	}
	r := &a.Result
	return verdict{widgets.ShownWhole(r.Status, false, r.Damage != nil), r.Checking, r.Summary(), model.Known(r.Displacement), r.GM, nil}
}
