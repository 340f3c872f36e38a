package sequence

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
)

func isIdle(step model.Step) bool { return len(step.Loads) == 0 && step.WaterDensity == nil }

// tellingShares are the times at which a step is judged: at even intervals, and
// just on the slack side of each level at which a free surface comes or goes.
func tellingShares(from, to State, step model.Step) []float64 {
	const hair = 1e-3
	if isIdle(step) {
		return []float64{1}
	}
	shares := []float64{0.25, 0.5, 0.75, 1}
	if step.Harbour != from.Condition.Harbour || to.Condition.LoadLine != from.Condition.LoadLine ||
		step.Harbour && from.Condition.Berth != nil || step.MaxDraughtAtStart != nil {
		shares = append(shares, 0)
	}
	for _, load := range step.Loads {
		first, last := from.Load(load.Space), to.Load(load.Space)
		before, after := 0.0, last.Percent()
		if first.Space != nil {
			before = first.Percent()
		}
		if before == after || load.IsDry(last.Space.Kind) {
			continue
		}
		rising := math.Copysign(hair, after-before)
		low, high := min(before, after), max(before, after)
		if low < weights.NominallyFull && high >= weights.NominallyFull-1e-6 {
			shares = append(shares, (weights.NominallyFull-before)/(after-before)-rising)
		}
		if before == 0 {
			shares = append(shares, hair)
		}
		if after == 0 {
			shares = append(shares, 1-hair)
		}
	}
	for i, share := range shares {
		shares[i] = numeric.Round(numeric.Clamp(share, 0, 1), 4)
	}
	slices.Sort(shares)
	return slices.Compact(shares)
}
