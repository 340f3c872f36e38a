package task

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
)

// Procedure is an order of working. It is judged at every change, since harm on the way is not undone by the end.
type Procedure string

// The procedures.
const (
	// LowSideFirst keeps each tank on the high side no fuller than its twin, while GM is negative.
	LowSideFirst Procedure = "low-side-first"
	// OneSlackTank keeps all but one of the student's tanks full or empty.
	OneSlackTank Procedure = "one-slack-tank"
)

// Choices lists the values that a file may give.
func (Procedure) Choices() []string { return model.Names(LowSideFirst, OneSlackTank) }

func (p Procedure) brokenBy(before, after *Attempt) bool {
	if p == "" {
		return false
	}
	loads, controlled := after.Analysis.Weights.Loads, after.Task.Spaces()
	lolls := min(before.Analysis.Result.GM.Or(-1), after.Analysis.Result.GM.Or(-1)) < 0
	lowSide, slack := after.start.Analysis.Result.Heel.Value, 0
	for _, load := range loads {
		if !slices.Contains(controlled, load.Space.ID) {
			continue
		}
		if load.Slack() {
			slack++
		}
		onHighSide := load.Space.Bounds.Centre().Y*lowSide < -sameLength
		if p == LowSideFirst && lolls && onHighSide && filling(load) > twinFilling(load, loads) {
			return true
		}
	}
	return p == OneSlackTank && slack > 1
}

const sameLength = 0.05 // metres

// filling is a percentage, with all tanks that count as full alike.
func filling(l weights.Load) float64 { return math.Round(min(l.Percent(), weights.NominallyFull)) }

// twinFilling is that of the tank which mirrors one, or 0.
func twinFilling(of weights.Load, loads []weights.Load) float64 {
	mirrored := of.Space.Bounds.Centre()
	mirrored.Y = -mirrored.Y
	for _, l := range loads {
		if l.Space.Bounds.Centre().Sub(mirrored).Length() < sameLength {
			return filling(l)
		}
	}
	return 0
}
