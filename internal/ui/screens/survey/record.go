package survey

import (
	"encoding/json"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

const recordFormat = "plimsoll-survey-draft/1"

// record is a vessel's survey in hand. It is kept apart from her loading, which changes between its ends.
type record struct {
	Format string       `json:"format"`
	Voyage model.Voyage `json:"voyage,omitzero"`
	// Ends are the start and the finish. Each is nil until it is recorded, and is replaced and never changed.
	Ends  [2]*model.Condition `json:"ends"`
	Taken [2]string           `json:"taken"`
	// Checked are the loading's own draught checks as they were at each end, before any correction here.
	Checked [2]*model.Survey `json:"checked"`
	survey.Claims
	Remarks string `json:"remarks,omitempty"`
	// Before is the survey that this one took the place of.
	Before *record `json:"before,omitempty"`
}

func (s *screen) restore(c *kit.Context) {
	s.vessel, s.record, s.asking = c.Ship.Vessel.ID, record{}, ""
	text, found := s.stored.Read(c.App, saved.SurveyKey(s.vessel))
	if found && (json.Unmarshal([]byte(text), &s.record) != nil || s.record.Format != recordFormat) {
		s.record = record{}
		c.Notices.Complain(words.M("survey.unreadable"))
	}
}

func (s *screen) keep(c *kit.Context) {
	key := saved.SurveyKey(s.vessel)
	s.record.Format = recordFormat
	err := s.stored.WriteJSON(c.App, key, s.record)
	if c.Notices.Retract(key); err != nil {
		c.Notices.Post(state.Notice{Message: words.M("survey.not-kept", err), Grave: true, Topic: key})
	}
}

// FollowOtherTab shows the survey as another tab has left it.
func (s *screen) FollowOtherTab(c *kit.Context) { s.follow(c) }

func (s *screen) follow(c *kit.Context) (changed bool) {
	if changed = s.stored.Changed(c.App, saved.SurveyKey(s.vessel)); changed {
		s.restore(c)
		s.work(c)
	}
	return changed
}

// replace puts another record in the place of this one, which is kept so that it can be brought back.
func (s *screen) replace(c *kit.Context, next record, said words.Message) {
	before, vessel := s.record, s.vessel
	kept := before
	kept.Before, next.Before = nil, &kept
	s.record = next
	c.Notices.NotifyUndo(said, func() {
		if s.vessel == vessel {
			s.record = before
			s.keep(c)
			s.work(c)
		}
	})
}
