package state

import (
	"context"
	"maps"

	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// Autosave keeps the loading on screen in storage, and reconciles it with what other tabs store.
type Autosave struct {
	edited  bool // in this tab, since the ship was opened
	unsaved bool // edited since it was last stored
	refused bool // by storage, the last time
	// refusedLate is about any write that the browser took, and could not finish.
	refusedLate bool
	// stranded holds the loadings that storage refused, by vessel, so that a change of vessel loses none.
	stranded map[string]saved.Loading

	host    Host
	editor  *Editor
	aside   *Aside
	jobs    *Jobs
	page    *Page
	notices *Notices
}

const (
	storageTopic  = "storage"
	otherTabTopic = "other-tab"
	// quickToSave is how many entries can be stored within a keystroke without being felt.
	quickToSave = 150
)

// Save stores the loading if it has changed: at once, or just after the page is drawn if it is long.
func (s *Autosave) Save() {
	switch {
	case !s.unsaved:
	case len(s.editor.Condition.Loads)+len(s.editor.Condition.Weights) <= quickToSave:
		s.SaveNow()
	case !s.jobs.Running(storageTopic):
		s.jobs.Start(storageTopic, func(context.Context) func() { return s.SaveNow })
	}
}

// SaveNow is Save without any delay.
func (s *Autosave) SaveNow() {
	if !s.unsaved {
		return
	}
	s.unsaved = false
	id := s.editor.Ship.Vessel.ID
	err := s.store(saved.LoadingKey(id))
	if err == nil {
		s.refused = false
		delete(s.stranded, id)
		s.notices.Retract(storageTopic)
		return
	}
	if !s.refused {
		s.notices.Post(Notice{
			Message: words.M("This loading is not being autosaved: %s. Save it to a file before you close the page.", err),
			Grave:   true, Topic: storageTopic, Offer: words.M("Save to a file"), Do: s.editor.SaveCondition,
		})
	}
	if s.stranded == nil {
		s.stranded = map[string]saved.Loading{}
	}
	s.refused, s.stranded[id] = true, s.editor.Loading()
}

func (s *Autosave) store(key string) error {
	text, err := s.editor.Loading().Text()
	if err != nil {
		return err
	}
	s.host.KeepForRescue(text)
	return s.host.Set(key, text)
}

// Unkept reports that the loading on screen, or other work, would not outlive the page.
func (s *Autosave) Unkept() bool { return s.refused || s.refusedLate }

// RefusedLate takes in whether storage has refused a write that it had seemed to take, and that is still not made.
func (s *Autosave) RefusedLate(refused bool) { s.refusedLate = refused }

// Stranded gives the loadings that storage has refused, by vessel.
func (s *Autosave) Stranded() map[string]saved.Loading { return maps.Clone(s.stranded) }

// restore finds the loading that a ship opens with.
func (s *Autosave) restore() saved.Loading {
	id := s.editor.Ship.Vessel.ID
	s.notices.Retract(otherTabTopic)
	s.host.KeepForRescue("")
	loading, stranded := s.stranded[id]
	if s.edited, s.refused = stranded, stranded; stranded {
		return loading
	}
	s.offerAside()
	if loading, found := s.stored(saved.LoadingKey(id)); found {
		text, _ := s.host.Get(saved.LoadingKey(id))
		s.host.KeepForRescue(text)
		return loading
	}
	if samples := s.editor.Samples(); len(samples) > 0 {
		return saved.Loading{Condition: samples[0], Copy: saved.Sample}
	}
	return saved.Loading{Condition: s.editor.EmptyCondition(), Copy: saved.Kept}
}

// stored reads a loading of the ship on screen, and tells the user of one that cannot be read.
func (s *Autosave) stored(key string) (saved.Loading, bool) {
	text, found := s.host.Get(key)
	if !found {
		return saved.Loading{}, false
	}
	loading, err := saved.ReadLoading(text, s.editor.Ship.Vessel.ID)
	if err != nil {
		s.notices.Post(Notice{
			Message: words.M("The autosaved loading of %s cannot be read (%s). What you see is not that loading.", s.editor.Ship.Vessel.Name, err),
			Grave:   true, Topic: "unreadable", Offer: words.M("Save what is left"),
			Do: func() { s.page.Download("damaged autosave.txt", "text/plain", []byte(text)) },
		})
	}
	return loading, err == nil
}
