package loadlist

import (
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state/saved"
)

// showRefused unfolds whatever hides a field with refused text, and reports whether there is one.
func (l *List) showRefused(c *kit.Context) bool {
	r, found := c.Fields.RefusedHere()
	if !found {
		return false
	}
	if field, ofWeight := strings.CutPrefix(r.Action, weightPrefix); ofWeight {
		index, _ := strconv.Atoi(r.Arg)
		if l.weight.page = index / pageSize; !slices.Contains([]string{string(mass), lcg, tcg, vcg}, field) {
			l.weight.open = r.Arg
		}
	} else if slices.Contains(gauges, amount(r.Action)) {
		l.gauge = amount(r.Action)
	} else if slices.Contains(loadDetails, r.Action) {
		l.open = r.Arg
	}
	c.Page.Reveal(`#load-list [aria-invalid="true"]`)
	return true
}

// remove takes a weight out, with any refused text of its row. Other such text is tied to a place in the list,
// so it must be corrected before the weights after this one move up.
func (w *weightList) remove(c *kit.Context, index int) {
	loading := c.Loading()
	own := func(r saved.Refusal) bool {
		return strings.HasPrefix(r.Action, weightPrefix) && r.Arg == strconv.Itoa(index)
	}
	for _, r := range loading.Refused {
		if place, err := strconv.Atoi(r.Arg); err == nil && place >= index && !own(r) {
			c.AskToCorrect()
			return
		}
	}
	for _, r := range loading.Refused {
		if own(r) {
			c.Fields.Forget(r.Action, r.Arg)
		}
	}
	w.open = ""
	c.CommitLoading(without(loading, index))
	c.Page.Focus(`[data-action="` + actionAddWeight + `"]`)
}
