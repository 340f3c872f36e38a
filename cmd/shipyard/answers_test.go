package main

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// tolerances are in metres. The coaster's print was worked by slide rule.
var tolerances = map[string]struct{ draught, lever float64 }{"coaster-1960": {0.02, 0.025}, "barge": {0.002, 0.002}}

func expectAnswers(t *testing.T, r *model.Result, want model.Expected) {
	t.Helper()
	within := tolerances[r.Vessel]
	near := func(what string, got float64, want *float64, tolerance float64) {
		if want != nil {
			expect.Near(t, r.Condition+": "+what, got, *want, tolerance)
		}
	}
	near("displacement", r.Displacement, want.Displacement, 0.5)
	near("draught aft", r.DraughtAft.Value, want.DraughtAft, within.draught)
	near("draught forward", r.DraughtFwd.Value, want.DraughtFwd, within.draught)
	near("KG", r.KG.Value, want.KG, within.lever)
	near("GM", r.GM.Value, want.GM, within.lever)
	near("heel", r.Heel.Value, want.Heel, 0.01)
	for _, lever := range want.GZ {
		near("GZ", r.GZ[slices.IndexFunc(r.GZ, func(l model.Lever) bool { return l.Heel == lever.Heel })].GZ, &lever.GZ, within.lever)
	}
}

func TestStoredTestConditionsGiveTheirAnswers(t *testing.T) {
	for id, count := range map[string]int{"coaster-1960": 9, "barge": 4} {
		ship := fleettest.Ship(t, id)
		if got := len(ship.Vessel.TestConditions); got != count {
			t.Errorf("%s has %d test conditions, want %d", id, got, count)
		}
		for _, test := range ship.Vessel.TestConditions {
			expectAnswers(t, calculated(t, ship, test.Condition), test.Expected)
		}
	}
}

func TestReferenceConditionsWorkOnTheBundledShips(t *testing.T) {
	for id := range tolerances {
		paths, _ := filepath.Glob(filepath.Join(reference.Path(t, id), "*.expected.json"))
		if len(paths) == 0 {
			t.Errorf("%s has no reference conditions", id)
		}
		for _, path := range paths {
			name := strings.TrimSuffix(filepath.Base(path), ".expected.json")
			var want model.Expected
			if err := json.Unmarshal(reference.Read(t, id+"/"+name+".expected.json"), &want); err != nil {
				t.Fatal(err)
			}
			condition, err := files.ReadCondition(reference.Read(t, id+"/"+name+".json"))
			if err != nil {
				t.Fatal(err)
			}
			ship := fleettest.Ship(t, id)
			expectAnswers(t, calculated(t, ship, condition), want)
			bySpace := calculated(t, ship, sampleOf(t, id, name))
			expectAnswers(t, bySpace, want)
			if r := calculated(t, ship, condition); r.Status != model.Pass {
				t.Errorf("%s: %v unmet", name, unmet(r))
			}
		}
	}
}

func TestTugHasTheTextbooksOffsets(t *testing.T) {
	file, err := os.Open(reference.Path(t, "textbook-offsets.csv"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	hull := fleettest.Ship(t, "tug").Solid
	for station, row := range rows[2:] {
		section := hull.Section(geometry.Plane{Frame: geometry.Athwartships, Level: 4.5 * float64(station)})
		for waterline, cell := range row[1:6] {
			z, got := 0.7*float64(waterline+1), 0.0
			for _, e := range section {
				if (e.From.Z-z)*(e.To.Z-z) <= 0 && e.From.Z != e.To.Z {
					got = math.Max(got, e.From.Towards(e.To, (z-e.From.Z)/(e.To.Z-e.From.Z)).Y)
				}
			}
			millimetres, _ := strconv.ParseFloat(cell, 64) // an empty cell is clear of the hull
			expect.Near(t, "station "+row[0]+" "+rows[0][waterline+1], got, millimetres/1000, 0.03)
		}
	}
}
