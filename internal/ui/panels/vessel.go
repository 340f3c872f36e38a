// Package panels holds the parts of a page that more than one screen shows and that, unlike widgets, use the app's
// state: a vessel's findings and test conditions, the fields of a draught survey, and the working of a figure.
package panels

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// HydrostaticsRange says what a table, which must have rows, covers.
func HydrostaticsRange(rows []model.HydrostaticRow) words.Message {
	low, high, trims := rows[0].Draught, rows[0].Draught, map[float64]bool{}
	for _, row := range rows {
		low, high, trims[row.TrimByStern] = min(low, row.Draught), max(high, row.Draught), true
	}
	if len(trims) == 1 {
		return words.M("%d rows, from %.2f to %.2f m", len(rows), low, high)
	}
	return words.M("%d rows, from %.2f to %.2f m, at %d trims", len(rows), low, high, len(trims))
}

// OpeningTable lists openings. control, unless it is nil, gives the last cell of each row.
func OpeningTable(c *kit.Context, openings []model.Opening, control func(i int) g.Node) g.Node {
	var rows g.Group
	for i, o := range openings {
		rows = append(rows, h.Tr(widgets.RowHead(g.Text(o.Name), g.If(o.Weathertight, h.Small(g.Text(" "+c.T("(weathertight)"))))),
			widgets.ValueCells(2, o.X, o.Y, o.Z), g.Iff(control != nil, func() g.Node { return widgets.NumberCell(control(i)) })))
	}
	return widgets.Scrolling(c.T("Openings"), h.Table(
		h.THead(h.Tr(widgets.ColumnHead(c.T("Name")), widgets.NumberHeads(c.T("From AP (m)"), c.T("To starboard (m)"), c.T("Above base (m)")), g.If(control != nil, h.Td()))),
		h.TBody(rows)))
}
