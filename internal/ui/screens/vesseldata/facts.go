package vesseldata

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func facts(c *kit.Context) g.Node {
	v := c.Ship.Vessel
	p, light := v.Particulars, v.Lightship
	figure := func(label string, value float64, decimals int, unit string) g.Node {
		return widgets.Figure(label, "", model.Known(value), decimals, unit)
	}
	return h.Div(h.Class("stack"),
		h.Div(h.Class("columns"),
			widgets.Panel(c.T("Particulars"), widgets.Figures(
				figure("Lpp", p.Lpp, 2, "m"), g.If(p.Loa > 0, figure(c.T("Length overall"), p.Loa, 2, "m")),
				figure(c.T("Breadth"), p.Breadth, 2, "m"), figure(c.T("Depth"), p.Depth, 2, "m"), figure(c.T("Summer draught"), p.SummerDraught, 3, "m"),
				figure(c.T("Lightship"), light.Mass, 1, "t"), figure(c.T("Lightship LCG"), light.LCG, 3, "m"),
				figure(c.T("Lightship TCG"), light.TCG, 3, "m"), figure(c.T("Lightship VCG"), light.VCG, 3, "m"),
			)),
			widgets.Panel(c.T("What her data holds"), h.Table(h.TBody(contents(c)))),
		),
		g.If(len(v.Spaces) > 0, widgets.Panel(c.T("Tanks and holds"), spaceTable(c))),
		g.If(len(v.Openings) > 0, widgets.Panel(c.T("Openings"), panels.OpeningTable(c, v.Openings, nil))),
	)
}

func contents(c *kit.Context) (rows g.Group) {
	add := func(name string, has bool, what string) {
		if !has {
			what = c.T("None")
		}
		rows = append(rows, h.Tr(widgets.RowHead(g.Text(name)), h.Td(g.Text(what))))
	}
	v := c.Ship.Vessel
	if c.Ship.Solid != nil {
		add(c.T("Hull"), true, c.T("%d triangles", c.Ship.Solid.Len()))
	}
	b := &model.Booklet{}
	if v.Booklet != nil {
		b = v.Booklet
		add(c.T("Hydrostatics"), true, c.Say(panels.HydrostaticsRange(b.Hydrostatics)))
		add(c.T("Cross curves"), true, c.T("%d rows, to %s°", len(b.CrossCurves.Rows), words.Fixed(b.CrossCurves.Heel[len(b.CrossCurves.Heel)-1], -1)))
	}
	either := func(name string, table int, otherwise bool, from string) {
		if table > 0 {
			from = c.T("%d rows", table)
		}
		add(name, table > 0 || otherwise, from)
	}
	either(c.T("Flooding angle"), len(b.FloodingAngle), len(v.Openings) > 0, c.T("From her openings"))
	either(c.T("Deck-edge angle"), len(b.DeckEdgeAngle), len(c.Ship.DeckEdge) > 0, c.T("From her hull"))
	either(c.T("Windage"), len(b.Windage), v.Hull != nil || len(v.Windage) > 0, c.T("From her profile"))
	add(c.T("Strength limits"), v.StrengthLimits != nil, c.T("Given"))
	names := make([]string, len(v.Rules))
	for i, id := range v.Rules {
		names[i] = c.T("rules." + id)
	}
	add(c.T("Rule sets"), len(names) > 0, strings.Join(names, "; "))
	return rows
}

func spaceTable(c *kit.Context) g.Node {
	return widgets.Scrolling(c.T("Tanks and holds"), h.Table(
		h.THead(h.Tr(widgets.ColumnHead(c.T("Name")), widgets.ColumnHead(c.T("Id")), widgets.ColumnHead(c.T("Kind")),
			widgets.NumberHeads(c.T("Capacity")+" (m³)", "LCG (m)", "TCG (m)", "VCG (m)", c.T("Density")+" (t/m³)"))),
		h.TBody(g.Map(c.Ship.Spaces, func(space *spaces.Space) g.Node {
			centre := space.Holding(space.Capacity).Centre
			return h.Tr(widgets.RowHead(g.Text(space.Name)), h.Td(g.Text(space.ID)), h.Td(g.Text(c.T("kind."+string(space.Kind)))),
				widgets.ValueCells(1, space.Capacity), widgets.ValueCells(2, centre.X, centre.Y, centre.Z),
				widgets.NumberCell(g.If(space.Density > 0, g.Text(words.Fixed(space.Density, 3)))))
		})),
	))
}
