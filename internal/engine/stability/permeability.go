package stability

import (
	"fmt"
	"slices"

	"plimsoll/internal/engine/damage"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
)

// warnOfPermeability says where a stated figure was set aside, and doubts those that flatter her:
// they are below what the contents give, and with the contents' figures she does not pass.
func (s *Ship) warnOfPermeability(condition model.Condition, w *weights.Weights) []model.Warning {
	const alike = 0.005 // the figures are shown to two decimals
	if s.Hull == nil {
		return nil
	}
	var notes, doubts []model.Warning
	tried := condition
	tried.Damage = slices.Clone(condition.Damage)
	for i, opened := range condition.Damage {
		if opened.ByContents {
			continue
		}
		space := s.Space(opened.Space)
		contents := s.beforeDamage(w).ByContents(space)
		if opened.Permeability > contents.Permeability-alike {
			continue
		}
		warn := func(severity model.Severity, code string) model.Warning {
			warning := model.Warn(severity, code, space.Name, opened.Permeability, contents.Permeability, contents.Basis)
			warning.Space = space.ID
			return warning.In(model.DamageArea).At(fmt.Sprintf("damage[%d].permeability", i))
		}
		if damage.FollowsContents(opened, space.Kind) {
			notes = append(notes, warn(model.Note, "permeability-by-contents"))
		} else {
			doubts, tried.Damage[i].ByContents = append(doubts, warn(model.Doubt, "permeability-low")), true
		}
	}
	if len(doubts) > 0 && !survives(s.judgeDamaged(tried, w, damage.CountedCurve, nil)) {
		return append(notes, doubts...)
	}
	return notes
}

// survives looks only at the damage rules, since a doubt about the loading has nothing to do with permeability.
func survives(a *Analysis) bool {
	return a.Result.State.Afloat() && !slices.ContainsFunc(a.Result.Criteria, func(c model.Criterion) bool {
		return c.Status != model.Pass && (c.RuleSet == damage.MARPOL || c.RuleSet == damage.SOLAS)
	})
}
