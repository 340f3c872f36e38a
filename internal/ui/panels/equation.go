package panels

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/working"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// TermButton is a figure's name and value, to be tapped for its working.
func TermButton(c *kit.Context, t working.Term, attrs ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Class("term"), g.Group(attrs), h.Span(h.Class("label"), g.Text(c.Say(t.Name))), TermReading(c, t))
}

// TermReading is a figure's value with its unit.
func TermReading(c *kit.Context, t working.Term) g.Node {
	if !t.Value.Known {
		t.Unit = ""
	}
	value := model.Reading{Figure: t.Value, Over: t.Over}
	return widgets.Reading("", cmp.Or(c.Say(value.Bare(t.Decimals)), widgets.Missing), t.Unit)
}

// equation writes the formula with this loading's numbers. A hand formula ends in its own answer, apart from the exact one.
func equation(c *kit.Context, step working.Step) g.Node {
	answer := func(label string, value model.Figure, class string) g.Node {
		term := step.Term
		term.Value = value
		return h.Span(h.Class("term "+class), h.Span(h.Class("label"), g.Text(label)), TermReading(c, term))
	}
	sign := func(text string) g.Node { return h.Span(h.Class("signs"), g.Text(text)) }
	// A line breaks before a plus or a minus where it can, so each product is one run.
	runs := []g.Group{{answer(c.Say(step.Name), step.Value, "answer")}}
	switch {
	case step.Estimate.Known:
		runs = append(runs, g.Group{sign("≈")})
	case len(step.Formula) > 0:
		runs = append(runs, g.Group{sign("=")})
	}
	depth := 0 // of brackets
	for _, part := range step.Formula {
		depth += strings.Count(part.Signs, "(") - strings.Count(part.Signs, ")")
		switch last := &runs[len(runs)-1]; {
		case part.Term != nil:
			*last = append(*last, TermButton(c, *part.Term, widgets.On(actionFollow, part.Term.ID)))
		case depth == 0 && (part.Signs == "+" || part.Signs == "−"):
			runs = append(runs, g.Group{sign(part.Signs)})
		default:
			*last = append(*last, sign(part.Signs))
		}
	}
	if step.Estimate.Known {
		runs = append(runs, g.Group{sign("="), answer(c.T("By this formula"), step.Estimate, "estimate")})
	}
	parts := g.Map(runs, func(run g.Group) g.Node { return h.Span(h.Class("run"), run) })
	return g.Group{
		h.Div(h.Class("equation"), parts, g.Iff(step.Criterion != nil, func() g.Node { return requirement(c, step.Criterion) })),
		g.If(len(step.Formula) > 0, widgets.Hint(c.T("Tap any term for its own working."))),
		g.Iff(step.Criterion != nil, func() g.Node { return provenance(c, step.Criterion) }),
	}
}

func requirement(c *kit.Context, k *model.Criterion) g.Node {
	return g.Group{
		g.If(k.Required.Known, h.Span(h.Class("term"), h.Span(h.Class("label"), g.Text(c.T("Required"))),
			widgets.Reading("", widgets.Required(*k), ""))),
		widgets.Verdict(c.Lang, k.Status),
	}
}

func provenance(c *kit.Context, k *model.Criterion) g.Node {
	return g.Group{
		g.If(k.Clause != "", widgets.Hint(c.T("Clause: %s", c.T(k.Clause)))),
		g.If(!k.Reason.IsZero(), widgets.Callout(model.Doubt, c.Say(k.Reason))),
		g.If(!k.Caveat.IsZero(), widgets.Callout(model.Note, c.Say(k.Caveat))),
	}
}

func workingTable(c *kit.Context, t *working.Table) g.Node {
	table := &widgets.Table{Name: c.Say(t.Caption), Caption: c.Say(t.Caption), Head: widgets.Columns("")}
	for _, column := range t.Columns {
		table.Head = append(table.Head, widgets.Column{Title: c.Say(column.Name), Unit: column.Unit})
	}
	row := func(r working.Row) widgets.TableRow {
		cells := []g.Node{g.Text(c.Say(r.Label))}
		if r.Figure != "" {
			cells[0] = widgets.Button(c.Say(r.Label), widgets.On(actionFollow, r.Figure), widgets.Quiet)
		}
		for i, cell := range r.Cells {
			cells = append(cells, g.Text(widgets.Fixed(cell, t.Columns[i].Decimals)))
		}
		return widgets.TableRow{Nodes: cells}
	}
	for _, r := range t.Rows {
		table.Rows = append(table.Rows, row(r))
	}
	if t.Total != nil {
		table.Foot = append(table.Foot, row(*t.Total))
	}
	return table
}
