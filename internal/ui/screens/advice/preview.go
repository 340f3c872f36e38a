package advice

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

// preview sets the ship as she is beside the ship as she would be, if there is one.
func preview(c *kit.Context, after *stability.Analysis) g.Node {
	ships := []*stability.Analysis{named(c.Analysis, c.T("Now"))}
	if after != nil {
		ships = append(ships, named(after, c.T("After")))
	}
	line := func(label string, read func(*model.Result) g.Node) g.Node {
		cells := g.Group{widgets.RowHead(g.Text(label))}
		for _, a := range ships {
			cells = append(cells, widgets.NumberCell(read(&a.Result)))
		}
		return h.Tr(cells)
	}
	metres := func(value float64) words.Message { return words.M("%.2f m", value) }
	curves := plots.Overlay(c.Lang, ships...)
	curves.Height = 200
	return widgets.Panel("",
		h.Table(h.Class("advice-preview"),
			h.THead(h.Tr(h.Td(), g.Map(ships, func(a *stability.Analysis) g.Node { return widgets.NumberHeads(a.Condition.Name) }))),
			h.TBody(
				line(c.T("Verdict"), func(r *model.Result) g.Node { return widgets.Standing(c.Lang, r) }),
				line(c.T("Reason"), func(r *model.Result) g.Node { return h.Small(g.Text(c.Say(r.Summary()))) }),
				line(c.T("Heel"), func(r *model.Result) g.Node { return g.Text(widgets.Worded(c.Lang, r.Heel, words.Heel)) }),
				line(c.T("Trim"), func(r *model.Result) g.Node { return g.Text(widgets.Worded(c.Lang, r.TrimByStern, words.Trim)) }),
				line(c.T("Draught amidships"), func(r *model.Result) g.Node { return g.Text(widgets.Worded(c.Lang, r.DraughtMid, metres)) }),
				line("GM", func(r *model.Result) g.Node { return g.Text(widgets.Worded(c.Lang, r.GM, metres)) }),
				line(c.T("Displacement"), func(r *model.Result) g.Node { return g.Text(words.Fixed(r.Displacement, 1) + " t") }),
			),
		),
		curves,
	)
}

func named(a *stability.Analysis, name string) *stability.Analysis {
	renamed := *a
	renamed.Condition.Name = name
	return &renamed
}
