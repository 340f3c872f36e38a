package overview

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/loadlist"
)

// findings is the card under the curve: what is wrong first, then the criteria, then the rest.
func (s *screen) findings(c *kit.Context) g.Node {
	r, _ := result(c)
	grave := slices.IndexFunc(r.Warnings, func(w model.Warning) bool { return w.Severity == model.Note })
	if grave < 0 {
		grave = len(r.Warnings)
	}
	return h.Section(h.Class("card findings"), h.Aria("label", c.T("Criteria")),
		tally(c, r),
		h.Div(h.Class("entries"), h.ID("findings-"+s.vessel),
			kit.Region("div", "alerts", h.Class("warnings"), withdrawal(c), warnings(c, r.Warnings[:grave])),
			s.criteria(c, r),
			kit.Region("div", "notes", h.Class("warnings"), warnings(c, r.Warnings[grave:])),
			moreFigures(c),
			remarks(c),
		),
	)
}

func tally(c *kit.Context, r *model.Result) g.Node {
	type shown struct {
		met, count int
		advice     bool
	}
	t := shown{count: len(r.Criteria)}
	for _, k := range r.Criteria {
		if k.Status == model.Pass {
			t.met++
		}
	}
	t.advice = len(c.Condition.Damage) == 0 && (r.Status == model.Fail || r.State == model.Listing || r.State == model.Lolling)
	return kit.Remembered("div", "tally", t, func() g.Node {
		return g.Group{
			h.H2(g.Text(c.T("Criteria")), g.If(t.count > 0, h.Small(g.Text(c.T("%d of %d met", t.met, t.count))))),
			kit.Button(c.T("Rule sets"), kit.Quiet, kit.GoTo("rules")),
			g.If(t.advice, kit.Button(c.T("Get advice"), kit.Primary, kit.GoTo("advice"))),
		}
	})
}

// warnings each lead to where they can be mended, if there is such a place.
func warnings(c *kit.Context, list []model.Warning) g.Node {
	const most = 30 // a long cargo list can raise one for every line
	nodes := g.Map(list[:min(len(list), most)], func(w model.Warning) g.Node {
		var way g.Node
		switch {
		case strings.HasPrefix(w.Code, "survey-"), strings.HasPrefix(w.Code, "roll-"):
			way = kit.Button(c.T("Draught check"), kit.GoTo("draughts"))
		case w.Code == "sequence-apart":
			way = kit.Button(c.T("Sequences"), kit.GoTo("sequence"))
		case w.Code == "damaged":
			way = kit.Button(c.T("Damage"), kit.GoTo("damage"))
		case w.Code == "no-rules":
			way = kit.Button(c.T("Rule sets"), kit.GoTo("rules"))
		case w.Space != "" && w.Severity != model.Note:
			way = kit.Button(w.Space, kit.On(loadlist.SpaceAction, w.Space))
		}
		return kit.Callout(w.Severity, c.Say(w.Message), h.Data("warning", w.Code), way)
	})
	if len(list) > most {
		nodes = append(nodes, kit.Hint(c.T("%d more warnings are in the report.", len(list)-most)))
	}
	return nodes
}

func withdrawal(c *kit.Context) g.Node {
	if c.Analysis != nil {
		return nil
	}
	way := kit.On(loadlist.MendAction, "")
	at, mistyped := c.MistypedAt()
	if at.View != "" {
		way = kit.GoToRoute(at)
	}
	return h.Div(h.Class("callout withdrawn"), kit.Icon("doubt"), h.P(g.Text(c.Say(c.Problem))),
		g.If(mistyped || len(c.Loading().Unfinished) > 0, kit.Button(c.T("Go to it"), way)))
}

// criteria puts the one that governs first, and then any that are not met, where they are seen without scrolling.
func (s *screen) criteria(c *kit.Context, r *model.Result) g.Node {
	governing, _ := r.LeastMargin()
	rank := func(k *model.Criterion) int {
		if k.ID == governing.ID {
			return 0
		}
		return 1 + slices.Index([]model.Status{model.Fail, model.Unknown, model.Pass}, k.Status)
	}
	criteria := kit.Distinguished(r.Criteria)
	var rows g.Group
	for place := range 4 {
		for i := range criteria {
			if k := &criteria[i]; rank(k) == place {
				rows = append(rows, kit.Region("li", "criterion-"+strconv.Itoa(i), c.Criterion(*k, actionCriterion, k.ID == s.criterion)))
			}
		}
	}
	return kit.Region("ul", "criteria", h.Class("criteria"), rows)
}
