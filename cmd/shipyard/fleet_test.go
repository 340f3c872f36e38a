package main

import (
	"bytes"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/fleet"
)

var drawn = sync.OnceValue(func() []design {
	var all []design
	for _, draw := range designs {
		all = append(all, draw())
	}
	return all
})

// afloat prepares a ship from her bundled file, as a user gets her.
func afloat(t *testing.T, id string) *stability.Ship {
	t.Helper()
	vessel, err := fleet.Vessel(id)
	if err != nil {
		t.Fatal(err)
	}
	ship, err := stability.Prepare(t.Context(), vessel)
	if err != nil {
		t.Fatal(err)
	}
	return ship
}

func calculated(t *testing.T, ship *stability.Ship, condition model.Condition) *model.Result {
	t.Helper()
	a, err := ship.Calculate(condition)
	if err != nil {
		t.Fatalf("%s: %v", condition.Name, err)
	}
	return &a.Result
}

func TestBundleIsWhatTheShipyardMakes(t *testing.T) {
	if got, want := len(fleet.List()), len(designs); got != want {
		t.Errorf("%d ships are bundled, and %d designed", got, want)
	}
	for _, d := range drawn() {
		made, err := d.files()
		if err != nil {
			t.Fatal(err)
		}
		bundled := map[string][]byte{}
		paths, _ := filepath.Glob(filepath.Join("../..", bundle, d.vessel.ID, "*"))
		for _, path := range paths {
			if bundled[filepath.Base(path)], err = os.ReadFile(path); err != nil {
				t.Fatal(err)
			}
		}
		if !maps.EqualFunc(made, bundled, bytes.Equal) {
			t.Errorf("%s is out of date: go run ./cmd/shipyard", d.vessel.ID)
		}
	}
}

func TestSamplesGiveTheirVerdicts(t *testing.T) {
	for _, d := range drawn() {
		t.Run(d.vessel.ID, func(t *testing.T) {
			if d.samples[0].fails != "" || !slices.ContainsFunc(d.samples, func(s sample) bool { return s.fails != "" }) {
				t.Error("her first sample must pass, and another must fail")
			}
			ship := afloat(t, d.vessel.ID)
			for _, s := range d.samples {
				r := calculated(t, ship, d.condition(s))
				failed := slices.ContainsFunc(r.Criteria, func(c model.Criterion) bool { return c.ID == s.fails && c.Status == model.Fail })
				if s.fails == "" && r.Status != model.Pass || s.fails != "" && !failed {
					t.Errorf("%s: %s with %v unmet, want %q to fail", s.file, r.Status, unmet(r), s.fails)
				}
				if s.Note == "" {
					t.Errorf("%s does not say what it teaches", s.file)
				}
			}
		})
	}
}
