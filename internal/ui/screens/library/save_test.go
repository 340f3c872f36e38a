package library

import (
	"encoding/json"
	"errors"
	"testing"

	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/state"
)

func askedToReplace(t *testing.T) *kittest.Driver {
	d := kittest.Open(t, New(), "barge")
	save(d, ballasted("Trial", 60))
	d.Do(func() { d.Commit(ballasted("Trial", 70)) })
	d.Click(actionSave, "")
	d.Shows("“Trial” is already in the library. Replace it", "960.0 t")
	return d
}

func TestSavingAgainUnderANameOffersToReplaceIt(t *testing.T) {
	d := askedToReplace(t)
	d.Click(actionReplace, "")
	expectNames(t, d, "Trial")
	d.Lacks("960.0 t", "Keep both")
	if d.Unsaved() {
		t.Error("the loading still counts as unsaved")
	}
	acceptNotice(d)
	expectNames(t, d, "Trial")
	if d.Shows("960.0 t", "970.0 t"); !d.Unsaved() {
		t.Error("the loading counts as saved, though its entry is gone")
	}
}

func TestAReplacementThatCannotBeStoredKeepsTheOldEntry(t *testing.T) {
	d := askedToReplace(t)
	d.Host.SetError = errors.New("storage is full")
	d.Click(actionReplace, "")
	d.Shows("storage is full", "960.0 t")
}

func TestATabThatIsBehindUndoesNothingOfAnothers(t *testing.T) {
	first := askedToReplace(t)
	old := first.Library.List(first.Ship.Vessel.ID)[0].Key
	second, third := kittest.OpenOn(t, first.Host, New(), "barge"), kittest.OpenOn(t, first.Host, New(), "barge")
	second.Do(func() { second.Commit(ballasted("Trial", 80)) })
	second.Click(actionSave, "")
	second.Click(actionReplace, "")

	first.Click(actionReplace, "") // of an entry that it has not seen
	first.Shows("980.0 t", "Replace it")
	third.Type("rename", old, "Back again")
	expectNames(t, third, "Trial")
}

func TestEntriesShowTheirDates(t *testing.T) {
	host := kittest.NewHost()
	if err := json.Unmarshal(fixture(t, "storage-1.json"), &host.Stored); err != nil {
		t.Fatal(err)
	}
	host.Stored["library/barge/undated"] = state.EntryText(ballasted("Undated", 33))
	d := kittest.OpenOn(t, host, New(), "barge")
	d.Shows("2025-03-14 09:30", "933.0 t")
	d.Lacks("1970", "0001")
}

func TestUnsavedWorkIsDeletedWithUndo(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	d.Do(func() { d.Commit(ballasted("Half done", 60)) })
	d.Do(func() { d.Replace(ballasted("Other", 10)) })
	key := d.Aside.List()[0].Key
	d.Click(actionDiscard, key)
	d.Lacks("These had unsaved changes")
	acceptNotice(d)
	if d.Click(actionResume, key); d.Condition.Name != "Half done" {
		t.Errorf("the loading is %q", d.Condition.Name)
	}
}
