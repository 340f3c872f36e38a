package sequence

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/words"
)

func (s *screen) stepList(c *kit.Context, record *sequence.Record) g.Node {
	steps := stepsOf(c)
	var start *sequence.StepRecord
	if record != nil {
		first := record.Moments[0]
		start = &sequence.StepRecord{Worst: first, Checks: first.Checks, Reason: first.Reason()}
	}
	items := g.Group{h.Li(h.Div(h.Class("sequence-step"), stepLine(c, "", c.T("Start: %s", c.Condition.Name), start)))}
	for i, step := range steps {
		number, title := strconv.Itoa(i+1), step.Name
		if title == "" && i < len(s.titles) {
			title = c.Say(s.titles[i])
		}
		var worked *sequence.StepRecord
		if record != nil {
			worked = &record.Steps[i]
		}
		open := s.editing == i+1
		items = append(items, h.Li(
			h.Button(h.Type("button"), h.Class("sequence-step"), kit.On("step", number), h.Aria("expanded", strconv.FormatBool(open)), stepLine(c, number, title, worked)),
			g.Iff(open, func() g.Node { return editor(c, steps, i, record) }),
		))
	}
	return kit.Panel(c.T("Steps"),
		h.Ul(h.Class("sequence-steps"), items),
		kit.Row(
			kit.Button(c.T("Add a step"), kit.On("add-step", ""), g.If(len(steps) >= model.MostSteps, h.Disabled())),
			kit.Button(c.T("Remove the sequence"), kit.On("clear", ""), kit.Quiet),
		),
	)
}

// stepLine names every area that fails in a step, or else gives its least margin.
func stepLine(c *kit.Context, number, title string, worked *sequence.StepRecord) g.Node {
	place := h.Span(h.Class("sequence-number"), g.Text(number))
	if worked == nil {
		return g.Group{place, h.Span(g.Text(title))}
	}
	status, faulty := string(worked.Worst.Status), len(worked.Checks) > 0
	return g.Group{
		place,
		h.Span(g.Text(title), g.If(faulty, h.Small(h.Class("sequence-faults"), g.Text(c.Say(worked.Reason))))),
		h.Span(h.Class("sequence-margin status-text "+status), g.If(!faulty, g.Text(marginOf(worked.Worst))),
			h.Span(h.Role("img"), h.Aria("label", c.T("status."+status)), kit.Icon(status))),
	}
}

func marginOf(m sequence.Moment) string { return kit.Margin(model.Criterion{Margin: m.Margin}) }

func editor(c *kit.Context, steps []model.Step, i int, record *sequence.Record) g.Node {
	step := steps[i]
	unused := []kit.Option{{Label: c.T("Add a tank or hold…")}}
	for _, space := range c.Ship.Spaces {
		if !slices.ContainsFunc(step.Loads, func(l model.Load) bool { return l.Space == space.ID }) {
			unused = append(unused, kit.Option{Value: space.ID, Label: space.Name})
		}
	}
	return h.Div(h.Class("sequence-editor stack"),
		g.Map(step.Loads, func(load model.Load) g.Node {
			before := ""
			if record != nil {
				before = c.T("from %s t to", words.Fixed(record.States[i].Load(load.Space).Mass, 1))
			}
			return loadLine(c, load, before)
		}),
		g.If(len(unused) > 1, kit.Select(kit.Choice{Action: "add-space", Label: unused[0].Label, Bare: true, Options: unused})),
		h.Div(h.Class("fields"),
			kit.TextField(kit.Text{Action: "name", Label: c.T("Name of the step"), Value: step.Name}),
			c.Number(kit.Number{Action: "water", Label: c.T("Water at its end"), Unit: "t/m³", Value: kit.Optional(step.WaterDensity), Decimals: 3, Placeholder: c.T("no change")}),
		),
		h.Div(h.Class("row sequence-tools"),
			g.If(c.Ship.Vessel.StrengthLimits != nil, kit.Switch(c.T("In harbour"), "harbour", "", step.Harbour)),
			kit.IconButton("up", c.T("Do it earlier"), kit.On("earlier", ""), g.If(i == 0, h.Disabled())),
			kit.IconButton("down", c.T("Do it later"), kit.On("later", ""), g.If(i == len(steps)-1, h.Disabled())),
			kit.IconButton("remove", c.T("Remove the step"), kit.On("remove-step", "")),
		),
	)
}

func loadLine(c *kit.Context, load model.Load, before string) g.Node {
	name, hold := load.Space, false
	if space := c.Ship.Space(load.Space); space != nil {
		name, hold = space.Name, space.Kind == model.Hold
	}
	unit, amount := amountOf(&load)
	units := []kit.Option{tonnes, percent}
	if !slices.Contains(units, unit) {
		units = append(units, unit)
	}
	return h.Div(h.Class("sequence-load"),
		h.Span(g.Text(name), h.Small(g.Text(before))),
		c.Number(kit.Number{Action: "amount", Arg: load.Space, Label: name, Bare: true, Value: kit.Optional(*amount), Decimals: 1}),
		kit.Select(kit.Choice{Action: "unit", Arg: load.Space, Label: c.T("Unit for %s", name), Bare: true, Value: unit.Value, Options: units}),
		kit.IconButton("close", c.T("Take %s out of the step", name), kit.On("remove-space", load.Space)),
		g.If(hold, g.Group{
			h.Small(g.Text(c.T("Stowage factor"))),
			c.Number(kit.Number{
				Action: "stowage-factor", Arg: load.Space, Label: c.T("%s, %s", name, c.T("Stowage factor")), Bare: true,
				Value: kit.Optional(load.StowageFactor), Decimals: 2,
			}),
			h.Small(g.Text("m³/t")),
		}),
	)
}
