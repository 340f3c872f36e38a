package setup

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/words"
)

const (
	casesKey = "damageCases"

	actionNewCase  = "new-case"
	actionShowCase = "show-case"
	actionHole     = "hole" // opens or closes a space in the case that is shown
)

func anySpace(model.Space) bool { return true }

func spaceChoice(key string) entry { return choiceAmong(key, words.M("Space"), anySpace) }

func caseRows() entry {
	return rows(casesKey, words.M("Damage cases"), text("name", words.M("Name")).need(),
		rows("damage", words.M("Open to the sea"),
			spaceChoice("space").need(), figure("permeability", words.M("Permeability"), "")).need())
}

func subdivisionEntries() []entry {
	return []entry{
		figure("subdivisionFactor", words.M("Factor of subdivision"), "").or("1"),
		rows("bulkheads", words.M("Watertight bulkheads"), position("", words.M("Position"))),
	}
}

func survivalEntry() entry {
	return group("passengerSurvival", words.M("As a damaged passenger ship"),
		count("passengers", words.M("Most passengers")).need(),
		figure("survivalCraftMoment", words.M("Moment of one side's survival craft"), "t·m").need(),
		rows("roRoSpaces", words.M("Ro-ro spaces"), spaceChoice("")))
}

func damageEntries() []entry { return append(subdivisionEntries(), caseRows(), survivalEntry()) }

// shownCase is the chosen case, or else the last. It holds nothing if she has none.
func (s damagePage) shownCase() spot {
	cases := s.part(casesKey)
	if _, found := kit.Index(s.chosenCase, len(rowsOf(cases.value))); found {
		return cases.to(s.chosenCase)
	}
	return cases.to(strconv.Itoa(max(len(rowsOf(cases.value))-1, 0)))
}

func (s damagePage) editDamage(c *kit.Context, e kit.Event) bool {
	newCase := func() {
		name := c.T("Case %d", len(rowsOf(s.part(casesKey).value))+1)
		s.chosenCase = strconv.Itoa(s.addRow(c, casesKey, map[string]any{"name": name}))
	}
	switch e.Action {
	case actionNewCase:
		newCase()
	case actionHole:
		if s.shownCase().value == nil {
			newCase()
		}
		opened := s.shownCase().to("damage")
		if i, _ := rowIndex(rowsOf(opened.value), byName("space", e.Arg)); i < len(rowsOf(opened.value)) {
			s.set(c, opened.address, listOrBlank(kit.Without(rowsOf(opened.value), strconv.Itoa(i))))
		} else {
			s.addRow(c, opened.address, map[string]any{"space": e.Arg})
		}
	default:
		return false
	}
	return true
}

// gap is why some of her cases cannot be judged, or the zero message.
func (s damagePage) gap() words.Message {
	for _, stored := range s.vessel.DamageCases {
		if s.vessel.Hull == nil {
			return words.M("Her damage cases cannot be judged without a hull.")
		}
		for _, opened := range stored.Damage {
			if space, has := s.vessel.Space(opened.Space); has && space.Shape == nil {
				return words.M("%s cannot be judged: %s has a table, and no shape.", stored.Name, space.Name)
			}
		}
	}
	return words.Message{}
}

func (s damagePage) view(c *kit.Context) g.Node {
	v, gap := s.vessel, s.gap()
	more, survival := subdivisionEntries(), survivalEntry()
	return g.Group{
		g.If(v.Hull == nil, s.pointer(c, model.Note, hullStep, c.T("Damage needs her hull, and the shape of each space that is opened."))),
		g.If(len(v.Spaces) == 0, s.pointer(c, model.Note, spacesStep, c.T("Give her some tanks or holds first."))),
		g.If(len(v.Spaces)+len(v.DamageCases)+len(s.filesOf(tables.DamageCases)) > 0,
			s.tableView(c, tables.DamageCases, "",
				c.T("The name of each case, the spaces that it opens, and perhaps their permeability."), s.casesView(c))),
		g.If(!gap.IsZero() && v.Hull != nil, widgets.Callout(model.Caution, c.Say(gap))),
		s.partsPanel(c, c.T("For floodable length"), "", more...),
		s.partsPanel(c, c.Say(survival.label), "", survival.members()...),
	}
}

func (s damagePage) casesView(c *kit.Context) g.Node {
	shown, entries := s.shownCase(), caseRows().of
	_, index := lastStep(shown.address)
	var options []widgets.Option
	for i, stored := range rowsOf(s.part(casesKey).value) {
		options = append(options, widgets.Option{Value: strconv.Itoa(i), Label: spot{value: stored}.to("name").text()})
	}
	var opened []string
	for _, row := range rowsOf(shown.to("damage").value) {
		opened = append(opened, spot{value: row}.to("space").text())
	}
	entries[1].of[1].usual = c.T("by its contents")
	return g.Group{
		g.Iff(s.drawn != nil, func() g.Node {
			return g.Group{
				drawing.Sheet{ID: "setup-damage-ship", Language: c.Lang, Ship: s.drawn, Action: actionHole, Chosen: opened},
				widgets.Hint(c.T("Tap a space to open or close it. Each case is tried on her other side too.")),
			}
		}),
		h.Div(h.Class("row setup-caption"),
			g.If(len(options) > 1, widgets.Select(widgets.Choice{
				Action: actionShowCase, Label: c.T("Case shown"), Value: index, Options: options, Bare: true,
			})),
			widgets.Button(c.T("Add a case"), widgets.On(actionNewCase, "")),
			g.If(len(options) > 0, widgets.Button(c.T("Take out this case"), widgets.On(actionRemoveRow, shown.address), widgets.Quiet)),
		),
		g.If(len(options) > 0, g.Group{h.Div(h.Class("fields setup-wide"), s.control(c, entries[0], shown, "")), s.rowsTable(c, entries[1], shown)}),
	}
}
