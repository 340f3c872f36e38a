package stability

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/verdict"
	"plimsoll/internal/words"
)

// HasHarbourLimits reports that being in harbour can change how she is judged.
func (s *Ship) HasHarbourLimits() bool {
	own := s.Vessel.Limits
	return s.Vessel.StrengthLimits != nil || s.Holds.HasCurves() || s.Vessel.Bridge != nil ||
		own != nil && (own.Propeller != nil || own.MinimumDraughtFwd > 0 || own.MaximumGM > 0)
}

func isSeaOnly(c model.Criterion) bool { return c.SeaOnly }

// judgeInHarbour takes out the criteria that hold only at sea, and says whether she could sail.
func (a *Analysis) judgeInHarbour() {
	r := &a.Result
	sea := *a
	sea.Condition.Harbour, sea.Result.Warnings, sea.AtWorst = false, nil, nil
	sea.Result.Criteria = slices.DeleteFunc(slices.Clone(r.Criteria), func(c model.Criterion) bool { return !c.SeaOnly })
	r.Criteria = slices.DeleteFunc(r.Criteria, isSeaOnly)
	if a.Floating.GZ == nil {
		return
	}
	if a.Strength.Harbour {
		sea.judgeStrength()
	}
	sea.judgeHolds()
	if len(sea.Result.Criteria) == 0 {
		return
	}
	worst := worstOf(sea.Result.Criteria)
	if worst.Status == model.Pass {
		sea.tryUnknowns()
		worst = worstOf(sea.Result.Criteria)
	}
	warning := model.Warn(model.Note, "could-sail")
	switch worst.Status {
	case model.Fail:
		warning = model.Warn(model.Caution, "not-for-sea", verdict.Shortfall(r, worst))
	case model.Unknown:
		warning = model.Warn(model.Caution, "sea-not-known", verdict.Shortfall(r, worst))
	}
	if r.HarbourOnly = worst.Status != model.Pass; r.HarbourOnly {
		warning.Proviso = words.M("proviso.harbour-only")
	}
	a.warn(warning.In(worst.Area))
}

func worstOf(criteria []model.Criterion) model.Criterion {
	worst := criteria[0]
	for _, c := range criteria[1:] {
		if c.WorseThan(worst) {
			worst = c
		}
	}
	return worst
}
