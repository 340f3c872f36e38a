package sequence

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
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
			h.Button(h.Type("button"), h.Class("sequence-step"), widgets.On("step", number), h.Aria("expanded", strconv.FormatBool(open)), stepLine(c, number, title, worked)),
			g.Iff(open, func() g.Node { return editor(c, steps, i, record) }),
		))
	}
	return widgets.Panel(c.T("Steps"),
		h.Ul(h.Class("sequence-steps"), items),
		widgets.Row(
			widgets.Button(c.T("Add a step"), widgets.On("add-step", ""), g.If(len(steps) >= model.MostSteps, h.Disabled())),
			widgets.Button(c.T("Remove the sequence"), widgets.On("clear", ""), widgets.Quiet),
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
			h.Span(h.Role("img"), h.Aria("label", c.T("status."+status)), widgets.Icon(status))),
	}
}

func marginOf(m sequence.Moment) string { return widgets.Margin(model.Criterion{Margin: m.Margin}) }

func editor(c *kit.Context, steps []model.Step, i int, record *sequence.Record) g.Node {
	step := steps[i]
	unused := widgets.SpaceOptions(c.Ship.Vessel, func(space model.Space) bool {
		return !slices.ContainsFunc(step.Loads, func(l model.Load) bool { return l.Space == space.ID })
	}, widgets.Option{Label: c.T("Add a tank or hold…")})
	draught := func(place, label string, most *float64) g.Node {
		return c.Number(widgets.Number{
			Action: "port-draught", Arg: place, Label: label, Unit: "m", Value: widgets.Optional(most), Decimals: 2,
			Placeholder: c.T("cargoplan.none"), Takes: widgets.Between(0.1, 100), OfLoading: true,
		})
	}
	return h.Div(h.Class("sequence-editor stack"),
		g.Map(step.Loads, func(load model.Load) g.Node {
			before := ""
			if record != nil {
				before = c.T("from %s t to", words.Fixed(record.States[i].Load(load.Space).Mass, 1))
			}
			return loadLine(c, load, before)
		}),
		g.If(len(unused) > 1, widgets.Select(widgets.Choice{Action: "add-space", Label: unused[0].Label, Bare: true, Options: unused})),
		widgets.Fields(
			widgets.TextField(widgets.Text{Action: "name", Label: c.T("Name of the step"), Value: step.Name}),
			c.Number(widgets.Number{
				Action: "water", Label: c.T("Water at its end"), Unit: "t/m³",
				Value:    widgets.Optional(step.WaterDensity),
				Decimals: 3, Placeholder: c.T("no change"), Takes: widgets.Between(0.5, 2), OfLoading: true,
			}),
			widgets.Select(widgets.Choice{
				Action: "load-line", Label: c.T("Load line from its start"), Value: string(step.LoadLine),
				Options: widgets.MarkOptions(c.Lang, c.Ship.Vessel, step.LoadLine, widgets.Option{Label: c.T("no change")}),
			}),
			draught("maxDraughtAtStart", c.T("sequence.draught-at-start"), step.MaxDraughtAtStart),
			draught("maxDraughtAtEnd", c.T("sequence.draught-at-end"), step.MaxDraughtAtEnd),
		),
		h.Div(h.Class("row sequence-tools"),
			g.If(c.Ship.HasHarbourLimits(), widgets.Switch(c.T("In harbour"), "harbour", "", step.Harbour)),
			widgets.IconButton("up", c.T("Do it earlier"), widgets.On("earlier", ""), g.If(i == 0, h.Disabled())),
			widgets.IconButton("down", c.T("Do it later"), widgets.On("later", ""), g.If(i == len(steps)-1, h.Disabled())),
			widgets.IconButton("remove", c.T("Remove the step"), widgets.On("remove-step", "")),
		),
	)
}

func loadLine(c *kit.Context, load model.Load, before string) g.Node {
	name, hold := load.Space, false
	if space := c.Ship.Space(load.Space); space != nil {
		name, hold = space.Name, space.Kind == model.Hold
	}
	key, _ := model.AmountOf(&load)
	key = cmp.Or(key, "mass")
	unit := map[string]string{"mass": "t", "percent": "%", "volume": "m³"}[key]
	units := []widgets.Option{{Value: "mass", Label: "t"}, {Value: "percent", Label: "%"}}
	if key != "mass" && key != "percent" { // a file may state an amount in more ways than the screen offers
		arrow := map[string]string{"sounding": " ↑", "ullage": " ↓"}[key]
		unit = cmp.Or(unit, "m")
		units = append(units, widgets.Option{Value: key, Label: unit + arrow})
	}
	return h.Div(h.Class("sequence-load"),
		h.Span(g.Text(name), h.Small(g.Text(before))),
		c.Number(widgets.Number{
			Action: "amount", Arg: load.Space, Label: name, Bare: true, Value: kit.FigureAt(&load, key), Decimals: 1,
			Unit: unit, HideUnit: true, Needed: true, OfLoading: true,
		}),
		widgets.Select(widgets.Choice{Action: "unit", Arg: load.Space, Label: c.T("Unit for %s", name), Bare: true,
			Value: key, Options: units}),
		widgets.IconButton("close", c.T("Take %s out of the step", name), widgets.On("remove-space", load.Space)),
		g.If(hold, g.Group{
			h.Small(g.Text(c.T("Stowage factor"))),
			c.Number(widgets.Number{
				Action: "stowage-factor", Arg: load.Space, Label: c.T("%s, %s", name, c.T("Stowage factor")), Bare: true,
				Value: widgets.Optional(load.StowageFactor), Decimals: 2, Small: true,
				Takes: widgets.Positive(), OfLoading: true,
			}),
			h.Small(g.Text("m³/t")),
		}),
	)
}
