package setup

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/intake"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

type step struct {
	name  string
	title words.Message
	view  func(*kit.Context) g.Node
	// given reports whether she has this part, and lack why she cannot be calculated as it stands.
	given func() bool
	lack  func() words.Message
	// doubt reports something that does not stop her, and that the user should see.
	doubt func() bool
	kinds []tables.Kind
	parts func() []entry
	// without is what she goes without if an optional step is passed over.
	without words.Message
}

func (st step) entries() []entry {
	if st.parts == nil {
		return nil
	}
	return st.parts()
}

const (
	hullStep, spacesStep, testsStep, finishStep = "hull", "spaces", "tests", "finish"
	strengthStep, gaugesStep, damageStep        = "strength", "gauges", "damage"
)

func (s *screen) listSteps() []step {
	page := s.page
	always := func() bool { return true }
	type kinds = []tables.Kind
	return []step{
		{name: "particulars", title: words.M("Particulars"), view: page.particulars.view,
			given: always, lack: page.particulars.lack, parts: particularEntries, doubt: page.particulars.hasStalePositions},
		{name: "lightship", title: words.M("Lightship"), view: page.particulars.lightshipView,
			given: always, lack: page.particulars.lightshipLack},
		{name: "hydrostatics", title: words.M("Hydrostatics"), view: page.tables.hydrostaticsView,
			given: s.hasHydrostatics, lack: page.tables.hydrostaticsLack, kinds: kinds{tables.Hydrostatics}},
		{name: "cross-curves", title: words.M("Cross curves"), view: page.tables.crossCurvesView,
			given: page.tables.hasCrossCurves, lack: page.tables.crossCurvesLack, kinds: kinds{tables.CrossCurves}},
		{name: hullStep, title: words.M("Hull"), view: s.hullView,
			given: func() bool { return s.vessel.Hull != nil }},
		{name: spacesStep, title: words.M("Tanks and holds"), view: page.spaces.view,
			given: func() bool { return len(s.vessel.Spaces) > 0 }, kinds: kinds{tables.Tanks},
			doubt:   func() bool { return slices.ContainsFunc(s.vessel.Spaces, s.isUnsorted) },
			without: words.M("Without them she is loaded by free weights alone, and you give each free surface.")},
		{name: "openings", title: words.M("Openings"), view: page.exposure.openingsView,
			given: page.exposure.hasFloodingData, kinds: kinds{tables.Openings, tables.FloodingAngles, tables.DeckEdgeAngles},
			without: words.M("Without them the angle at which she floods is not checked.")},
		{name: "windage", title: words.M("Windage"), view: page.exposure.windageView,
			given: page.exposure.hasWindage, kinds: kinds{tables.Windage}, parts: func() []entry { return []entry{profileRows()} },
			without: words.M("Without it she is not checked against wind.")},
		{name: "rules", title: words.M("Rule sets"), view: page.rules.view,
			given: s.canFloat, lack: page.rules.lack, kinds: kinds{tables.MaximumKG, tables.MinimumGM},
			parts:   page.rules.parts,
			without: words.M("If you change nothing, only the sets and limits that are shown here are hers.")},
		{name: marksStep, title: words.M("Load lines and heights"), view: page.marks.view,
			given: page.marks.given, parts: page.marks.parts,
			without: words.M("Without them her seasonal marks follow from the formulas, and her air draught is not known.")},
		{name: strengthStep, title: words.M("Strength"), view: page.strength.view,
			given: page.strength.given, lack: page.strength.lack, parts: page.strength.parts,
			doubt:   page.strength.doubted,
			kinds:   kinds{tables.StrengthLimits, tables.HarbourLimits, tables.Distribution, tables.Bonjean, tables.MassLimits},
			without: words.M("Without it shear and bending are not checked.")},
		{name: gaugesStep, title: words.M("Pipes and sensors"), view: page.gauges.view,
			given: page.gauges.given, parts: page.gauges.parts, kinds: kinds{tables.SoundingPipes, tables.Sensors},
			without: words.M("Without them a sounding is corrected for trim and list only if the tank's table does so, and no sensor can be read.")},
		{name: damageStep, title: words.M("Damage cases"), view: page.damage.view,
			given: func() bool { return len(s.vessel.DamageCases) > 0 }, parts: damageEntries, kinds: kinds{tables.DamageCases},
			doubt:   func() bool { return !page.damage.gap().IsZero() },
			without: words.M("Without them a loading is checked only intact, unless you open spaces yourself.")},
		{name: slotsStep, title: words.M("Container slots"), view: page.slots.view,
			given: page.slots.given, lack: page.slots.lack, parts: page.slots.parts, kinds: kinds{tables.Stacks},
			doubt:   func() bool { return len(page.slots.doubts()) > 0 },
			without: words.M("Without them she takes containers only as free weights.")},
		{name: "other", title: words.M("Other data"), view: page.other.view,
			given: page.other.given, parts: page.other.parts,
			without: words.M("Most ships need none of it. A loading that does need it says so.")},
		{name: testsStep, title: words.M("Test conditions"), view: page.tests.view,
			given: page.tests.agree, lack: page.tests.lack, doubt: page.tests.disagree, kinds: kinds{tables.Loads},
			without: words.M("Without one, nothing proves her data against her booklet.")},
		{name: finishStep, title: words.M("Check and finish"), view: page.finish.view,
			given: func() bool { return false }},
	}
}

