package vesseldata

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// marks are her load lines, her heights and her hold mass curves.
func marks(c *kit.Context) g.Node {
	lines := widgets.LoadLineTable(c.Lang, c.Ship)
	return h.Div(h.Class("columns"), h.ID("vessel-marks"),
		h.Div(h.Class("stack"), widgets.Panel(lines.Name, lines), heights(c)),
		g.Iff(c.Ship.Holds.HasCurves(), func() g.Node {
			curves := widgets.MassCurveTable(c.Lang, c.Ship)
			return widgets.Panel(curves.Name, widgets.Hint(c.T("Each mass includes the double bottom beneath.")), curves)
		}),
	)
}

func heights(c *kit.Context) g.Node {
	v := c.Ship.Vessel
	t := &widgets.Table{Name: c.T("Heights"), Head: []widgets.Column{
		{Title: c.T("Name")}, widgets.PositionColumn(c.Lang, c.Ruler(), c.T("Position")),
		{Title: c.T("Above base"), Unit: "m"},
	}}
	for _, p := range v.HighPoints {
		t.Add("", p.Name, c.Ruler().Figure(p.X, 2), words.Fixed(p.Z, 2))
	}
	for _, hold := range c.Ship.Spaces {
		if middle := (hold.Bounds.Min.X + hold.Bounds.Max.X) / 2; hold.HatchTop > 0 {
			t.Add("", c.T("Hatch of %s", hold.Name), c.Ruler().Figure(middle, 2), words.Fixed(hold.HatchTop, 2))
		}
	}
	if v.KeelBelowBase > 0 {
		t.Add("", c.T("slip.name.keel"), "", words.Fixed(-v.KeelBelowBase, 3))
	}
	return g.If(len(t.Rows) > 0, widgets.Panel(t.Name, t))
}
