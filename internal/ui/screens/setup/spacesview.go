package setup

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/words"
)

func kindOptions(c *kit.Context) []widgets.Option {
	return widgets.Options(model.Kinds[:], func(kind model.Kind) string { return c.T("kind." + string(kind)) })
}

func (s spacesPage) view(c *kit.Context) g.Node {
	spaces := s.vessel.Spaces
	return g.Group{
		s.tableView(c, tables.Tanks, "",
			c.T("Sounding or ullage, volume, LCG, TCG, VCG and free surface: a sheet or a file for each tank, or one table with a column of names.")+
				" "+c.T("A sounding book with trims and heels, a capacity plan, or an STL or OBJ mesh of each space will also do."),
			g.Iff(len(spaces) > 0, func() g.Node { return s.chosenSpaceView(c) })),
		g.If(len(spaces)+len(s.Removed) > 0, widgets.Panel(c.T("Her spaces: %d", len(spaces)),
			s.unsortedView(c),
			s.spaceTable(c),
			g.If(len(s.Removed) > 0, widgets.Button(c.T("Bring back the spaces taken out: %d", len(s.Removed)), widgets.On(actionRestoreSpaces, ""), widgets.Quiet)),
		)),
		widgets.Panel(c.T("Or add a space as a box"),
			g.If(s.vessel.Hull != nil, widgets.Hint(c.T("Only the part inside her hull counts, so it may be drawn too large."))),
			s.formView(c, boxForm, c.T("Add the space"), s.choiceField(boxForm+"kind", c.T("Kind"), string(model.Ballast), kindOptions(c)...))),
	}
}

func (s spacesPage) chosenSpaceView(c *kit.Context) g.Node {
	spaces := s.vessel.Spaces
	chosen := spaces[max(0, slices.IndexFunc(spaces, func(space model.Space) bool { return space.ID == s.chosenSpace }))]
	options := widgets.SpaceOptions(s.vessel, anySpace)
	return g.Group{
		g.Iff(s.drawn != nil, func() g.Node {
			return drawing.Sheet{ID: "setup-ship", Language: c.Lang, Ship: s.drawn, Action: actionShowSpace, Chosen: []string{chosen.ID}, Key: true}
		}),
		g.If(len(chosen.Table) > 1, g.Group{
			h.Div(h.Class("row setup-caption"), widgets.Select(widgets.Choice{Action: actionShowSpace, Label: c.T("Space shown"), Value: chosen.ID, Options: options, Bare: true})),
			capacityPlots(c, chosen.Table),
		}),
	}
}

// isUnsorted reports a space from a file whose name does not say what it holds, and that the user has not yet sorted.
func (s *screen) isUnsorted(space model.Space) bool {
	_, inBase := s.base.Space(space.ID)
	return space.Kind == model.Other && s.Texts[kindPrefix+space.ID] == "" && !inBase &&
		(space.Shape == nil || space.Shape.Mesh != nil) && !tables.NamesKind(space.Name)
}

func (s spacesPage) unsortedView(c *kit.Context) g.Node {
	count := 0
	for _, space := range s.vessel.Spaces {
		if s.isUnsorted(space) {
			count++
		}
	}
	return g.If(count > 0, widgets.Callout(model.Caution, c.T("Spaces whose names do not say what they hold: %d. Choose the kind of the few, and then of all the rest.", count),
		widgets.Select(widgets.Choice{Action: actionKindOfOthers, Label: c.T("All the rest are…"), Bare: true,
			Options: append([]widgets.Option{{Label: c.T("All the rest are…")}}, kindOptions(c)...)})))
}

func (s spacesPage) spaceTable(c *kit.Context) g.Node {
	t := &widgets.Table{Name: c.T("Tanks and holds"), Class: "setup-spaces", Head: []widgets.Column{
		{Title: c.T("Name"), Text: true}, {Title: c.T("Kind"), Text: true},
		{Title: c.T("Density") + " (t/m³)"}, {Title: c.T("Capacity") + " (m³)"}, {Text: true},
	}}
	for _, space := range s.vessel.Spaces {
		t.AddNodes(g.If(s.isUnsorted(space), h.Class("caution")), s.spaceCells(c, space)...)
	}
	return t
}

func (s spacesPage) spaceCells(c *kit.Context, space model.Space) []g.Node {
	capacity := model.Figure{}
	for _, row := range model.EvenKeelRows(space.Table) {
		capacity = model.Known(max(capacity.Value, row.Volume))
	}
	if s.drawn != nil && space.Shape != nil && s.drawn.Space(space.ID) != nil {
		capacity = model.Known(s.drawn.Space(space.ID).Capacity)
	}
	density := model.Figure{Value: space.Density, Known: space.Density > 0}
	of := func(what string) string { return c.Say(words.M("%s: %s", space.ID, what)) }
	return []g.Node{
		widgets.TextField(widgets.Text{Action: actionText, Arg: spaceNamePrefix + space.ID, Label: of(c.T("Name")), Value: space.Name, Bare: true}),
		widgets.Select(widgets.Choice{Action: actionText, Arg: kindPrefix + space.ID, Label: of(c.T("Kind")), Value: string(space.Kind), Options: kindOptions(c), Bare: true}),
		g.If(space.Kind != model.Hold, c.Number(widgets.Number{Action: actionFigure, Arg: densityPrefix + space.ID, Label: of(c.T("Density")), Value: density, Decimals: 3, Bare: true, Small: true})),
		g.Text(widgets.Fixed(capacity, 1)),
		widgets.IconButton("remove", c.T("Take out %s", space.Name), widgets.On(actionRemoveSpace, space.ID)),
	}
}
