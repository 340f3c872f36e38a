package live

import (
	"math"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	engine "plimsoll/internal/engine/studies/live"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state/watch"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s *screen) gaugesPanel(c *kit.Context) g.Node {
	const few, most = 12, 100
	rows, simulated := s.rows(), s.Following() && s.Simulator != nil
	many := len(rows) > few || s.filter != ""
	rows = slices.DeleteFunc(rows, func(r row) bool {
		return r.key != s.chosen.key && !strings.Contains(strings.ToLower(r.key), strings.ToLower(s.filter))
	})
	hint := c.T("Tap a name, and say what it measures.")
	switch {
	case simulated:
		hint = c.T("The simulation has gauges of its own. Her real ones are not changed.")
	case !s.Following():
		hint = c.T("Connect, and then pick her gauges from what is heard.")
	case len(rows) == 0 && !many:
		hint = c.T("Nothing that could be a gauge has been heard yet.")
	}
	return widgets.Region("section", "live-gauges", h.Class("panel"),
		h.H2(g.Text(s.titled(c, c.T("live.gauges")))), widgets.Hint(hint),
		g.If(many, widgets.TextField(widgets.Text{Action: "filter", Label: c.T("Find a name"), Value: s.filter})),
		h.Ul(h.Class("live-heard"), g.Map(rows[:min(most, len(rows))], func(r row) g.Node {
			chosen := r.key == s.chosen.key
			return h.Li(h.ID("heard-"+strconv.QuoteToASCII(strings.ReplaceAll(r.key, " ", "\t"))),
				s.rowButton(c, r, chosen, simulated), g.Iff(chosen && !simulated, func() g.Node { return s.gaugeForm(c, r.heard) }))
		})),
		widgets.AndMore(c.Lang, len(rows)-most),
		g.If(!simulated, widgets.Row(
			g.If(len(s.Gauges()) > 0, widgets.Button(c.T("Save her file with these gauges"), widgets.On("save-gauges", ""))),
			g.If(s.Setup.Gauges != nil && len(s.Ship.Vessel.Gauges) > 0,
				widgets.Button(c.T("Use the gauges of her file"), widgets.On("her-own", ""))),
		)),
	)
}

func (s *screen) rowButton(c *kit.Context, r row, chosen, fixed bool) g.Node {
	heard, use := c.Say(engine.Unheard.Name()), c.T("live.unused")
	if r.heard != nil {
		if heard = inUnit(r.heard.Value, r.heard.Unit); r.heard.Fault != "" {
			heard = c.Say(r.heard.Fault.Name())
		}
		heard += " · " + r.heard.Source + " · " + ago(c, r.heard.Age)
	}
	if r.mapped() {
		if use = c.Say(r.gauge.Gives.Name()); r.gauge.Gives.OfSpace() {
			use = c.Say(s.NameOf(r.gauge)) + " · " + use
		}
		if r.gauge.Off {
			use += " · " + c.T("live.out-of-use")
		}
	}
	parts := g.Group{g.If(r.mapped(), h.Data("mapped", "")),
		h.Span(h.B(g.Text(r.gauge.Name)), h.Small(g.Text(heard))), h.Span(g.Text(use))}
	if fixed {
		return h.Div(parts)
	}
	return h.Button(h.Type("button"), widgets.On("pick", r.key), h.Aria("expanded", strconv.FormatBool(chosen)), parts)
}

