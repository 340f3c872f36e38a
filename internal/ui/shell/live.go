package shell

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/state/watch"
	"plimsoll/internal/ui/widgets"
)

// liveStrip is the live ship's verdict with her latest alarm, for as long as she is followed.
func (s *Shell) liveStrip() g.Node {
	c, w := s.c, s.c.Watch
	if !w.Following() {
		return nil
	}
	now, alarms, name := w.Standing(), w.Unacknowledged(), c.T("live.live")
	if w.Simulator != nil {
		name = c.T("live.simulated")
	}
	badge, reason := c.LiveVerdict(now)
	text := h.Span(h.Class("reason"), reason)
	if len(alarms) > 0 {
		said := c.Say(alarms[0].Message)
		if alarms[0].Over {
			said = c.T("live.over", said)
		}
		if len(alarms) > 1 {
			said += " " + c.T("And %d more.", len(alarms)-1)
		}
		// A pass never stands without what it does not cover.
		text = h.Span(h.Class("reason"), h.Role("alert"), h.B(g.Text(c.T("live.alarm")+" ")),
			g.Text(said), g.If(now.Status == model.Pass, g.Group{h.Br(), reason}))
	}
	return widgets.Region("aside", "live-strip", h.Class("no-print"), h.Aria("label", name),
		g.If(len(alarms) > 0, h.Data("alarm", "")),
		h.Button(h.Type("button"), h.Class("headline"), widgets.On(actionView, watch.View),
			h.Span(h.Class("whose"), g.Text(name), g.If(!w.OnScreen(), h.Small(g.Text(w.Ship.Vessel.Name)))),
			h.Span(h.Role("status"), h.Data("live", string(widgets.Shown(now.Status, now.Checking))), badge), text),
		// Any tap gives the page its voice.
		g.If(w.Link.Muted && len(alarms) == 0, widgets.Button(c.T("Turn on the sound"), h.Class("flag caution"))),
		g.If(len(alarms) > 0, widgets.Button(c.T("live.acknowledge"), widgets.On(actionAcknowledge, ""))),
	)
}

// inLiveView reports that the screen in view is that of the live ship.
func (s *Shell) inLiveView() bool { return s.c.Router.Route().View == watch.View }

// hidesPlan reports that the plan's verdict and figures stay out of the header, since the screen shows the live ones.
func (s *Shell) hidesPlan() bool { return s.inLiveView() && s.c.Watch.Following() }

// namedBadge says whose the header's verdict is, while a live ship is followed.
func (s *Shell) namedBadge() g.Node {
	if !s.c.Watch.Following() {
		return s.badge()
	}
	return h.Span(h.Class("of-plan"), g.Text(s.c.T("live.plan")), s.badge())
}
