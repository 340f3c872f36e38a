package state

import (
	"slices"

	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// Aside keeps the loadings that left the screen with unsaved edits.
type Aside struct {
	storage saved.Storage
	editor  *Editor
	notices *Notices
	page    *Page
}

func (a *Aside) put(loading saved.Loading) error {
	if !a.editor.isWork(loading) || a.keyOf(loading) != "" {
		return nil
	}
	text, err := loading.Text()
	if err != nil {
		return err
	}
	return a.storage.Set(saved.DatedKey(a.storage, saved.UnsavedPrefix(a.editor.Ship.Vessel.ID), a.page.Now()), text)
}

// keyOf is the key under which just this loading is put aside, or "".
func (a *Aside) keyOf(loading saved.Loading) string {
	wanted, _ := loading.Text()
	for _, key := range a.storage.Keys(saved.UnsavedPrefix(a.editor.Ship.Vessel.ID)) {
		if text, _ := a.storage.Get(key); text == wanted {
			return key
		}
	}
	return ""
}

// UnsavedWork is a loading that left the screen with unsaved edits.
type UnsavedWork struct {
	Key string
	saved.Loading
	Problem error // why it cannot be read, if so
}

// List gives that of the open vessel, the newest first.
func (a *Aside) List() []UnsavedWork {
	var list []UnsavedWork
	for _, key := range slices.Backward(a.storage.Keys(saved.UnsavedPrefix(a.editor.Ship.Vessel.ID))) {
		text, _ := a.storage.Get(key)
		loading, err := saved.ReadLoading(text, a.editor.Ship.Vessel.ID)
		if err != nil {
			err = words.M("This saved condition cannot be read: %s", err)
		}
		list = append(list, UnsavedWork{key, loading, err})
	}
	return list
}

// Resume puts unsaved work back on screen.
func (a *Aside) Resume(work UnsavedWork) {
	if work.Problem != nil {
		a.notices.Complain(work.Problem)
		return
	}
	a.editor.ReplaceLoading(work.Loading)
}
