package rules

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Set is a rule set.
type Set struct {
	ID string
	// Prefix goes before the ids of its criteria, which must differ from those of every other set.
	Prefix string
	// Icing is the standard of ice that goes with it, if any.
	Icing model.IcingStandard
	// Timber is the buoyancy that it allows a deck stow.
	Timber StowCredit
	// Judge looks at one side, and must give the same rows in the same order for both.
	Judge func(Stability) Judgement

	methods func(*Ship) []ownMethod
}

// StowCredit is the shares of a timber stow's height, and of the volume within that height, that count as buoyant.
type StowCredit struct{ Height, Volume float64 }

// LeastCredit is what every set that gives any credit would allow.
func LeastCredit(sets []Set) StowCredit {
	var least StowCredit
	for _, set := range sets {
		if credit := set.Timber; least == (StowCredit{}) {
			least = credit
		} else if credit != (StowCredit{}) {
			least = StowCredit{min(least.Height, credit.Height), min(least.Volume, credit.Volume)}
		}
	}
	return least
}

// Judgement is what a rule set finds.
type Judgement struct {
	Criteria []model.Criterion
	Figures  any // the working that goes into the result
	Warnings []model.Warning
}

// Find looks up a rule set by its id.
func Find(id string) (Set, bool) {
	i := slices.IndexFunc(Sets, func(s Set) bool { return s.ID == id })
	if i < 0 {
		return Set{}, false
	}
	return Sets[i], true
}

// Name is the rule set's title.
func (set Set) Name() words.Message { return words.M("rules." + set.ID) }

// Apply judges both sides and keeps the worse of each criterion, with the figures of the side that is worse overall.
func (set Set) Apply(sides [2]Stability) Judgement {
	sides = set.Sees(sides)
	kept, other := set.judgeSide(sides[0]), set.judgeSide(sides[1])
	if len(kept.Criteria) > 0 && clearlyWorse(worst(other.Criteria), worst(kept.Criteria)) {
		kept.Figures = other.Figures
	}
	for i, c := range other.Criteria {
		if clearlyWorse(c, kept.Criteria[i]) {
			kept.Criteria[i] = c
		}
	}
	return kept
}

// Sees is the ship as the set judges her, which may be with more free surface than she has as loaded, or with a
// curve that is drawn in its own way.
func (set Set) Sees(sides [2]Stability) [2]Stability {
	if drawn := sides[0].drawnOn; drawn != nil && set.countsConsumables(sides[0].Ship) {
		return *drawn
	}
	return set.byOwnMethods(sides)
}

// Unjudged is the one row that stands for a rule set when the ship has no curve.
func (set Set) Unjudged(reason words.Message) model.Criterion {
	return model.Criterion{
		ID: set.ID, RuleSet: set.ID, Name: set.Name(), Bound: model.AtLeast, Unit: model.Ratio,
	}.Unproven(reason)
}

func (set Set) judgeSide(s Stability) Judgement {
	j := set.Judge(s)
	for i := range j.Criteria {
		c := &j.Criteria[i]
		c.RuleSet, c.Area, c.Construction.Side = set.ID, cmp.Or(c.Area, model.StabilityArea), s.Side
		if set.Prefix != "" {
			c.ID = set.Prefix + "-" + c.ID
		}
		if c.Status == model.Unknown && c.Reason.IsZero() {
			c.Reason = words.M("reason.outside-formula")
		}
	}
	return j
}

func worst(criteria []model.Criterion) model.Criterion {
	least := criteria[0]
	for _, c := range criteria[1:] {
		if c.WorseThan(least) {
			least = c
		}
	}
	return least
}

// clearlyWorse ignores rounding, so that the plot of a symmetric ship does not flicker from side to side.
func clearlyWorse(a, b model.Criterion) bool {
	b.Margin.Value -= 1e-5
	return a.WorseThan(b)
}

func atLeast(id, clause string, required, actual float64, unit model.Unit) model.Criterion {
	return model.Judge(id, clause, model.AtLeast, required, actual, unit)
}

func atMost(id, clause string, required, actual float64, unit model.Unit) model.Criterion {
	return model.Judge(id, clause, model.AtMost, required, actual, unit)
}

// exceeding is for a clause that says "greater than", so the limit itself fails.
func exceeding(c model.Criterion) model.Criterion {
	if c.Status == model.Pass && c.Actual == c.Required {
		c.Status = model.Fail
	}
	return c
}

func lacks(field string) words.Message { return words.M("missing.field", field) }

func working(steps ...[]words.Message) []words.Message { return slices.Concat(steps...) }
