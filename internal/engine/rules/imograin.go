package rules

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// GrainID is the id of the Grain Code.
const GrainID = "imo-grain"

// imoGrain is the International Grain Code, part A 7.1.
var imoGrain = Set{ID: GrainID, Prefix: "grain", Icing: model.IMOIcing, Judge: grainCode}

func grainCode(s Stability) Judgement {
	shift := s.GrainShift()
	if !shift.Carried && shift.Missing.IsZero() {
		if !s.mayHideGrain() {
			return s.withGeneral(Judgement{}, model.Warn(model.Note, "no-grain"))
		}
		shift.Missing = words.M("missing.grain-moment")
	}
	upright := shift.Moment / s.Displacement
	lever := heeling{
		label: words.M("label.grain"), missing: shift.Missing,
		at: func(heel float64) float64 { return upright * (1 - 0.2*heel/40) },
		working: working(shift.Working, []words.Message{
			words.M("working.grain-lever", shift.Moment, s.Displacement, upright, 0.8*upright),
		}),
	}
	limit := s.heelLimit(12).orDeckEdge(1)
	heel, residual := s.heelUnder("shift-heel", "A 7.1.1", lever, limit), s.residualArea(lever)
	heel.Caveat, residual.Caveat = shift.Caveat, shift.Caveat
	if limit.angle == s.DeckEdgeAngle {
		heel.Caveat = words.Join(" ", heel.Caveat, words.M("caveat.grain-deck-edge"))
	}
	j := Judgement{Criteria: []model.Criterion{heel, residual, s.initialGM("gm", "A 7.1.3", 0.30)}}
	if shift.Missing.IsZero() {
		j.Figures = &model.Grain{
			HeelingMoment: shift.Moment, Lever: upright, Heel: heel.Actual, ResidualArea: residual.Actual,
		}
	}
	return j
}

// mayHideGrain reports that her cargo, if she has any, is entered as weights that could be grain.
func (s Stability) mayHideGrain() bool {
	if !model.HasSpaceOf(s.Vessel, model.Hold) {
		return true
	}
	unplaced := 0.0
	for _, weight := range s.Condition.Weights {
		if weight.Timber == nil && (weight.Windage == nil || weight.Windage.Area == 0) {
			unplaced += weight.Mass
		}
	}
	inHold := func(l weights.Load) bool { return l.Space.Kind == model.Hold && l.Mass > 0 }
	return unplaced > s.Vessel.Lightship.Mass/5 && !slices.ContainsFunc(s.Weights.Loads, inHold)
}

// residualArea ends at the greatest difference between the two curves, at 40° or at flooding.
func (s Stability) residualArea(h heeling) model.Criterion {
	const id, clause, required = "residual-area", "A 7.1.2", 0.075
	row := atLeast(id, clause, required, math.NaN(), model.MetreRadians)
	if !h.missing.IsZero() {
		return row.Unproven(h.missing)
	}
	from, found := s.balance(h)
	if !found {
		return s.overcome(row, h.at(0))
	}
	from = max(0, from)
	rest := s.GZ.Less(h.at)
	widest, _ := rest.Max(from, s.righting())
	to := max(from, min(widest, 40, s.FloodingAngle))
	area := rest.Area(from, to)
	c := atLeast(id, clause, required, area, model.MetreRadians)
	if to == s.GZ.End() && to < 40 {
		c.Over = true
		c = s.unlessCutShort(c)
	}
	line := h.line(0, min(max(40, to), s.GZ.End()))
	c.Working = working(h.working, []words.Message{words.M("working.residual-area", from, to, area)})
	c.Construction = model.Construction{
		Lines: []model.Line{line}, Areas: []model.Area{{From: from, To: to, Against: line.Points}},
	}
	return c
}
