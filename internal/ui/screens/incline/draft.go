package incline

import (
	"encoding/json"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/inclining"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

const (
	storageKey  = "incline/draft"
	draftFormat = "plimsoll-inclining-draft/1"
)

// draft is a test that may be unfinished. It outlives the page.
type draft struct {
	Format string         `json:"format"`
	Test   inclining.Test `json:"test"`
	// Blanks are the places of figures not yet given, which are NaN in memory and zero in storage.
	Blanks   []string       `json:"blanks,omitempty"`
	Practice *practiceState `json:"practice,omitempty"`
}

type practiceState struct {
	Seed  uint64          `json:"seed"`
	Moved inclining.Moved `json:"moved"`
	Sums  studentSums     `json:"sums,omitzero"`
}

var blank = math.NaN()

// blankDraft has room for the usual first reading and eight shifts.
func blankDraft() *draft {
	d := &draft{Test: inclining.Test{Pendulums: []inclining.Pendulum{{Length: blank}, {Length: blank}}}}
	for range 9 {
		d.addShift()
	}
	d.Test.Shifts[0].Moment = 0
	return d
}

func (d *draft) addShift() {
	d.Test.Shifts = append(d.Test.Shifts, inclining.Shift{Moment: blank, Readings: slices.Repeat([]float64{blank}, len(d.Test.Pendulums))})
}

// filled is the test without the shifts at its end that have not been read yet.
func (d *draft) filled() inclining.Test {
	test := d.Test
	for n := len(test.Shifts); n > 1 && !slices.ContainsFunc(test.Shifts[n-1].Readings, isGiven); n-- {
		test.Shifts = test.Shifts[:n-1]
	}
	test.Shifts = slices.Clone(test.Shifts)
	for i, shift := range test.Shifts {
		test.Shifts[i].Swings = swingsRead(shift)
	}
	return test
}

func (d *draft) setBlanks(to float64) {
	blanks := map[string]bool{}
	for _, place := range d.Blanks {
		blanks[place] = true
	}
	for _, entry := range d.Test.Entries() {
		if blanks[entry.Place] {
			kit.SetFigure(&d.Test, entry.Place, model.Figure{Value: to})
		}
	}
}

func (s *screen) keep(c *kit.Context) {
	d := s.draft
	d.Format, d.Blanks = draftFormat, nil
	for _, entry := range d.Test.Entries() {
		if entry.Required && !entry.Value.Known {
			d.Blanks = append(d.Blanks, entry.Place)
		}
	}
	stored := *d
	stored.setBlanks(0)
	err := s.stored.WriteJSON(c.App, storageKey, stored)
	if c.Notices.Retract(storageKey); err != nil {
		c.Notices.Post(state.Notice{Message: words.M("This test cannot be kept on this device, so save it to a file. %s", err), Grave: true, Topic: storageKey})
	}
}

// FollowOtherTab shows the test as another tab has left it.
func (s *screen) FollowOtherTab(c *kit.Context) { s.follow(c) }

func (s *screen) follow(c *kit.Context) (changed bool) {
	if !s.stored.Changed(c.App, storageKey) {
		return false
	}
	if d := s.restore(c); d != nil {
		*s = screen{draft: d, stored: s.stored, tab: s.tab}
		s.work(c)
	}
	return true
}

func (s *screen) restore(c *kit.Context) *draft {
	text, found := s.stored.Read(c.App, storageKey)
	if !found {
		return nil
	}
	d := &draft{}
	if json.Unmarshal([]byte(text), d) != nil || d.Format != draftFormat || d.Test.CheckLists() != nil {
		c.Notices.Complain(words.M("The inclining test that was kept on this device cannot be read."))
		return nil
	}
	d.setBlanks(blank)
	return d
}
