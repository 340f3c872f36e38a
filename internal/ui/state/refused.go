package state

import (
	"cmp"
	"maps"
	"slices"

	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// Refused text is part of the loading: it is stored, undone and put aside with it, and there is no verdict meanwhile.

// problem is what to tell the user of a refused draft.
func (d *draft) problem() words.Message {
	if !d.reason.IsZero() {
		return d.reason
	}
	if isBlank(d.text) {
		return words.M("The marked entry is empty. Type a number in it.")
	}
	return words.M("“%s” is not a number that can be used here. Correct the marked entry.", d.text)
}

// refusedKeys lists the fields with refused text that count, always in the same order.
func (fs *Fields) refusedKeys(counts func(*draft) bool) []fieldKey {
	var keys []fieldKey
	for key, d := range fs.drafts {
		if d.refused && counts(d) {
			keys = append(keys, key)
		}
	}
	slices.SortFunc(keys, func(a, b fieldKey) int {
		return cmp.Or(cmp.Compare(a.view, b.view), cmp.Compare(a.arg, b.arg), cmp.Compare(a.action, b.action))
	})
	return keys
}

func (fs *Fields) refusedInLoading() *draft {
	if keys := fs.refusedKeys((*draft).refusedInLoading); len(keys) > 0 {
		return fs.drafts[keys[0]]
	}
	return nil
}

func (fs *Fields) refusals(counts func(*draft) bool) (list []saved.Refusal) {
	for _, key := range fs.refusedKeys(counts) {
		d := fs.drafts[key]
		list = append(list, saved.Refusal{
			Text: d.text, Route: Route{View: key.view, Params: d.route.Params}.String(),
			Action: key.action, Arg: key.arg, Label: d.label, Why: fs.lang.Say(d.reason), Datum: d.datum,
		})
	}
	return list
}

// mark puts refused text back in its fields.
func (fs *Fields) mark(refused []saved.Refusal, ofLoading bool) {
	for _, r := range refused {
		d := &draft{text: r.Text, label: r.Label, refused: true, ofLoading: ofLoading, route: ParseRoute(r.Route)}
		d.datum = r.Datum
		if r.Action == "" {
			d.reason = words.M("This loading was left with “%s” in a field, which is no number. Check its entries.",
				r.Text)
		} else if r.Why != "" {
			d.reason = words.M("%s", r.Why)
		}
		fs.drafts[fieldKey{d.route.View, r.Action, r.Arg}] = d
	}
}

// markLoading makes the loading's fields show this refused text, and no other typing.
func (fs *Fields) markLoading(refused []saved.Refusal) {
	maps.DeleteFunc(fs.drafts, func(_ fieldKey, d *draft) bool { return d.ofLoading || !d.refused })
	fs.mark(refused, true)
}

// RefusedHere is a refused entry of the loading on this screen, by choice one that was out of view.
// When it is opened, a screen brings that field into view.
func (fs *Fields) RefusedHere() (saved.Refusal, bool) {
	here := func(d *draft) bool { return d.ofLoading && fs.isHere(d) }
	hidden := func(d *draft) bool { return here(d) && !d.inView }
	for _, r := range slices.Concat(fs.refusals(hidden), fs.refusals(here)) {
		if r.Action != "" {
			return r, true
		}
	}
	return saved.Refusal{}, false
}

// MistypedAt is the route to a refused field that withdraws the verdict.
func (fs *Fields) MistypedAt() (Route, bool) {
	if d := fs.refusedInLoading(); d != nil {
		return d.route, true
	}
	return Route{}, false
}

// hiddenRefusal is the first refused entry of the loading that the screen in view does not show.
func (fs *Fields) hiddenRefusal() (fieldKey, *draft) {
	if keys := fs.refusedKeys(func(d *draft) bool { return d.ofLoading && !d.inView }); len(keys) > 0 {
		return keys[0], fs.drafts[keys[0]]
	}
	return fieldKey{}, nil
}

// HiddenRefusal is refused text of the loading whose field is out of view.
type HiddenRefusal struct {
	Label    string
	Problem  words.Message
	Route    Route
	HasField bool // an early version stored the text alone
}

// Hidden is the first such text, if there is any.
func (fs *Fields) Hidden() (HiddenRefusal, bool) {
	key, d := fs.hiddenRefusal()
	if d == nil {
		return HiddenRefusal{}, false
	}
	return HiddenRefusal{d.label, d.problem(), d.route, key.action != ""}, true
}
