package direct

import (
	"math"
	"slices"

	"plimsoll/internal/engine/curve"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
)

const (
	angleStep   = 5.0
	lastAngle   = 90.0
	finestAngle = 0.1
	// usualPositions is room for those of one side.
	usualPositions = 36
)

// sweep heels her from upright to one side, each angle starting from the last.
// It stops early when it is told that it has enough, or where she finds no trim.
func (s *solver) sweep(upright Position, side model.Side, enough enough) []Position {
	positions := append(slices.Grow(s.sides[int(max(0, side))], usualPositions), upright)
	s.liquids.recall(0, upright.pitch, upright.Water.Frame, s.curve.liquid)
	for heel := angleStep; heel <= lastAngle; heel += angleStep {
		last, before := &positions[len(positions)-1], &positions[max(0, len(positions)-2)]
		next, ok := s.onward(heel*float64(side), last, before)
		if !ok {
			break
		}
		if positions, ok = s.reach(positions, next); !ok || enough(positions) {
			break
		}
	}
	return positions
}

// onward solves the next heel. The position before the last shows how F and her pitch bend on the way, and with half
// of that allowed for, the first cut is often near enough to be the last.
func (s *solver) onward(heel float64, last, before *Position) (Position, bool) {
	from := *last
	if share := (heel - last.Heel) / (before.Heel - last.Heel) / 2; s.recalls(heel, s.curve) && math.Abs(share) <= 2 {
		from.F, from.pitchRate = last.F.Towards(before.F, share), numeric.Between(last.pitchRate, before.pitchRate, share)
		from.F = from.F.Sub(last.Water.Up.Scale(last.Water.Height(from.F)))
	}
	return s.solve(heel, &from, s.curve)
}

// reach appends a position, after as many others as the curve needs on the way to it.
func (s *solver) reach(positions []Position, next Position) ([]Position, bool) {
	last := &positions[len(positions)-1]
	span := next.Heel - last.Heel
	mismatch := next.GZ - last.GZ - geometry.Radians(span)*(last.Slope+next.Slope)/2
	if math.Abs(mismatch) < s.curve.roughness || math.Abs(span) < 2*finestAngle {
		return append(positions, next), true
	}
	middle, ok := s.solve(last.Heel+span/2, last, s.curve)
	if ok {
		positions, ok = s.reach(positions, middle)
	}
	if !ok {
		return positions, false
	}
	return s.reach(positions, next)
}

func joinSides(port, starboard []Position) curve.Curve {
	gz := make(curve.Curve, 0, len(port)+len(starboard))
	for i := len(port) - 1; i > 0; i-- {
		gz = append(gz, port[i].Node)
	}
	for i := range starboard {
		gz = append(gz, starboard[i].Node)
	}
	return gz
}

// Heeled holds the ship at each of some heels, which should lie near one
// another and start near upright. It stops at the first that has no balance.
func (h *Hull) Heeled(w *weights.Weights, heels ...float64) []Position {
	s := newSolver(h, w)
	if s.volume >= h.body.volume() {
		return nil
	}
	at, ok := s.upright()
	positions := make([]Position, 0, len(heels))
	for _, heel := range heels {
		for ok && at.Heel != heel {
			const stride = 3 * angleStep
			next := heel
			if math.Abs(heel-at.Heel) > stride {
				next = at.Heel + math.Copysign(stride, heel-at.Heel)
			}
			at, ok = s.solve(next, &at, forCurve)
		}
		if !ok {
			break
		}
		positions = append(positions, at)
	}
	return positions
}
