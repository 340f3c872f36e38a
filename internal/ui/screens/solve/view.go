package solve

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/document/worked"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s *screen) View(c *kit.Context) g.Node {
	f := form{c, s}
	var parts g.Group
	switch s.Tab {
	case simpsonTab:
		parts = g.Group{f.simpson(), f.ship("displacement waterDensity"), f.acting()}
	case gzTab:
		parts = g.Group{f.levers(), f.ship("displacement kmt kg gm"), f.acting()}
	default:
		parts = g.Group{f.ship(""), f.steps(), g.Iff(!s.isBlank(), f.find)}
	}
	outcome, summary := s.outcome(c)
	return h.Div(h.Class("stack problem"), s.bar(c),
		h.Div(h.Class("problem-sides"),
			h.Div(h.Class("stack problem-form no-print"), h.ID("problem-form-"+s.Tab), f.units(), parts,
				widgets.Panel("", widgets.TextField(widgets.Text{Action: "name", Label: c.T("Name"), Value: s.Problem.Name})),
				g.If(summary != "", widgets.Button(summary, h.Class("problem-summary"), widgets.On("answers", "")))),
			h.Div(h.Class("stack problem-outcome"), h.ID("problem-outcome"), h.TabIndex("0"), h.Role("group"),
				h.Aria("label", c.T("problem.answers")), outcome)),
	)
}

func (s *screen) bar(c *kit.Context) g.Node {
	named := func(example string) string { return c.T("problem.example." + example) }
	examples := widgets.Choice{Action: "example", Label: c.T("problem.examples"), Bare: true,
		Options: widgets.Options(s.examples, named, widgets.Option{Label: c.T("problem.examples")})}
	blank := g.If(s.isBlank(), h.Disabled())
	return h.Div(h.Class("row no-print problem-bar"),
		widgets.Tabs(c.T("problem.title"), "tab", s.Tab, widgets.Option{Label: c.T("problem.ship-tab")},
			widgets.Option{Value: simpsonTab, Label: c.T("problem.simpson")},
			widgets.Option{Value: gzTab, Label: c.T("problem.gz")}),
		widgets.Select(examples),
		widgets.Button(c.T("problem.new"), widgets.On("new", ""), g.If(!c.Fields.Mistyped(), blank)),
		widgets.FileButton(c.T("problem.open"), "open", "", ".json"),
		widgets.Button(c.T("Save"), widgets.On("save", ""), blank),
		widgets.Button(c.T("problem.share"), widgets.On("share", ""), blank),
		widgets.Button(c.T("Print"), widgets.On("print", ""), g.If(s.solution == nil || s.isBlank(), h.Disabled())),
		g.If(s.link != "",
			h.Input(h.Class("problem-link"), h.ReadOnly(), h.Aria("label", c.T("problem.link")), h.Value(s.link))),
	)
}

// outcome also gives a line that stays in view on a phone, while the answers are below the form.
func (s *screen) outcome(c *kit.Context) (outcome g.Node, summary string) {
	l, solution := c.Lang, s.solution
	if solution == nil {
		why := c.Say(s.fault)
		return widgets.Panel(c.T("No result yet"), widgets.Callout(model.Caution, why, h.Role("status"))), why
	}
	var chief []worked.Answer
	var beside, working g.Group
	warnings := solution.Warnings
	switch {
	case s.Tab == simpsonTab && solution.Simpson != nil:
		chief = worked.AnswersOf(l, solution.Simpson.Answers, solution.Units)
		beside = g.Group{worked.Ordinates(l, solution.Simpson)}
		working = g.Group{worked.Simpson(l, solution.Simpson, solution.Units)}
	case s.Tab == gzTab && solution.GZTable != nil:
		j := solution.GZTable
		chief = worked.LeverAnswers(l, j, solution.Units)
		working = g.Group{worked.Working(l, solution), worked.LeverWorking(l, j, solution.Units)}
		if !j.Doubt.IsZero() {
			doubt := model.Warning{Code: "doubt", Severity: model.Danger, Message: j.Doubt}
			warnings = append(slices.Clip(warnings), doubt)
		}
		beside = g.Group{worked.Levers(l, j.Curve), paper.Part(c.T("problem.gz.criteria"),
			g.If(s.hasSteps(), widgets.Callout(model.Note,
				c.T(map[bool]string{false: "problem.gz.steps-left-out", true: "problem.gz.steps-count"}[s.AfterSteps]))),
			g.Map(j.Notes, func(note words.Message) g.Node { return widgets.Callout(model.Note, c.Say(note)) }),
			widgets.Criteria(l, j.Criteria, "", ""))}
	case s.Tab == "" && (len(solution.Stages) > 1 || solution.Stages[0].Given != nil):
		var rest []worked.Answer
		chief, rest = worked.Answers(l, solution)
		beside = g.Group{
			worked.Missing(l, solution), worked.Pictures(l, solution), worked.Exact(l, solution),
			g.If(rest != nil, widgets.Disclosure(c.T("problem.more-answers"), worked.Facts(rest))),
		}
		working = g.Group{worked.Working(l, solution), widgets.Hint(c.T("problem.key"))}
	default:
		return widgets.Panel(c.T("problem.answers"), widgets.Hint(c.T("problem.start."+cmp.Or(s.Tab, "ship")))), ""
	}
	found := worked.Found(l, solution)
	return g.Group{
		widgets.Panel(c.T("problem.answers"), h.P(h.Class("only-print"), g.Text(s.Problem.Name)),
			widgets.Warnings(l, warnings), g.If(found != "", h.P(h.Class("problem-found"), g.Text(found))),
			widgets.Figures(g.Map(chief, func(a worked.Answer) g.Node {
				return widgets.FigureText(a.Name, "problem-"+a.Key, a.Text, "")
			})), beside),
		g.If(working != nil, widgets.Panel(c.T("problem.working"), working)),
	}, summaryOf(c, warnings, chief, found)
}

func summaryOf(c *kit.Context, warnings []model.Warning, chief []worked.Answer, found string) string {
	if len(warnings) > 0 {
		return "⚠ " + c.Say(warnings[len(warnings)-1].Message)
	} else if found != "" {
		return found
	}
	var parts []string
	for _, a := range chief {
		if len(chief) < 3 || strings.Contains(" gm heel draughtAft draughtFwd area enclosedVolume maxGz ", " "+a.Key+" ") {
			parts = append(parts, a.Name+" "+a.Text)
		}
	}
	return strings.Join(append(parts, c.T("problem.answers")+" ↓"), " · ")
}
