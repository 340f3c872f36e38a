package stability

import (
	"cmp"
	"context"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/buoyancy/direct"
	"plimsoll/internal/engine/damage"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/engine/windage"
	"plimsoll/internal/words"
)

// calculateDamaged judges a ship that is open to the sea by the damage rules alone.
func (s *Ship) calculateDamaged(condition model.Condition, w *weights.Weights) (*Analysis, error) {
	casualty, lacking := s.flood(condition, w)
	if casualty == nil {
		a := s.describe(condition, w, buoyancy.Lost(model.Unsolved, lacking))
		a.Result.Criteria = damage.Unjudged(lacking.Message)
		a.conclude()
		return a, nil
	}
	byHull := condition
	byHull.Method = model.DirectMethod
	a := s.describe(byHull, casualty.Weights, casualty.Floating)
	a.Condition = condition
	a.Result.Criteria, a.Result.Damage = casualty.Judge(&condition, func() windage.Exposure {
		return s.Windage.At(s.Hull.Settle(w).Upright, model.DirectMethod, w.Free)
	})
	a.warnOfDamage()
	a.conclude()
	return a, nil
}

// Casualty floods a loading, for further study. The error says what the vessel's data lacks.
func (s *Ship) Casualty(condition model.Condition) (*damage.Casualty, error) {
	w, err := s.Weigh(condition)
	if err != nil {
		return nil, err
	}
	casualty, lacking := s.flood(condition, w)
	if casualty == nil {
		return nil, lacking.Message
	}
	return casualty, nil
}

// Hull is what bears her, less any spaces that are open to the sea. It is nil by the booklet method.
func (a *Analysis) Hull() *direct.Hull {
	if a.Result.Damage != nil {
		breach, _ := a.Ship.breach(a.Condition) // it has been flooded already
		return breach.Hull(a.Ship.Hull)
	}
	if a.Result.Method == model.DirectMethod {
		return a.Ship.HullWithDeckCargo(a.Condition)
	}
	return nil
}

func (s *Ship) flood(condition model.Condition, w *weights.Weights) (*damage.Casualty, model.Warning) {
	breach, lacking := s.breach(condition)
	if breach == nil {
		return nil, lacking
	}
	return s.beforeDamage(w).Flood(breach), lacking
}

// breach is nil where the vessel's data lacks a shape.
func (s *Ship) breach(condition model.Condition) (damage.Breach, model.Warning) {
	if s.Hull == nil {
		return nil, model.Warn(model.Doubt, "damage-needs-hull")
	}
	breach := make(damage.Breach, len(condition.Damage))
	for i, opened := range condition.Damage {
		space := s.Space(opened.Space)
		if space.Solid == nil {
			lacking := model.Warn(model.Doubt, "damage-needs-shape", space.Name)
			lacking.Space = space.ID
			return nil, lacking
		}
		breach[i] = damage.Open(space, opened.Permeability, s.Solid)
	}
	return breach, model.Warning{}
}

func (s *Ship) beforeDamage(w *weights.Weights) damage.Ship {
	return damage.Ship{Vessel: s.Vessel, Solid: s.Solid, Hull: s.Hull, DeckEdge: s.DeckEdge, Weights: w}
}

// warnOfDamage recasts the intact warnings. The damage rules allow a loll, and count weathertight openings too.
func (a *Analysis) warnOfDamage() {
	r := &a.Result
	r.Warnings = slices.DeleteFunc(r.Warnings, func(w model.Warning) bool {
		return w.Code == "loll" || w.Code == "flooding-at-rest" || w.Code == "consumable-not-slack"
	})
	warn := func(severity model.Severity, code string, args ...any) {
		r.Warnings = append(r.Warnings, model.Warn(severity, code, args...))
	}
	warn(model.Caution, "damaged")
	if r.State == model.Lolling {
		warn(model.Caution, "damage-loll", r.GM.Value, words.Heel(r.Heel.Value))
	}
	if heights := r.Damage.Openings; len(heights) > 0 && heights[0].Height <= 0 {
		warn(model.Danger, "damage-spreads", heights[0].Name)
	}
	if tables := a.Ship.Tables; tables != nil && !tables.Flooding.IsEmpty() && !a.Floating.Flooding.Missing.IsZero() {
		warn(model.Doubt, "damage-needs-openings")
	}
}

// RankedCase is one of the vessel's stored damage cases, run on a loading.
type RankedCase struct {
	model.DamageCase
	Result model.Result
}

// RankDamageCases runs every stored case in place of the loading's own damage, and puts the worst first.
func (s *Ship) RankDamageCases(ctx context.Context, condition model.Condition, progress func(share float64)) ([]RankedCase, error) {
	ranked := make([]RankedCase, len(s.Vessel.DamageCases))
	for i, stored := range s.Vessel.DamageCases {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		progress(float64(i) / float64(len(ranked)))
		condition.Damage = stored.Damage
		a, err := s.Calculate(condition)
		if err != nil {
			return nil, err
		}
		ranked[i] = RankedCase{stored, a.Result}
	}
	slices.SortStableFunc(ranked, func(a, b RankedCase) int { return slices.Compare(a.standing(), b.standing()) })
	return ranked, nil
}

// standing orders by verdict, survival factor, least margin and residual area.
func (c RankedCase) standing() []float64 {
	const ample = 0.9 // an upright ship's heel always has a margin of 1, which tells no two cases apart
	r := &c.Result
	verdict := float64(slices.Index([]model.Status{model.Fail, model.Unknown, model.Pass}, r.Status))
	if !r.State.Afloat() {
		return []float64{verdict}
	}
	least, _ := r.LeastMargin()
	area := r.Criteria[slices.IndexFunc(r.Criteria, func(c model.Criterion) bool { return c.ID == "damage-area" })]
	return []float64{verdict, r.Damage.Survival.S.Or(0), min(ample, least.Margin.Or(-1)), area.Actual.Value}
}

// FloodableLength is for the loading as she floats intact. A factor of zero means the vessel's own.
func (s *Ship) FloodableLength(ctx context.Context, condition model.Condition, permeability, factor float64) (*damage.Floodable, error) {
	if s.Hull == nil {
		return nil, words.M("warning.damage-needs-hull")
	}
	w, err := s.Weigh(condition)
	if err != nil {
		return nil, err
	}
	return s.beforeDamage(w).FloodableLength(ctx, permeability, cmp.Or(factor, s.Vessel.SubdivisionFactor, 1))
}
