package stability

import (
	"slices"

	"plimsoll/internal/engine/holds"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/strength"
	"plimsoll/internal/words"
)

// An unknown is a figure that is missing or rough, with the ends of its credible range.
//
// A criterion that she meets at the worst ends is met, and one that she misses at the best ends too is not.
// Between them it cannot be judged, and the question is asked.
type unknown struct {
	// question is a doubt, with the field that would settle it.
	question model.Warning
	// worst and best are each one change, or several where no single one is the worst for every criterion.
	// With none, that end is the ship as she was calculated.
	worst, best []change
	// endless says that no worst end can be named, so she cannot pass.
	endless bool
}

// A scene is the ship with some unknowns at an end of their range.
type scene struct {
	rules.Ship
	spread strength.Spread
	moved  bool // her curve, her waterline or her windage is another
}

// A change may write to the scene's Floating, which is its own copy.
type change func(*scene)

// scenes puts all the unknowns at one end together. Those with several changes take them in turn.
func (a *Analysis) scenes(unknowns []unknown, end func(unknown) []change) (all []*scene) {
	for turn := 0; ; turn++ {
		if !slices.ContainsFunc(unknowns, func(u unknown) bool { return turn < len(end(u)) }) {
			return all
		}
		s := &scene{Ship: *a.UnderRules()}
		s.Floating = new(*a.Floating)
		for _, u := range unknowns {
			if changes := end(u); len(changes) > 0 {
				changes[turn%len(changes)](s)
			}
		}
		s.Floating.FindRest()
		all = append(all, s)
	}
}

func worstEnd(u unknown) []change { return u.worst }
func bestEnd(u unknown) []change  { return u.best }

// criteriaIn judges only what a scene can have changed.
func (a *Analysis) criteriaIn(s *scene) (criteria []model.Criterion) {
	if s.moved {
		sides := s.Sides()
		for _, set := range a.RuleSets() {
			criteria = append(criteria, set.Apply(sides).Criteria...)
		}
		criteria = append(criteria, rules.LoadLine(a.Mark, s.Weights, s.Floating))
		criteria = append(criteria, rules.Attitude(s.Vessel, s.Weights, s.Floating)...)
		criteria = append(criteria, a.clearanceOf(s.Weights, s.Floating).Criteria...)
		masses := a.Ship.Holds.Weigh(s.Weights, s.Floating.Upright, a.Condition.Harbour)
		criteria = append(criteria, holds.Judge(masses)...)
	}
	if s.spread != strength.Likely {
		girder := a.Ship.Girder.Spreading(s.spread)
		criteria = append(criteria, girder.Assess(a.Weights, a.Floating, a.Result.Method, a.Condition.Harbour).Criteria...)
	}
	return criteria
}

// turned are the criteria that come out otherwise in some scene, by their place in the result, each as it is there.
func (a *Analysis) turned(scenes []*scene, from model.Status) map[int]model.Criterion {
	turned := map[int]model.Criterion{}
	for _, s := range scenes {
		for _, tried := range a.criteriaIn(s) {
			i := slices.IndexFunc(a.Result.Criteria, func(c model.Criterion) bool { return c.ID == tried.ID })
			if i < 0 {
				continue
			}
			c := &a.Result.Criteria[i]
			if tried.Margin.Known && tried.Margin.Value < c.SureMargin().Value {
				c.WorstMargin = tried.Margin
			}
			if _, found := turned[i]; !found && c.Status == from && tried.Status != from {
				turned[i] = tried
			}
		}
	}
	return turned
}

// tryUnknowns turns each criterion that hangs on an unknown into one that cannot be judged, and asks about it.
func (a *Analysis) tryUnknowns() {
	unknowns, r := a.unknowns(), &a.Result
	if len(unknowns) == 0 {
		return
	}
	defer a.tryStiffness(unknowns)
	worst := a.scenes(unknowns, worstEnd)
	for _, s := range worst {
		if s.moved {
			a.AtWorst = append(a.AtWorst, &s.Ship)
		}
	}
	lost, saved := a.turned(worst, model.Pass), map[int]model.Criterion{}
	if slices.ContainsFunc(r.Criteria, func(c model.Criterion) bool { return c.Status == model.Fail }) {
		best := a.scenes(unknowns, bestEnd)
		saved = a.turned(best, model.Fail)
		a.doubtDangers(best)
	}
	// A ship that fails whatever the answer is not troubled with questions, unless her failure hangs on one.
	if len(saved) > 0 || len(lost) > 0 && !a.fails(saved) {
		a.ask(unknowns, len(lost) > 0, len(saved) > 0)
	}
	for i, tried := range lost {
		r.Criteria[i].Status, r.Criteria[i].Reason = model.Unknown, atEnd(words.M("unknown.at-worst"), tried)
	}
	for i, tried := range saved {
		r.Criteria[i].Status, r.Criteria[i].Reason = model.Unknown, atEnd(words.M("unknown.at-best"), tried)
	}
	if slices.ContainsFunc(unknowns, func(u unknown) bool { return u.endless }) {
		for i, c := range r.Criteria {
			if c.Status != model.Fail {
				r.Criteria[i] = c.Unproven(a.Floating.Unreliable)
			}
		}
	}
}

func (a *Analysis) fails(saved map[int]model.Criterion) bool {
	for i, c := range a.Result.Criteria {
		if _, isSaved := saved[i]; c.Status == model.Fail && !isSaved {
			return true
		}
	}
	return false
}

func atEnd(end words.Message, tried model.Criterion) words.Message {
	if !tried.Actual.Known || !tried.Required.Known {
		return words.M("unknown.end-reason", end, tried.Reason)
	}
	return words.M("unknown.end-figure", end, tried.Format(tried.Actual.Value), tried.Format(tried.Required.Value))
}

// ask puts the question of each unknown that would turn a criterion by itself. If none would, it takes them all.
func (a *Analysis) ask(unknowns []unknown, lost, saved bool) {
	matters := func(u unknown) bool {
		alone := []unknown{u}
		return lost && len(a.turned(a.scenes(alone, worstEnd), model.Pass)) > 0 ||
			saved && len(a.turned(a.scenes(alone, bestEnd), model.Fail)) > 0
	}
	asked := unknowns
	if len(unknowns) > 1 {
		if few := slices.DeleteFunc(slices.Clone(unknowns), func(u unknown) bool { return !matters(u) }); len(few) > 0 {
			asked = few
		}
	}
	for _, u := range asked {
		if !u.endless { // its doubt is there already
			a.warn(u.question)
		}
	}
}

// doubtDangers keeps a danger only if she is in it at the best end too.
func (a *Analysis) doubtDangers(best []*scene) {
	safe := func(s *scene) bool { return len(dangers(s.Floating)) == 0 }
	if !slices.ContainsFunc(best, safe) {
		return
	}
	for i, w := range a.Result.Warnings {
		if w.Severity == model.Danger {
			a.Result.Warnings[i].Severity = model.Doubt
		}
	}
}
