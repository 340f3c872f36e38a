package rulebook

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

const (
	actionSet     = "rule-set"
	actionOwnSets = "own-rule-sets"
)

func editSets(c *kit.Context, e kit.Event, condition *model.Condition) bool {
	switch e.Action {
	case actionOwnSets:
		condition.Rules = nil
	case actionSet:
		chosen := []string{} // nil would mean the vessel's own
		for _, set := range rules.Sets {
			if set.ID == e.Arg && e.On() || set.ID != e.Arg && isChosen(c, set.ID) {
				chosen = append(chosen, set.ID)
			}
		}
		if condition.Rules = chosen; slices.Equal(slices.Sorted(slices.Values(chosen)), slices.Sorted(slices.Values(c.Ship.Vessel.Rules))) {
			condition.Rules = nil
		}
	default:
		return false
	}
	return true
}

func isChosen(c *kit.Context, id string) bool {
	return slices.Contains(c.Ship.RuleSets(c.Condition), id)
}

func setsPanel(c *kit.Context) g.Node {
	return widgets.Panel(c.T("Judge her by"),
		h.Ul(h.Class("rule-sets"), g.Map(rules.Sets, func(set rules.Set) g.Node {
			return h.Li(h.Data("rule-set", set.ID), h.Title(c.T("about."+set.ID)),
				widgets.Switch(c.Say(set.Name()), actionSet, set.ID, isChosen(c, set.ID)), sign(c, set.ID))
		})),
		g.If(c.Condition.Rules != nil, widgets.Button(c.T("Back to the vessel's own sets"), widgets.Quiet, widgets.On(actionOwnSets, ""))),
	)
}

func sign(c *kit.Context, id string) g.Node {
	if withheld(c) != nil {
		return nil
	}
	criteria := criteriaOf(&c.Analysis.Result, id)
	if len(criteria) == 0 {
		return nil
	}
	return widgets.ColouredSign(c.Lang, verdict(criteria))
}

func criteriaOf(r *model.Result, set string) []model.Criterion {
	return slices.DeleteFunc(slices.Clone(r.Criteria), func(k model.Criterion) bool { return k.RuleSet != set })
}

func verdict(criteria []model.Criterion) model.Status {
	status := model.Pass
	for _, k := range criteria {
		status = status.OrWorse(k.Status)
	}
	return status
}
