package widgets

import (
	"io"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// Table is the one model of a table, for the screen, for paper and for the terminal. It is a node.
// The first cell of a row names it, and the others are set as figures, unless their Column says otherwise.
type Table struct {
	// Name is for screen readers. A table that has one scrolls sideways where it is too wide.
	Name    string
	Caption string
	Class   string
	Head    []Column // there is no row of headings if none has a title
	Rows    []TableRow
	Foot    []TableRow
}

// Column is a heading, and how the cells under it are set.
type Column struct {
	Title, Unit string
	Text        bool   // set to the left, and wrapped
	Figure      bool   // the first column holds figures too
	More        g.Node // follows the title on a screen; an attribute in it goes to the heading
}

// Columns are headings with nothing but a title.
func Columns(titles ...string) []Column {
	columns := make([]Column, len(titles))
	for i, title := range titles {
		columns[i].Title = title
	}
	return columns
}

// TableRow holds text or, on a screen, nodes.
type TableRow struct {
	// Kind is "subtotal", "total", "over", a status, HeadingRow or "".
	Kind  string
	Cells []string // any that are left out at the end are blank
	Nodes []g.Node // in place of Cells; an attribute in one goes to its cell
	Note  string   // on a line of its own
	Attrs g.Node
}

// HeadingRow is the kind of row whose one cell lies across the table.
const HeadingRow = "heading"

// Add adds a row of text.
func (t *Table) Add(kind string, cells ...string) {
	t.Rows = append(t.Rows, TableRow{Kind: kind, Cells: cells})
}

// AddNodes adds a row that holds more than text. Its attributes may be nil.
func (t *Table) AddNodes(attrs g.Node, cells ...g.Node) {
	t.Rows = append(t.Rows, TableRow{Attrs: attrs, Nodes: cells})
}

// AddNoted adds a row of text with a note under it, which may be "".
func (t *Table) AddNoted(kind, note string, cells ...string) {
	t.Rows = append(t.Rows, TableRow{Kind: kind, Note: note, Cells: cells})
}

// AddColumn adds a column to the rows of text that there are.
func (t *Table) AddColumn(head Column, cell func(row int) string) {
	t.Head = append(t.Head, head)
	for i := range t.Rows {
		t.Rows[i].Cells = append(t.Rows[i].Cells, cell(i))
	}
}

// HasHeadings reports whether any column has a title.
func (t *Table) HasHeadings() bool {
	return slices.ContainsFunc(t.Head, func(c Column) bool { return c.Title != "" })
}

// SetsRight reports whether a column is set to the right, as figures are.
func (t *Table) SetsRight(column int) bool {
	return t.Head[column].Figure || column > 0 && !t.Head[column].Text
}

// Render writes the table as HTML.
func (t *Table) Render(w io.Writer) error {
	table := h.Table(g.If(t.Class != "", h.Class(t.Class)), g.If(t.Caption != "", h.Caption(g.Text(t.Caption))),
		g.Iff(t.HasHeadings(), t.headings), h.TBody(g.Map(t.Rows, t.row)),
		g.If(len(t.Foot) > 0, h.TFoot(g.Map(t.Foot, t.row))))
	if t.Name != "" {
		table = Scrolling(t.Name, table)
	}
	return table.Render(w)
}

const (
	ofColumn = rawAttributes(` scope="col"`)
	ofRow    = rawAttributes(` scope="row"`)
	setRight = rawAttributes(` class="number"`)
)

func (t *Table) headings() g.Node {
	cells := make(g.Group, len(t.Head))
	for i, c := range t.Head {
		if cells[i] = h.Td(); c.Title != "" || c.Unit != "" {
			unit := g.If(c.Unit != "", h.Small(h.Class("unit-below"), g.Text(c.Unit)))
			cells[i] = h.Th(ofColumn, g.If(t.SetsRight(i), setRight), g.Text(c.Title), unit, c.More)
		}
	}
	return h.THead(h.Tr(cells))
}

func (t *Table) row(r TableRow) g.Node {
	kind := g.If(r.Kind != "", h.Data("row", r.Kind))
	across := func(text string) g.Node { return h.Td(h.ColSpan(strconv.Itoa(len(t.Head))), g.Text(text)) }
	if r.Kind == HeadingRow {
		return h.Tr(kind, across(r.Cells[0]))
	}
	contents := r.Nodes
	if contents == nil {
		contents = make([]g.Node, len(t.Head))
		for i, text := range r.Cells {
			contents[i] = g.Text(text)
		}
	}
	cells := make(g.Group, len(contents))
	for i, content := range contents {
		switch {
		case t.SetsRight(i):
			cells[i] = h.Td(setRight, content)
		case t.Head[i].Text:
			cells[i] = h.Td(content)
		default:
			cells[i] = h.Th(ofRow, content)
		}
	}
	if r.Note == "" {
		return h.Tr(kind, r.Attrs, cells)
	}
	return g.Group{h.Tr(kind, r.Attrs, cells), h.Tr(h.Data("remark", ""), kind, across(r.Note))}
}
