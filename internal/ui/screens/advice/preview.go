package advice

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

// preview sets the ship as she is beside the ship as she would be, if there is one. It can draw her too.
func preview(c *kit.Context, after *stability.Analysis, drawn bool) g.Node {
	ships := []*stability.Analysis{named(c.Analysis, c.T("Now"))}
	if after != nil {
		ships = append(ships, named(after, c.T("After")))
	}
	t := &widgets.Table{Class: "advice-preview", Head: widgets.Columns("")}
	for _, a := range ships {
		t.Head = append(t.Head, widgets.Column{Title: a.Condition.Name})
	}
	line := func(label string, read func(*model.Result) g.Node) {
		cells := []g.Node{g.Text(label)}
		for _, a := range ships {
			cells = append(cells, read(&a.Result))
		}
		t.AddNodes(nil, cells...)
	}
	worded := func(value model.Figure, say func(float64) words.Message) g.Node {
		return g.Text(widgets.Worded(c.Lang, value, say))
	}
	metres := func(value float64) words.Message { return words.M("%.2f m", value) }
	line(c.T("Verdict"), func(r *model.Result) g.Node { return widgets.Standing(c.Lang, r) })
	line(c.T("Reason"), func(r *model.Result) g.Node { return h.Small(g.Text(c.Say(r.Summary()))) })
	line(c.T("Heel"), func(r *model.Result) g.Node { return worded(r.Heel, words.Heel) })
	line(c.T("Trim"), func(r *model.Result) g.Node { return worded(r.TrimByStern, words.Trim) })
	line(c.T("Draught amidships"), func(r *model.Result) g.Node { return worded(r.DraughtMid, metres) })
	line("GM", func(r *model.Result) g.Node { return worded(r.GM, metres) })
	line(c.T("Displacement"), func(r *model.Result) g.Node { return g.Text(words.Fixed(r.Displacement, 1) + " t") })
	curves := plots.Overlay(c.Lang, ships...)
	curves.Height = 200
	picture := g.Group{
		h.H3(g.Text(c.T("After"))), drawing.Sheet{ID: "advised", Language: c.Lang, Analysis: after, ProfileOnly: true},
	}
	return widgets.Panel("", g.If(drawn, picture), t, curves)
}

func named(a *stability.Analysis, name string) *stability.Analysis {
	renamed := *a
	renamed.Condition.Name = name
	return &renamed
}
