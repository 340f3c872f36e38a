package library

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

func (m *comparison) view(c *kit.Context) g.Node {
	t := &widgets.Table{Name: c.T("Side by side"), Head: widgets.Columns("")}
	for i, a := range m.analyses {
		t.Head = append(t.Head, widgets.Column{Title: c.NameOf(a.Condition), More: g.Group{
			h.Data("series", strconv.Itoa(i+1)), h.Div(widgets.Standing(c.Lang, &a.Result)),
			h.Small(h.Class("library-reason"), g.Text(c.Say(a.Result.Summary()))),
		}})
	}
	section := func(title string, lines []line) {
		t.Add(widgets.HeadingRow, title)
		for _, l := range lines {
			cells := []g.Node{g.Group{g.Text(c.Say(l.label) + " "), h.Small(g.Text(l.unit))}}
			for i := range l.values {
				cells = append(cells, l.cell(c, i))
			}
			t.AddNodes(nil, cells...)
		}
	}
	section(c.T("Results"), m.results)
	section(c.T("Weights that differ (%d are the same)", m.sameWeights), m.weights)
	section(c.T("Criteria"), m.criteria)
	return widgets.Panel(t.Name, h.Div(h.Class("library-comparison"),
		h.Div(h.Class("library-curves stack"), plots.Overlay(c.Lang, m.analyses...),
			widgets.Hint(c.T("Differences are marked against the first condition.")),
			widgets.Button(c.T("Choose other conditions"), kit.GoTo("conditions"))),
		t))
}

func (l line) cell(c *kit.Context, i int) g.Node {
	change, differs := l.difference(i)
	var verdict, mark g.Node
	if l.statuses != nil && (l.statuses[i] == model.Fail || l.statuses[i] == model.Unknown) {
		verdict = widgets.Verdict(c.Lang, l.statuses[i])
	}
	if change.Value > 0 {
		mark = h.Small(g.Text("▲ " + words.Fixed(change.Value, l.decimals)))
	} else if change.Known {
		mark = h.Small(g.Text("▼ " + words.Fixed(-change.Value, l.decimals)))
	}
	value := model.Reading{Figure: l.values[i], Over: l.over != nil && l.over[i]}
	text := cmp.Or(c.Say(value.Bare(l.decimals)), widgets.Missing)
	return g.Group{g.If(differs, h.Data("differs", "")), verdict, g.Text(" " + text), mark}
}
