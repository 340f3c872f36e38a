package rules

import (
	"cmp"
	"math"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// ownClause marks a limit that is the vessel's own.
const ownClause = "Booklet"

const bookletID = "booklet"

// Booklet is her own limits on stability. They apply whenever she has them, so they are in no list.
var Booklet = Set{ID: bookletID, Prefix: bookletID, Judge: func(s Stability) Judgement {
	var criteria []model.Criterion
	own := s.Vessel.Limits
	if len(own.MinimumGM) > 0 {
		least := s.readLimit(own.MinimumGM, math.Max, math.Min)
		criteria = append(criteria, least.explain(s.initialGM("minimum-gm", ownClause, least.limit)))
	}
	if len(own.MaximumKG) > 0 {
		most := s.readLimit(own.MaximumKG, math.Min, math.Max)
		c := atMost("maximum-kg", ownClause, most.limit, s.FluidKG, model.Metres)
		c.Working = []words.Message{words.M("working.fluid-kg", s.KG, s.Floating.FreeSurfaceCorrection, s.FluidKG)}
		criteria = append(criteria, most.explain(c))
	}
	if own.Heel > 0 {
		c := atMost("list", ownClause, own.Heel, s.Heel, model.Degrees)
		c.Area, c.Working = model.MarksArea, []words.Message{words.M("working.list", s.Heel)}
		c.Construction.Angles = []model.Angle{{Label: words.M("label.limit"), Heel: own.Heel}}
		if !s.Floating.State.Afloat() {
			c = c.Failed(words.M("state." + string(s.Floating.State)))
		}
		criteria = append(criteria, c)
	}
	return Judgement{Criteria: criteria}
}}

// HasLimitCurve reports that her booklet's curve can judge her without any rule set.
func HasLimitCurve(vessel *model.Vessel) bool {
	return vessel.Limits != nil && len(vessel.Limits.MinimumGM)+len(vessel.Limits.MaximumKG) > 0
}

// Attitude is the limits on how she lies: the view from her bridge, and her own on trim, draught forward, the
// propeller, and the height of a timber stow.
func Attitude(vessel *model.Vessel, w *weights.Weights, f *buoyancy.Floating) []model.Criterion {
	own, lpp, water := vessel.Limits, vessel.Particulars.Lpp, f.Upright
	criteria := view(vessel, w, f)
	if own == nil {
		return criteria
	}
	add := func(c model.Criterion, how words.Message) {
		c.RuleSet, c.Area, c.Working = model.Limits, model.MarksArea, []words.Message{how}
		if f.GZ == nil {
			c = c.Unproven(words.M("state." + string(f.State)))
			c.Working = nil
		}
		criteria = append(criteria, c)
	}
	// A ship that is loaded to an even keel must not fail a limit of no trim by rounding.
	trim := numeric.Round(water.TrimByStern, 3)
	draughts := words.M("working.end-draughts", water.Draught(0, lpp), water.Draught(lpp, lpp))
	if own.TrimByStern != nil {
		add(atMost("trim-by-stern", ownClause, *own.TrimByStern, max(0, trim), model.Metres), draughts)
	}
	if own.TrimByHead != nil {
		add(atMost("trim-by-head", ownClause, *own.TrimByHead, max(0, -trim), model.Metres), draughts)
	}
	if own.MinimumDraughtFwd > 0 {
		least := own.MinimumDraughtFwd
		add(atSea(atLeast("draught-forward", ownClause, least, water.Draught(lpp, lpp), model.Metres)), draughts)
	}
	if p := own.Propeller; p != nil {
		draught, tip := water.Draught(p.X, lpp), p.Z-p.Diameter/2
		immersion := 100 * (draught - tip) / p.Diameter
		add(atSea(atLeast("propeller-immersion", ownClause, cmp.Or(p.Immersion, 100), immersion, model.Percent)),
			words.M("working.propeller", draught, tip, p.Diameter, immersion))
	}
	if tallest, name := tallestStow(w); own.TimberHeight > 0 && tallest > 0 {
		add(atMost("timber-height", ownClause, own.TimberHeight, tallest, model.Metres),
			words.M("working.tallest-stow", name))
	}
	return criteria
}

func atSea(c model.Criterion) model.Criterion {
	c.SeaOnly = true
	return c
}

func tallestStow(w *weights.Weights) (height float64, name string) {
	for _, weight := range w.Free {
		if stow := weight.Timber; stow != nil && weight.Mass > 0 && stow.Height > height {
			height, name = stow.Height, weight.Name
		}
	}
	return height, name
}
