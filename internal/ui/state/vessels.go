package state

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// Vessels finds and opens ships, and keeps the user's own. One of those hides a bundled vessel with the same id.
type Vessels struct {
	kept     map[string]string          // names by id; nil until storage is read
	visiting map[string]*stability.Ship // known to this page alone

	host     Host
	storage  saved.Storage
	lang     *words.Language
	editor   *Editor
	autosave *Autosave
	notices  *Notices
}

// Receive makes a ship known for as long as the page is open.
func (v *Vessels) Receive(ship *stability.Ship) {
	if v.visiting == nil {
		v.visiting = map[string]*stability.Ship{}
	}
	v.visiting[ship.Vessel.ID] = ship
}

// Disown removes one of the user's vessels, but not her loadings. If she is on screen, the default vessel takes her
// place.
func (v *Vessels) Disown(id string) error {
	v.autosave.SaveNow()
	v.storage.Delete(saved.VesselPrefix + id)
	delete(v.visiting, id)
	v.forgetDatum(id)
	v.kept = nil
	if v.editor.Ship.Vessel.ID != id {
		return nil
	}
	ship, err := v.prepare(fleet.List()[0].ID)
	if err == nil {
		v.editor.Open(ship, nil)
	}
	return err
}

// Reread takes in that this tab has put other text under some keys, as when a backup is restored.
// The ship on screen is opened again if her data or her loading is among them.
func (v *Vessels) Reread(keys []string) {
	v.kept = nil
	for _, key := range keys {
		if id, isVessel := strings.CutPrefix(key, saved.VesselPrefix); isVessel {
			delete(v.visiting, id)
		}
	}
	id := v.editor.Ship.Vessel.ID
	if !slices.Contains(keys, saved.VesselPrefix+id) && !slices.Contains(keys, saved.LoadingKey(id)) {
		return
	}
	if v.autosave.edited = false; !v.Knows(id) {
		id = fleet.List()[0].ID
	}
	v.reopen(id)
}

func (v *Vessels) keptNames() map[string]string {
	if v.kept == nil {
		v.kept = saved.VesselNames(v.host)
	}
	return v.kept
}

// IsOwn reports whether an id is that of a vessel which the user brought.
func (v *Vessels) IsOwn(id string) bool {
	_, kept := v.keptNames()[id]
	return kept || v.visiting[id] != nil
}

// Knows reports whether an id is that of any vessel on this device.
func (v *Vessels) Knows(id string) bool { return fleet.Has(id) || v.IsOwn(id) }

// NameOf is the name of a vessel on this device, or else the id itself.
func (v *Vessels) NameOf(id string) string {
	for _, vessel := range slices.Concat(v.Own(), fleet.List()) {
		if vessel.ID == id {
			return fleet.Name(*v.lang, vessel.Name)
		}
	}
	return id
}

// Own lists the user's vessels by name.
func (v *Vessels) Own() []fleet.Entry {
	names := maps.Clone(v.keptNames())
	for id, ship := range v.visiting {
		names[id] = ship.Vessel.Name
	}
	var list []fleet.Entry
	for id, name := range names {
		list = append(list, fleet.Entry{ID: id, Name: name})
	}
	slices.SortFunc(list, func(a, b fleet.Entry) int { return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.ID, b.ID)) })
	return list
}

// Open opens a bundled or kept vessel by her id, as Editor.Open does. After an error nothing has changed.
func (v *Vessels) Open(id string, condition *model.Condition) error {
	ship, err := v.Find(id)
	if err == nil {
		v.editor.Open(ship, condition)
	}
	return err
}

// Find prepares a bundled or kept vessel without opening her.
func (v *Vessels) Find(id string) (*stability.Ship, error) {
	if v.editor.Ship != nil && v.editor.Ship.Vessel.ID == id {
		return v.editor.Ship, nil
	}
	return v.prepare(id)
}

func (v *Vessels) prepare(id string) (*stability.Ship, error) {
	switch ship := v.visiting[id]; {
	case ship != nil:
		return ship, nil
	case v.IsOwn(id):
		vessel, err := saved.Vessel(v.host, id)
		if err == nil {
			ship, err = stability.Prepare(context.Background(), v.asChosen(vessel))
		}
		if err != nil {
			return nil, words.M("The copy of %s on this device cannot be read: %s. Open her vessel file again.", v.keptNames()[id], err)
		}
		return ship, nil
	case !fleet.Has(id):
		return nil, words.M("There is no vessel “%s” on this device. Open her vessel file first.", id)
	}
	ship, err := fleet.Ship(id)
	if err != nil {
		return nil, err
	}
	return ship.Reworded(v.asChosen(fleet.Translated(*v.lang, ship.Vessel))), nil
}
