package setup

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/panels/intake"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s testsPage) view(c *kit.Context) g.Node {
	var tests g.Group
	for i, id := range s.TestIDs {
		last := i == len(s.TestIDs)-1
		tests = append(tests, s.testView(c, i, id == s.chosenTest || last && !slices.Contains(s.TestIDs, s.chosenTest)))
	}
	title := c.T("Add a test condition")
	return g.Group{
		h.Div(h.Class("stack setup-troubles"), s.testsSummary(c)),
		h.Div(h.Class("stack setup-troubles"), tests),
		widgets.Panel(title, h.ID("setup-new-test"),
			widgets.Hint(c.T("A loading from her booklet, with the answers that it prints, proves that her data went in rightly. Class asks for four, from ballast to deepest load.")),
			widgets.Hint(c.T("Its list of weights: a row for each tank, hold or other weight. The lightship and the sums are left out.")),
			intake.Opener(c, c.T("Open a file"), actionTestList, "", false),
			widgets.Row(
				widgets.Button(c.T("Type it in"), widgets.On(actionNewTest, "")),
				g.If(s.vessel.ID == c.Ship.Vessel.ID, widgets.Button(c.T("Add the loading on screen"), widgets.On(actionAddTest, ""))),
				widgets.FileButton(c.T("Add from a condition file"), actionOpenTests, "", ".json"),
			),
		),
	}
}

func (s testsPage) testsSummary(c *kit.Context) g.Node {
	if len(s.TestIDs) == 0 {
		return nil
	}
	if earlier := s.obstacles(); len(earlier) > 0 && earlier[0].name != testsStep {
		return s.pointer(c, model.Doubt, earlier[0].name, c.Say(s.obstacle(earlier[0])))
	}
	if s.review != nil && s.review.problem != nil {
		return s.page.finish.refusalPointer(c)
	}
	if trials := s.trials(); trials != nil {
		return panels.TrialsSummary(c, trials)
	}
	return h.P(h.Class("check-outcome hint"), g.Text(c.T("Checking her data")))
}

func (s testsPage) testView(c *kit.Context, i int, open bool) g.Node {
	id, name := s.TestIDs[i], s.vessel.TestConditions[i].Condition.Name
	return widgets.Panel("", h.ID("setup-test-"+id),
		h.Div(h.Class("row setup-heading"), h.H3(g.Text(name)),
			g.If(!open, widgets.Button(c.T("Show its figures"), widgets.On(actionShowTest, id), widgets.Quiet)),
			widgets.IconButton("remove", c.T("Take out %s", name), widgets.On(actionRemoveTest, id))),
		g.Iff(open, func() g.Node { return s.testForm(c, id) }),
		// Under the fields, so that they do not move while they are typed in.
		h.Div(h.Class("stack setup-outcome"), h.Role("status"), s.testOutcome(c, i, open)),
	)
}

func (s testsPage) testOutcome(c *kit.Context, i int, open bool) g.Node {
	id := s.TestIDs[i]
	if f, has := s.listOf(id); has && f.Problem != nil {
		return g.If(!open, widgets.Callout(model.Doubt, c.T("%s: %s", f.Name, f.Problem)))
	}
	if lack := s.testLack(id); !lack.IsZero() {
		return widgets.Callout(model.Doubt, c.Say(lack))
	}
	if s.trials() == nil {
		return nil
	}
	trial := s.trials()[i]
	return g.Group{
		panels.TrialOutcome(c, trial),
		g.If(open && len(trial.Comparisons) > 0, widgets.Disclosure(c.T("All the figures compared"), widgets.TrialTable(c.Lang, trial))),
	}
}

