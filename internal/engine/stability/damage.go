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

// judgeDamaged judges a ship that is open to the sea by the damage rules alone.
func (s *Ship) judgeDamaged(
	condition model.Condition, w *weights.Weights, extent damage.Extent, warnings []model.Warning,
) *Analysis {
	casualty, lacking := s.flood(condition, w, extent)
	if casualty == nil {
		return s.unflooded(condition, w, lacking)
	}
	byHull := condition
	byHull.Method = model.DirectMethod
	a := s.describe(byHull, casualty.Weights, casualty.Floating)
	a.Condition = condition
	a.Result.Criteria, a.Result.Damage = casualty.Judge(&condition, func() windage.Exposure {
		return s.Windage.At(s.Hull.Settle(w).Upright, model.DirectMethod, w.Free)
	})
	a.warnOfDamage()
	a.Result.Warnings = append(a.Result.Warnings, warnings...)
	a.concludeDamaged()
	return a
}

// unflooded is a damage that cannot be worked out.
func (s *Ship) unflooded(condition model.Condition, w *weights.Weights, why model.Warning) *Analysis {
	a := s.describe(condition, w, buoyancy.Lost(model.Unsolved, why.In(model.DamageArea)))
	a.Result.Criteria = damage.Unjudged(why.Message)
	a.concludeDamaged()
	return a
}

// Casualty floods a loading, for further study. The error says what the vessel's data lacks.
func (s *Ship) Casualty(condition model.Condition) (*damage.Casualty, error) {
	w, err := s.Weigh(condition)
	if err != nil {
		return nil, err
	}
	casualty, lacking := s.flood(condition, w, damage.WholeCurve)
	if casualty == nil {
		return nil, lacking.Message
	}
	return casualty, nil
}

// Hull is what bears her, less any spaces that are open to the sea. It is nil by the booklet method.
func (a *Analysis) Hull() *direct.Hull {
	if a.Result.Damage != nil {
		var breach damage.Breach
		for _, flooded := range a.Result.Damage.Spaces {
			used := damage.Permeable{Permeability: flooded.Permeability}
			breach = append(breach, damage.Open(a.Ship.Space(flooded.Space), used))
		}
		return breach.Hull(a.Ship.Hull)
	}
	if a.Result.Method == model.DirectMethod {
		return a.Ship.HullWithDeckCargo(a.Condition)
	}
	return nil
}

func (s *Ship) flood(
	condition model.Condition, w *weights.Weights, extent damage.Extent,
) (*damage.Casualty, model.Warning) {
	breach, lacking := s.breach(condition, w)
	if breach == nil {
		return nil, lacking
	}
	return s.beforeDamage(w).Flood(breach, extent), lacking
}

// breach is nil where the vessel's data lacks a shape.
func (s *Ship) breach(condition model.Condition, w *weights.Weights) (damage.Breach, model.Warning) {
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
		breach[i] = damage.Open(space, s.beforeDamage(w).Permeability(space, opened))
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
		return w.Code == "loll" || w.Code == "flooding-at-rest"
	})
	warn := func(severity model.Severity, code string, args ...any) {
		r.Warnings = append(r.Warnings, model.Warn(severity, code, args...).In(model.DamageArea))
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
