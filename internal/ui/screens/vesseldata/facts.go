package vesseldata

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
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
				figure(c.T("Lightship"), light.Mass, 1, "t"),
				widgets.Position(c.Lang, c.Ruler(), c.T("Lightship LCG"), "", model.Known(light.LCG), 3),
				figure(c.T("Lightship TCG"), light.TCG, 3, "m"), figure(c.T("Lightship VCG"), light.VCG, 3, "m"),
			)),
			widgets.Panel(c.T("What her data holds"), contents(c)),
		),
		marks(c),
		deckCargoData(c),
		g.If(len(v.Spaces) > 0, widgets.Panel(c.T("Tanks and holds"), spaceTable(c))),
		g.If(len(v.Openings) > 0, widgets.Panel(c.T("Openings"), panels.OpeningTable(c, c.Ruler(), v.Openings, nil))),
	)
}

func contents(c *kit.Context) g.Node {
	t := &widgets.Table{Head: []widgets.Column{{}, {Text: true}}}
	add := func(name string, has bool, what string) {
		if !has {
			what = c.T("None")
		}
		t.Add("", name, what)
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
	add(c.T("Hold mass curves"), c.Ship.Holds.HasCurves(), c.T("Given"))
	names := make([]string, len(v.Rules))
	for i, id := range v.Rules {
		names[i] = c.T("rules." + id)
	}
	add(c.T("Rule sets"), len(names) > 0, strings.Join(names, "; "))
	return t
}

func spaceTable(c *kit.Context) g.Node {
	t := &widgets.Table{Name: c.T("Tanks and holds"), Head: []widgets.Column{
		{Title: c.T("Name")}, {Title: c.T("Id"), Text: true}, {Title: c.T("Kind"), Text: true},
		{Title: c.T("Capacity") + " (m³)"}, {Title: "LCG (" + c.Say(c.Ruler().Unit()) + ")"}, {Title: "TCG (m)"}, {Title: "VCG (m)"},
		{Title: c.T("Density") + " (t/m³)"},
	}}
	for _, space := range c.Ship.Spaces {
		centre, density := space.Holding(space.Capacity).Centre, ""
		if space.Density > 0 {
			density = words.Fixed(space.Density, 3)
		}
		t.Add("", space.Name, space.ID, c.T("kind."+string(space.Kind)), words.Fixed(space.Capacity, 1),
			c.Ruler().Figure(centre.X, 2), words.Fixed(centre.Y, 2), words.Fixed(centre.Z, 2), density)
	}
	return t
}
