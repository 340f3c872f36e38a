package report

import (
	"io"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/chart"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/words"
)

// writer sets out the parts of a report in one language.
type writer struct{ words.Language }

// table is a node. The first cell of a row names it, and the others are set as figures.
type table struct {
	name  string // for screen readers
	class string
	head  []column
	rows  []row
}

type column struct {
	title, unit string
	text        bool // set to the left, and wrapped
}

type row struct {
	class string
	note  string // on a line of its own
	cells []string
}

func (t *table) add(class string, cells ...string) {
	t.rows = append(t.rows, row{class: class, cells: cells})
}

func (t *table) Render(w io.Writer) error {
	align := func(i int) string {
		switch {
		case i == 0:
			return ">"
		case t.head[i].text:
			return ` class="words">`
		}
		return ` class="number">`
	}
	m := &chart.Markup{}
	m.Raw(`<table class="`).Raw(t.class).Raw(`"><thead><tr>`)
	for i, c := range t.head {
		if m.Raw(`<th scope="col"`).Raw(align(i)).Text(c.title); c.unit != "" {
			m.Raw("<small>").Text(c.unit).Raw("</small>")
		}
		m.Raw("</th>")
	}
	m.Raw("</tr></thead><tbody>")
	for _, r := range t.rows {
		m.Raw(`<tr class="`).Raw(r.class).Raw(`"><th scope="row">`).Text(r.cells[0]).Raw("</th>")
		for i := 1; i < len(t.head); i++ {
			if m.Raw("<td").Raw(align(i)); i < len(r.cells) {
				m.Text(r.cells[i])
			}
			m.Raw("</td>")
		}
		if m.Raw("</tr>"); r.note != "" {
			m.Raw(`<tr class="remark `).Raw(r.class).Raw(`"><td`).Attr("colspan", float64(len(t.head))).Raw(">").Text(r.note).Raw("</td></tr>")
		}
	}
	return kit.Scrolling(t.name, m.Raw("</tbody></table>")).Render(w)
}

// facts is a node: names and values in columns.
type facts [][2]string

func (f *facts) add(name, value string) {
	if value != "" {
		*f = append(*f, [2]string{name, value})
	}
}

// figure adds a figure if it is known.
func (f *facts) figure(name string, value model.Figure, unit model.Unit) {
	if value.Known {
		f.add(name, unit.Format(value.Value))
	}
}

func (f facts) Render(w io.Writer) error {
	return h.Dl(h.Class("paper-facts"), g.Map(f, func(fact [2]string) g.Node {
		return h.Div(h.Dt(g.Text(fact[0])), h.Dd(g.Text(fact[1])))
	})).Render(w)
}

// part is a headed part that may run over pages.
func part(title string, children ...g.Node) g.Node {
	return h.Section(h.H3(g.Text(title)), g.Group(children))
}

// together keeps its children on one page, if they fit on one.
func together(children ...g.Node) g.Node { return h.Div(h.Class("together"), g.Group(children)) }

func newPage(children ...g.Node) g.Node { return h.Div(h.Class("new-page"), g.Group(children)) }

func subheading(title string) g.Node { return h.H4(g.Text(title)) }

func paragraph(text string) g.Node { return h.P(g.Text(text)) }

func tonnes(mass float64) string { return words.Fixed(mass, 1) + " t" }

func (w writer) status(status model.Status) string {
	sign := map[model.Status]string{model.Pass: "✓ ", model.Fail: "✗ ", model.Unknown: "? "}[status]
	return sign + w.T("status."+string(status))
}

// head is the title, with the verdict and its cause.
func (w writer) head(title, subject string, status model.Status, why string) g.Node {
	return h.Div(h.Class("paper-head"),
		h.Div(h.H2(g.Text(title)), paragraph(subject)),
		h.Div(h.Class("paper-verdict "+string(status)), h.Data("verdict", string(status)), h.B(g.Text(w.status(status))), g.Text(why)),
	)
}

func (w writer) warnings(warnings []model.Warning) g.Node {
	if len(warnings) == 0 {
		return nil
	}
	names := map[model.Severity]string{
		model.Note: w.T("For information"), model.Caution: w.T("Caution"), model.Doubt: w.T("In doubt"), model.Danger: w.T("Danger"),
	}
	return h.Ul(h.Class("paper-warnings"), g.Map(warnings, func(warning model.Warning) g.Node {
		return h.Li(h.Class(string(warning.Severity)), h.B(g.Text(names[warning.Severity])), g.Text(w.Say(warning.Message)))
	}))
}

func (w writer) signatures(titles ...string) g.Node {
	return together(
		h.Div(h.Class("paper-signatures"), g.Map(titles, func(title string) g.Node { return h.Span(g.Text(title)) })),
		kit.Hint(w.T("Plimsoll is not class-approved. This report does not replace the ship's approved stability booklet.")),
	)
}
