package pours

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/studies/pours"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s *screen) View(c *kit.Context) g.Node {
	switch {
	case s.table == nil:
		return c.NoResult()
	case len(s.holds) == 0:
		return widgets.Callout(model.Note, c.T("This vessel has no holds or cargo tanks, so there are no pours to plan."))
	}
	plan, judged := s.judged(c)
	return g.Group{
		h.Div(h.Class("stack pours no-print"),
			h.Div(h.Class("pours-question"), s.stowPanel(c), s.ratesPanel(c)),
			h.Div(h.Class("stack pours-obstacles"), h.Aria("live", "polite"), s.problems(c)),
			g.Iff(s.hasPlan(), func() g.Node { return s.planPanel(c) }),
		),
		h.Div(h.Class("only-print"),
			g.Iff(judged, func() g.Node { return plan.Paper(c.Lang) }),
			g.If(!judged, h.P(g.Text(c.T("There is no plan with a verdict to print."))))),
	}
}

func (s *screen) problems(c *kit.Context) g.Node {
	if s.problem != nil {
		return widgets.Callout(model.Doubt, c.Say(s.problem), g.If(c.Condition.Sequence != nil && c.Analysis == nil,
			widgets.Button(c.T("Remove the sequence"), widgets.On("clear", ""))))
	}
	if c.Analysis == nil && !s.hasPlan() {
		return panels.NoResult(c)
	}
	return panels.Cautions(c, s.obstacles)
}

func (s *screen) planPanel(c *kit.Context) g.Node {
	plan, judged := s.judged(c)
	var record *sequence.Record
	verdict := panels.CheckingSteps(c)
	switch {
	case judged:
		record = plan.Outcome.Sequence
		headline := panels.AllTheWay(c, plan.Outcome.Status)
		switch {
		case plan.IsOutOfDate():
			headline = c.T("This plan is out of date or not complete")
		case plan.Outcome.Status == model.Pass && s.table.Faults() != nil:
			headline = c.T("These pours pass, but the plan is not complete")
		}
		verdict = h.Div(h.Class("row"), h.Data("pours", string(plan.Outcome.Status)),
			widgets.Verdict(c.Lang, plan.Outcome.Status),
			h.Div(h.H2(g.Text(headline)), widgets.Hint(c.Say(plan.Reason()))))
	case c.Analysis == nil:
		verdict = panels.NoResult(c)
	}
	return widgets.Panel("", h.ID("pours-plan"),
		h.Div(h.Class("row pours-bar"),
			h.Div(h.Class("pours-verdict"), h.Aria("live", "polite"), verdict),
			panels.PaperButtons(c, judged)),
		s.rows(c, record),
		panels.Cautions(c, s.table.Faults()),
		g.Iff(record != nil, func() g.Node {
			return g.Map(record.Overfilled, func(w model.Warning) g.Node { return widgets.Callout(w.Severity, c.Say(w.Message)) })
		}),
		widgets.Hint(c.T("Shear and bending are in per cent of the harbour limits, and of the sea limits in a row for sea.")),
		widgets.Row(
			widgets.Button(c.T("Add a pour"), widgets.On("add", ""), g.If(len(s.table.Rows) >= model.MostSteps-1, h.Disabled())),
			widgets.Button(c.T("Show every moment"), kit.GoTo("sequence"), widgets.Quiet),
			widgets.Button(c.T("Remove the sequence"), widgets.On("clear", ""), widgets.Quiet),
		),
	)
}

// rows leave their figures blank until the plan on screen has been judged.
func (s *screen) rows(c *kit.Context, record *sequence.Record) g.Node {
	t := &widgets.Table{Name: c.T("Plan the pours"), Class: "pours-table", Head: []widgets.Column{
		{Title: c.T("pours.number")}, {Title: c.T("pours.hold"), Text: true}, {Title: c.T("pours.cargo"), Unit: "t"},
		{Title: c.T("pours.ballast"), Text: true}, {Title: c.T("pours.time"), Unit: "h"},
		{Title: c.T("pours.fwd"), Unit: "m"}, {Title: c.T("pours.aft"), Unit: "m"},
		{Title: c.T("pours.shear"), Unit: "%"}, {Title: c.T("pours.bending"), Unit: "%"}, {},
	}}
	add := func(step sequence.StepRecord, cells ...g.Node) {
		m, status, row := step.End, step.Worst.Status, widgets.TableRow{}
		row.Nodes = append(cells, g.Text(widgets.Fixed(m.DraughtFwd, 2)), g.Text(widgets.Fixed(m.DraughtAft, 2)),
			g.Text(widgets.OfLimit(m.ShearPercent)), g.Text(widgets.OfLimit(m.BendingPercent)),
			g.If(status != "", widgets.ColouredSign(c.Lang, status)))
		if status.WorseThan(model.Pass) {
			row.Kind, row.Note = string(status), c.Say(step.Reason)
		}
		t.Rows = append(t.Rows, row)
	}
	var start sequence.StepRecord
	if record != nil {
		start = sequence.StepRecord{End: record.Moments[0], Worst: record.Moments[0], Reason: record.Moments[0].Reason()}
	}
	add(start, h.Span(h.Class("unseen"), g.Text("0")), g.Text(c.T("On arrival")), nil, nil, nil)
	total := 0.0
	for i, row := range s.table.Rows {
		var step sequence.StepRecord
		if total += pours.Sum(row.Cargo); record != nil {
			step = record.Steps[i]
		}
		if i >= s.table.Movable() {
			add(step, h.Span(h.Class("unseen"), g.Text(strconv.Itoa(i+1))), g.Text(c.Say(row.Holds())), nil,
				h.Small(g.Text(c.Say(row.Comment()))), nil)
			continue
		}
		if add(step, s.cells(c, i, row)...); s.open == i+1 {
			t.AddNodes(h.Class("pours-editor"), h.Span(h.Class("unseen"), g.Text(strconv.Itoa(i+1))),
				g.Group{h.ColSpan(strconv.Itoa(len(t.Head) - 1)), s.editor(c, i, row)})
		}
	}
	t.Foot = []widgets.TableRow{{Kind: "total", Cells: []string{
		"Σ", c.T("pours.total"), words.Fixed(total, 0), "", widgets.Fixed(s.table.Hours, 1),
	}}}
	return t
}

