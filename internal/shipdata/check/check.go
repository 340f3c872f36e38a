// Package check reports all that package slips finds in a vessel's data, and how her test conditions come out.
package check

import (
	"context"
	"slices"

	"plimsoll/internal/engine/slips"
	"plimsoll/internal/engine/stability"
)

// Ship checks all of her data. The findings that stand come first.
func Ship(ctx context.Context, ship *stability.Ship) []slips.Finding { return ship.Slips.Findings(ctx) }

// Rerun calculates each of her test conditions.
func Rerun(ctx context.Context, ship *stability.Ship) []slips.Trial { return ship.Slips.Rerun(ctx) }

// Sound reports that every finding is minor or marked as printed.
func Sound(found []slips.Finding) bool { return !slices.ContainsFunc(found, slips.Finding.Stands) }

// Reproduced reports that no trial disagrees with the booklet.
func Reproduced(trials []slips.Trial) bool {
	return !slices.ContainsFunc(trials, func(t slips.Trial) bool { return !t.Reproduces })
}
