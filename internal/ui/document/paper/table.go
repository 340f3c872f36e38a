package paper

import (
	"io"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
)

// Table is a node. The first cell of a row names it, and the others are set as figures.
type Table struct {
	Name  string // for screen readers
	Class string
	Head  []Column
	Rows  []Row
}

// Column is a heading.
type Column struct {
	Title, Unit string
	Text        bool // set to the left, and wrapped
}

// Row has the class subtotal, total or a verdict, or heading for one cell across the table.
type Row struct {
	Class string
	Note  string // on a line of its own
	Cells []string
}

// Add adds a row.
func (t *Table) Add(class string, cells ...string) {
	t.Rows = append(t.Rows, Row{Class: class, Cells: cells})
}

// Render writes the table as HTML.
func (t *Table) Render(w io.Writer) error {
	align := func(i int) string {
		switch {
		case i == 0:
			return ">"
		case t.Head[i].Text:
			return ` class="words">`
		}
		return ` class="number">`
	}
	m := &chart.Markup{}
	m.Raw(`<table class="`).Raw(t.Class).Raw(`"><thead><tr>`)
	for i, c := range t.Head {
		if m.Raw(`<th scope="col"`).Raw(align(i)).Text(c.Title); c.Unit != "" {
			m.Raw("<small>").Text(c.Unit).Raw("</small>")
		}
		m.Raw("</th>")
	}
	m.Raw("</tr></thead><tbody>")
	for _, r := range t.Rows {
		if r.Class == "heading" {
			m.Raw(`<tr data-row="heading"><td`).Attr("colspan", float64(len(t.Head))).Raw(">").Text(r.Cells[0]).Raw("</td></tr>")
			continue
		}
		m.Raw(`<tr data-row="`).Raw(r.Class).Raw(`"><th scope="row">`).Text(r.Cells[0]).Raw("</th>")
		for i := 1; i < len(t.Head); i++ {
			if m.Raw("<td").Raw(align(i)); i < len(r.Cells) {
				m.Text(r.Cells[i])
			}
			m.Raw("</td>")
		}
		if m.Raw("</tr>"); r.Note != "" {
			m.Raw(`<tr data-remark="" data-row="`).Raw(r.Class).Raw(`"><td`).Attr("colspan", float64(len(t.Head))).Raw(">").Text(r.Note).Raw("</td></tr>")
		}
	}
	return widgets.Scrolling(t.Name, m.Raw("</tbody></table>")).Render(w)
}

// Facts is a node: names and values in columns.
type Facts [][2]string

// Add adds a value unless it is blank.
func (f *Facts) Add(name, value string) {
	if value != "" {
		*f = append(*f, [2]string{name, value})
	}
}

// Figure adds a figure if it is known.
func (f *Facts) Figure(name string, value model.Figure, unit model.Unit) {
	if value.Known {
		f.Add(name, unit.Format(value.Value))
	}
}

// Render writes the facts as HTML.
func (f Facts) Render(w io.Writer) error {
	return h.Dl(h.Class("paper-facts"), g.Map(f, func(fact [2]string) g.Node {
		return h.Div(h.Dt(g.Text(fact[0])), h.Dd(g.Text(fact[1])))
	})).Render(w)
}
