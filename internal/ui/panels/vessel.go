// Package panels holds the parts of a page that more than one screen shows and that, unlike widgets, use the app's
// state: a vessel's findings and test conditions, the fields of a draught survey, the working of a figure, and the
// common pieces of plans and papers.
package panels

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/shipdata/files"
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
		cells := []g.Node{
			g.Group{g.Text(o.Name), g.If(o.Weathertight, h.Small(g.Text(" "+c.T("(weathertight)"))))},
			g.Text(along.Figure(o.X, 2)), g.Text(words.Fixed(o.Y, 2)), g.Text(words.Fixed(o.Z, 2)),
		}
		if control != nil {
			cells = append(cells, control(i))
		}
		t.AddNodes(nil, cells...)
	}
	return t
}

const actionSaveVessel, actionSaveApp = "save-vessel", "save-app"

// SaveButtons take a vessel aboard: as her file, or inside a copy of the app.
func SaveButtons(c *kit.Context) g.Node {
	return g.Group{
		widgets.Button(c.T("Save her file"), widgets.On(actionSaveVessel, "")),
		widgets.Button(c.T("Save the app with her in it"), widgets.On(actionSaveApp, "")),
	}
}

// SaveVessel reports whether an event came from those buttons, and if so acts on it.
func SaveVessel(c *kit.Context, e kit.Event, vessel *model.Vessel) bool {
	switch e.Action {
	case actionSaveApp:
		c.Page.SaveApp(vessel)
	case actionSaveVessel:
		SaveHerFile(c, *vessel)
	default:
		return false
	}
	return true
}

// SaveHerFile gives the user a vessel as a file.
func SaveHerFile(c *kit.Context, vessel model.Vessel) {
	if data, err := files.WriteVessel(vessel); err != nil {
		c.Notices.Complain(err)
	} else {
		c.Page.Download(vessel.ID+".json", "application/json", data)
	}
}
