// Package panels holds the parts of a page that more than one screen shows and that, unlike widgets, use the app's
// state: a vessel's findings and test conditions, the fields of a draught survey, and the working of a figure.
package panels

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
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
func OpeningTable(c *kit.Context, along ruler.Ruler, openings []model.Opening, control func(i int) g.Node) g.Node {
	t := &widgets.Table{
		Name: c.T("Openings"),
		Head: widgets.Columns(c.T("Name"), c.T("ruler.position")+" ("+c.Say(along.Unit())+")",
			c.T("To starboard (m)"), c.T("Above base (m)")),
	}
	if control != nil {
		t.Head = append(t.Head, widgets.Column{})
	}
	for i, o := range openings {
		cells := []g.Node{g.Group{g.Text(o.Name), g.If(o.Weathertight, h.Small(g.Text(" "+c.T("(weathertight)"))))}}
		cells = append(cells, g.Text(along.Figure(o.X, 2)))
		for _, metres := range [...]float64{o.Y, o.Z} {
			cells = append(cells, g.Text(words.Fixed(metres, 2)))
		}
		if control != nil {
			cells = append(cells, control(i))
		}
		t.AddNodes(nil, cells...)
	}
	return t
}
