package stability

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// GreatestGM is her own limit at sea, or 0 if she has none or is a container ship with no cargo to secure.
//
// It is in no rule set, since every search for a limit of KG takes more GM to be better.
func (a *Analysis) GreatestGM() float64 {
	vessel := a.Ship.Vessel
	if vessel.Limits == nil || len(vessel.ContainerStacks) > 0 && !a.carriesCargo() {
		return 0
	}
	return vessel.Limits.MaximumGM
}

func (a *Analysis) carriesCargo() bool {
	inHold := func(l weights.Load) bool { return l.Space.Kind == model.Hold && l.Mass > 0 }
	mayBeCargo := func(w model.Weight) bool {
		role := w.Role
		if role == "" {
			role = w.NamedRole()
		}
		return w.Mass > 0 && (role == "" || role == model.CargoRole)
	}
	return a.Stow() != nil || slices.ContainsFunc(a.Weights.Loads, inHold) ||
		slices.ContainsFunc(a.Condition.Weights, mayBeCargo)
}

// judgeStiffness takes no credit for free surface that is only allowed for, and is not there.
func (a *Analysis) judgeStiffness() {
	limit := a.GreatestGM()
	if limit == 0 {
		if own := a.Ship.Vessel.Limits; own != nil && own.MaximumGM > 0 {
			a.warn(model.Warn(model.Note, "nothing-to-secure", own.MaximumGM))
		}
		return
	}
	gm, allowed := a.Floating.GM, a.Weights.AllowedFreeSurface()/a.Weights.Mass
	c := model.Judge(model.GreatestGM, "Booklet", model.AtMost, limit, gm+allowed, model.Metres)
	c.RuleSet, c.Area, c.SeaOnly = model.Limits, model.StabilityArea, true
	if c.Working = []words.Message{words.M("working.greatest-gm", gm)}; allowed > 0 {
		c.Working = append(c.Working, words.M("working.surface-not-there", allowed, gm+allowed))
	}
	a.Result.Criteria = append(a.Result.Criteria, a.ifAfloat([]model.Criterion{c})...)
}

// tryStiffness is tryUnknowns for her greatest GM, for which an unknown's best end is the worst.
func (a *Analysis) tryStiffness(unknowns []unknown) {
	i := slices.IndexFunc(a.Result.Criteria, func(c model.Criterion) bool { return c.ID == model.GreatestGM })
	if i < 0 || !a.Result.Criteria[i].Actual.Known {
		return
	}
	c := &a.Result.Criteria[i]
	towards, end := 1.0, words.M("unknown.at-worst")
	if c.Status == model.Fail {
		towards, end = -1, words.M("unknown.at-best")
	}
	gm, most := c.Actual.Value, 0.0
	var question model.Warning
	for _, u := range unknowns {
		reach := 0.0
		for _, apply := range slices.Concat(u.worst, u.best) {
			s := &scene{Ship: *a.UnderRules()}
			s.Floating = new(*a.Floating)
			apply(s)
			reach = max(reach, towards*(s.Floating.GM-a.Floating.GM))
		}
		if gm += towards * reach; reach > most && !u.endless {
			most, question = reach, u.question
		}
	}
	tried := model.Judge(c.ID, c.Clause, c.Bound, c.Required.Value, gm, c.Unit)
	if tried.Margin.Value < c.Margin.Value {
		c.WorstMargin = tried.Margin
	}
	if tried.Status == c.Status {
		return
	}
	c.Status, c.Reason = model.Unknown, atEnd(end, tried)
	asked := func(w model.Warning) bool { return w.Code == question.Code && w.Field == question.Field }
	if most > 0 && !slices.ContainsFunc(a.Result.Warnings, asked) {
		a.warn(question)
	}
}
