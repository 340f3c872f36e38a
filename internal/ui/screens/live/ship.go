package live

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	engine "plimsoll/internal/engine/studies/live"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state/watch"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s *screen) alarms(c *kit.Context) g.Node {
	if len(s.Alarms) == 0 {
		return nil
	}
	return widgets.Panel(s.titled(c, c.T("live.alarms")), h.Div(h.Class("warnings"),
		g.Map(s.Alarms, func(a watch.Alarm) g.Node {
			severity, text := model.Danger, s.Clock(a.At, "15:04:05")+" · "+c.Say(a.Message)
			switch {
			case a.Acknowledged:
				severity, text = model.Caution, c.T("live.acknowledged", text)
			case a.Over:
				text = c.T("live.over", text)
			}
			return widgets.Callout(severity, text)
		})))
}

// ship is her verdict and her chief figures.
func (s *screen) ship(c *kit.Context) g.Node {
	standing, r := s.Standing(), &model.Result{}
	if a := s.Analysis(); a != nil {
		r = &a.Result
	}
	bending, unit := watch.BendingOf(r)
	bending.Value = math.Ceil(bending.Value)
	toMarks, millimetres := widgets.ToMarks(r.ToMarks)
	trusted := s.Trusted()
	badge, reason := c.LiveVerdict(standing)
	return widgets.Panel(s.titled(c, c.T("%s, now", s.Ship.Vessel.Name)),
		h.P(h.Class("live-verdict"), badge, h.Span(reason)),
		h.Div(h.Class("figures"), g.If(!trusted, h.Data("old", "")),
			widgets.Figure(c.T("Draught aft"), "live-draughtAft", r.DraughtAft, 2, "m"),
			widgets.Figure(c.T("Draught fwd"), "live-draughtFwd", r.DraughtFwd, 2, "m"),
			widgets.FigureText(c.T("figure.list"), "live-heel", widgets.Worded(c.Lang, r.Heel, words.Heel), ""),
			widgets.Figure(c.T("GM, fluid"), "live-gm", r.GM, 3, "m"),
			widgets.FigureText(c.T("To her marks"), "live-toMarks", toMarks, millimetres),
			widgets.Figure(c.T("figure.bending"), "live-bending", bending, 0, unit),
		),
		g.If(!trusted && !standing.Checking, widgets.Hint(c.T("live.old-figures"))),
		s.sensors(c),
		grounds(c, cmp.Or(standing.Result, &model.Result{})),
		widgets.Row(
			widgets.Button(c.T("Copy her to a new condition"), widgets.On("copy", ""), g.If(s.Marked, h.Disabled())),
			widgets.Button(c.T("Ask for advice on a copy"), widgets.On("advise", ""), g.If(s.Marked, h.Disabled())),
		),
	)
}

// grounds is each area's verdict, with the warnings folded under them.
func grounds(c *kit.Context, r *model.Result) g.Node {
	return widgets.Disclosure(c.T("Reasons for the live verdict"), h.Div(h.Class("stack"),
		g.Map(r.Checks, func(k model.Check) g.Node {
			status := widgets.Shown(k.Status, k.Checking)
			return h.P(h.Class("live-area "+string(status)), widgets.Sign(c.Lang, status),
				h.Span(h.B(g.Text(c.Say(k.Area.Name())+" ")), g.Text(widgets.Grounds(c.Lang, k))))
		}),
		widgets.Warnings(c.Lang, r.Warnings)))
}

// sensors sets her measured draught and heel beside the calculation.
func (s *screen) sensors(c *kit.Context) g.Node {
	t := &widgets.Table{Head: widgets.Columns(c.T("live.sensor"), c.T("live.measured"), c.T("live.calculated"))}
	for _, status := range s.Latest.Gauges {
		gauge, worked := status.Gauge, model.Figure{}
		if gauge.Gives.OfSpace() || gauge.Off {
			continue
		}
		if a := s.Analysis(); a != nil {
			worked = engine.Calculated(a, gauge)
		}
		measured := valueOf(c, gauge.Gives, status.Value)
		if status.Fault != "" {
			measured = c.Say(status.Fault.Name())
		}
		t.Add("", c.Say(s.NameOf(gauge)), measured, valueOf(c, gauge.Gives, worked))
	}
	if len(t.Rows) == 0 {
		return widgets.Hint(c.T("No sensor of draught or heel checks the calculation."))
	}
	t.Name, t.Class = c.T("live.sensor"), "live-sensors"
	return t
}

func valueOf(c *kit.Context, gives model.Gives, value model.Figure) string {
	if gives == model.GivesHeel || !value.Known {
		return widgets.Worded(c.Lang, value, words.Heel)
	}
	return inUnit(value.Value, engine.UnitOf(gives))
}