// options are the groups of spaces that a row does not move yet, after some that come first.
func options(c *kit.Context, groups [][]*spaces.Space, moved []pours.Change, first ...widgets.Option) []widgets.Option {
	for _, group := range groups {
		if !slices.ContainsFunc(moved, func(m pours.Change) bool { return slices.Contains(group, m.Spaces[0]) }) {
			first = append(first, widgets.Option{Value: group[0].ID, Label: c.Say(sequence.Names(group))})
		}
	}
	return first
}

func (s *screen) cells(c *kit.Context, i int, row pours.Row) []g.Node {
	number, none := strconv.Itoa(i+1), widgets.Option{Label: c.T("No cargo")}
	var holds, tonnes, ballast g.Group
	choose := func(place, value string, first ...widgets.Option) {
		holds = append(holds, widgets.Select(widgets.Choice{
			Action: "hold", Arg: place, Label: c.T("Hold of pour %d", i+1), Bare: true, Value: value,
			Options: options(c, s.holds, row.Cargo, first...),
		}))
	}
	for _, change := range row.Cargo {
		choose(placeOf(i, change), change.ID(), widgets.Option{Value: change.ID(), Label: c.Say(change.Name())}, none)
		tonnes = append(tonnes, c.Number(widgets.Number{
			Action: "tonnes", Arg: placeOf(i, change), Label: c.T("Tonnes of pour %d", i+1), Bare: true, Unit: "t",
			HideUnit: true, Value: model.Known(change.Tonnes()), Needed: true, Takes: widgets.Between(-1e6, 1e6),
		}))
	}
	if holds == nil {
		choose(strconv.Itoa(i), "", none)
	}
	if row.Grades != nil {
		holds = append(holds, h.Small(g.Text(strings.Join(row.Grades, ", "))))
	}
	for _, change := range row.Ballast {
		way := c.T("%.0f t into %s", change.Moved, change.Name())
		if change.To < change.From {
			way = c.T("%.0f t out of %s", change.Moved, change.Name())
		}
		ballast = append(ballast, h.Div(g.Text(way)))
	}
	return []g.Node{
		h.Button(h.Type("button"), widgets.On("open", strconv.Itoa(i)), h.Aria("label", c.T("Edit pour %d", i+1)),
			h.Aria("expanded", strconv.FormatBool(s.open == i+1)), g.Text(number), widgets.Icon("down")),
		holds, tonnes, g.Group{ballast, h.B(g.Text(c.Say(row.Comment())))}, g.Text(widgets.Fixed(row.Hours, 1)),
	}
}

// editor has the ballast of a row, and the tools that move it.
func (s *screen) editor(c *kit.Context, i int, row pours.Row) g.Node {
	place := strconv.Itoa(i)
	unused := options(c, s.tanks, row.Ballast, widgets.Option{Label: c.T("Add ballast work…")})
	return h.Div(h.Class("stack"),
		g.Map(row.Ballast, func(change pours.Change) g.Node {
			name := c.Say(change.Name())
			return h.Div(h.Class("pours-tank"),
				h.Span(g.Text(name), h.Small(g.Text(c.T("from %s t to", words.Fixed(change.From, 1))))),
				c.Number(widgets.Number{
					Action: "level", Arg: placeOf(i, change), Label: name, Bare: true, Unit: "t",
					Value: model.Known(change.To), Decimals: 1, Needed: true, Takes: widgets.Between(0, 1e6),
				}),
				widgets.IconButton("close", c.T("Take %s out of the step", name), widgets.On("remove-tank", placeOf(i, change))))
		}),
		widgets.Row(
			g.If(len(unused) > 1, h.Div(widgets.Select(widgets.Choice{
				Action: "add-tank", Arg: place, Label: unused[0].Label, Bare: true, Options: unused,
			}))),
			widgets.Button(c.T("Do it earlier"), widgets.On("earlier", place), g.If(i == 0, h.Disabled())),
			widgets.Button(c.T("Do it later"), widgets.On("later", place), g.If(i+1 >= s.table.Movable(), h.Disabled())),
			widgets.Button(c.T("Remove the step"), widgets.On("remove", place)),
		),
	)
}