func (s testsPage) testForm(c *kit.Context, id string) g.Node {
	test := s.part(testPrefix + id)
	f, hasFile := s.listOf(id)
	weights := weightRows()
	return g.Group{
		h.Div(h.Class("fields setup-wide"), g.Map(testHeading(), func(e entry) g.Node { return s.control(c, e, test, "") })),
		h.Div(h.Class("stack setup-troubles"), f.Trouble(c), g.If(hasFile, fileView(c, f, f.Ready() && !f.Assumes()))),
		g.If(len(s.vessel.Spaces) > 0 || test.to(loadsAddress).value != nil,
			g.Group{h.H3(g.Text(c.T("Tanks and holds"))), s.loadsView(c, test.to(loadsAddress))}),
		h.H3(g.Text(c.Say(weights.label))), s.rowsTable(c, weights, test),
		widgets.Disclosure(c.T("Add more from a list"), intake.Opener(c, c.T("Open a file"), actionTestList, id, false)),
		h.H3(g.Text(c.T("The booklet's answers: any that it prints"))),
		s.controls(c, test.to("expected"), answerEntries(test.to("expected/gz").value)...),
	}
}

// answerEntries has a lever for every ten degrees, and for any other angle that is given.
func answerEntries(levers any) (entries []entry) {
	for _, a := range slips.Answers(&model.Expected{}, &model.Result{}) {
		e := figure(a.Name, a.Label, a.Unit)
		e.along = a.Name == "lcg"
		e.signed = e.along || slices.Contains([]string{"heel", "gmSolid", "gm"}, a.Name) || a.Unit == "m·rad"
		entries = append(entries, e)
	}
	angles := []float64{10, 20, 30, 40, 50, 60}
	for _, lever := range rowsOf(levers) {
		if heel := (spot{value: lever}).to("heel").figure(); heel.Known {
			angles = append(angles, heel.Value)
		}
	}
	slices.Sort(angles)
	for _, heel := range slices.Compact(angles) {
		entries = append(entries, signed("gz/"+byFigure("heel", heel)+"/gz", words.M("GZ at %s°", words.Fixed(heel, -1)), "m"))
	}
	return entries
}

// loadsView has a row for each of her spaces, and for any that the test loads and she no longer has.
func (s testsPage) loadsView(c *kit.Context, loads spot) g.Node {
	spaces := slices.Clone(s.vessel.Spaces)
	for _, load := range rowsOf(loads.value) {
		id := spot{value: load}.to("space").text()
		if _, has := s.vessel.Space(id); load != nil && !has {
			spaces = append(spaces, model.Space{ID: id, Name: id})
		}
	}
	ofHold := []entry{
		figure("stowageFactor", words.M("Stowage factor"), "m³/t"),
		position("lcg", words.M("LCG")), signed("tcg", words.M("TCG"), "m").seldom(), signed("vcg", words.M("VCG"), "m"),
	}
	hasHolds := slices.ContainsFunc(spaces, func(space model.Space) bool { return space.Kind == model.Hold })
	for i := range ofHold {
		ofHold[i].rare = ofHold[i].rare || !hasHolds
	}
	columns := shownOf(append([]entry{
		figure("mass", words.M("Mass"), "t"), figure("percent", words.M("Filled"), "%"), figure("volume", words.M("Volume"), "m³"),
		figure("sounding", words.M("Sounding"), "m").seldom(), figure("ullage", words.M("Ullage"), "m").seldom(),
		figure("sensorHead", words.M("Sensor head"), "m").seldom(), figure("density", words.M("Density"), "t/m³"),
	}, ofHold...), rowsOf(loads.value))
	t := s.entryTable(c, c.T("Tanks and holds"), columns, widgets.Column{Title: c.T("Tank or hold")})
	for _, space := range spaces {
		load, cells := loads.to(byName("space", space.ID)), []g.Node{g.Text(space.Name)}
		for _, e := range columns {
			if e.key == "density" && space.Density > 0 {
				e.usual = words.Fixed(space.Density, 3)
			}
			idle := space.Kind != model.Hold && load.to(e.key).value == nil &&
				slices.ContainsFunc(ofHold, func(other entry) bool { return other.key == e.key })
			cells = append(cells, g.Iff(!idle, func() g.Node { return s.control(c, e, load, space.Name) }))
		}
		t.AddNodes(nil, cells...)
	}
	return t
}
