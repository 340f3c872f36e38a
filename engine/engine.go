// Package engine turns a vessel and a loading condition into a result. The
// fields of all three are those of the JSON formats in docs/formats.md.
package engine

import (
	"context"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
)

// Vessel is all that stays the same from one loading to the next.
type Vessel = model.Vessel

// Condition is one loading of a vessel.
type Condition = model.Condition

// Load is the contents of one space.
type Load = model.Load

// Weight is a mass that is in no space.
type Weight = model.Weight

// Result is the floating position, the stability and the verdict of a condition.
type Result = model.Result

// Ship is a vessel that is ready to be loaded. It is safe for concurrent use.
type Ship struct{ ship *stability.Ship }

// Prepare checks a vessel, which must not be changed afterwards.
func Prepare(vessel *Vessel) (*Ship, error) {
	ship, err := stability.Prepare(context.Background(), vessel)
	if err != nil {
		return nil, err
	}
	return &Ship{ship}, nil
}

// Calculate judges a condition, with any draught survey or sequence that it holds.
// An error means that the input cannot be used: a ship that sinks or capsizes is a result.
func (s *Ship) Calculate(condition Condition) (Result, error) {
	analysis, err := s.ship.Calculate(condition)
	if err != nil {
		return Result{}, err
	}
	outcome, err := evaluate.Answer(context.Background(), analysis)
	if err != nil {
		return Result{}, err
	}
	return outcome.Result, nil
}
