package kit

import (
	"context"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// keeper is how the loading on screen stands with storage.
type keeper struct {
	edited  bool // in this tab, since the ship was opened
	unsaved bool
	refused bool // by storage, the last time
	// stranded holds the loadings that storage refused, by vessel, so that a change of vessel loses none.
	stranded map[string]saved.Loading
}

const (
	storageTopic  = "storage"
	otherTabTopic = "other-tab"
	// quickToSave is how many entries can be stored within a keystroke without being felt.
	quickToSave = 150
)

// Autosave stores the loading if it has changed: at once, or just after the page is drawn if it is long.
func (c *Context) Autosave() {
	switch {
	case !c.keeper.unsaved:
	case len(c.Condition.Loads)+len(c.Condition.Weights) <= quickToSave:
		c.SaveNow()
	case !c.Running(storageTopic):
		c.Errand(storageTopic, func(context.Context) func() { return c.SaveNow })
	}
}

// SaveNow is Autosave without any delay.
func (c *Context) SaveNow() {
	k := &c.keeper
	if !k.unsaved {
		return
	}
	k.unsaved = false
	id := c.Ship.Vessel.ID
	err := c.store(saved.LoadingKey(id))
	if err == nil {
		k.refused = false
		delete(k.stranded, id)
		c.Retract(storageTopic)
		return
	}
	if !k.refused {
		c.Post(Notice{
			Message: words.M("This loading is not being autosaved: %s. Save it to a file before you close the page.", err),
			Grave:   true, Topic: storageTopic, Offer: words.M("Save to a file"), Do: c.SaveCondition,
		})
	}
	if k.stranded == nil {
		k.stranded = map[string]saved.Loading{}
	}
	k.refused, k.stranded[id] = true, c.Loading()
}

func (c *Context) store(key string) error {
	text, err := c.Loading().Text()
	if err != nil {
		return err
	}
	c.host.KeepForRescue(text)
	return c.host.Set(key, text)
}

// Unkept reports that the loading on screen would not outlive the page.
func (c *Context) Unkept() bool { return c.keeper.refused }

// SaveCondition gives the user the loading as a condition file.
func (c *Context) SaveCondition() {
	if err := c.unreadiness(); err != nil {
		// A file has no way to leave a figure open, and would pass a part of one for the whole.
		c.Complain(err)
		return
	}
	data, err := files.WriteCondition(c.Condition)
	if err != nil {
		c.Complain(err)
		return
	}
	c.Download(c.Ship.Vessel.ID+" "+c.Condition.Name+".json", "application/json", data)
	c.MarkSaved(c.Condition.Name)
}

// restore finds the loading that a ship opens with.
func (c *Context) restore() saved.Loading {
	id := c.Ship.Vessel.ID
	c.Retract(otherTabTopic)
	c.host.KeepForRescue("")
	loading, stranded := c.keeper.stranded[id]
	if c.keeper.edited, c.keeper.refused = stranded, stranded; stranded {
		return loading
	}
	c.offerAside()
	if loading, found := c.stored(saved.LoadingKey(id)); found {
		text, _ := c.host.Get(saved.LoadingKey(id))
		c.host.KeepForRescue(text)
		return loading
	}
	if samples := c.Samples(); len(samples) > 0 {
		return saved.Loading{Condition: samples[0], Copy: saved.Sample}
	}
	return saved.Loading{Condition: c.EmptyCondition(), Copy: saved.Kept}
}

// stored reads a loading of the ship on screen, and tells the user of one that cannot be read.
func (c *Context) stored(key string) (saved.Loading, bool) {
	text, found := c.host.Get(key)
	if !found {
		return saved.Loading{}, false
	}
	loading, err := saved.ReadLoading(text, c.Ship.Vessel.ID)
	if err != nil {
		c.Post(Notice{
			Message: words.M("The autosaved loading of %s cannot be read (%s). What you see is not that loading.", c.Ship.Vessel.Name, err),
			Grave:   true, Topic: "unreadable", Offer: words.M("Save what is left"),
			Do: func() { c.Download("damaged autosave.txt", "text/plain", []byte(text)) },
		})
	}
	return loading, err == nil
}
