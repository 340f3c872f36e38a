package kit

import (
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

// Print prints the screen as it is after this event, under the verdict, and without the class no-print.
// If the screen is Unprintable it says why instead.
func (c *Context) Print() {
	if err := c.Unprintable(); err != nil {
		c.Notices.Post(state.Notice{Message: err})
		return
	}
	c.host.Print()
}

// Unprintable is why the screen in view must not go on paper, or nil.
func (c *Context) Unprintable() error {
	cause := c.Unready()
	if !c.ShowsLoading() {
		cause = c.Fields.Mistake()
	}
	if cause == nil {
		return nil
	}
	return words.M("Nothing is printed while an entry is marked. %s", cause)
}

// ShowsLoading reports whether the screen in view is about the loading, and not Standalone.
func (c *Context) ShowsLoading() bool {
	_, alone := c.showing.(Standalone)
	return !alone
}
