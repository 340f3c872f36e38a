package state

import (
	"cmp"
	"encoding/json"
	"maps"

	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// StoredDraft is a screen's own work in storage, with the refused text of its fields.
// Every tab shows the same draft: one that finds it Changed must Read it again before it may Write.
type StoredDraft struct {
	text, refused string // as this tab last read or wrote them
	view          string // whose fields they are
	unkept        bool
}

const refusedPrefix = "refused/"

func (d *StoredDraft) holds(typed *draft) bool { return typed.route.View == d.view && !typed.ofLoading }

// Read gives the stored text, and marks the screen's fields as they were left.
// It is first called when the screen opens.
func (d *StoredDraft) Read(a *App, key string) (text string, found bool) {
	text, found = a.Storage.Get(key)
	marks, _ := a.Storage.Get(refusedPrefix + key)
	*d = StoredDraft{text: text, refused: marks, view: cmp.Or(d.view, a.Router.route.View)}
	maps.DeleteFunc(a.Fields.drafts, func(_ fieldKey, typed *draft) bool { return d.holds(typed) })
	var refused []saved.Refusal
	if found && json.Unmarshal([]byte(marks), &refused) == nil {
		a.Fields.mark(refused, false)
	}
	return text, found
}

// Write stores the text. The error can be shown to the user.
func (d *StoredDraft) Write(a *App, key, text string) error {
	marks, err := "", error(nil)
	if refused := a.Fields.refusals(d.holds); len(refused) > 0 {
		data, _ := json.Marshal(refused) // it holds only text
		marks = string(data)
		err = a.Storage.Set(refusedPrefix+key, marks)
	}
	if err == nil {
		err = a.Storage.Set(key, text)
	}
	if d.unkept = err != nil; d.unkept {
		return err
	}
	if marks == "" {
		a.Storage.Delete(refusedPrefix + key)
	}
	d.text, d.refused = text, marks
	return nil
}

// WriteJSON is Write for a record.
func (d *StoredDraft) WriteJSON(a *App, key string, record any) error {
	text, err := json.Marshal(record)
	if err != nil {
		return err
	}
	return d.Write(a, key, string(text))
}

// Delete removes the draft from storage.
func (d *StoredDraft) Delete(a *App, key string) {
	a.Storage.Delete(key)
	a.Storage.Delete(refusedPrefix + key)
	d.text, d.refused, d.unkept = "", "", false
}

// Changed reports whether another tab has written the draft since this one read or wrote it, and tells the user.
// Work that storage has refused exists only in this tab, and so never gives way.
func (d *StoredDraft) Changed(a *App, key string) bool {
	text, found := a.Storage.Get(key)
	marks, _ := a.Storage.Get(refusedPrefix + key)
	if !found || d.unkept || text == d.text && marks == d.refused {
		return false
	}
	a.Notices.Notify(words.M("This was changed in another tab, and this one has followed."))
	return true
}
