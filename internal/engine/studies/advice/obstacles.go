package advice

import (
	"context"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// beyondHelp names the faults of a stow of containers, which only moving boxes can mend.
func (aim *aim) beyondHelp() (said []words.Message) {
	stow := aim.start.Stow()
	if stow == nil || aim.goal != model.MakePass {
		return nil
	}
	for _, c := range stow.Criteria {
		if c.Status == model.Fail {
			said = append(said, words.M("advice.beyond-ballast."+c.ID), fault(c))
		}
	}
	return said
}

// fails reports a failure of the criterion, or of the rule set, that has an id.
func fails(a *stability.Analysis, id string) bool {
	return slices.ContainsFunc(a.Result.Criteria, func(c model.Criterion) bool {
		return (c.ID == id || c.RuleSet == id) && c.Status == model.Fail
	})
}

// remedies name what the tanks and the handling of weights leave untried.
func (aim *aim) remedies(ctx context.Context) (said []words.Message) {
	a, slack := aim.start, 0
	switch check, _ := a.Result.Check(model.StabilityArea); {
	case aim.goal == model.ReachTrim:
		return nil
	case fails(a, model.BlindDistance), fails(a, model.BlindSector):
		return clearingTheView(ctx, a)
	case fails(a, model.GreatestGM):
		return []words.Message{words.M("advice.stow-higher")}
	case check.Status != model.Fail:
		return nil
	}
	for _, load := range a.Weights.Loads {
		if load.Space.Kind == model.CargoTank && load.Slack() {
			slack++
		}
	}
	if slack > 1 {
		said = append(said, words.M("advice.slack-cargo", slack))
	}
	if fails(a, rules.GrainID) {
		said = append(said, words.M("advice.slack-grain"))
	}
	if a.Stow() != nil {
		said = append(said, words.M("advice.no-boxes"))
	}
	for _, w := range a.Condition.Weights {
		if w.Locked && Handles(a.Ship.Vessel, w) {
			return append(said, words.M("advice.weight-locked", w.Name))
		}
	}
	if slices.ContainsFunc(a.Condition.Weights, func(w model.Weight) bool {
		return w.VCG > a.Ship.Vessel.Particulars.Depth && w.Mass > 0.02*a.Weights.Mass && !isCargo(a.Ship.Vessel, w)
	}) {
		said = append(said, words.M("advice.only-cargo"))
	}
	return said
}

// obstacles say how near the tanks can bring her, what holds them back, and whether a lock is to blame.
func (aim *aim) obstacles(ctx context.Context, l *linear, tanks []*tank, nearest *attempt) ([]words.Message, error) {
	var said []words.Message
	if aim.lowSide != 0 {
		said = append(said, words.M("advice.loll-incurable"))
	}
	if slices.ContainsFunc(tanks, func(t *tank) bool { return t.Entry.Locked }) {
		freed, err := aim.evenly(ctx, l, tanks)
		if err != nil {
			return nil, err
		}
		if freed != nil && freed.met {
			return []words.Message{words.M("advice.locked", words.List(freed.lockedTanks()...))}, nil
		}
	}
	if nearest == nil {
		said = append(said, aim.shortfalls(aim.start)...)
		if l != nil {
			said = append(said, words.M("advice.no-tanks"))
		}
		return said, nil
	}
	said = append(said, aim.shortfalls(nearest.after)...)
	if names := aim.restraints(nearest); len(names) > 0 {
		said = append(said, words.M("advice.restrained", words.List(names...)))
	} else if nearest.short {
		said = append(said, words.M("advice.tanks-spent"))
	}
	if len(said) == 0 {
		said = append(said, words.M("advice.not-found"))
	}
	return said, nil
}

func (found *attempt) lockedTanks() (names []words.Message) {
	for i, t := range found.tanks {
		if t.Entry.Locked && found.rounded[i] != t.Mass {
			names = append(names, words.M("%s", t.Space.Name))
		}
	}
	return names
}

// shortfalls say how a loading misses the goal.
func (aim *aim) shortfalls(a *stability.Analysis) []words.Message {
	r := &a.Result
	switch {
	case !r.State.Afloat():
		return []words.Message{words.M("advice.still", words.M("state."+string(r.State)))}
	case aim.reached(a):
		return nil
	case aim.goal == model.BringUpright:
		return []words.Message{words.M("advice.nearest", words.Heel(r.Heel.Value))}
	case aim.goal == model.ReachTrim:
		return []words.Message{words.M("advice.nearest", words.Trim(r.TrimByStern.Value))}
	case aim.goal == lowerG:
		return []words.Message{words.M("advice.nearest", words.M("advice.gm", r.GM.Value))}
	}
	if r.Status == model.Unknown {
		return faults(r)
	}
	return append([]words.Message{words.M("advice.still-fails")}, faults(r)...)
}

// faults are the gravest few reasons why a result is not a pass.
func faults(r *model.Result) []words.Message {
	const most = 3
	var said []words.Message
	for _, warning := range r.Warnings {
		if warning.Severity == model.Danger || warning.Severity == model.Doubt {
			said = append(said, warning.Message)
		}
	}
	criteria := slices.DeleteFunc(slices.Clone(r.Criteria), func(c model.Criterion) bool {
		return c.Status == model.Pass
	})
	for len(criteria) > 0 && len(said) < most {
		worst := 0
		for i, c := range criteria {
			if c.WorseThan(criteria[worst]) {
				worst = i
			}
		}
		said = append(said, fault(criteria[worst]))
		criteria = slices.Delete(criteria, worst, worst+1)
	}
	return said
}

func fault(c model.Criterion) words.Message {
	if !c.Actual.Known || !c.Required.Known {
		return words.M("%s: %s", c.Name, c.Reason)
	}
	actual, limit := c.Format(c.Actual.Value), c.Format(c.Required.Value)
	if c.Bound == model.AtMost {
		return words.M("advice.too-much", c.Name, actual, limit)
	}
	return words.M("advice.too-little", c.Name, actual, limit)
}

// restraints are what the nearest attempt is already hard up against, or breaks.
func (aim *aim) restraints(nearest *attempt) (names []words.Message) {
	add := func(name words.Message) {
		if !slices.ContainsFunc(names, func(m words.Message) bool { return m.Key == name.Key }) {
			names = append(names, name)
		}
	}
	for _, r := range slices.Clone(nearest.problem.active) {
		if r.penalty == required && nearest.short && nearest.problem.holdsBack(r.name) {
			add(r.name)
		}
	}
	for _, c := range nearest.after.Result.Criteria {
		if duty, _ := aim.dutyTo(c); duty != makeGood && !aim.honours(c) {
			add(c.Name)
		}
	}
	return names
}

// holdsBack reports whether the goal would come markedly nearer without the demands of one name.
func (p *problem) holdsBack(name words.Message) bool {
	const markedly = 0.8
	free := make([]setting, len(p.tanks))
	with := p.relax(free)
	for _, r := range p.rows {
		if r.penalty == required && r.name.Key == name.Key {
			r.penalty = 0
			defer func() { r.penalty = required }()
		}
	}
	without := p.relax(free)
	return with != nil && without != nil && without.cost < markedly*with.cost
}
