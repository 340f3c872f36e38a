package exercises

import (
	"encoding/json"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// The keys of storage. A subject follows the first, and a set's code the next two.
const (
	practiceKey = saved.PracticePrefix
	workKey     = saved.ExercisesPrefix + "work/"
	classKey    = saved.ExercisesPrefix + "class/"
	draftKey    = saved.ExercisesPrefix + "draft"
)

// record is where one page of the screen keeps its work, which every tab shares.
type record struct {
	key    string
	stored state.StoredDraft
}

func (r *record) read(c *kit.Context, key string, into any) {
	r.key = key
	if text, found := r.stored.Read(c.App, key); found && json.Unmarshal([]byte(text), into) != nil {
		c.Notices.Complain(words.M("The exercises that were kept on this device cannot be read."))
	}
}

func (r *record) write(c *kit.Context, value any) {
	err := r.stored.WriteJSON(c.App, r.key, value)
	if c.Notices.Retract(saved.ExercisesPrefix); err != nil {
		c.Notices.Post(state.Notice{
			Message: words.M("This cannot be kept on this device, so save its file before you leave. %s", err),
			Grave:   true, Topic: saved.ExercisesPrefix,
		})
	}
}

func (r *record) changed(c *kit.Context) bool { return r.stored.Changed(c.App, r.key) }

// forget deletes the record, with a way back.
func (r *record) forget(c *kit.Context) {
	key := r.key
	text, _ := c.Storage.Get(key)
	r.stored.Delete(c.App, key)
	c.Router.Go(View)
	c.Notices.NotifyUndo(words.M("Deleted."), func() {
		if err := c.Storage.Set(key, text); err != nil {
			c.Notices.Complain(err)
		}
		c.Router.Go(View)
	})
}
