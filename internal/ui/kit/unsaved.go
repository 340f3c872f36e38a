package kit

import (
	"cmp"
	"slices"
	"time"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// Unsaved reports whether the loading has edits that are neither in the library nor in a file.
func (c *Context) Unsaved() bool { return c.copy == saved.Unsaved }

// MarkSaved takes in that the loading has been saved under a name, which becomes its own.
func (c *Context) MarkSaved(name string) {
	loading := c.Loading()
	if loading.Copy != saved.Unsaved && name == loading.Condition.Name {
		return
	}
	c.history.endGesture()
	loading.Condition.Name, loading.Copy = name, saved.Kept
	c.edit(loading)
}

// Replace puts another condition on screen, as one undo step. Unsaved edits of the old one are put aside.
// The condition must be one that can be had again: a sample, or one from the library, a file or a link.
func (c *Context) Replace(condition model.Condition) {
	c.ReplaceLoading(saved.Loading{Condition: condition, Copy: saved.Kept})
}

// ReplaceLoading is Replace for a loading that may be unsaved, or have marked entries.
func (c *Context) ReplaceLoading(loading saved.Loading) {
	if len(loading.Refused) == 0 && c.IsSample(loading.Condition) {
		loading.Copy = saved.Sample
	}
	c.history.choose(c.step())
	c.exchange(loading)
}

// exchange swaps the loading on screen for another. Unsaved work is always either on screen or put aside.
func (c *Context) exchange(next saved.Loading) {
	before := c.Loading()
	err := c.putAside(before)
	c.markLoading(next.Refused)
	c.edit(next)
	name := c.NameOf(before.Condition)
	switch {
	case err != nil:
		c.Post(Notice{
			Message: words.M("Your changes to “%s” cannot be kept: %s. Go back, and save them to a file.", name, err),
			Grave:   true, Offer: words.M("Go back to them"), Do: func() {
				if c.OpenVessel(before.Condition.Vessel, nil) == nil {
					c.ReplaceLoading(before)
				}
			},
		})
	case c.isWork(before):
		kept := words.M("Your changes to “%s” are kept under “Unsaved work” in the list of conditions.", name)
		c.NotifyUndo(kept, func() { c.ReplaceLoading(before) })
	}
	if key := c.asideAs(next); key != "" {
		if c.SaveNow(); !c.Unkept() {
			c.Storage.Delete(key)
		}
	}
}

// NameOf is a condition's name, or what stands for it.
func (c *Context) NameOf(condition model.Condition) string {
	return cmp.Or(condition.Name, c.T("Unnamed condition"))
}

// isWork reports whether a loading would be missed.
func (c *Context) isWork(l saved.Loading) bool {
	return l.Copy == saved.Unsaved && (len(l.Refused) > 0 || !c.IsSample(l.Condition))
}

func (c *Context) putAside(loading saved.Loading) error {
	if !c.isWork(loading) || c.asideAs(loading) != "" {
		return nil
	}
	text, err := loading.Text()
	if err != nil {
		return err
	}
	return c.Storage.Set(saved.DatedKey(c.Storage, saved.UnsavedPrefix(c.Ship.Vessel.ID), c.Now()), text)
}

// asideAs is the key under which just this loading is put aside, or "".
func (c *Context) asideAs(loading saved.Loading) string {
	wanted, _ := loading.Text()
	for _, key := range c.Storage.Keys(saved.UnsavedPrefix(c.Ship.Vessel.ID)) {
		if text, _ := c.Storage.Get(key); text == wanted {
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

// UnsavedWork lists that of the open vessel, the newest first.
func (c *Context) UnsavedWork() []UnsavedWork {
	var list []UnsavedWork
	for _, key := range slices.Backward(c.Storage.Keys(saved.UnsavedPrefix(c.Ship.Vessel.ID))) {
		text, _ := c.Storage.Get(key)
		loading, err := saved.ReadLoading(text, c.Ship.Vessel.ID)
		if err != nil {
			err = words.M("This saved condition cannot be read: %s", err)
		}
		list = append(list, UnsavedWork{key, loading, err})
	}
	return list
}

// Resume puts unsaved work back on screen.
func (c *Context) Resume(work UnsavedWork) {
	if work.Problem != nil {
		c.Complain(work.Problem)
		return
	}
	c.ReplaceLoading(work.Loading)
}

// DateOf is when an entry of the library or of the unsaved work was stored, in the user's zone.
// It is "" if that is not known.
func (c *Context) DateOf(key string) string {
	at := saved.DateOf(key)
	if at.IsZero() {
		return ""
	}
	return at.In(c.Now().Location()).Format(time.DateOnly + " 15:04")
}

// IsSample reports whether a condition is one of the ship's samples, untouched.
func (c *Context) IsSample(condition model.Condition) bool {
	return slices.ContainsFunc(c.Samples(), func(sample model.Condition) bool {
		if sample.Name != condition.Name {
			return false
		}
		a, _ := saved.Loading{Condition: sample}.Text()
		b, _ := saved.Loading{Condition: condition}.Text()
		return a == b
	})
}

// asEdited takes from an edited sample the name and the note that were true only of the sample.
func (c *Context) asEdited(before saved.Loading, after model.Condition) model.Condition {
	was := before.Condition
	// A sample that was saved to a file and changed there, or edited in an early version, is known by its words.
	alike := func(sample model.Condition) bool {
		return sample.Note != "" && sample.Note == was.Note && sample.Name == was.Name
	}
	if before.Copy != saved.Sample && !slices.ContainsFunc(c.Samples(), alike) {
		return after
	}
	if after.Note == was.Note {
		after.Note = ""
	}
	if after.Name == was.Name {
		after.Name = c.T("%s (edited)", was.Name)
	}
	return after
}
