package overview

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/screens/overview/loadlist"
	"plimsoll/internal/ui/widgets"
)

// findings is the card under the curve: the areas, then what fails, is asked or is nearest, then the rest folded.
func (s *screen) findings(c *kit.Context) g.Node {
	r, _ := result(c)
	found := selectFrom(r, s.area)
	// What fails comes before what is asked, and what is asked before what is met.
	failing := slices.IndexFunc(found.criteria, func(k *model.Criterion) bool { return k.Status != model.Fail })
	if failing < 0 {
		failing = len(found.criteria)
	}
	grave := slices.IndexFunc(found.alerts, func(w model.Warning) bool { return w.Severity != model.Danger })
	if grave < 0 {
		grave = len(found.alerts)
	}
	return h.Section(h.Class("card findings"), h.Aria("label", c.T("Criteria")),
		s.areas(c, r),
		h.Div(h.Class("entries"), h.ID("findings-"+s.vessel),
			s.tally(c, r),
			widgets.Region("div", "dangers", h.Class("warnings"), warnings(c, found.alerts[:grave])),
			s.criteria(c, "failures", found.criteria[:failing]),
			widgets.Region("div", "alerts", h.Class("warnings"),
				withdrawal(c), unexplained(c, found.checks), questions(c, r, found.questions), warnings(c, found.alerts[grave:])),
			s.criteria(c, "criteria", found.criteria[failing:]),
			widgets.Region("div", "asides", h.Class("warnings"), warnings(c, found.asides)),
			g.Iff(s.area == "", func() g.Node { return s.rest(c, found) }),
		),
	)
}

// tally heads the findings, and offers advice where she needs it.
func (s *screen) tally(c *kit.Context, r *model.Result) g.Node {
	type shown struct {
		area            model.CheckArea
		title, under    string
		advice, aground bool
	}
	t := shown{area: s.area, title: c.T("Nearest her limits")}
	k, applies := r.Check(s.area)
	switch {
	case c.Analysis == nil:
		t.title = c.T("No verdict")
	case applies:
		t.title = widgets.Grounds(c.Lang, k)
	case s.area == model.DamageArea:
		t.title = c.T("No damage is entered.")
	case s.area != "":
		t.title = c.T("status.not-checked")
	case r.Status == model.Fail:
		t.title = c.T("What fails")
	case r.Status == model.Unknown && !r.Checking:
		t.title = c.T("What is not known")
	}
	if s.area == "" && len(r.Criteria) > 0 {
		met := 0
		for i := range r.Criteria {
			if r.Criteria[i].Status == model.Pass {
				met++
			}
		}
		t.under = c.T("%d of %d met", met, len(r.Criteria))
	}
	t.aground = r.IsAground()
	t.advice = len(c.Condition.Damage) == 0 && c.Condition.Aground == nil &&
		(r.Status == model.Fail || r.State == model.Listing || r.State == model.Lolling)
	return widgets.Remembered("div", "tally", t, func() g.Node {
		return g.Group{
			h.H2(g.Text(t.title), g.If(t.under != "", h.Small(g.Text(t.under)))),
			g.If(t.area != "", areaScreen(c, t.area)),
			g.If(t.advice && t.area == "", widgets.Button(c.T("Get advice"), widgets.Primary, kit.GoTo("advice"))),
			g.If(t.aground && t.area == "", widgets.Button(c.T("Float her"), widgets.Primary, kit.GoTo("aground", "tab", "float"))),
		}
	})
}

func unexplained(c *kit.Context, checks []model.Check) g.Node {
	return g.Map(checks, func(k model.Check) g.Node {
		return h.Div(h.Class("callout "+string(k.Status)), h.Data("check", string(k.Area)),
			widgets.Sign(c.Lang, k.Status), h.P(g.Text(widgets.Grounds(c.Lang, k))), areaScreen(c, k.Area))
	})
}

func withdrawal(c *kit.Context) g.Node {
	if c.Analysis != nil {
		return nil
	}
	way := widgets.On(loadlist.MendAction, "")
	at, mistyped := c.Fields.MistypedAt()
	if at.View != "" {
		way = kit.GoToRoute(at)
	}
	return h.Div(h.Class("callout withdrawn"), widgets.Icon("doubt"), h.P(g.Text(c.Say(c.Problem))),
		g.If(mistyped || len(c.Loading().Unfinished) > 0, widgets.Button(c.T("Go to it"), way)))
}

func (s *screen) criteria(c *kit.Context, id string, criteria []*model.Criterion) g.Node {
	rows := make(g.Group, len(criteria))
	for i, k := range criteria {
		rows[i] = widgets.CriterionRegion(id+"-"+strconv.Itoa(i), c.Lang, k, actionCriterion, k.ID == s.criterion)
		if isOfStow(k) && len(c.Condition.Containers) > 0 && (k.Status != model.Pass || k.ID == s.criterion) {
			way := widgets.Button(c.T("Show it in the bay plan"), widgets.Quiet, kit.GoTo("bays", "criterion", k.ID))
			rows[i] = g.Group{rows[i], h.Li(h.Class("to-bay"), way)}
		}
	}
	return widgets.Region("ul", id, h.Class("criteria"), rows)
}

func isOfStow(k *model.Criterion) bool {
	return slices.Contains([]string{model.StackMass, model.StackHeight, model.BlindDistance, model.BlindSector}, k.ID)
}
