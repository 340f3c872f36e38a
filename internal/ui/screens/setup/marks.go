package setup

import (
	"slices"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

const marksStep, massLimitsKey, pairKey = "load-lines", "massLimits", "pair"

// certificateEntries show in each blank field what the formula gives.
func (s marksPage) certificateEntries() (ordinary, timber []entry) {
	mark := func(key string, mark model.LoadLineMark) entry {
		e := figure("loadLines."+key, mark.Name(), "m")
		if draught, _ := s.vessel.LoadLineDraught(mark); draught > 0 {
			e = e.or(words.Fixed(draught, 3))
		}
		return e
	}
	allowance := words.M("Fresh-water allowance")
	return []entry{
			mark("tropical", model.Tropical), mark("winter", model.Winter),
			mark("winterNorthAtlantic", model.WinterNorthAtlantic), figure("loadLines.freshWaterAllowance", allowance, "m"),
		}, []entry{
			mark("timberSummer", model.TimberSummer), mark("timberTropical", model.TimberTropical),
			mark("timberWinter", model.TimberWinter), mark("timberWinterNorthAtlantic", model.TimberWinterNorthAtlantic),
			figure("loadLines.timberFreshWaterAllowance", allowance, "m"),
		}
}

func heightEntries() []entry {
	return []entry{
		figure("keelBelowBase", words.M("Keel below the baseline"), "m").or("0"),
		rows("highPoints", words.M("Mastheads and other high points"), text("name", words.M("Name")).need(),
			position("x", words.M("Position")).need(), figure("z", words.M("Above base"), "m").need()),
	}
}

func hatchEntries(hold model.Space) []entry {
	return []entry{figure(ofSpace(hold.ID, "hatchTop"), words.M("Top of the hatch above base"), "m")}
}

// holds include a space that has a hold's curves and is no longer one, so that they can be taken out.
func (s marksPage) holds() []model.Space {
	return without(s.vessel.Spaces, func(space model.Space) bool {
		return space.Kind != model.Hold && space.MassLimits == nil && space.Pair == nil
	})
}

func (s marksPage) parts() []entry {
	ordinary, timber := s.certificateEntries()
	entries := slices.Concat(ordinary, timber, heightEntries())
	for _, hold := range s.holds() {
		entries = append(entries, hatchEntries(hold)...)
	}
	return entries
}

func (s marksPage) given() bool { return slices.ContainsFunc(s.parts(), s.isGiven) }

func (s marksPage) view(c *kit.Context) g.Node {
	ordinary, timber := s.certificateEntries()
	panel := func(title, hint string, entries []entry) g.Node {
		return widgets.Panel(title, widgets.Hint(hint), s.form(c, s.holderOf(entries...), entries...))
	}
	hatches := c.T("Hatches, for the loading plan")
	return g.Group{
		panel(c.T("Load lines"), c.T("Give each as a moulded draught, from her certificate. A blank follows from the formula."),
			ordinary),
		s.partsPanel(c, c.T("Timber load lines"), c.T("Only if her certificate assigns them."), timber...),
		panel(c.T("Heights"), c.T("For her air draught, and the clearance under her keel."), heightEntries()),
		g.If(len(s.holds()) > 0, widgets.Panel(hatches, s.spaceRows(c, hatches, s.holds(), hatchEntries))),
	}
}

func massRows(key string, label words.Message) entry {
	return rows(key, label, figure("draught", words.M("Draught at its middle"), "m").need(),
		figure("min", words.M("Least mass"), "t").or("0"), figure("max", words.M("Greatest mass"), "t").need())
}

func choiceAmong(key string, label words.Message, wanted func(model.Space) bool) entry {
	return choice(key, label, func(s *screen, _ *kit.Context) []widgets.Option {
		return widgets.SpaceOptions(s.vessel, wanted, widgets.Option{Label: "–"})
	})
}

func (s marksPage) massSubjects() (subjects []subject) {
	for _, hold := range s.holds() {
		neighbour := func(space model.Space) bool { return space.Kind == model.Hold && space.ID != hold.ID }
		tank := func(space model.Space) bool { return space.Kind != model.Hold }
		titled := func(what words.Message) words.Message { return words.M("%s: %s", hold.Name, what) }
		alone, paired := titled(words.M("Mass curve")), titled(words.M("With its neighbour"))
		beneath := titled(words.M("Double bottom"))
		subjects = append(subjects,
			subject{title: alone, entries: []entry{massRows(ofSpace(hold.ID, massLimitsKey), alone)}},
			subject{title: paired, entries: []entry{group(ofSpace(hold.ID, pairKey), paired,
				choiceAmong("with", words.M("The other hold"), neighbour).need(),
				massRows(massLimitsKey, words.M("Mass curve")).need())}},
			subject{beneath, words.M("The tanks that count in its mass. Without a list, they are those that lie beneath it."),
				[]entry{rows(ofSpace(hold.ID, "doubleBottom"), beneath, choiceAmong("", words.M("Tank or hold"), tank))}},
		)
	}
	return subjects
}

func (s marksPage) massCurvesView(c *kit.Context) g.Node {
	subjects, title := s.massSubjects(), c.T("Hold mass curves")
	given := len(s.filesOf(tables.MassLimits)) > 0 || slices.ContainsFunc(entriesIn(subjects), s.isGiven)
	if len(subjects) == 0 && !given {
		return nil
	}
	return s.optionalPanel(string(tables.MassLimits), title, given, func() g.Node {
		hint := c.T("From her loading manual, at sea: hold, draught, least mass and greatest mass. Name a pair as “1 + 2”.")
		return g.Group{s.tableView(c, tables.MassLimits, title, hint, nil), s.subjectsView(c, subjects)}
	})
}
