package state

import (
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

const carriedTopic = "carried"

// Adopt keeps a user's vessel in storage and opens her. If she takes the place of another with her id,
// the user is told and can undo it. If she cannot be kept she is opened all the same, and the user is told.
func (v *Vessels) Adopt(ship *stability.Ship, condition *model.Condition) {
	vessel, id := ship.Vessel, ship.Vessel.ID
	others, undo := v.othersWithID(vessel), v.restorer(id)
	delete(v.visiting, id)
	v.forgetDatum(id)
	v.kept = nil
	v.notices.Retract(carriedTopic + id)
	if err := saved.KeepVessel(v.storage, vessel); err != nil {
		v.Receive(ship)
		v.notices.Post(Notice{
			Message: words.M("%s is open, but cannot be kept on this device: %s. Keep her vessel file, and open it again next time.",
				vessel.Name, err),
			Grave: true, Topic: "vessel",
		})
	} else {
		v.noteReplaced(vessel, others)
	}
	v.editor.Open(ship, condition)
	if len(others) == 0 {
		return
	}
	old := others[0]
	message := words.M("%s has taken the place of %s on this device, because both have the id “%s”.",
		vessel.Name, old.Name, id)
	if old.Name == vessel.Name {
		message = words.M("This data of %s has taken the place of her earlier data on this device.", vessel.Name)
	}
	// The notice stays with this id, since it may be the only way back to her.
	topic := "replaced/" + id + "/" + old.Name
	v.notices.Post(Notice{Message: message, Grave: true, Topic: topic, Vessel: id, Offer: words.M("Undo"), Do: undo})
}

// othersWithID lists the vessels that differ from one and that she would replace or hide, the stored one first.
func (v *Vessels) othersWithID(vessel *model.Vessel) []*model.Vessel {
	var held []*model.Vessel
	if kept, err := saved.Vessel(v.host, vessel.ID); err == nil {
		held = append(held, kept)
	}
	if ship := v.visiting[vessel.ID]; ship != nil {
		held = append(held, ship.Vessel)
	}
	if len(held) == 0 && fleet.Has(vessel.ID) {
		if bundled, err := fleet.Vessel(vessel.ID); err == nil {
			held = append(held, bundled)
		}
	}
	return slices.DeleteFunc(held, func(other *model.Vessel) bool { return sameVessel(other, vessel) })
}

func sameVessel(a, b *model.Vessel) bool {
	return a.Name == b.Name && files.Checksum(a) == files.Checksum(b)
}

// restorer gives a function that makes an id mean again what it means now, and opens her.
func (v *Vessels) restorer(id string) func() {
	keys, texts := []string{saved.VesselPrefix + id, saved.ReplacedKey(id)}, map[string]string{}
	for _, key := range keys {
		if text, found := v.storage.Get(key); found {
			texts[key] = text
		}
	}
	visitor := v.visiting[id]
	return func() {
		for _, key := range keys {
			if text, found := texts[key]; !found {
				v.storage.Delete(key)
			} else if err := v.storage.Set(key, text); err != nil {
				v.notices.Complain(err)
				return
			}
		}
		if delete(v.visiting, id); visitor != nil {
			v.Receive(visitor)
		}
		v.reopen(id)
	}
}

// reopen opens a vessel from her data as it is now, even if she is on screen.
func (v *Vessels) reopen(id string) {
	v.kept = nil
	if ship, err := v.prepare(id); err != nil {
		v.notices.Complain(err)
	} else {
		v.editor.Open(ship, nil)
	}
}

func (v *Vessels) replacedChecksums(id string) []string {
	text, _ := v.storage.Get(saved.ReplacedKey(id))
	return strings.Fields(text)
}

func (v *Vessels) noteReplaced(vessel *model.Vessel, others []*model.Vessel) {
	if len(others) == 0 {
		return
	}
	list := v.replacedChecksums(vessel.ID)
	for _, other := range others {
		list = append(list, files.Checksum(other))
	}
	slices.Sort(list)
	// Without the list, a saved copy of the app still says that its vessel differs.
	_ = v.storage.Set(saved.ReplacedKey(vessel.ID), strings.Join(slices.Compact(list), " "))
}

// Carry takes in the vessel that a saved copy of the app holds. If the device has other data for her,
// the user is told, and the file's is used unless it has been replaced on this device before.
func (v *Vessels) Carry(ship *stability.Ship) {
	id := ship.Vessel.ID
	kept, err := saved.Vessel(v.host, id)
	switch {
	case err != nil:
		v.Receive(ship)
	case sameVessel(kept, ship.Vessel):
	case slices.Contains(v.replacedChecksums(id), files.Checksum(ship.Vessel)):
		v.notices.Post(Notice{
			Message: words.M("This file holds earlier data for %s. The later data on this device is in use. Save the app again to bring the file up to date.",
				kept.Name),
			Grave: true, Topic: carriedTopic + id, Offer: words.M("Use the file's data"),
			Do: func() { v.Adopt(ship, nil) },
		})
	default:
		v.Receive(ship)
		v.notices.Post(Notice{
			Message: words.M("This file and this device hold different data for %s. The file's data is in use.",
				ship.Vessel.Name),
			Grave: true, Topic: carriedTopic + id, Offer: words.M("Use the device's data"), Do: func() {
				delete(v.visiting, id)
				v.noteReplaced(kept, []*model.Vessel{ship.Vessel})
				v.reopen(id)
			},
		})
	}
}
