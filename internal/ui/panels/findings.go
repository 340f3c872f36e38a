package panels

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/shipdata/check"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

const actionAsPrinted = "as-printed"

// Findings lists what the checks have found, under a line that sums it up. Marks takes its buttons' events.
func Findings(c *kit.Context, found []slips.Finding) g.Node {
	const most = 40
	markable := func(f slips.Finding) bool { return f.Stands() && !f.Impossible }
	return g.Group{
		outcome("data", check.Sound(found), c.Say(check.Summary(found))),
		g.If(slices.ContainsFunc(found, markable), widgets.Hint(
			c.T("A loading that relies on a likely slip cannot pass. Correct the figure, or mark it if her booklet prints the same."))),
		g.If(len(found) > 0, h.Div(h.Class("warnings"),
			g.Map(found[:min(len(found), most)], func(f slips.Finding) g.Node { return finding(c, f) }))),
		widgets.AndMore(c.Lang, len(found)-most),
	}
}

func finding(c *kit.Context, f slips.Finding) g.Node {
	text, toggle := c.Say(f.Sentence()), widgets.On(actionAsPrinted, markName(f))
	switch {
	case f.Minor:
		return widgets.Callout(model.Note, text)
	case f.Impossible:
		return widgets.Callout(model.Doubt, text+" "+c.T("No booklet can make this true, so it must be corrected."))
	case f.AsPrinted:
		return widgets.Callout(model.Note, text+" "+c.T("Marked as printed."), widgets.Button(c.T("Clear the mark"), toggle))
	}
	return widgets.Callout(model.Doubt, text, widgets.Button(c.T("It is as printed"), toggle))
}

func markName(f slips.Finding) string { return f.Mark.Field + "@" + f.Mark.Figures }

// Marks gives a vessel's marks after an event, and reports whether that set or cleared one.
func Marks(e kit.Event, found []slips.Finding, marks []model.AsPrinted) ([]model.AsPrinted, bool) {
	i := slices.IndexFunc(found, func(f slips.Finding) bool { return markName(f) == e.Arg })
	if e.Action != actionAsPrinted || i < 0 {
		return marks, false
	}
	return slips.Marked(marks, found[i].Mark, !found[i].AsPrinted), true
}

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
