// Package engine turns a vessel and a loading condition into a result.
//
// [Prepare] checks a [Vessel] once. [Ship.Calculate] then gives the [Result] of each [Condition], and
// [Ship.Evaluate] gives with it the reports on a survey and a sequence, and any advice that was asked for.
//
// Fields are those of the JSON formats in docs/reference/formats.md, which gives their units and signs.
// Most types are aliases, so "go doc plimsoll/engine Result" lists the fields of one. For a single field,
// ask the package that its alias names: "go doc plimsoll/internal/engine/model Result.GM".
// Only the fields and methods that this documentation lists are promised to stay.
package engine

import (
	"context"
	"slices"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/stability"
)

// Ship is a vessel that is ready to be loaded. It is safe for concurrent use.
type Ship struct{ ship *stability.Ship }

// Prepare checks a vessel, which must not be changed afterwards.
func Prepare(vessel *Vessel) (*Ship, error) { return PrepareContext(context.Background(), vessel) }

// PrepareContext is [Prepare], but stops with the context's error if that is cancelled.
func PrepareContext(ctx context.Context, vessel *Vessel) (*Ship, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	ship, err := stability.Prepare(ctx, vessel)
	if err != nil {
		return nil, err
	}
	return &Ship{ship}, nil
}

// Calculate judges a condition, with any draught survey or sequence that it holds.
// An error means that the input cannot be used: a ship that sinks or capsizes is a result.
func (s *Ship) Calculate(condition Condition) (Result, error) {
	outcome, err := s.Evaluate(context.Background(), condition)
	return outcome.Result, err
}

// Evaluate is [Ship.Calculate] with the reports behind the verdict, and the advice that the condition asks for.
// If the context is cancelled it stops with the context's error. With an error the outcome is empty.
func (s *Ship) Evaluate(ctx context.Context, condition Condition) (Outcome, error) {
	// The engine remembers a stow by its slice, and a caller may have changed that in place.
	condition.Containers = slices.Clone(condition.Containers)
	analysis, err := s.ship.Calculate(condition)
	if err != nil {
		return Outcome{}, err
	}
	found, err := evaluate.Answer(ctx, analysis)
	if err == nil {
		err = ctx.Err()
	}
	if err != nil {
		return Outcome{}, err
	}
	return outcomeOf(found), nil
}
