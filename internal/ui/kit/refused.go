package kit

import (
	"cmp"
	"maps"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// Refused text is part of the loading: it is stored, undone and put aside with it, and there is no verdict meanwhile.

// problem is what to tell the user of a spoilt draft.
func (d *draft) problem() words.Message {
	if !d.reason.IsZero() {
		return d.reason
	}
	if isBlank(d.text) {
		return words.M("The marked entry is empty. Type a number in it.")
	}
	return words.M("“%s” is not a number that can be used here. Correct the marked entry.", d.text)
}

// spoilt lists the fields with refused text that count, always in the same order.
func (c *Context) spoilt(counts func(*draft) bool) []fieldKey {
	var keys []fieldKey
	for key, d := range c.drafts {
		if d.spoilt && counts(d) {
			keys = append(keys, key)
		}
	}
	slices.SortFunc(keys, func(a, b fieldKey) int {
		return cmp.Or(cmp.Compare(a.view, b.view), cmp.Compare(a.arg, b.arg), cmp.Compare(a.action, b.action))
	})
	return keys
}

func (c *Context) spoiltInLoading() *draft {
	if keys := c.spoilt((*draft).refusedInLoading); len(keys) > 0 {
		return c.drafts[keys[0]]
	}
	return nil
}

func (c *Context) refusals(counts func(*draft) bool) (list []saved.Refusal) {
	for _, key := range c.spoilt(counts) {
		d := c.drafts[key]
		list = append(list, saved.Refusal{
			Text: d.text, Route: Route{View: key.view, Params: d.route.Params}.String(),
			Action: key.action, Arg: key.arg, Label: d.label, Why: c.Say(d.reason),
		})
	}
	return list
}

// mark puts refused text back in its fields.
func (c *Context) mark(refused []saved.Refusal, ofLoading bool) {
	for _, r := range refused {
		d := &draft{text: r.Text, label: r.Label, spoilt: true, ofLoading: ofLoading, route: ParseRoute(r.Route)}
		if r.Action == "" {
			d.reason = words.M("This loading was left with “%s” in a field, which is no number. Check its entries.",
				r.Text)
		} else if r.Why != "" {
			d.reason = words.M("%s", r.Why)
		}
		c.drafts[fieldKey{d.route.View, r.Action, r.Arg}] = d
	}
}

// markLoading makes the loading's fields show this refused text, and no other typing.
func (c *Context) markLoading(refused []saved.Refusal) {
	maps.DeleteFunc(c.drafts, func(_ fieldKey, d *draft) bool { return d.ofLoading || !d.spoilt })
	c.mark(refused, true)
}

// commitRefusals follows every event. A keystroke that is refused takes back those before it in the same field,
// or "7,250" would leave the 7.25 of "7,25" in the loading.
func (c *Context) commitRefusals(e Event) {
	if d := c.drafts[c.keyOf(e)]; e.Kind == Input && e.Numeric && d != nil && d.refusedInLoading() {
		d.route = c.route
		before := c.Loading()
		if past := c.history.past; c.history.gesture == c.gesture {
			before = past[len(past)-1].Loading
		}
		c.commit(before, before)
		return
	}
	same := func(a, b saved.Refusal) bool { return a.Action == b.Action && a.Arg == b.Arg && a.Text == b.Text }
	if !slices.EqualFunc(c.refused, c.refusals((*draft).refusedInLoading), same) {
		c.CommitLoading(c.Loading())
	}
}

// RefusedHere is a refused entry of the loading on this screen, by choice one that was out of view.
// When it is opened, a screen brings that field into view.
func (c *Context) RefusedHere() (saved.Refusal, bool) {
	here := func(d *draft) bool { return d.ofLoading && c.isHere(d) }
	hidden := func(d *draft) bool { return here(d) && !d.inView }
	for _, r := range slices.Concat(c.refusals(hidden), c.refusals(here)) {
		if r.Action != "" {
			return r, true
		}
	}
	return saved.Refusal{}, false
}

// MistypedAt is the route to a spoilt field that withdraws the verdict.
func (c *Context) MistypedAt() (Route, bool) {
	if d := c.spoiltInLoading(); d != nil {
		return d.route, true
	}
	return Route{}, false
}

// Unready is why the loading may not be judged, saved or built on: an entry is refused or unfinished. It is else nil.
func (c *Context) Unready() error { return c.unreadiness() }

// AskToCorrect says that something must wait until the marked entry is corrected.
func (c *Context) AskToCorrect() {
	c.Notify(words.M("Correct the marked entry first."))
	c.Focus(markedField)
}

const markedField = `main [aria-invalid="true"]`

// hiddenRefusal is the first refused entry of the loading that the screen in view does not show.
func (c *Context) hiddenRefusal() (fieldKey, *draft) {
	if keys := c.spoilt(func(d *draft) bool { return d.ofLoading && !d.inView }); len(keys) > 0 {
		return keys[0], c.drafts[keys[0]]
	}
	return fieldKey{}, nil
}

// hiddenRefusalNotice stands for as long as its cause. It is also the way out if the field no longer exists.
func (c *Context) hiddenRefusalNotice() g.Node {
	key, d := c.hiddenRefusal()
	if d == nil || !c.ShowsLoading() {
		return nil
	}
	text, discard := c.Say(d.problem()), c.T("Use the earlier figure")
	if key.action == "" {
		discard = c.T("I have checked them")
	} else if d.label != "" {
		text = c.T("%s: %s", d.label, text)
	}
	return h.Div(h.ID("notice-refused"), h.Class("notice grave choices"), h.P(g.Text(text)),
		g.If(key.action != "", Button(c.T("Go to it"), On(actionSeek, ""))), Button(discard, On(actionDiscard, "")))
}

func (c *Context) seekRefusal() {
	if _, d := c.hiddenRefusal(); d != nil {
		c.Follow(d.route)
		c.Focus(markedField)
	}
}

func (c *Context) discardRefusal() {
	if key, d := c.hiddenRefusal(); d != nil {
		delete(c.drafts, key)
		c.CommitLoading(c.Loading())
	}
}
