package setup

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/shipdata/check"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

const (
	actionAddTest    = "add-test"
	actionOpenTests  = "open-tests"
	actionRemoveTest = "remove-test"
	actionExpected   = "expected"
)

// leverAngles are those at which the form takes the booklet's GZ.
var leverAngles = []float64{10, 20, 30, 40, 50, 60}

// editTests reports whether an event changed her test conditions.
func (s *screen) editTests(c *kit.Context, e kit.Event) bool {
	switch e.Action {
	case actionAddTest:
		s.Tests = adding(s.Tests, model.TestCondition{Condition: c.Condition})
	case actionOpenTests:
		conditions, err := files.ReadConditions(e.Data)
		if err != nil {
			c.Notices.Complain(words.M("%s: %s", e.Value, err))
			return false
		}
		for _, condition := range conditions {
			s.Tests = adding(s.Tests, model.TestCondition{Condition: condition})
		}
	case actionRemoveTest:
		before := s.Tests
		s.Tests = kit.Without(s.Tests, e.Arg)
		c.Notices.NotifyUndo(words.M("%s has been taken out.", words.M("The test condition")), func() {
			s.Tests = before
			s.changed(c)
		})
	case actionExpected:
		index, name, _ := strings.Cut(e.Arg, " ")
		if i, found := kit.Index(index, len(s.Tests)); found {
			s.Tests = slices.Clone(s.Tests)
			setAnswer(&s.Tests[i].Expected, name, e.Number)
		}
	default:
		return false
	}
	return true
}

// setAnswer sets one of the booklet's answers: by its name, or a lever by its angle.
func setAnswer(expected *model.Expected, name string, value model.Figure) {
	for _, answer := range slips.Answers(expected, &model.Result{}) {
		if answer.Name == name {
			*answer.Booklet = widgets.Stated(value)
		}
	}
	if heel := state.ParseNumber(name); heel.Known {
		expected.GZ = slices.DeleteFunc(slices.Clone(expected.GZ), func(l model.Lever) bool { return l.Heel == heel.Value })
		if value.Known {
			expected.GZ = append(expected.GZ, model.Lever{Heel: heel.Value, GZ: value.Value})
			slices.SortFunc(expected.GZ, func(a, b model.Lever) int { return int(a.Heel - b.Heel) })
		}
	}
}

func (s *screen) testsView(c *kit.Context) g.Node {
	onScreen := s.vessel.ID == c.Ship.Vessel.ID
	var tests g.Group
	for i := range s.Tests {
		tests = append(tests, s.testView(c, i))
	}
	return g.Group{
		widgets.Hint(c.T("A loading from her booklet, with the answers that it prints, proves that her data went in rightly. Class asks for four, from ballast to deepest load.")),
		widgets.Panel("",
			g.If(!onScreen, widgets.Hint(c.T("Finish her first, and enter one of the booklet's loadings. Then come back here to add it."))),
			widgets.Row(
				widgets.Button(c.T("Add the loading on screen"), widgets.On(actionAddTest, ""), g.If(!onScreen, h.Disabled())),
				widgets.FileButton(c.T("Add from a condition file"), actionOpenTests, "", ".json"),
			),
			g.Iff(s.review != nil && len(s.review.trials) > 0, func() g.Node { return panels.TrialsSummary(c, s.review.trials) }),
		),
		tests,
	}
}

func (s *screen) testView(c *kit.Context, i int) g.Node {
	test, index := s.Tests[i], strconv.Itoa(i)
	entry := func(name, label, unit string, value model.Figure) g.Node {
		signed := slices.Contains([]string{"heel", "gmSolid", "gm"}, name) || unit == "m·rad" || state.ParseNumber(name).Known
		return c.Number(widgets.Number{Action: actionExpected, Arg: index + " " + name, Label: label, Unit: unit, Value: value, Decimals: -1, Signed: signed})
	}
	verdict := ""
	if s.review != nil && i < len(s.review.trials) {
		verdict = c.Say(check.Verdict(s.review.trials[i]))
	}
	return widgets.Panel("",
		h.Div(h.Class("row setup-heading"), h.H3(g.Text(test.Condition.Name)), widgets.Hint(verdict),
			widgets.IconButton("remove", c.T("Take out %s", test.Condition.Name), widgets.On(actionRemoveTest, index))),
		h.Details(g.If(i == len(s.Tests)-1, g.Attr("open")), h.Summary(g.Text(c.T("The booklet's answers: any that it prints"))), h.Div(h.Class("fields"),
			g.Map(slips.Answers(&test.Expected, &model.Result{}), func(a slips.Answer) g.Node {
				return entry(a.Name, c.Say(a.Label), a.Unit, widgets.Optional(*a.Booklet))
			}),
			g.Map(leverAngles, func(heel float64) g.Node {
				var lever model.Figure
				if k := slices.IndexFunc(test.Expected.GZ, func(l model.Lever) bool { return l.Heel == heel }); k >= 0 {
					lever = model.Known(test.Expected.GZ[k].GZ)
				}
				return entry(words.Fixed(heel, 0), c.T("GZ at %s°", words.Fixed(heel, 0)), "m", lever)
			}),
		)),
	)
}