func inUnit(value float64, unit engine.Unit) string {
	switch unit {
	case engine.Percent, engine.Degrees:
		return words.Fixed(value, 1) + string(unit)
	case engine.Pascals:
		return words.Fixed(value/1000, 2) + " kPa"
	case engine.SI, engine.Bare:
		return words.Fixed(value, 3)
	default:
		return words.Fixed(value, 2) + " " + string(unit)
	}
}

// pumping shows how far the pumps have come with advice that was applied.
func (s *screen) pumping(c *kit.Context) g.Node {
	if len(s.Moves) == 0 {
		return nil
	}
	const near = 0.02
	return widgets.Panel(s.titled(c, c.T("live.pumping")),
		g.If(s.Astray, widgets.Callout(model.Doubt, c.T("live.astray"))),
		g.Map(s.Moves, func(m watch.Move) g.Node {
			tonnes, share := s.Progress(m)
			left := c.T("%.1f t to go", math.Abs(m.To-tonnes))
			switch status, gauged := s.statusOf(m.Space); {
			case s.Typed[m.Space].Space == "" && (!gauged || status.Gauge.Off):
				left, share = c.T("live.no-gauge"), 0
			case s.Analysis() == nil:
				left, share = widgets.Missing, 0
			case status.InUse() && status.Fault != "":
				left = c.Say(status.Fault.Name())
			case share > 1+near:
				left = c.T("%.1f t too far", math.Abs(m.To-tonnes))
			case share > 1-near:
				left = c.T("live.done")
			}
			name := c.Say(s.NameOf(model.Gauge{Space: m.Space}))
			if m.Step > 0 && s.Moves[len(s.Moves)-1].Step > 1 {
				name = strconv.Itoa(m.Step) + ". " + name
			}
			return h.Label(h.Class("live-move"), h.Data("move", m.Space),
				h.Span(g.Text(c.T("%s: from %.1f t to %.1f t", name, m.From, m.To))), h.B(g.Text(left)),
				h.Progress(h.Value(words.Fixed(max(0, min(1, share)), 3))))
		}),
		widgets.Button(c.T("End the pumping"), widgets.On("end-pumping", "")),
	)
}

func (s *screen) statusOf(space string) (engine.Status, bool) {
	i := slices.IndexFunc(s.Latest.Gauges, func(g engine.Status) bool { return g.Gauge.Space == space })
	if i < 0 {
		return engine.Status{}, false
	}
	return s.Latest.Gauges[i], true
}

// base says what in her is not live, and where that comes from.
func (s *screen) base(c *kit.Context) g.Node {
	t := &widgets.Table{Head: widgets.Columns("", "")}
	add := func(name string, tonnes float64) {
		if tonnes != 0 {
			t.Add("", name, words.Fixed(tonnes, 1)+" t")
		}
	}
	if a := s.Analysis(); a != nil {
		for _, load := range a.Result.Loads {
			if status, gauged := s.statusOf(load.Space); (!gauged || status.Gauge.Off) && s.Typed[load.Space].Space == "" {
				add(c.Say(s.NameOf(model.Gauge{Space: load.Space})), load.Mass)
			}
		}
		boxes := 0.0
		for i, weight := range a.Weights.Free {
			if a.Weights.IsLump(i) {
				boxes += weight.Mass
			} else {
				add(c.Say(a.Weights.FreeName(i)), weight.Mass)
			}
		}
		add(c.T("live.containers"), boxes)
	}
	const most = 12
	leftOut := len(t.Rows) - most
	t.Rows = t.Rows[:min(most, len(t.Rows))]
	plan := widgets.Button(c.T("Open her plan"), widgets.On("her-plan", ""))
	if s.OnScreen() {
		differs := c.T("live.outdated", c.NameOf(c.Condition))
		if lacks := s.Lacks(); len(lacks) > 0 {
			differs = c.T("live.lacks.here", words.List(lacks...))
		}
		plan = g.Group{
			g.If(s.Outdated, widgets.Callout(model.Caution, differs)),
			widgets.Row(
				g.If(s.Outdated, widgets.Button(c.T("Take these from the plan"), widgets.On("take-plan", ""))),
				widgets.Button(c.T("Pump the tanks to the plan"), widgets.On("pump", ""), g.If(c.Analysis == nil, h.Disabled())),
			),
		}
	}
	return widgets.Panel(c.T("What no gauge sees"),
		h.P(g.Text(c.T("live.taken", s.BaseName(), s.Clock(s.BaseAt, "2006-01-02 15:04")))),
		g.If(len(s.Base.Damage) > 0, widgets.Callout(model.Caution, c.T("That loading is holed, and so is the live ship."))),
		g.If(len(t.Rows) > 0, t), widgets.AndMore(c.Lang, leftOut), plan,
	)
}
