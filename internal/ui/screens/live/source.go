package live

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state/watch"
	"plimsoll/internal/ui/widgets"
)

func (s *screen) sourceForm(c *kit.Context) g.Node {
	source, label, usable := s.Setup.Source, c.T("live.connect"), true
	var fields g.Node
	switch source {
	case watch.SignalK:
		fields = g.Group{
			widgets.TextField(widgets.Text{
				Action: "address", Label: c.T("Address of the server"), Value: s.Setup.Address, Placeholder: "192.168.1.20:3000",
				Attrs: g.Group{g.Attr("inputmode", "url"), g.Attr("autocapitalize", "off"), widgets.OnKeys("connect", "Enter")},
			}),
			widgets.Hint(c.T("live.reloads")),
		}
	case watch.Serial:
		if usable = s.HasSerial(); !usable {
			fields = widgets.Callout(model.Caution, c.T("live.no-serial"))
			break
		}
		fields = widgets.Select(widgets.Choice{
			Action: "baud", Label: c.T("Speed (baud)"), Value: strconv.Itoa(cmp.Or(s.Setup.Baud, watch.UsualBaud)),
			Options: widgets.Options([]string{"4800", "9600", "19200", "38400", "57600", "115200"},
				func(baud string) string { return baud }),
		})
	case watch.Bridge:
		fields = widgets.Hint(c.T("live.reloads"))
		if usable = s.BridgeAddress() != ""; !usable {
			fields = widgets.Callout(model.Caution, c.T("live.no-bridge"))
		}
	case watch.Simulated:
		label = c.T("Start the simulation")
	}
	base := widgets.Callout(model.Note, c.T("live.will-take", c.NameOf(c.Condition)))
	if c.Analysis == nil {
		base, usable = c.NoResult(), false
	}
	return widgets.Panel(c.T("Follow her gauges"),
		h.P(g.Text(c.T("live.about"))),
		h.Div(h.Class("answers"), h.Role("group"), h.Aria("label", c.T("live.source")),
			g.Map(watch.Sources, func(other watch.Source) g.Node {
				return widgets.Toggle(c.Say(other.Name()), "source", string(other), other == source)
			})),
		widgets.Hint(c.T("live.about."+string(source))),
		fields, base, problemOf(c, s.problem),
		widgets.Button(label, widgets.On("connect", ""), widgets.Primary, g.If(!usable, h.Disabled())),
	)
}

// feed says how the connection stands, or has the simulator's switches.
func (s *screen) feed(c *kit.Context) g.Node {
	where, link := s.Address, &s.Link
	var parts g.Node
	if s.Source == watch.Serial {
		where = c.T("%d baud", s.Baud)
	}
	if s.Simulator != nil {
		where, parts = c.T("live.simulated-note"), s.mishaps(c)
	} else {
		severity, text := model.Doubt, c.T("live.link."+string(link.State))
		if link.State == watch.Open {
			severity = model.Note
			text += " " + c.T("Messages read: %d. Spoilt or refused: %d.", link.Understood, link.Refused)
		}
		if link.State == watch.Open && link.Flooded {
			severity, text = model.Caution, c.T("live.flooded")
		}
		parts = widgets.Callout(severity, text, h.Data("link", string(link.State)),
			g.If(s.Source == watch.Serial && link.State != watch.Open,
				widgets.Button(c.T("Choose the port"), widgets.On("port", ""), widgets.Primary)))
	}
	return widgets.Region("section", "live-feed", h.Class("panel"),
		h.Div(h.H2(g.Text(c.Say(s.Source.Name()))), widgets.Hint(where)), parts,
		widgets.Button(c.T("Stop following"), widgets.On("stop", "")))
}

func (s *screen) mishaps(c *kit.Context) g.Node {
	sim := s.Simulator
	return h.Div(h.Class("live-mishaps"), g.Map(watch.Mishaps, func(m watch.Mishap) g.Node {
		var args []any
		if m == watch.Leak || m == watch.DeadGauge {
			if sim.Victim == nil {
				return nil
			}
			args = []any{sim.Victim.Name}
		}
		return widgets.Switch(c.T("live.mishap."+string(m), args...), "mishap", string(m), sim.On[m])
	}))
}