func (s *screen) canFloat() bool { return s.vessel.Hull != nil || s.hasHydrostatics() }

func (s *screen) stepIndex() int {
	return max(0, slices.IndexFunc(s.steps, func(step step) bool { return step.name == s.Step }))
}

func (s *screen) step() step { return s.steps[s.stepIndex()] }

// obstacle is what a step must have mended before she can be used, or the zero message.
func (s *screen) obstacle(step step) words.Message {
	for _, f := range s.filesOf(step.kinds...) {
		if isUnread(f) {
			return words.M("%s has not been read yet.", f.Name)
		} else if f.Problem != nil {
			return words.M("%s: %s", f.Name, f.Problem)
		}
	}
	for _, kind := range step.kinds {
		if clash := s.clash(kind); !clash.IsZero() {
			return clash
		}
	}
	if lack := s.typedLack(step); !lack.IsZero() || step.lack == nil {
		return lack
	}
	return step.lack()
}

func (s *screen) typedLack(step step) words.Message {
	if len(s.Parts) == 0 {
		return words.Message{}
	}
	return s.editor.partsLack(step.entries())
}

func (s *screen) View(c *kit.Context) g.Node {
	all, at := s.steps, s.stepIndex()
	refused, _ := s.refusal()
	var items g.Group
	for i, step := range all {
		if i > 0 && all[i-1].without.IsZero() && !step.without.IsZero() {
			items = append(items, h.Li(h.Class("setup-group"), g.Text(c.T("Optional"))))
		}
		items = append(items, h.Li(g.If(step.name == finishStep, h.Class("setup-last")), s.stepButton(c, step, i, i == at, refused)))
	}
	return h.Div(h.Class("setup"),
		h.Nav(h.Class("setup-steps"), h.Aria("label", c.T("Steps")), h.Ol(items)),
		h.Div(h.Class("stack"),
			h.H2(h.ID("setup-title"), h.TabIndex("-1"), g.Text(c.Say(all[at].title))),
			h.P(h.Class("hint setup-optional"), g.If(!all[at].without.IsZero(), g.Group{h.B(g.Text(c.T("Optional"))), g.Text(" · " + c.Say(all[at].without))})),
			s.reading(c),
			// Each step has its own element, so that no field or fold is carried over to the next.
			h.Div(h.ID("setup-"+all[at].name), h.Class("stack"), all[at].view(c)),
			h.Div(h.Class("stack setup-troubles"), h.Role("status"), s.partTroubles(c, all[at])),
			h.Div(h.Class("row setup-turn"),
				g.Iff(at > 0, func() g.Node { return widgets.Button(c.T("Back"), widgets.On(actionStep, all[at-1].name)) }),
				g.If(at+2 < len(all) && s.canFloat() && len(s.obstacles()) == 0,
					widgets.Button(c.T("Finish now"), widgets.On(actionStep, finishStep), h.ID("setup-skip"))),
				g.Iff(at+1 < len(all), func() g.Node {
					return widgets.Button(c.T("Next: %s", all[at+1].title), widgets.On(actionStep, all[at+1].name), widgets.Primary, h.ID("setup-next"))
				}),
			),
		),
	)
}

func (s *screen) reading(c *kit.Context) g.Node {
	if c.Jobs.Running(jobRead) || !slices.ContainsFunc(s.files, isUnread) {
		return h.Div(h.Class("setup-reading"), c.Progress(jobRead, c.T("Reading the table")))
	}
	return h.Div(h.Class("row"), widgets.Hint(c.T("The reading was cancelled.")), widgets.Button(c.T("Read again"), widgets.On(actionRead, "")))
}

func (s *screen) stepButton(c *kit.Context, step step, index int, current bool, refused string) g.Node {
	files := s.filesOf(step.kinds...)
	state, mark, said := "empty", g.Text(strconv.Itoa(index+1)), ""
	if !step.without.IsZero() || step.name == finishStep {
		mark = nil
	}
	switch blocked := !s.obstacle(step).IsZero(); {
	case slices.ContainsFunc(files, isUnread):
	case blocked && (len(files) > 0 || !step.without.IsZero()), step.doubt != nil && step.doubt(),
		refused == step.name, len(s.findingsIn(step)) > 0,
		slices.ContainsFunc(files, func(f intake.File) bool { return len(f.Table.Slips) > 0 }):
		state, mark, said = "attention", widgets.Icon("caution"), c.T("needs a look")
	case !blocked && step.given():
		state, mark, said = "done", widgets.Icon("pass"), c.T("done")
	}
	return h.Button(h.Type("button"), widgets.On(actionStep, step.name), h.Data("state", state), g.If(current, h.Aria("current", "step")),
		h.Span(h.Class("mark"), h.Aria("hidden", "true"), mark), g.Text(c.Say(step.title)), g.If(said != "", h.Span(h.Class("unseen"), g.Text(", "+said))))
}

func (s *screen) hullView(c *kit.Context) g.Node {
	return g.Group{
		widgets.Hint(c.T("With a booklet's tables she needs no hull. With a hull she needs no tables, and can also be damaged and drawn.")),
		s.hull.View(c, s.hullVessel(c)),
	}
}
