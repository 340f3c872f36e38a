package state

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// Open makes a ship the one on screen. Without a condition she has her
// autosaved loading, or else her first sample. A given condition is one undo step from that.
func (e *Editor) Open(ship *stability.Ship, condition *model.Condition) {
	e.autosave.SaveNow()
	e.notices.dropPassing()
	onScreen, same := e.Loading(), e.Ship != nil && e.Ship.Vessel.ID == ship.Vessel.ID
	e.Ship, e.samples = ship, nil
	if id := ship.Vessel.ID; !e.vessels.IsOwn(id) {
		e.samples, _ = fleet.TranslatedSamples(*e.lang, id) // the fleet's tests read them all
	} else {
		for _, test := range ship.Vessel.TestConditions {
			e.samples = append(e.samples, test.Condition)
		}
	}
	if same && e.autosave.edited {
		e.show(onScreen)
	} else {
		e.history = history{}
		e.open(e.autosave.restore())
	}
	if condition != nil {
		e.Replace(*condition)
	}
}

// Samples are the conditions that come with the ship on screen.
func (e *Editor) Samples() []model.Condition { return e.samples }

// EmptyCondition is the light ship in sea water.
func (e *Editor) EmptyCondition() model.Condition {
	return model.Condition{
		Format: model.ConditionFormat, Vessel: e.Ship.Vessel.ID,
		Name: e.lang.T("New condition"), WaterDensity: model.SeaWater,
	}
}

// Unsaved reports whether the loading has edits that are neither in the library nor in a file.
func (e *Editor) Unsaved() bool { return e.copy == saved.Unsaved }

// MarkSaved takes in that the loading has been saved under a name, which becomes its own.
func (e *Editor) MarkSaved(name string) {
	loading := e.Loading()
	if loading.Copy != saved.Unsaved && name == loading.Condition.Name {
		return
	}
	e.history.endGesture()
	loading.Condition.Name, loading.Copy = name, saved.Kept
	e.edit(loading)
}

// Replace puts another condition on screen, as one undo step. Unsaved edits of the old one are put aside.
// The condition must be one that can be had again: a sample, or one from the library, a file or a link.
func (e *Editor) Replace(condition model.Condition) {
	e.ReplaceLoading(saved.Loading{Condition: condition, Copy: saved.Kept})
}

// ReplaceLoading is Replace for a loading that may be unsaved, or have marked entries.
func (e *Editor) ReplaceLoading(loading saved.Loading) {
	if len(loading.Refused) == 0 && e.IsSample(loading.Condition) {
		loading.Copy = saved.Sample
	}
	e.history.choose(e.step())
	e.exchange(loading)
}

// exchange swaps the loading on screen for another. Unsaved work is always either on screen or put aside.
func (e *Editor) exchange(next saved.Loading) {
	before := e.Loading()
	err := e.aside.put(before)
	e.fields.markLoading(next.Refused)
	e.edit(next)
	name := e.NameOf(before.Condition)
	switch {
	case err != nil:
		e.notices.Post(Notice{
			Message: words.M("Your changes to “%s” cannot be kept: %s. Go back, and save them to a file.", name, err),
			Grave:   true, Offer: words.M("Go back to them"), Do: func() {
				if e.vessels.Open(before.Condition.Vessel, nil) == nil {
					e.ReplaceLoading(before)
				}
			},
		})
	case e.isWork(before):
		kept := words.M("Your changes to “%s” are kept under “Unsaved work” in the list of conditions.", name)
		e.notices.NotifyUndo(kept, func() { e.ReplaceLoading(before) })
	}
	if key := e.aside.keyOf(next); key != "" {
		if e.autosave.SaveNow(); !e.autosave.Unkept() {
			e.storage.Delete(key)
		}
	}
}

// NameOf is a condition's name, or what stands for it.
func (e *Editor) NameOf(condition model.Condition) string {
	return cmp.Or(condition.Name, e.lang.T("Unnamed condition"))
}

// isWork reports whether a loading would be missed.
func (e *Editor) isWork(l saved.Loading) bool {
	return l.Copy == saved.Unsaved && (len(l.Refused) > 0 || !e.IsSample(l.Condition))
}

// IsSample reports whether a condition is one of the ship's samples, untouched.
func (e *Editor) IsSample(condition model.Condition) bool {
	return slices.ContainsFunc(e.Samples(), func(sample model.Condition) bool {
		if sample.Name != condition.Name {
			return false
		}
		a, _ := saved.Loading{Condition: sample}.Text()
		b, _ := saved.Loading{Condition: condition}.Text()
		return a == b
	})
}

// asEdited takes from an edited sample the name and the note that were true only of the sample.
func (e *Editor) asEdited(before saved.Loading, after model.Condition) model.Condition {
	was := before.Condition
	// A sample that was saved to a file and changed there, or edited in an early version, is known by its words.
	alike := func(sample model.Condition) bool {
		return sample.Note != "" && sample.Note == was.Note && sample.Name == was.Name
	}
	if before.Copy != saved.Sample && !slices.ContainsFunc(e.Samples(), alike) {
		return after
	}
	if after.Note == was.Note {
		after.Note = ""
	}
	if after.Name == was.Name {
		after.Name = e.lang.T("%s (edited)", was.Name)
	}
	return after
}

// SaveCondition gives the user the loading as a condition file.
func (e *Editor) SaveCondition() {
	if err := e.Unready(); err != nil {
		// A file has no way to leave a figure open, and would pass a part of one for the whole.
		e.notices.Complain(err)
		return
	}
	data, err := files.WriteCondition(e.Condition)
	if err != nil {
		e.notices.Complain(err)
		return
	}
	e.page.Download(e.Ship.Vessel.ID+" "+e.Condition.Name+".json", "application/json", data)
	e.MarkSaved(e.Condition.Name)
}