func (s *screen) gaugeForm(c *kit.Context, heard *engine.Reading) g.Node {
	d, size := s.draft, s.Ship.Vessel.Particulars
	unchosen := widgets.Option{Label: c.T("live.choose")}
	measures, chosen := []widgets.Option{unchosen}, ""
	for _, gives := range s.chosen.suits(false) {
		measures = append(measures, widgets.Option{Value: ofShip + string(gives), Label: c.Say(gives.Name())})
	}
	if len(s.chosen.suits(true)) > 0 {
		for _, space := range s.Ship.Spaces {
			measures = append(measures, widgets.Option{Value: ofSpace + space.ID, Label: space.Name})
		}
	}
	if d.Space != "" {
		chosen = ofSpace + d.Space
	} else if d.Gives != "" {
		chosen = ofShip + string(d.Gives)
	}
	field := func(place, label, unit, usual string, takes widgets.Range) widgets.Number {
		value := kit.FigureAt(&d, place)
		value.Known = value.Known && (value.Value != 0 || place == "x")
		return widgets.Number{Action: "figure", Arg: place, Label: label, Unit: unit, Placeholder: usual, Value: value,
			Decimals: -1, Takes: takes, Signed: takes.Least < 0}
	}
	unit, anything := string(engine.UnitOf(d.Gives)), widgets.Between(math.Inf(-1), math.Inf(1))
	chief := g.Group{widgets.Select(widgets.Choice{
		Action: "measures", Label: c.T("It measures"), Value: chosen, Options: measures})}
	more := g.Group{
		c.Number(field("scale", c.T("Multiply it by"), "", "1", anything)),
		c.Number(field("offset", c.T("Then add"), unit, "0", anything)),
		c.Number(field("staleAfter", c.T("Too old after"), "s", strconv.Itoa(engine.StaleAfter), widgets.Between(0, 3600))),
	}
	switch {
	case d.Space != "":
		chief = append(chief, widgets.Select(widgets.Choice{Action: "gives", Label: c.T("It gives"), Value: string(d.Gives),
			Options: append([]widgets.Option{unchosen},
				widgets.Options(s.chosen.suits(true), func(g model.Gives) string { return c.Say(g.Name()) })...)}))
		more = append(more, c.Number(field("maxRate", c.T("Fastest pumping"), "m³/h", "", widgets.Between(0, 1e6))))
	case d.Gives == model.GivesDraught:
		x := field("x", c.T("live.sensor"), "m", "", widgets.Between(-size.Lpp/4, 1.25*size.Lpp))
		chief = append(chief, c.Number(x.Along(ruler.Of(s.Ship.Vessel), c.Lang)),
			c.Number(field("y", c.T("live.to-starboard"), "m", "0", widgets.Between(-size.Breadth, size.Breadth))))
		more = append(more, c.Number(field("tolerance", c.T("May differ by"), unit, "", widgets.Between(0, 1))))
	case d.Gives == model.GivesHeel:
		chief = append(chief, widgets.Select(widgets.Choice{Action: "side", Label: c.T("Above zero, she heels"),
			Value: s.side, Options: []widgets.Option{unchosen, {Value: starboard, Label: c.T("live.side.starboard")},
				{Value: port, Label: c.T("live.side.port")}}}))
		more[0] = c.Number(field("scale", c.T("Multiply it by"), "", "1", widgets.Between(0, math.Inf(1))))
		more = append(more, c.Number(field("tolerance", c.T("May differ by"), unit, "", widgets.Between(0, model.GreatestList))))
	}
	return widgets.Region("div", "live-gauge", h.Class("stack"), widgets.Fields(chief),
		g.If(d.Gives != "", widgets.Disclosure(c.T("Scale, limits and use"), widgets.Fields(more),
			widgets.Switch(c.T("live.in-use"), "in-use", "", !d.Off))),
		h.Div(h.ID("live-trial"), h.Class("stack"), s.trial(c, heard), s.rival(c)),
		problemOf(c, s.fault),
		widgets.Row(widgets.Button(c.T("Use this gauge"), widgets.On("use", ""), widgets.Primary),
			g.If(s.chosen.mapped(), widgets.Button(c.T("Forget this gauge"), widgets.On("forget", ""), widgets.Destructive))),
	)
}

// trial sets what the draft makes of the present reading beside the plan's figure.
func (s *screen) trial(c *kit.Context, heard *engine.Reading) g.Node {
	if heard == nil || s.lacks() != nil {
		return nil
	}
	gauge := s.gauge()
	t, plan := s.Try(gauge, *heard), c.Analysis
	if t.Fault != "" {
		return widgets.Callout(model.Caution, c.T("As it reads now, it would not be trusted: %s.", t.Fault.Name()))
	}
	if !s.OnScreen() {
		plan = nil
	}
	read, planned, far := valueOf(c, gauge.Gives, t.Value), widgets.Missing, false
	if gauge.Gives.OfSpace() {
		const farPercent = 10
		contents := func(mass float64, percent model.Figure) string {
			return words.Fixed(mass, 1) + " t (" + widgets.Fixed(percent, 0) + "%)"
		}
		read = contents(t.Mass.Value, t.Percent)
		if held := watch.Contents(plan, gauge.Space); plan != nil {
			planned = contents(held.Mass, held.Percent)
			far = held.Percent.Known && math.Abs(held.Percent.Value-t.Percent.Value) > farPercent
		}
	} else if plan != nil {
		planned = valueOf(c, gauge.Gives, engine.Calculated(plan, gauge))
	}
	text := c.T("As it reads now, that is %s. The plan has %s.", read, planned)
	if far {
		return widgets.Callout(model.Caution, text+" "+c.T("live.far-from-plan"))
	}
	return widgets.Callout(model.Note, text)
}

// rival warns that the chosen tank has another gauge.
func (s *screen) rival(c *kit.Context) g.Node {
	for _, other := range s.Gauges() {
		if other.Space != "" && other.Space == s.draft.Space && !s.isChosen(other) {
			return widgets.Callout(model.Caution, c.T("live.has-gauge", s.NameOf(other), other.Name))
		}
	}
	return nil
}
