package report

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
)

// boxProblems lists what is wrong with her containers, box by box. The warnings name only a few of each kind.
func (w writer) boxProblems(a *stability.Analysis) g.Node {
	const mostOfAKind = 25
	stow := a.Stow()
	if stow == nil || len(stow.Problems) == 0 {
		return nil
	}
	title := w.T("Containers to look at")
	t := &widgets.Table{Name: title, Head: []widgets.Column{{Title: w.T("Item")}}}
	for _, alike := range stow.ByFault() {
		for _, problem := range alike[:min(len(alike), mostOfAKind)] {
			t.Add("", w.Say(stow.Say(problem)))
		}
		if more := len(alike) - mostOfAKind; more > 0 {
			t.Add("subtotal", w.T("stow.and-more", alike[0].Fault.Name(), more))
		}
	}
	return paper.Part(title, t)
}
