// Package fleettest gives tests the bundled vessels, ready to calculate.
package fleettest

import (
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/fleet"
)

// Ship prepares a bundled vessel, after any changes to her data.
func Ship(t testing.TB, id string, changes ...func(*model.Vessel)) *stability.Ship {
	t.Helper()
	vessel, err := fleet.Vessel(id)
	if err != nil {
		t.Fatal(err)
	}
	for _, change := range changes {
		change(vessel)
	}
	ship, err := stability.Prepare(t.Context(), vessel)
	if err != nil {
		t.Fatal(err)
	}
	return ship
}

// Samples calculates all of a bundled vessel's sample conditions.
func Samples(t testing.TB, id string) []*stability.Analysis {
	t.Helper()
	conditions, err := fleet.Samples(id)
	if err != nil {
		t.Fatal(err)
	}
	ship, analyses := Ship(t, id), make([]*stability.Analysis, len(conditions))
	for i, condition := range conditions {
		analyses[i] = Calculate(t, ship, condition)
	}
	return analyses
}

// Calculate judges a condition, which is taken as the ship's own and as in sea water unless it says otherwise.
func Calculate(t testing.TB, ship *stability.Ship, condition model.Condition) *stability.Analysis {
	t.Helper()
	if condition.Vessel = ship.Vessel.ID; condition.WaterDensity == 0 {
		condition.WaterDensity = model.SeaWater
	}
	a, err := ship.Calculate(condition)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

// Sample is the first whose name holds some text.
func Sample(t testing.TB, id, name string) *stability.Analysis {
	t.Helper()
	for _, a := range Samples(t, id) {
		if strings.Contains(a.Condition.Name, name) {
			return a
		}
	}
	t.Fatalf("%s has no sample called %q", id, name)
	return nil
}
