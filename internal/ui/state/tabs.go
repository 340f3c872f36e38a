package state

import (
	"strings"

	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// StoredElsewhere takes in that another tab has written a key, or with "" has cleared them all.
func (a *App) StoredElsewhere(key string) {
	id := a.Ship.Vessel.ID
	if saved.AreBoxes(key) {
		return // the autosave that names them follows
	}
	if key != saved.LoadingKey(id) {
		a.StorageRevision++
	}
	if changed, isVessel := strings.CutPrefix(key, saved.VesselPrefix); isVessel || key == "" {
		a.Vessels.meetOtherVessel(changed)
	}
	switch key {
	case "":
		a.Autosave.unsaved = a.Autosave.edited
	case saved.LoadingKey(id):
		a.Autosave.meetOtherTab()
	default:
		a.screens.StoredElsewhere()
	}
}

// meetOtherVessel keeps the ship on screen as she is until the user asks for her new data. Any other is read anew.
func (v *Vessels) meetOtherVessel(changed string) {
	_, stored := v.host.Get(saved.VesselPrefix + changed)
	id := v.editor.Ship.Vessel.ID
	switch {
	case stored:
		delete(v.visiting, changed)
	case v.IsOwn(id) && (changed == id || changed == ""):
		v.Receive(v.editor.Ship)
	}
	if v.kept = nil; changed == id {
		v.notices.Post(Notice{
			Message: words.M("The data of %s was changed in another tab. This tab still uses the old data.",
				v.editor.Ship.Vessel.Name),
			Grave: true, Topic: "vessel", Offer: words.M("Use the new data"), Do: func() {
				delete(v.visiting, id)
				v.reopen(id)
			},
		})
	}
}

// meetOtherTab follows the other tab, unless this one has work of its own.
// That is then set aside, where a reload finds it.
func (s *Autosave) meetOtherTab() {
	id := s.editor.Ship.Vessel.ID
	theirs, _, found := s.stored(saved.LoadingKey(id))
	switch {
	case !found:
	case !s.edited:
		s.editor.history.choose(s.editor.step())
		s.editor.open(theirs)
		s.notices.Notify(words.M("The loading was changed in another tab, and this one has followed."))
	default:
		s.refused = s.storeAside(id) != nil
		message := words.M("Another tab has changed this ship's loading. This tab still shows your own.")
		if len(theirs.Refused) > 0 {
			message = words.M("%s %s", message, words.M("The other has a marked entry, and no verdict."))
		}
		s.offerLoading(theirs, message, words.M("Show the other tab's"))
	}
}

// offerAside offers once what a tab has set aside. It then lies with the other unsaved work.
func (s *Autosave) offerAside() {
	key := saved.AsideKey(s.editor.Ship.Vessel.ID)
	if aside, _, found := s.stored(key); found {
		message := words.M(
			"This ship was loaded in two tabs at once. You see the later loading; the other was kept too.")
		s.offerLoading(aside, message, words.M("Show the other"))
		if s.aside.put(aside) != nil {
			return
		}
	}
	s.host.Delete(key)
}

func (s *Autosave) offerLoading(loading saved.Loading, message, offer words.Message) {
	s.notices.Post(Notice{Message: message, Grave: true, Topic: otherTabTopic, Offer: offer, Do: func() {
		if loading.Condition.Vessel == s.editor.Ship.Vessel.ID {
			s.editor.ReplaceLoading(loading)
		}
	}})
}
