package lessons

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/task"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/panels/classroom"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (d *desk) view(c *kit.Context) g.Node {
	if c.Analysis == nil {
		return c.NoResult()
	}
	text := func(name, label string, lines int) g.Node {
		return widgets.TextField(widgets.Text{
			Action: "text", Arg: name, Label: label, Lines: lines, Value: *d.wording(c.Lang, name), Placeholder: d.text(name).In(c.Lang),
		})
	}
	return h.Div(h.Class("stack"),
		h.Div(h.Class("lesson-head"), h.H2(g.Text(c.T("Make a task"))),
			h.Span(h.Class("hint"), g.Text(c.Ship.Vessel.Name+" · "+c.Condition.Name)), widgets.Button(c.T("All lessons"), widgets.On("leave", ""), widgets.Quiet)),
		h.Div(h.Class("columns"),
			widgets.Panel(c.T("What the student reads"),
				text("title", c.T("Title"), 1), text("brief", c.T("The task"), 3),
				text("teaching", c.T("Background, if any"), 4), text("hint", c.T("Hint, if any"), 2),
				widgets.Hint(c.T("Switch the page's language to write it in the other one too."))),
			h.Div(h.Class("stack"),
				widgets.Panel(c.T("What the student may change"), d.controlRows(c)),
				widgets.Panel(c.T("Goals"), d.goalRows(c)),
				widgets.Panel("", d.sharing(c)))),
	)
}

func (d *desk) controlRows(c *kit.Context) g.Node {
	var rows g.Group
	for i, control := range d.draft.Controls {
		unit, _ := control.Change.Unit()
		rows = append(rows, ranged(c, "control", i, controlLabel(c, control, c.Ship.Vessel), nil, unit, &control.Min, &control.Max))
	}
	labels := make([]string, len(d.controls))
	for i, control := range d.controls {
		labels[i] = controlLabel(c, control, c.Ship.Vessel)
	}
	return append(rows, adder("add-control", c.T("Add something to change…"), labels))
}

func (d *desk) goalRows(c *kit.Context) g.Node {
	label := func(m task.Mark) string {
		if m.Passes != "" {
			return c.Say(m.Term.Name) + " " + c.T("must pass")
		}
		return c.Say(m.Term.Name)
	}
	var rows g.Group
	for i, goal := range d.draft.Goals {
		m := task.Mark{Goal: goal}
		if k := slices.IndexFunc(d.goals, func(m task.Mark) bool { return m.Figure == goal.Figure && m.Passes == goal.Passes }); k >= 0 {
			m.Term = d.goals[k].Term
		} else {
			m.Term.Name = words.M("%s", goal.Figure+goal.Passes)
		}
		if goal.Passes != "" {
			rows = append(rows, h.Div(h.Class("desk-row"), h.Span(g.Text(label(m))), remover(c, "goal", i, label(m))))
		} else {
			now := h.Small(g.Text(c.T("at the start")+" "), panels.TermReading(c, m.Term))
			rows = append(rows, ranged(c, "goal", i, label(m), now, m.Term.Unit, goal.Min, goal.Max))
		}
	}
	labels := make([]string, len(d.goals))
	for i, m := range d.goals {
		labels[i] = label(m)
	}
	return append(rows, adder("add-goal", c.T("Add a goal…"), labels))
}

func ranged(c *kit.Context, list string, i int, name string, note g.Node, unit string, least, most *float64) g.Node {
	field := func(end, label string, value *float64) g.Node {
		return c.Number(widgets.Number{
			Action: "bound", Arg: list + " " + strconv.Itoa(i) + " " + end, Label: c.T("%s: %s", name, label), Placeholder: label,
			Value: widgets.Optional(value), Decimals: -1, Bare: true, Signed: true,
			Unit: unit, HideUnit: true, Needed: list == "control",
		})
	}
	return h.Div(h.Class("desk-row"), h.Span(g.Text(name), note),
		field("min", c.T("least"), least), g.Text("–"), field("max", c.T("most"), most),
		h.Span(h.Class("unit"), g.Text(unit)), remover(c, list, i, name))
}

func remover(c *kit.Context, list string, i int, name string) g.Node {
	return widgets.IconButton("remove", c.T("Remove %s", name), widgets.On("remove-"+list, strconv.Itoa(i)))
}

// adder is a select whose values are places in a list.
func adder(action, prompt string, labels []string) g.Node {
	options := []widgets.Option{{Label: prompt}}
	for i, label := range labels {
		options = append(options, widgets.Option{Value: strconv.Itoa(i), Label: label})
	}
	return widgets.Select(widgets.Choice{Action: action, Label: prompt, Options: options, Bare: true, Attrs: h.ID("desk-" + action)})
}

func (d *desk) sharing(c *kit.Context) g.Node {
	unready, note := g.If(d.start == nil, h.Disabled()), widgets.Hint(c.T("Solve it yourself before you share it, to be sure that it can be done."))
	if d.fault != nil {
		note = widgets.Callout(model.Note, c.Say(d.fault))
	}
	return g.Group{
		note,
		widgets.Row(widgets.Button(c.T("Try it"), widgets.On("try", ""), widgets.Primary, unready),
			widgets.Button(c.T("Copy its link"), widgets.On("share-link", ""), unready), widgets.Button(c.T("Save as a file"), widgets.On("share-file", ""), unready)),
		classroom.ShownLink(c, "task-link", d.link),
	}
}
