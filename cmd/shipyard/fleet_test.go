package main

import (
	"bytes"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"sync"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

var drawn = sync.OnceValue(func() []design {
	var all []design
	for _, draw := range designs {
		all = append(all, draw())
	}
	return all
})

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
			ship := fleettest.Ship(t, d.vessel.ID)
			for _, s := range d.samples {
				r := calculated(t, ship, d.condition(s))
				failed := slices.ContainsFunc(r.Criteria, func(c model.Criterion) bool { return c.ID == s.fails && c.Status == model.Fail })
				if s.fails == "" && r.Status != model.Pass || s.fails != "" && !failed {
					t.Errorf("%s: %s with %v unmet, want %q to fail", s.file, r.Status, unmet(r), s.fails)
				}
				for _, c := range r.Criteria {
					if c.Status == model.Unknown {
						t.Errorf("%s: %s is unknown: %v", s.file, c.ID, c.Reason)
					}
				}
				if s.Note == "" {
					t.Errorf("%s does not say what it teaches", s.file)
				}
			}
		})
	}
}

func TestBundledBoxesAreThoseDrawnAndHaveNoOtherFault(t *testing.T) {
	ship := fleettest.Ship(t, "feeder")
	samples, err := fleet.Samples("feeder")
	if err != nil {
		t.Fatal(err)
	}
	for i, s := range feeder().samples {
		read := slices.Clone(samples[i].Containers)
		for k := range read {
			read[k].ID = ""
		}
		if !reflect.DeepEqual(read, s.Containers) {
			t.Errorf("%s reads back with other boxes", s.file)
		}
		if stow := ship.Stow(samples[i]); stow != nil && s.fails != model.StackMass && len(stow.Problems) > 0 {
			t.Errorf("%s: %v", s.file, stow.Say(stow.Problems[0]))
		}
	}
}

func sampleOf(t *testing.T, id, file string) model.Condition {
	t.Helper()
	for _, d := range drawn() {
		if i := slices.IndexFunc(d.samples, func(s sample) bool { return s.file == file }); d.vessel.ID == id && i >= 0 {
			return d.condition(d.samples[i])
		}
	}
	t.Fatalf("%s has no sample %s", id, file)
	return model.Condition{}
}

func TestWhatANoteAdvisesCuresHer(t *testing.T) {
	loading := func(parts ...loads) func(*model.Condition) {
		return func(c *model.Condition) {
			for _, load := range slices.Concat(parts...) {
				*c = c.WithLoad(load)
			}
		}
	}
	for _, c := range []struct {
		id, file string
		cure     func(*model.Condition)
	}{
		{"bulk-carrier", "short-of-ballast", loading(filled(100, append(both("TS3", "TS4", "TS5"), "APT")...))},
		{"tug", "arrival-1960", loading(filled(100, both("WB", "WBA")...))},
		{"trawler", "iced", func(c *model.Condition) { c.Icing = false }},
		{"trawler", "catch-on-deck", func(c *model.Condition) { c.Weights = c.Weights[:2]; loading(tonnes(30, "FISH"))(c) }},
		{"frigate", "low-fuel-iced", loading(filled(100, both("WB1", "WB2", "WB3")...))},
		{"product-tanker", "cargo-amidships", loading(tonnes(0, "C4", "C5"), filled(98, "C2", "C6"))},
		{"feeder", "too-little-gm", loading(filled(100, both("DB2", "DB3")...))},
		{"feeder", "too-much-gm", loading(filled(0, both("DB2", "DB3")...))},
		{"feeder", "blocked-view", func(c *model.Condition) {
			topTier := func(box model.Container) bool { return box.Bay == 6 && box.Tier == 90 }
			c.Containers = slices.DeleteFunc(slices.Clone(c.Containers), topTier)
		}},
	} {
		condition := sampleOf(t, c.id, c.file)
		c.cure(&condition)
		if r := calculated(t, fleettest.Ship(t, c.id), condition); r.Status != model.Pass {
			t.Errorf("%s, %s: %v still unmet", c.id, c.file, unmet(r))
		}
	}
}

func TestEveryRuleSetHasASampleThatPasses(t *testing.T) {
	var used []string
	for _, d := range drawn() {
		ship := fleettest.Ship(t, d.vessel.ID)
		for _, s := range d.samples {
			if s.fails == "" {
				used = append(used, ship.RuleSets(s.Condition)...)
			}
		}
	}
	for _, set := range rules.Sets {
		if !slices.Contains(used, set.ID) {
			t.Errorf("no sample is judged by %s", set.ID)
		}
	}
}
