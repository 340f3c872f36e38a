package kit

import (
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

type fieldKey struct{ view, action, arg string }

// draft is the text of a number field that is being typed in, or was left spoilt.
type draft struct {
	text          string
	spoilt, drawn bool
	reason        words.Message // why a number was refused, if that was said
	ofLoading     bool          // while it is spoilt, the condition is not what the user means
	route         Route         // where its field is
}

func (c *Context) typeNumber(e Event) model.Figure {
	c.dropSoundDrafts()
	number := ParseNumber(e.Value)
	_, edits := c.showing.(LoadingEditor)
	c.drafts[fieldKey{c.route.View, e.Action, e.Arg}] = &draft{
		text: e.Value, spoilt: !number.Known && !e.Blank(), ofLoading: edits || c.route.View == "", route: c.route,
	}
	return number
}

// Refuse marks the field that an event came from as if its text were no number.
func (c *Context) Refuse(e Event) { c.RefuseBecause(e, words.Message{}) }

// RefuseBecause is Refuse with what to say in place of the verdict, if the field is of the loading.
func (c *Context) RefuseBecause(e Event, reason words.Message) {
	if d := c.drafts[fieldKey{c.route.View, e.Action, e.Arg}]; d != nil {
		d.spoilt, d.reason = true, reason
	}
}

// RefuseInLoading is RefuseBecause for a field of the loading on a screen that is no LoadingEditor.
func (c *Context) RefuseInLoading(e Event, reason words.Message) {
	if d := c.drafts[fieldKey{c.route.View, e.Action, e.Arg}]; d != nil {
		d.spoilt, d.reason, d.ofLoading = true, reason, true
	}
}

// RefuseThousands stops "7,050" tonnes from sailing as 7.05, and reports whether it had to.
func (c *Context) RefuseThousands(e Event) bool {
	text := strings.ReplaceAll(strings.TrimSpace(e.Value), "，", ",")
	whole, rest, found := strings.Cut(text, ",")
	digits := []rune(strings.TrimLeft(whole, "+-−"))
	if !found || len([]rune(rest)) != 3 || len(digits) == 0 || len(digits) > 3 || slices.Contains([]rune("0０"), digits[0]) {
		return false
	}
	c.RefuseBecause(e, words.M("“%s” could be read two ways. Type %s or %s.", text, whole+rest, whole+"."+rest))
	return true
}

// Forget drops whatever was typed in a field, so that it shows its value again.
func (c *Context) Forget(action, arg string) { delete(c.drafts, fieldKey{c.route.View, action, arg}) }

// Mistyped reports whether a field on this screen holds text that is no number.
func (c *Context) Mistyped() bool {
	return c.firstSpoilt(func(d *draft) bool { return d.route.View == c.route.View }) != nil
}

// MistypedAt is the route to a spoilt field that withdraws the verdict.
func (c *Context) MistypedAt() (Route, bool) {
	if d := c.spoiltInLoading(); d != nil {
		return d.route, true
	}
	return Route{}, false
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

func (c *Context) spoiltInLoading() *draft {
	return c.firstSpoilt(func(d *draft) bool { return d.ofLoading })
}

func (c *Context) firstSpoilt(counts func(*draft) bool) (first *draft) {
	for _, d := range c.drafts {
		if d.spoilt && counts(d) && (first == nil || d.text < first.text) {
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
		if d.ofLoading || !d.spoilt {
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
			if d.spoilt && d.ofLoading && key.view != "" {
				c.Complain(words.M("“%s” could not be used. Its field keeps the last number that could: check it.", d.text))
			}
		}
		d.drawn = false
	}
	return spoilt
}
