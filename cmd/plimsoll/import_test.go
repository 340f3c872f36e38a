package main

import (
	"encoding/json"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/tables/tablestest"
)

func says(t *testing.T, got outcome, code int, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if got.code != code || !strings.Contains(text, phrase) {
			t.Errorf("no %q with exit %d in %+v", phrase, code, got)
		}
	}
}

// bookletBarge is a vessel file put together from what import prints.
func bookletBarge(t *testing.T, hydrostatics, more string) string {
	t.Helper()
	table := tempFile(t, "hydrostatics.csv", hydrostatics)
	return tempFile(t, "vessel.json", `{"id": "box", "name": "Box", "rules": ["imo-general"],
		"particulars": {"lpp": 80, "breadth": 16, "depth": 12, "summerDraught": 7}, "lightship": {"mass": 5248, "lcg": 40, "vcg": 5},
		"booklet": {"density": 1.025, "hydrostatics": `+execute("import", "hydrostatics", "--lpp", "80", table).stdout+
		`, "crossCurves": `+execute("import", "cross-curves", "--hydrostatics", table, tempFile(t, "kn.csv", tablestest.CrossCurves())).stdout+
		`}, "spaces": `+execute("import", "tank", tempFile(t, "WB1.csv", tablestest.Tank(40, 0))).stdout+more+`}`)
}

func TestImportedPartsMakeAVesselAndACondition(t *testing.T) {
	vessel := bookletBarge(t, tablestest.Hydrostatics(), "")
	loads := execute("import", "loads", "--vessel", vessel, tempFile(t, "list.csv", "Name,Tonnes,LCG,VCG\nwb 1,328\nStone,984,40,6\n")).stdout
	got := execute("calc", "--json", vessel, tempFile(t, "c.json", `{"vessel": "box", "waterDensity": 1.025, `+loads[1:]))
	var result struct{ DraughtMid, GM float64 }
	if err := json.Unmarshal([]byte(got.stdout), &result); err != nil {
		t.Fatal(got)
	}
	expect.Near(t, "draught", result.DraughtMid, 5, 1e-3)
	expect.Near(t, "GM", result.GM, tablestest.KMT(5)-(5248*5+328*2+984*6)/6560.0, 1e-3)
}

func TestImportNamesTheFlagThatSettlesAQuestion(t *testing.T) {
	file := tempFile(t, "h.csv", "Draught,Displacement,LCB,LCF,KMT,MTC\n200,2150,1.5,0.8,11.2,75.5\n400,4620,0.75,-0.4,7.65,88\n")
	args := []string{"import", "hydrostatics", file}
	for _, step := range [][]string{
		{"--unit draught=m|cm|mm|ft", "--unit", "draught=cm"},
		{"--origin ap|midship|fp", "--origin", "midship"},
		{"--x-positive forward|aft", "--x-positive", "aft"},
		{"--lpp METRES", "--lpp", "100"},
	} {
		got := execute(args...)
		says(t, got, exitUnusable, got.stderr, "h.csv", step[0])
		args = append(args, step[1:]...)
	}
	got := execute(args...)
	var rows []model.HydrostaticRow
	if err := json.Unmarshal([]byte(got.stdout), &rows); err != nil || rows[0].LCB != 48.5 || rows[0].Draught != 2 {
		t.Fatal(got)
	}
	says(t, got, exitPassed, got.stderr, "Assumed: 1.025", "--density")
}

func TestImportNamesTheFileThePlaceAndTheCause(t *testing.T) {
	file := tempFile(t, "h.csv", strings.Replace(tablestest.Hydrostatics(), "5248.0", "52A8.0", 1))
	got := execute("import", "hydrostatics", file)
	says(t, got, exitUnusable, got.stderr, "h.csv", "row 4", "52A8.0", "not a number")
	got = execute("import", "hydrostatics", "--leave-out", "4", file)
	says(t, got, exitPassed, got.stderr, "Left out", "row 4")
}

func TestCheck(t *testing.T) {
	got := execute("check", "coaster-1960")
	says(t, got, exitPassed, got.stdout, "consistent", "9 of 9", "Draught aft")

	got = execute("check", bookletBarge(t, strings.Replace(tablestest.Hydrostatics(), "6560.0", "6650.0", 1), ""))
	says(t, got, exitNotPassed, got.stdout, "draught 5 m", "booklet.hydrostatics[4]", "6650.0", "6560.0")

	got = execute("check", bookletBarge(t, strings.Replace(tablestest.Hydrostatics(), "6560.0", "65600.0", 1), ""))
	says(t, got, exitUnusable, got.stderr, "draught 5 m", "booklet.hydrostatics[4]")

	got = execute("check", "--json", bookletBarge(t, tablestest.Hydrostatics(),
		`, "testConditions": [{"condition": {"vessel": "box", "name": "Light", "waterDensity": 1.025}, "expected": {"draughtMid": 4, "gm": 2.5}}]`))
	says(t, got, exitNotPassed, got.stdout, `"status": "fail"`, `"reproduces": false`, `"within": true`, `"within": false`)
}
