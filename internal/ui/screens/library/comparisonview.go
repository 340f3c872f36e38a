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
	heads := g.Group{h.Td()}
	for i, a := range m.analyses {
		heads = append(heads, h.Th(h.Scope("col"), h.Class("number library-series-"+strconv.Itoa(i+1)),
			h.Div(g.Text(a.Condition.Name)), widgets.Standing(c.Lang, &a.Result), h.Small(h.Class("library-reason"), g.Text(c.Say(a.Result.Summary())))))
	}
	return widgets.Panel(c.T("Side by side"), h.Div(h.Class("library-comparison"),
		h.Div(h.Class("library-curves stack"), plots.Overlay(c.Lang, m.analyses...), widgets.Hint(c.T("Differences are marked against the first condition.")),
			widgets.Button(c.T("Choose other conditions"), kit.GoTo("conditions"))),
		widgets.Scrolling(c.T("Side by side"), h.Table(
			h.THead(h.Tr(heads)),
			m.section(c, c.T("Results"), m.results),
			m.section(c, c.T("Weights that differ (%d are the same)", m.sameWeights), m.weights),
			m.section(c, c.T("Criteria"), m.criteria),
		)),
	))
}

func (m *comparison) section(c *kit.Context, title string, lines []line) g.Node {
	return h.TBody(
		h.Tr(h.Th(h.Scope("rowgroup"), h.Class("library-section"), h.ColSpan(strconv.Itoa(1+len(m.analyses))), g.Text(title))),
		g.Map(lines, func(l line) g.Node {
			cells := g.Group{h.Th(h.Scope("row"), g.Text(c.Say(l.label)+" "), h.Small(g.Text(l.unit)))}
			for i := range l.values {
				cells = append(cells, l.cell(c, i))
			}
			return h.Tr(cells)
		}),
	)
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
	return h.Td(h.Class("number"), g.If(differs, h.Data("differs", "")), verdict, g.Text(" "+text), mark)
}
