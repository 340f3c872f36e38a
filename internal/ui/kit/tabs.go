package kit

import (
	"cmp"
	"encoding/json"
	"maps"
	"strings"

	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// StoredElsewhere takes in that another tab has written a key, or with "" has cleared them all.
func (c *Context) StoredElsewhere(key string) {
	id := c.Ship.Vessel.ID
	if key != saved.LoadingKey(id) {
		c.StorageRevision++
	}
	if changed, isVessel := strings.CutPrefix(key, saved.VesselPrefix); isVessel || key == "" {
		c.meetOtherVessel(changed)
	}
	switch key {
	case "":
		c.keeper.unsaved = c.keeper.edited
	case saved.LoadingKey(id):
		c.meetOtherTab()
	default:
		if screen, follows := c.showing.(Follower); follows {
			screen.FollowOtherTab(c)
		}
	}
}

// meetOtherVessel keeps the ship on screen as she is until the user asks for her new data. Any other is read anew.
func (c *Context) meetOtherVessel(changed string) {
	_, stored := c.host.Get(saved.VesselPrefix + changed)
	id := c.Ship.Vessel.ID
	switch {
	case stored:
		delete(c.vessels.visiting, changed)
	case c.IsOwn(id) && (changed == id || changed == ""):
		c.Receive(c.Ship)
	}
	if c.vessels.kept = nil; changed == id {
		c.Post(Notice{
			Message: words.M("The data of %s was changed in another tab. This tab still uses the old data.",
				c.Ship.Vessel.Name),
			Grave: true, Topic: "vessel", Offer: words.M("Use the new data"), Do: func() {
				delete(c.vessels.visiting, id)
				c.reopen(id)
			},
		})
	}
}

// meetOtherTab follows the other tab, unless this one has work of its own.
// That is then set aside, where a reload finds it.
func (c *Context) meetOtherTab() {
	id := c.Ship.Vessel.ID
	theirs, found := c.stored(saved.LoadingKey(id))
	switch {
	case !found:
	case !c.keeper.edited:
		c.history.choose(c.step())
		c.open(theirs)
		c.Notify(words.M("The loading was changed in another tab, and this one has followed."))
	default:
		c.keeper.refused = c.store(saved.AsideKey(id)) != nil
		message := words.M("Another tab has changed this ship's loading. This tab still shows your own.")
		if len(theirs.Refused) > 0 {
			message = words.M("%s %s", message, words.M("The other has a marked entry, and no verdict."))
		}
		c.offerLoading(theirs, message, words.M("Show the other tab's"))
	}
}

// offerAside offers once what a tab has set aside. It then lies with the other unsaved work.
func (c *Context) offerAside() {
	key := saved.AsideKey(c.Ship.Vessel.ID)
	if aside, found := c.stored(key); found {
		message := words.M(
			"This ship was loaded in two tabs at once. You see the later loading; the other was kept too.")
		c.offerLoading(aside, message, words.M("Show the other"))
		if c.putAside(aside) != nil {
			return
		}
	}
	c.host.Delete(key)
}

func (c *Context) offerLoading(loading saved.Loading, message, offer words.Message) {
	c.Post(Notice{Message: message, Grave: true, Topic: otherTabTopic, Offer: offer, Do: func() {
		if loading.Condition.Vessel == c.Ship.Vessel.ID {
			c.ReplaceLoading(loading)
		}
	}})
}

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
func (d *StoredDraft) Read(c *Context, key string) (text string, found bool) {
	text, found = c.Storage.Get(key)
	marks, _ := c.Storage.Get(refusedPrefix + key)
	*d = StoredDraft{text: text, refused: marks, view: cmp.Or(d.view, c.route.View)}
	maps.DeleteFunc(c.drafts, func(_ fieldKey, typed *draft) bool { return d.holds(typed) })
	var refused []saved.Refusal
	if found && json.Unmarshal([]byte(marks), &refused) == nil {
		c.mark(refused, false)
	}
	return text, found
}

// Write stores the text. The error can be shown to the user.
func (d *StoredDraft) Write(c *Context, key, text string) error {
	marks, err := "", error(nil)
	if refused := c.refusals(d.holds); len(refused) > 0 {
		data, _ := json.Marshal(refused) // it holds only text
		marks = string(data)
		err = c.Storage.Set(refusedPrefix+key, marks)
	}
	if err == nil {
		err = c.Storage.Set(key, text)
	}
	if d.unkept = err != nil; d.unkept {
		return err
	}
	if marks == "" {
		c.Storage.Delete(refusedPrefix + key)
	}
	d.text, d.refused = text, marks
	return nil
}

// Changed reports whether another tab has written the draft since this one read or wrote it, and tells the user.
// Work that storage has refused exists only in this tab, and so never gives way.
func (d *StoredDraft) Changed(c *Context, key string) bool {
	text, found := c.Storage.Get(key)
	marks, _ := c.Storage.Get(refusedPrefix + key)
	if !found || d.unkept || text == d.text && marks == d.refused {
		return false
	}
	c.Notify(words.M("This was changed in another tab, and this one has followed."))
	return true
}
