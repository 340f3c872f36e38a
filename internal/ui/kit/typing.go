package kit

import (
	"maps"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

type fieldKey struct{ view, action, arg string }

// field is what a number field said of itself when it was last drawn.
type field struct {
	label string
	large bool // its figure may run to thousands
}

// draft is the text of a number field that is being typed in, or was refused.
type draft struct {
	text, label string
	spoilt      bool
	reason      words.Message // why a number was refused, if that was said
	ofLoading   bool          // while it is spoilt, the condition is not what the user means
	route       Route         // where its field is
	drawn       bool          // in the view that is being made
	inView      bool          // in the last view that was made
}

func (d *draft) refusedInLoading() bool { return d.spoilt && d.ofLoading }

func (c *Context) keyOf(e Event) fieldKey { return fieldKey{c.route.View, e.Action, e.Arg} }

func (c *Context) typeNumber(e Event) model.Figure {
	c.dropSoundDrafts()
	number, key := ParseNumber(e.Value), c.keyOf(e)
	_, edits := c.showing.(LoadingEditor)
	c.drafts[key] = &draft{
		text: e.Value, label: c.fields[key].label, route: c.route,
		spoilt: !number.Known && !e.Blank(), ofLoading: edits || c.route.View == "",
	}
	if c.fields[key].large && c.RefuseThousands(e) {
		return model.Figure{}
	}
	return number
}

// Retype puts an event's text back in its field, after a StoredDraft was read in the middle of that event.
func (c *Context) Retype(e Event) {
	if e.Kind == Input && e.Numeric {
		c.typeNumber(e)
	}
}

// Refuse marks the field that an event came from as if its text were no number.
func (c *Context) Refuse(e Event) { c.RefuseBecause(e, words.Message{}) }

// RefuseBecause is Refuse with what to say in place of the verdict, if the field is of the loading.
// The first reason that is given for a keystroke stands.
func (c *Context) RefuseBecause(e Event, reason words.Message) {
	if d := c.drafts[c.keyOf(e)]; d != nil {
		if d.spoilt = true; d.reason.IsZero() {
			d.reason = reason
		}
	}
}

// RefuseInLoading is RefuseBecause for a field of the loading on a screen that is no LoadingEditor.
func (c *Context) RefuseInLoading(e Event, reason words.Message) {
	if d := c.drafts[c.keyOf(e)]; d != nil {
		d.ofLoading = true
		c.RefuseBecause(e, reason)
	}
}

// RefuseThousands stops "7,050" tonnes from sailing as 7.05, and reports whether it had to.
// A Number that has a unit of such figures, or is Large, needs no call.
func (c *Context) RefuseThousands(e Event) bool {
	text := strings.ReplaceAll(strings.TrimSpace(e.Value), "，", ",")
	whole, rest, found := strings.Cut(text, ",")
	digits := []rune(strings.TrimLeft(whole, "+＋-−－–"))
	if !found || !ParseNumber(text).Known || len([]rune(rest)) != 3 {
		return false
	}
	if len(digits) == 0 || len(digits) > 3 || slices.Contains([]rune("0０"), digits[0]) {
		return false
	}
	c.RefuseBecause(e, words.M("“%s” could be read two ways. Type %s or %s.", text, whole+rest, whole+"."+rest))
	return true
}

// Forget drops whatever was typed in a field, so that it shows its value again.
func (c *Context) Forget(action, arg string) { delete(c.drafts, fieldKey{c.route.View, action, arg}) }

// ForgetAll is Forget for every field of this screen.
func (c *Context) ForgetAll() {
	maps.DeleteFunc(c.drafts, func(key fieldKey, _ *draft) bool { return key.view == c.route.View })
}

// Mistyped reports whether a field on this screen holds text that is no number.
func (c *Context) Mistyped() bool { return c.Mistake() != nil }

// Mistake says what is wrong with the first such field, or is nil.
func (c *Context) Mistake() error {
	if keys := c.spoilt(c.isHere); len(keys) > 0 {
		return c.drafts[keys[0]].problem()
	}
	return nil
}

func (c *Context) isHere(d *draft) bool { return d.route.View == c.route.View }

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

func (c *Context) leaveField(Event) {
	c.history.endGesture()
	c.dropSoundDrafts()
}

func (c *Context) dropSoundDrafts() {
	maps.DeleteFunc(c.drafts, func(_ fieldKey, d *draft) bool { return !d.spoilt })
}

// dropUnseenDrafts forgets fields that have left the screen, and reports whether one was spoilt.
// Refused text of the loading stays, or folding its field away would bring the verdict back.
func (c *Context) dropUnseenDrafts() (spoilt bool) {
	for key, d := range c.drafts {
		if key.view == c.route.View && !d.drawn && !d.refusedInLoading() {
			delete(c.drafts, key)
			spoilt = spoilt || d.spoilt
		}
		d.inView, d.drawn = d.drawn, false
	}
	return spoilt
}
