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
	view  func(*screen, *kit.Context) g.Node
	// given reports whether she has this part, and lack why she cannot be calculated as it stands.
	given func(*screen) bool
	lack  func(*screen) words.Message
	kinds []tables.Kind
}

const hullStep, spacesStep, testsStep, finishStep = "hull", "spaces", "tests", "finish"

func steps() []step {
	always := func(*screen) bool { return true }
	return []step{
		{"particulars", words.M("Particulars"), (*screen).particularsView, always, (*screen).particularsLack, nil},
		{"lightship", words.M("Lightship"), (*screen).lightshipView, always, (*screen).lightshipLack, nil},
		{"hydrostatics", words.M("Hydrostatics"), (*screen).hydrostaticsView, (*screen).hasHydrostatics, (*screen).hydrostaticsLack, []tables.Kind{tables.Hydrostatics}},
		{"cross-curves", words.M("Cross curves"), (*screen).crossCurvesView, (*screen).hasCrossCurves, (*screen).crossCurvesLack, []tables.Kind{tables.CrossCurves}},
		{hullStep, words.M("Hull"), (*screen).hullView, func(s *screen) bool { return s.vessel.Hull != nil }, nil, nil},
		{spacesStep, words.M("Tanks and holds"), (*screen).spacesView, func(s *screen) bool { return len(s.vessel.Spaces) > 0 }, nil, []tables.Kind{tables.Tanks}},
		{"openings", words.M("Openings"), (*screen).openingsView, (*screen).hasFloodingData, nil, []tables.Kind{tables.Openings, tables.FloodingAngles, tables.DeckEdgeAngles}},
		{"windage", words.M("Windage"), (*screen).windageView, (*screen).hasWindage, nil, []tables.Kind{tables.Windage}},
		{"rules", words.M("Rule sets"), (*screen).rulesView, (*screen).canFloat, (*screen).rulesLack, []tables.Kind{tables.MaximumKG, tables.MinimumGM}},
		{testsStep, words.M("Test conditions"), (*screen).testsView, (*screen).testsAgree, (*screen).testsLack, []tables.Kind{tables.Loads}},
		{finishStep, words.M("Check and finish"), (*screen).finishView, func(*screen) bool { return false }, nil, nil},
	}
}

func (s *screen) canFloat() bool { return s.vessel.Hull != nil || s.hasHydrostatics() }

func (s *screen) stepIndex() int {
	return max(0, slices.IndexFunc(steps(), func(step step) bool { return step.name == s.Step }))
}

func (s *screen) step() step { return steps()[s.stepIndex()] }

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
	if step.lack == nil {
		return words.Message{}
	}
	return step.lack(s)
}

func (s *screen) View(c *kit.Context) g.Node {
	all, at := steps(), s.stepIndex()
	var items g.Group
	for i, step := range all {
		items = append(items, h.Li(s.stepButton(c, step, i, i == at)))
	}
	return h.Div(h.Class("setup"),
		h.Nav(h.Class("setup-steps"), h.Aria("label", c.T("Steps")), h.Ol(items)),
		h.Div(h.Class("stack"),
			h.H2(h.ID("setup-title"), h.TabIndex("-1"), g.Text(c.Say(all[at].title))),
			s.reading(c),
			// Each step has its own element, so that no field or fold is carried over to the next.
			h.Div(h.ID("setup-"+all[at].name), h.Class("stack"), all[at].view(s, c)),
			h.Div(h.Class("row setup-turn"),
				g.Iff(at > 0, func() g.Node { return widgets.Button(c.T("Back"), widgets.On(actionStep, all[at-1].name)) }),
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

func (s *screen) stepButton(c *kit.Context, step step, index int, current bool) g.Node {
	files := s.filesOf(step.kinds...)
	state, mark, said := "empty", g.Text(strconv.Itoa(index+1)), ""
	switch blocked := !s.obstacle(step).IsZero(); {
	case slices.ContainsFunc(files, isUnread):
	case blocked && len(files) > 0, step.name == spacesStep && slices.ContainsFunc(s.vessel.Spaces, s.isUnsorted),
		step.name == testsStep && (blocked || s.testsDisagree()),
		slices.ContainsFunc(files, func(f intake.File) bool { return len(f.Table.Slips) > 0 }):
		state, mark, said = "attention", widgets.Icon("caution"), c.T("needs a look")
	case !blocked && step.given(s):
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
