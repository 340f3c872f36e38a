package advice

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/kit"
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
		cells := g.Group{kit.RowHead(g.Text(label))}
		for _, a := range ships {
			cells = append(cells, kit.NumberCell(read(&a.Result)))
		}
		return h.Tr(cells)
	}
	metres := func(value float64) words.Message { return words.M("%.2f m", value) }
	curves := plots.Overlay(c.Lang, ships...)
	curves.Height = 200
	return kit.Panel("",
		h.Table(h.Class("advice-preview"),
			h.THead(h.Tr(h.Td(), g.Map(ships, func(a *stability.Analysis) g.Node { return kit.NumberHeads(a.Condition.Name) }))),
			h.TBody(
				line(c.T("Verdict"), func(r *model.Result) g.Node { return c.Standing(r) }),
				line(c.T("Reason"), func(r *model.Result) g.Node { return h.Small(g.Text(c.Say(r.Summary()))) }),
				line(c.T("Heel"), func(r *model.Result) g.Node { return g.Text(c.Worded(r.Heel, words.Heel)) }),
				line(c.T("Trim"), func(r *model.Result) g.Node { return g.Text(c.Worded(r.TrimByStern, words.Trim)) }),
				line(c.T("Draught amidships"), func(r *model.Result) g.Node { return g.Text(c.Worded(r.DraughtMid, metres)) }),
				line("GM", func(r *model.Result) g.Node { return g.Text(c.Worded(r.GM, metres)) }),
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
