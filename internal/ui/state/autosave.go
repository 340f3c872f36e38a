package state

import (
	"context"
	"maps"
	"slices"

	"plimsoll/internal/engine/model"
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
	// boxes are the containers that were last stored or read apart, which a keystroke need not encode again.
	boxes saved.Boxes
	// hadBoxes says that storage may hold some which are to be removed.
	hadBoxes bool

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
	const boxesToAnEntry = 10 // they change by a tap, which may take longer than a key
	c := &s.editor.Condition
	entries := len(c.Loads) + len(c.Weights)
	if !model.SameContainers(c.Containers, s.boxes.Containers) {
		entries += len(c.Containers) / boxesToAnEntry
	}
	switch {
	case !s.unsaved:
	case entries <= quickToSave:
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
	err := s.store(id)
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

// store writes the containers before the loading that names them, and only then removes those that it named before.
func (s *Autosave) store(vessel string) error {
	loading := s.editor.Loading()
	if err := s.encodeBoxes(loading.Condition); err != nil {
		return err
	}
	text, err := loading.TextBeside(s.boxes)
	if err != nil {
		return err
	}
	s.host.KeepForRescue(text)
	var held []string
	if s.boxes.Key != "" || s.hadBoxes {
		held = s.host.Keys(saved.BoxesPrefix(vessel)) // another tab may have removed ours
	}
	if s.boxes.Key != "" && !slices.Contains(held, s.boxes.Key) {
		if err := s.host.Set(s.boxes.Key, s.boxes.Text); err != nil {
			return err
		}
	}
	if err := s.host.Set(saved.LoadingKey(vessel), text); err != nil {
		return err
	}
	for _, key := range held {
		if key != s.boxes.Key && saved.ItemOf(key) == saved.LoadingKey(vessel) {
			s.host.Delete(key)
		}
	}
	s.hadBoxes = s.boxes.Key != ""
	return nil
}

func (s *Autosave) encodeBoxes(condition model.Condition) error {
	var boxes saved.Boxes
	switch {
	case len(condition.Containers) < saved.FewestApart:
	case model.SameContainers(condition.Containers, s.boxes.Containers):
		return nil
	default:
		var err error
		if boxes, err = saved.BoxesOf(condition); err != nil {
			return err
		}
	}
	s.keepBoxes(boxes)
	return nil
}

func (s *Autosave) keepBoxes(boxes saved.Boxes) {
	if s.boxes = boxes; boxes.Key != "" {
		s.hadBoxes = true
		s.host.KeepForRescue(boxes.Text)
	}
}

// storeAside keeps the loading whole, since the other tab may remove any containers that lie apart.
func (s *Autosave) storeAside(vessel string) error {
	text, err := s.editor.Loading().Text()
	if err != nil {
		return err
	}
	return s.host.Set(saved.AsideKey(vessel), text)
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
	s.boxes = saved.Boxes{}
	loading, stranded := s.stranded[id]
	if s.edited, s.refused = stranded, stranded; stranded {
		return loading
	}
	s.offerAside()
	if loading, boxes, found := s.stored(saved.LoadingKey(id)); found {
		s.keepBoxes(boxes)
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
func (s *Autosave) stored(key string) (saved.Loading, saved.Boxes, bool) {
	text, found := s.host.Get(key)
	if !found {
		return saved.Loading{}, saved.Boxes{}, false
	}
	loading, boxes, err := saved.ReadAutosave(s.host, text, s.editor.Ship.Vessel.ID)
	if err != nil {
		s.notices.Post(Notice{
			Message: words.M("The autosaved loading of %s cannot be read (%s). What you see is not that loading.", s.editor.Ship.Vessel.Name, err),
			Grave:   true, Topic: "unreadable", Offer: words.M("Save what is left"),
			Do: func() { s.page.Download("damaged autosave.txt", "text/plain", []byte(text)) },
		})
	}
	return loading, boxes, err == nil
}
