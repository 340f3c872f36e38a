package panels

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/slips"
	"plimsoll/internal/shipdata/check"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// outcome is a line that says, by its sign as well as its colour, whether all is well.
func outcome(name string, good bool, text string) g.Node {
	class, icon := "check-outcome fail", "fail"
	if good {
		class, icon = "check-outcome pass", "pass"
	}
	return h.P(h.Class(class), g.If(name != "", h.Data("check", name)), widgets.Icon(icon), g.Text(text))
}

// TrialsSummary is one line for all her test conditions.
func TrialsSummary(c *kit.Context, trials []slips.Trial) g.Node {
	return outcome("conditions", check.Reproduced(trials), c.Say(check.TrialsSummary(trials)))
}

// TrialOutcome says how one test condition came out, and names each figure that disagrees, with both values.
func TrialOutcome(c *kit.Context, t slips.Trial) g.Node {
	var differences g.Group
	for _, k := range t.Comparisons {
		if !k.Within {
			differences = append(differences, h.Li(g.Text(c.Say(check.Disagreement(k)))))
		}
	}
	return g.Group{
		outcome("", t.Reproduces, c.Say(words.M("%s: %s", t.Name, check.Verdict(t)))),
		g.If(len(differences) > 0, h.Ul(h.Class("trial-differences"), differences)),
	}
}

// Trials sets each test condition's answers beside ours. One that disagrees is unfolded.
func Trials(c *kit.Context, trials []slips.Trial) g.Node {
	return h.Div(h.Class("trials"), g.Map(trials, func(t slips.Trial) g.Node {
		return h.Details(g.If(!t.Reproduces, g.Attr("open")),
			h.Summary(outcome("", t.Reproduces, c.Say(words.M("%s: %s", t.Name, check.Verdict(t))))),
			g.If(len(t.Comparisons) > 0, widgets.TrialTable(c.Lang, t)),
		)
	}))
}
