package kit

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/state/watch"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// LiveVerdict is the badge and the reason of the live ship. Its provisos stand out, as they do in the header.
func (c *Context) LiveVerdict(s watch.Standing) (badge, reason g.Node) {
	text, provisos := c.Say(s.Reason), ""
	if s.Age > 0 {
		text = c.T("%s · as she was %d s ago", text, s.Age)
	}
	if s.Result != nil {
		provisos = strings.TrimSuffix(c.Say(s.Result.Summary()), c.Say(s.Result.Reason))
	}
	reason = g.Text(text)
	if before, after, found := strings.Cut(text, provisos); found && provisos != "" {
		reason = g.Group{g.Text(before), h.B(h.Class("provisos"), g.Text(provisos)), g.Text(after)}
	}
	// The strip is short: what qualifies a pass comes before its reason, and what else is wrong after a failure's.
	notes := c.liveNotes(text)
	switch marked := h.B(h.Class("provisos"), g.Text(notes)); {
	case notes == "":
	case s.Status == model.Fail:
		reason = g.Group{reason, g.Text(" · "), marked}
	default:
		reason = g.Group{marked, g.Text(" · "), reason}
	}
	holed := s.Result != nil && s.Result.Damage != nil
	return widgets.Verdict(c.Lang, widgets.ShownWhole(s.Status, s.Checking, holed)), reason
}

// liveNotes is what must stand beside the live verdict, and is not said in its reason.
func (c *Context) liveNotes(reason string) string {
	var notes []string
	lacks := c.Watch.Lacks()
	if len(lacks) > 0 {
		notes = append(notes, c.T("live.lacks", words.List(lacks...)))
	}
	for _, cause := range c.Watch.Silenced() {
		if said := c.Say(cause); !strings.Contains(reason, strings.TrimRight(said, ".。")) {
			notes = append(notes, said)
		}
	}
	if c.Watch.Outdated && len(lacks) == 0 {
		notes = append(notes, c.T("live.not-the-plan"))
	}
	return strings.Join(notes, " ")
}
