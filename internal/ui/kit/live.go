package kit

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/ui/state/watch"
	"plimsoll/internal/ui/widgets"
)

// LiveVerdict is the badge and the reason of the live ship.
func (c *Context) LiveVerdict(s watch.Standing) (badge g.Node, reason string) {
	if reason = c.Say(s.Reason); s.Age > 0 {
		reason = c.T("%s · as she was %d s ago", reason, s.Age)
	}
	if c.Watch.Outdated {
		reason = c.T("live.not-the-plan", reason)
	}
	holed := s.Result != nil && s.Result.Damage != nil
	return widgets.Verdict(c.Lang, widgets.ShownWhole(s.Status, s.Checking, holed)), reason
}
