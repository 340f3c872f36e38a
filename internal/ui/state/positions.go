package state

import (
	"cmp"
	"context"
	"errors"
	"unicode/utf8"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// Ruler writes and reads positions along the ship on screen.
func (e *Editor) Ruler() ruler.Ruler { return ruler.Of(e.Ship.Vessel) }

// IsPosition reports a field of this screen that is for a position along the ship.
func (fs *Fields) IsPosition(action, arg string) bool {
	return fs.known[fs.keyOf(action, arg)].Ruler != nil
}

// readPosition gives the x of the draft's text. A bare figure that was begun under another datum is refused until
// it is begun again, or mending one digit of it would move a weight by half the ship.
func (d *draft) readPosition(r ruler.Ruler, earlier *draft) model.Figure {
	if r.Datum() != model.FromAP {
		d.datum = r.Datum()
	}
	if isBlank(d.text) {
		return model.Figure{}
	}
	place, stated, err := r.Parse(d.text)
	if earlier != nil && earlier.datum != d.datum && !stated && utf8.RuneCountInString(d.text) > 1 {
		d.datum = earlier.datum
		err = words.M("ruler.begun-otherwise", d.text, words.M("ruler.origin."+string(cmp.Or(d.datum, model.FromAP))))
	}
	var x float64
	if err == nil {
		x, err = r.Locate(place)
	}
	d.reason, _ = errors.AsType[words.Message](err)
	return model.Figure{Value: x, Known: err == nil}
}

// SetDatum changes how positions along the ship on screen are given, on this device. Her data and loading stay.
func (v *Vessels) SetDatum(datum model.Datum) {
	vessel := *v.editor.Ship.Vessel
	vessel.Datum = v.editor.Ruler().From(datum).Datum()
	ship, err := stability.Prepare(context.Background(), &vessel)
	if err != nil {
		v.notices.Complain(err)
		return
	}
	saved.ChangeSettings(v.storage, func(s *saved.Settings) {
		if s.Datums == nil {
			s.Datums = map[string]model.Datum{}
		}
		s.Datums[vessel.ID] = vessel.Datum
	})
	if v.visiting[vessel.ID] != nil {
		v.Receive(ship)
	}
	v.editor.Ship = ship
	v.editor.show(v.editor.Loading())
}

// asChosen is a vessel with the datum that was chosen for her on this device, if she can use it.
func (v *Vessels) asChosen(vessel *model.Vessel) *model.Vessel {
	datum, chosen := saved.ReadSettings(v.storage).Datums[vessel.ID]
	if !chosen || ruler.Of(vessel).From(datum).Datum() != datum {
		return vessel
	}
	changed := *vessel
	changed.Datum = datum
	return &changed
}

// forgetDatum lets the datum in a vessel's data hold again.
func (v *Vessels) forgetDatum(id string) {
	if _, chosen := saved.ReadSettings(v.storage).Datums[id]; chosen {
		saved.ChangeSettings(v.storage, func(s *saved.Settings) { delete(s.Datums, id) })
	}
}
