package report

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
)

func (w writer) criteria(a *stability.Analysis) *widgets.Table {
	t := &widgets.Table{Name: w.T("Criteria"), Head: []widgets.Column{
		{Title: w.T("Criterion")}, {Title: w.T("Clause"), Text: true},
		{Title: w.T("Required")}, {Title: w.T("Actual")}, {Title: w.T("Margin")}, {Title: w.T("Verdict")},
	}}
	sets, bySet := a.JudgedBy(), slices.Clone(a.Result.Criteria)
	slices.SortStableFunc(bySet, func(a, b model.Criterion) int { return slices.Index(sets, a.RuleSet) - slices.Index(sets, b.RuleSet) })
	for i, c := range bySet {
		if i == 0 || c.RuleSet != bySet[i-1].RuleSet {
			t.Add(widgets.HeadingRow, w.T("rules."+c.RuleSet))
		}
		remark := strings.TrimSpace(w.Say(c.Reason) + " " + w.Say(c.Caveat))
		if grace := widgets.Grace(w.Language, c); grace != "" {
			remark = strings.TrimSuffix(grace+" · "+remark, " · ")
		}
		t.AddNoted(string(c.Status), remark,
			w.Say(c.Name), w.T(c.Clause), cmp.Or(widgets.Limit(c), widgets.Missing),
			cmp.Or(w.Say(c.Reading()), widgets.Missing), w.Say(c.SaysMargin(widgets.Margin(c))), w.verdict(c.Status))
	}
	return t
}

// working gives each line once, under the first criterion that uses it.
func (w writer) working(criteria []model.Criterion) g.Node {
	var blocks g.Group
	said := map[string]bool{}
	for _, c := range criteria {
		var lines g.Group
		for _, message := range c.Working {
			if line := w.Say(message); !said[line] {
				said[line], lines = true, append(lines, paper.Paragraph(line))
			}
		}
		if len(lines) > 0 {
			blocks = append(blocks, h.Div(h.B(g.Text(w.Say(c.Name))), lines))
		}
	}
	return g.If(len(blocks) > 0, paper.Part(w.T("Working of the criteria"), h.Div(h.Class("paper-working"), blocks)))
}
