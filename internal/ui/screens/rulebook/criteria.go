package rulebook

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/plots"
)

func criteriaView(c *kit.Context) g.Node {
	if why := withheld(c); why != nil {
		return why
	}
	r := &c.Analysis.Result
	chosen := chosenCriterion(c)
	grave := widgets.Grave(r.Warnings)
	return g.Group{
		constructions(c, c.Say(chosen.Name), plots.GZ{Analysis: c.Analysis, Criterion: chosen.ID}),
		widgets.Warnings(c.Lang, grave),
		g.Map(c.Analysis.JudgedBy(), func(id string) g.Node { return setPanel(c, id, chosen.ID) }),
		widgets.Warnings(c.Lang, r.Warnings[len(grave):]),
	}
}

// chosenCriterion is the route's, or else the one that governs.
func chosenCriterion(c *kit.Context) model.Criterion {
	r := &c.Analysis.Result
	if i := slices.IndexFunc(r.Criteria, func(k model.Criterion) bool { return k.ID == c.Router.Param(criterionParam) }); i >= 0 {
		return r.Criteria[i]
	}
	governing, _ := r.LeastMargin()
	return governing
}

// constructions stays in view while the criteria scroll under it.
func constructions(c *kit.Context, title string, plot plots.GZ) g.Node {
	if !plots.HasCurve(plot.Analysis) {
		return nil
	}
	plot.Width, plot.Height = 350, 200
	return h.Section(h.Class("panel rule-plots"),
		g.If(title != "", h.H2(g.Text(title))),
		widgets.Scrolling(c.T("The static and the dynamic curve"), plot.Chart(c.Lang), plot.Dynamic(c.Lang)),
	)
}

func setPanel(c *kit.Context, id, chosen string) g.Node {
	r := &c.Analysis.Result
	criteria, figures := criteriaOf(r, id), widgets.RuleFigures(r, id)
	_, listed := rules.Find(id)
	return h.Section(h.Class("panel rule-set"), h.Data("rule-set", id),
		h.Header(h.H2(g.Text(c.T("rules."+id))), widgets.Verdict(c.Lang, verdict(criteria)), g.If(listed, widgets.Hint(c.T("about."+id)))),
		widgets.Criteria(c.Lang, criteria, criterionParam, chosen),
		g.If(len(figures) > 0, widgets.Figures(g.Map(figures, func(f widgets.RuleFigure) g.Node {
			return widgets.FigureText(c.Say(f.Label), f.Name, c.Say(f.Digits()), f.Unit)
		}))),
	)
}
