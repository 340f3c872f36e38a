package panels

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// DraughtFields are the fields for six draughts, laid about a plan of the ship. field draws each, by the place in its
// Arg.
func DraughtFields(c *kit.Context, field func(widgets.Number) g.Node) g.Node {
	marks := [3]struct{ key, name string }{{"aft", c.T("Aft marks")}, {"mid", c.T("Midship marks")}, {"fwd", c.T("Forward marks")}}
	x, _ := survey.Marks(c.Ship.Vessel)
	side := func(key, name string) g.Node {
		row := g.Group{h.Span(h.Class("label draughts-side"), g.Text(name))}
		for _, mark := range marks {
			row = append(row, field(widgets.Number{
				Arg: mark.key + "." + key, Label: c.T("%s, %s", mark.name, name), Bare: true, Unit: "m", Decimals: 3,
			}))
		}
		return row
	}
	var hull g.Group
	for i, mark := range marks {
		hull = append(hull, h.Span(g.Text(mark.name), h.Small(g.Text(c.Say(c.Ruler().Say(x[i], 1))))))
	}
	return h.Div(h.Class("draughts-readings"),
		side("port", c.T("Port side")),
		h.Div(h.Class("draughts-hull"), g.Raw(planOfHull), hull),
		side("starboard", c.T("Starboard side")),
	)
}

// DockFields are those for the dock's water and the keel, which go with the draughts.
func DockFields(c *kit.Context, field func(widgets.Number) g.Node) g.Node {
	return widgets.Fields(
		field(widgets.Number{Arg: "dockDensity", Label: c.T("Dock water"), Unit: "t/m³", Decimals: 4}),
		field(widgets.Number{Arg: "keelThickness", Label: c.T("Keel to deduct"), Unit: "m", Decimals: 3, Placeholder: "0"}),
	)
}

const planOfHull = `<svg viewBox="0 0 100 20" preserveAspectRatio="none" aria-hidden="true"><path d="M.3 3Q2 .5 8 .5H88Q98 .5 99.7 10Q98 19.5 88 19.5H8Q2 19.5 .3 17Z"/></svg>`
