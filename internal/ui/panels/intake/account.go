package intake

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// unused is the answer that leaves a column out.
const unused = "none"

// Account is how the file was read: its conventions and its columns, each of which the user may change.
func (f File) Account(c *kit.Context) g.Node {
	if f.Table == nil {
		return nil
	}
	return h.Div(h.Class("stack intake-account"),
		f.pages(c),
		g.If(len(f.Table.Notes) > 0, h.Ul(h.Class("intake-notes"), g.Map(f.Table.Notes, func(note words.Message) g.Node { return h.Li(g.Text(c.Say(note))) }))),
		g.If(len(f.Table.Settled) > 0, h.Div(h.Class("intake-conventions"), g.Map(f.Table.Settled, func(s files.Settled) g.Node { return f.convention(c, s) }))),
		f.columns(c),
		g.If(len(f.Answers) > 0, widgets.Button(c.T("Take back my changes"), widgets.On(actionReset, f.arg()), widgets.Quiet)),
	)
}

func (f File) convention(c *kit.Context, s files.Settled) g.Node {
	control := f.numberAnswer(c, s.Question, s.Value, false)
	if len(s.Choices) > 0 {
		control = f.choice(c, s, false)
	}
	if s.Assumed {
		return h.Div(h.Class("intake-convention caution"), control, h.P(h.Class("hint"), widgets.Icon("caution"), g.Text(c.T("Assumed: %s.", s.Why))))
	}
	return h.Div(h.Class("intake-convention"), control, widgets.Hint(c.T("Why: %s.", s.Why)))
}

func (f File) choice(c *kit.Context, s files.Settled, bare bool) g.Node {
	return widgets.Select(widgets.Choice{
		Action: actionChoose, Arg: f.arg(s.Flag), Label: c.Say(s.Ask), Value: s.Value, Options: Options(c, s), Bare: bare,
	})
}

// Options are the choices of a convention.
func Options(c *kit.Context, s files.Settled) (options []widgets.Option) {
	for _, choice := range s.Choices {
		options = append(options, widgets.Option{Value: choice.Value, Label: c.Say(choice.Label)})
	}
	return options
}

func (f File) columns(c *kit.Context) g.Node {
	const most = 60
	var used, others []tables.Column
	var angles, inclined []string
	for _, column := range f.Table.Columns {
		switch {
		case column.Inclined:
			inclined = append(inclined, column.Heading)
		case column.Angle.Known:
			angles = append(angles, words.Fixed(column.Angle.Value, -1)+"°")
		case column.Quantity != "" || tables.IsAbsent(f.Problem):
			used = append(used, column)
		default:
			others = append(others, column)
		}
	}
	if angles = slices.Compact(angles); len(angles) > 20 {
		angles = slices.Replace(angles, 12, len(angles)-2, "…")
	}
	grid := func(columns []tables.Column) g.Node {
		return h.Div(h.Class("intake-columns"), g.Map(columns[:min(len(columns), most)], func(column tables.Column) g.Node { return f.column(c, column) }))
	}
	return g.Group{
		g.If(len(used)+len(angles) > 0, h.H3(g.Text(c.T("Columns")))),
		g.If(len(used) > 0, grid(used)),
		g.If(len(angles) > 0, h.P(g.Text(c.T("Angles of heel: %s", strings.Join(angles, ", "))))),
		g.If(len(inclined) > 0, h.P(g.Text(c.T("By trim or heel: %s", strings.Join(inclined, " · "))))),
		g.If(len(others) > 0 && (len(angles) == 0 || len(used) > 0), widgets.Disclosure(c.T("Columns that are not used: %d", len(others)), grid(others))),
	}
}

func (f File) column(c *kit.Context, column tables.Column) g.Node {
	label := func(q headers.Quantity) string { return c.Say(q.Label()) }
	options := widgets.Options(f.Kind.Quantities(), label, widgets.Option{Value: unused, Label: c.T("Not used")})
	return h.Div(h.Class("intake-column"),
		h.P(h.B(g.Text(column.Letter)), h.Span(h.Title(column.Heading), g.Text(column.Heading)), h.Small(g.Text(column.Sample))),
		widgets.Select(widgets.Choice{
			Action: actionChoose, Arg: f.arg(column.Flag), Label: c.T("What column %s holds", column.Letter), Value: string(column.Quantity), Options: options, Bare: true,
		}),
		g.If(len(column.Unit.Choices) > 1, f.choice(c, column.Unit, true)),
	)
}

// pages says which pages of a PDF were read, and lets the user name others.
func (f File) pages(c *kit.Context) g.Node {
	if f.Book == nil || f.Book.Printed == nil {
		return nil
	}
	text, changed := f.typedOr(tables.PagesFlag, f.Table.Printed.Pages.String())
	left := tables.Printed{Unused: f.Table.Printed.Unused, Unread: f.Table.Printed.Unread}
	return h.Div(h.Class("intake-convention"),
		widgets.Row(
			widgets.TextField(widgets.Text{
				Action: actionType, Arg: f.arg(tables.PagesFlag), Label: c.T("Pages, as a PDF viewer counts them"),
				Value: text, Placeholder: "3-8, 12", Attrs: widgets.OnKeys(actionUse, "Enter"),
			}),
			g.If(changed, widgets.Button(c.T("Read these pages"), widgets.On(actionUse, f.arg(tables.PagesFlag)))),
		),
		g.Map(left.Messages(), func(m words.Message) g.Node { return widgets.Hint(c.Say(m)) }),
	)
}
