package kit

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

type fieldKey struct{ view, action, arg string }

// draft is the text of a number field that is being typed in, or was left spoilt.
type draft struct {
	text          string
	spoilt, drawn bool
	reason        words.Message // why a number was refused, if that was said
}

func (c *Context) typeNumber(e Event) model.Figure {
	c.dropSoundDrafts()
	number := ParseNumber(e.Value)
	c.drafts[fieldKey{c.route.View, e.Action, e.Arg}] = &draft{text: e.Value, spoilt: !number.Known && !e.Blank()}
	return number
}

// Refuse marks the field that an event came from as if its text were no number.
func (c *Context) Refuse(e Event) { c.RefuseBecause(e, words.Message{}) }

// RefuseBecause is Refuse for a field of the loading, with what to say in place of the verdict.
func (c *Context) RefuseBecause(e Event, reason words.Message) {
	if d := c.drafts[fieldKey{c.route.View, e.Action, e.Arg}]; d != nil {
		d.spoilt, d.reason = true, reason
	}
}

// Forget drops whatever was typed in a field, so that it shows its value again.
func (c *Context) Forget(action, arg string) { delete(c.drafts, fieldKey{c.route.View, action, arg}) }

// Mistyped reports whether a field on this screen holds text that is no number.
func (c *Context) Mistyped() bool {
	return c.mistypedIn(c.route.View) != nil
}

// Typing lists the args of this screen's fields that show typed text. Such a field must be drawn, not remembered.
func (c *Context) Typing() []string {
	var args []string
	for key := range c.drafts {
		if key.view == c.route.View {
			args = append(args, key.arg)
		}
	}
	return args
}

func (c *Context) mistypedIn(view string) (first *draft) {
	for key, d := range c.drafts {
		if key.view == view && d.spoilt && (first == nil || d.text < first.text) {
			first = d
		}
	}
	return first
}

func (c *Context) leaveField(Event) {
	c.history.endGesture()
	c.dropSoundDrafts()
}

func (c *Context) dropSoundDrafts() {
	for key, d := range c.drafts {
		if !d.spoilt {
			delete(c.drafts, key)
		}
	}
}

func (c *Context) forgetLoadingDrafts() {
	for key, d := range c.drafts {
		if key.view == "" || !d.spoilt {
			delete(c.drafts, key)
		}
	}
}

// dropUnseenDrafts forgets fields that have left the screen, and reports whether one was spoilt.
func (c *Context) dropUnseenDrafts() (spoilt bool) {
	for key, d := range c.drafts {
		if key.view == c.route.View && !d.drawn {
			delete(c.drafts, key)
			spoilt = spoilt || d.spoilt
		}
		d.drawn = false
	}
	return spoilt
}
