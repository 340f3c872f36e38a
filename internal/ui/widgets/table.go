package widgets

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
)

// ColumnHead stands over a column of text.
func ColumnHead(text string) g.Node { return h.Th(h.Scope("col"), g.Text(text)) }

// NumberHeads stand over columns of figures, one for each text.
func NumberHeads(texts ...string) g.Node {
	return g.Map(texts, func(text string) g.Node { return h.Th(h.Scope("col"), h.Class("number"), g.Text(text)) })
}

// RowHead names a row.
func RowHead(children ...g.Node) g.Node { return h.Th(h.Scope("row"), g.Group(children)) }

// NumberCell is set to the right, as figures are.
func NumberCell(children ...g.Node) g.Node { return h.Td(h.Class("number"), g.Group(children)) }

// FigureCell holds a figure with so many decimals, or a dash.
func FigureCell(value model.Figure, decimals int) g.Node {
	return NumberCell(g.Text(Fixed(value, decimals)))
}

// ValueCells hold values that are always known, one for each.
func ValueCells(decimals int, values ...float64) g.Node {
	return g.Map(values, func(value float64) g.Node { return FigureCell(model.Known(value), decimals) })
}

// UnitTable has its units under its headings.
func UnitTable(name string, head, rows g.Node) g.Node {
	return Scrolling(name, h.Table(h.Class("units-below"), h.THead(h.Tr(head)), h.TBody(rows)))
}

// UnitHead is a heading of a UnitTable.
func UnitHead(name, unit string) g.Node {
	return h.Th(h.Scope("col"), h.Class("number"), g.Text(name), h.Small(g.Text(unit)))
}
