package kit

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/ui/state/watch"
	"plimsoll/internal/ui/widgets"
)

// LiveVerdict is the badge and the reason of the live ship. Its provisos stand out, as they do in the header.
func (c *Context) LiveVerdict(s watch.Standing) (badge, reason g.Node) {
	text, provisos := c.Say(s.Reason), ""
	if s.Age > 0 {
		text = c.T("%s · as she was %d s ago", text, s.Age)
	}
	if c.Watch.Outdated {
		text = c.T("live.not-the-plan", text)
	}
	if s.Result != nil {
		provisos = strings.TrimSuffix(c.Say(s.Result.Summary()), c.Say(s.Result.Reason))
	}
	reason = g.Text(text)
	if before, after, found := strings.Cut(text, provisos); found && provisos != "" {
		reason = g.Group{g.Text(before), h.B(h.Class("provisos"), g.Text(provisos)), g.Text(after)}
	}
	holed := s.Result != nil && s.Result.Damage != nil
	return widgets.Verdict(c.Lang, widgets.ShownWhole(s.Status, s.Checking, holed)), reason
}
