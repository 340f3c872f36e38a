package overview

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/widgets"
)

// selection is a result's findings, sorted into those in sight and those that are folded away.
type selection struct {
	checks          []model.Check // areas that are no pass, and that nothing else here explains
	questions       []model.OpenQuestion
	alerts, notes   []model.Warning
	asides          []model.Warning // notes that stay in sight, after the criteria
	criteria, other []*model.Criterion
}

// selectFrom puts all of one area in sight. With no area, it is what fails, is asked or is nearest.
func selectFrom(r *model.Result, area model.CheckArea) selection {
	var s selection
	within := func(a model.CheckArea) bool { return area == "" || a == area }
	explained := map[model.CheckArea]bool{}
	for _, q := range r.Questions {
		if within(q.Area) {
			s.questions, explained[q.Area] = append(s.questions, q), true
		}
	}
	for _, w := range r.Warnings {
		switch {
		case !within(w.Area), isAsked(r, w):
		case w.Severity != model.Note:
			s.alerts = append(s.alerts, w)
			explained[w.Area] = explained[w.Area] || w.Severity != model.Caution
		case area != "" || w.Area == model.DamageArea:
			s.asides = append(s.asides, w)
		default:
			s.notes = append(s.notes, w)
		}
	}
	criteria := widgets.Distinguished(r.Criteria)
	nearest := nearestByArea(criteria)
	s.other = make([]*model.Criterion, 0, len(criteria))
	for i := range criteria {
		switch k := &criteria[i]; {
		case !within(k.Area):
		case area != "" || k.Status != model.Pass || nearest[k.Area] == k:
			s.criteria = append(s.criteria, k)
			explained[k.Area] = explained[k.Area] || k.Status != model.Pass
		default:
			s.other = append(s.other, k)
		}
	}
	slices.SortStableFunc(s.criteria, func(a, b *model.Criterion) int {
		// An area's passes keep the order of their rules, so that they do not change places as the user types.
		if area != "" && a.Status == model.Pass && b.Status == model.Pass {
			return 0
		}
		return worstFirst(*a, *b)
	})
	for _, k := range r.Checks {
		if area == "" && k.Status.WorseThan(model.Pass) && !k.Checking && !explained[k.Area] {
			s.checks = append(s.checks, k)
		}
	}
	return s
}

// isAsked reports that a question says all that a doubt does.
func isAsked(r *model.Result, w model.Warning) bool {
	return w.Severity == model.Doubt && slices.ContainsFunc(r.Questions, func(q model.OpenQuestion) bool {
		return asks(q, w)
	})
}

func asks(q model.OpenQuestion, w model.Warning) bool {
	return q.Field == w.Field && q.Area == w.Area && q.Message.Error() == w.Message.Error()
}

// nearestByArea gives each area's worst criterion, or else its narrowest pass.
func nearestByArea(criteria []model.Criterion) map[model.CheckArea]*model.Criterion {
	nearest := map[model.CheckArea]*model.Criterion{}
	for i := range criteria {
		k := &criteria[i]
		// A pass with no figure is near nothing, and a tank that is full is not about to stop her.
		if k.Status == model.Pass && (!k.Margin.Known || k.RuleSet == model.Limits && k.Unit == model.Percent) {
			continue
		}
		if least := nearest[k.Area]; least == nil || k.WorseThan(*least) {
			nearest[k.Area] = k
		}
	}
	return nearest
}

func worstFirst(a, b model.Criterion) int {
	switch {
	case a.WorseThan(b):
		return -1
	case b.WorseThan(a):
		return 1
	}
	return 0
}
