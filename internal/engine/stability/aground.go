package stability

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/damage"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/verdict"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Afloat is the same loading with the ground taken away, and with the verdict of the loading alone.
func (a *Analysis) Afloat() *Analysis { return cmp.Or(a.afloat, a) }

// judgeAground gives the figures of the ship on the ground. No criterion proves her safe there, so she cannot pass.
// She is judged afloat as well, so that being lifted cures nothing.
func (s *Ship) judgeAground(condition model.Condition, w *weights.Weights) *Analysis {
	at, free := *condition.Aground, condition
	free.Aground = nil
	afloat := s.judgeAfloat(free, w)
	footing := s.Ground(condition, w, at)
	a := new(*afloat)
	switch {
	case footing.Reaction > 0:
		a = s.judgeBorne(condition, footing)
		aground := model.Warn(model.Doubt, "aground", footing.Reaction)
		if at.Fall > 0 {
			aground.Message = words.M("aground.and-falling", at.Fall, aground.Message)
		}
		a.warn(aground)
		a.judgeLiftAsSheLies()
		a.addAfloat(afloat)
		if !footing.Found {
			a.warn(model.Warn(model.Caution, "reaction-at-least", footing.Reaction))
		}
	case footing.Found:
		spare := max(0, at.Depth-s.DepthOver(at, footing.Floating.Rest))
		a.Result.Warnings = append(slices.Clip(a.Result.Warnings), offTheGround(spare, at.Fall))
	default:
		a.Result.Warnings = append(slices.Clip(a.Result.Warnings), model.Warn(model.Doubt, "reaction-not-found"))
	}
	if a.Condition, a.afloat = condition, afloat; footing.Found || footing.Reaction > 0 {
		a.Result.GroundReaction = model.Known(footing.Reaction)
	}
	verdict.Conclude(&a.Result)
	return a
}

// offTheGround is what is said of a ship that floats clear. She cannot pass if the tide will put her down.
func offTheGround(spare, fall float64) model.Warning {
	if fall > spare {
		return model.Warn(model.Doubt, "takes-the-ground", fall, spare).In(model.MarksArea)
	}
	note := model.Warn(model.Caution, "off-the-ground", spare).In(model.MarksArea)
	note.Proviso, note.Unchecked = words.M("proviso.off-the-ground", spare), words.M("unchecked.bottom")
	if fall > 0 {
		note.Proviso = words.M("proviso.off-at-low-water", spare-fall)
	}
	return note
}

// judgeBorne looks for what is a danger on the ground too: no GM, water coming in, and too much shear or bending.
func (s *Ship) judgeBorne(condition model.Condition, footing Footing) *Analysis {
	w := footing.Weights
	if len(condition.Damage) > 0 {
		return s.judgeDamaged(condition, w, damage.WholeCurve, nil)
	}
	f := s.Float(condition, w)
	a := s.describe(condition, w, f)
	r := &a.Result
	gm := model.Judge("aground-gm", "Plimsoll", model.AtLeast, 0, f.GM, model.Metres)
	gm.RuleSet, gm.Area = model.Limits, model.StabilityArea
	gm.Working = []words.Message{words.M("working.gm", f.KMT, w.Centre().Z, f.FreeSurfaceCorrection, f.GM)}
	if !f.Unreliable.IsZero() {
		gm = gm.Unproven(f.Unreliable)
	}
	r.Criteria = a.ifAfloat([]model.Criterion{gm})
	a.judgeStrength()
	a.judgeHolds()
	if f.GZ != nil {
		a.Mark = s.Mark(condition)
		a.tryUnknowns()
	}
	for i, warning := range r.Warnings {
		if warning.Code == "deck-edge-under" {
			r.Warnings[i].Severity = model.Danger
		}
	}
	return a
}

// addAfloat adds all that is judged of her afloat. Her deadweight and the room to her marks are also from there.
func (a *Analysis) addAfloat(afloat *Analysis) {
	r, free := &a.Result, &afloat.Result
	a.Mark, r.LoadLine, r.HarbourOnly, r.Room = afloat.Mark, free.LoadLine, free.HarbourOnly, free.Room
	r.Deadweight, r.Allowances = free.Deadweight, free.Allowances
	r.Criteria = slices.DeleteFunc(r.Criteria, func(c model.Criterion) bool { return c.Area == model.DataArea })
	aground := r.Criteria
	for _, c := range free.Criteria {
		if isSpareOfLift(c) {
			continue
		}
		if c.Area != model.DataArea {
			// Its lines and areas belong on another curve than the one that is drawn.
			c.Name, c.Construction = words.M("verdict.afloat", c.Name), model.Construction{}
		}
		if slices.ContainsFunc(aground, func(other model.Criterion) bool { return other.ID == c.ID }) {
			c.ID = "afloat-" + c.ID
		}
		r.Criteria = append(r.Criteria, c)
	}
	for _, w := range free.Warnings {
		said := slices.ContainsFunc(r.Warnings, func(other model.Warning) bool {
			return other.Code == w.Code && other.Space == w.Space && other.Field == w.Field &&
				!w.Severity.Status().WorseThan(other.Severity.Status())
		})
		if w.Area != model.DataArea {
			w.Message = words.M("verdict.once-afloat", w.Message)
		}
		if !said && !isOfFreeLift(w) {
			r.Warnings = append(r.Warnings, w)
		}
	}
}
