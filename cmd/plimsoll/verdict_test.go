package main

import (
	"encoding/json"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
)

// judged is the part of calc's JSON that these tests read.
type judged struct {
	Status, State, Reason, NotChecked string
	GM, GMJudged, FloodingAngle       float64
	Checks                            []struct{ Area, Status, Reason string }
	Questions                         []struct{ Message, Field string }
	Criteria                          []struct {
		ID, Status string
		Actual     float64
	}
}

func calcJSON(t *testing.T, vessel, condition string) (r judged) {
	t.Helper()
	got := execute("calc", "--json", vessel, condition)
	if err := json.Unmarshal([]byte(got.stdout), &r); err != nil {
		t.Fatalf("%v: %s", err, got.stderr)
	}
	if passed := got.code == exitPassed; passed != (r.Status == "pass") {
		t.Errorf("exit %d for the status %s", got.code, r.Status)
	}
	return r
}

func inCases(name string) string {
	if !strings.HasSuffix(name, ".json") {
		return name
	}
	return filepath.Join("testdata", "verdict", name)
}

func (r judged) areas(status string) (areas []string) {
	for _, check := range r.Checks {
		if check.Status == status {
			areas = append(areas, check.Area)
		}
	}
	return areas
}

func (r judged) actual(id string) float64 {
	for _, c := range r.Criteria {
		if c.ID == id {
			return c.Actual
		}
	}
	return 0
}

func TestLoadingsThatMustNotSimplyPass(t *testing.T) {
	for _, c := range []struct{ vessel, condition, status, area, field string }{
		{"barge", "water-in-hold.condition.json", "unknown", "stability", "loads[0].cargo"},
		{"barge", "water-in-hold.control.condition.json", "fail", "stability", ""},
		{"consumables.vessel.json", "consumables.condition.json", "fail", "stability", ""},
		{"consumables.vessel.json", "consumables.control.condition.json", "fail", "stability", ""},
		{"timber-one-bundle.vessel.json", "timber-one-bundle.condition.json", "fail", "stability", ""},
		{"timber-one-bundle.vessel.json", "timber-one-bundle.control.condition.json", "fail", "stability", ""},
		{"limit-curve-with-list.vessel.json", "limit-curve-with-list.condition.json", "unknown", "marks", "loads"},
		{"limit-curve-with-list.vessel.json", "limit-curve-with-list.control.condition.json", "fail", "stability", ""},
		{"table-first-row.vessel.json", "table-first-row.condition.json", "fail", "stability", ""},
		{"table-first-row.control.vessel.json", "table-first-row.control.condition.json", "fail", "stability", ""},
		{"escort-40.vessel.json", "escort-40.condition.json", "fail", "stability", ""},
		{"deck-cargo-no-windage.vessel.json", "deck-cargo-no-windage.condition.json", "unknown", "stability", "weights[0].windage"},
		{"deck-cargo-no-windage.vessel.json", "deck-cargo-no-windage.control.condition.json", "fail", "stability", ""},
		{"even-keel-flooding-table.vessel.json", "even-keel-flooding-table.condition.json", "fail", "stability", ""},
		{"even-keel-flooding-table.vessel.json", "even-keel-flooding-table.control.condition.json", "fail", "stability", ""},
		{"kn-every-15-degrees.vessel.json", "kn-every-15-degrees.condition.json", "unknown", "stability", "method"},
		{"kn-every-15-degrees.vessel.json", "kn-every-15-degrees.control.condition.json", "fail", "stability", ""},
		{"empty-hold-permeability.vessel.json", "empty-hold-permeability.condition.json", "fail", "damage", ""},
		{"empty-hold-permeability.vessel.json", "empty-hold-permeability.control.condition.json", "fail", "damage", ""},
		{"coaster-1960", "passenger-set-missing.condition.json", "unknown", "stability", "rules"},
		{"coaster-1960", "passenger-set-missing.control.condition.json", "fail", "stability", ""},
		{"barge", "negative-weight.condition.json", "unknown", "data", "weights[0].mass"},
		{"point-load-hides-hog.vessel.json", "point-load-hides-hog.condition.json", "unknown", "strength", "weights[2].aft"},
		{"point-load-hides-hog.vessel.json", "point-load-hides-hog.control.condition.json", "fail", "strength", ""},
		{"bulk-carrier", "damage-hides-overload.condition.json", "fail", "marks", ""},
		{"bulk-carrier", "damage-hides-overload.control.condition.json", "fail", "marks", ""},
		{"bulk-carrier", "timber-ice.condition.json", "fail", "marks", ""},
		{"table-vcg-zero.json", "hold-and-deck.json", "unknown", "data", "spaces["},
		{"table-vcg-right.json", "hold-and-deck.json", "fail", "stability", ""},
		{"table-inertia-zero.json", "slack-and-deck.json", "unknown", "data", "spaces["},
		{"table-inertia-right.json", "slack-and-deck.json", "fail", "stability", ""},
		{"opening-in-cm.json", "stone.json", "unknown", "data", "openings["},
		{"opening-right.json", "stone.json", "fail", "stability", ""},
		{"bulk-carrier", "water-1.25.json", "unknown", "data", "waterDensity"},
		{"bulk-carrier", "overloaded.json", "fail", "marks", ""},
		{"trawler", "weight-vcg-0.json", "unknown", "data", "weights[2].vcg"},
		{"trawler", "haul.json", "fail", "stability", ""},
		{"lopsided-booklet.json", "lopsided-loading.json", "unknown", "marks", "loads"},
		{"lopsided-hull.json", "lopsided-loading.json", "fail", "stability", ""},
		{"barge", "sequence-fails.json", "fail", "plan", ""},
	} {
		t.Run(c.vessel+" "+c.condition, func(t *testing.T) {
			r := calcJSON(t, inCases(c.vessel), inCases(c.condition))
			if r.Status != c.status || !slices.Contains(r.areas(c.status), c.area) || r.Reason == "" {
				t.Errorf("want %s in %s, got %s: %+v", c.status, c.area, r.Status, r.Checks)
			}
			asked := slices.ContainsFunc(r.Questions, func(q struct{ Message, Field string }) bool {
				return strings.HasPrefix(q.Field, c.field)
			})
			if c.field != "" && !asked {
				t.Errorf("nothing asks for %s: %+v", c.field, r.Questions)
			}
		})
	}
}

func TestTheFiguresBehindThoseVerdicts(t *testing.T) {
	calc := func(name string) judged {
		return calcJSON(t, inCases(name+".vessel.json"), inCases(name+".condition.json"))
	}
	r := calc("consumables")
	const displacement = 900 + 900 + 0.95*(2*120*0.98+0.9)
	expect.Near(t, "what two tanks of 20 × 6 m take off GM", r.GM-r.GMJudged, 0.95*2*20*6*6*6/12/displacement, 1e-4)
	expect.Near(t, "the GM that is judged", r.actual("gm"), r.GMJudged, 1e-9)
	expect.Near(t, "the escort's area ratio", calc("escort-40").actual("towing-escort-reserve"), 1.17, 0.005)
	expect.Near(t, "the angle of the vent aft", calc("even-keel-flooding-table").FloodingAngle, 29.7, 0.2)
	if state := calc("empty-hold-permeability").State; state != "sunk" {
		t.Errorf("with her empty hold open she is %s", state)
	}

	r = calcJSON(t, inCases("flooding-high-sided.json"), inCases("flooding-high-sided.condition.json"))
	if expect.Near(t, "the high-sided ship's flooding angle, atan(4/5.5)", r.FloodingAngle, 36.03, 0.3); r.Status != "pass" {
		t.Errorf("the high-sided ship is %s: %s", r.Status, r.Reason)
	}
	if r = calcJSON(t, inCases("windage-3000.json"), inCases("kestrel-light.json")); r.State != "upright" {
		t.Errorf("with 3,000 parts of windage she is %s", r.State)
	}
	printed(t, execute("export", "cross-curves", inCases("lopsided-hull.json")), exitUnusable, "side")
	printed(t, execute("incline", "--json", inCases("unfinished-ship.inclining.json")), exitNotPassed, `"status": "unknown"`)
	printed(t, execute("check", inCases("table-vcg-zero.json")), exitNotPassed, "VCG")
	printed(t, execute("check", inCases("table-inertia-zero.json")), exitNotPassed, "nertia")
}

// approved judges every condition of a folder of reference data that has printed answers.
func approved(t *testing.T, vessel, folder string) map[string]judged {
	t.Helper()
	answers, err := filepath.Glob(filepath.Join(reference.Path(t, folder), "*.expected.json"))
	if err != nil || len(answers) == 0 {
		t.Fatalf("no conditions in %s: %v", folder, err)
	}
	all := map[string]judged{}
	for _, name := range answers {
		name = strings.Replace(name, ".expected", "", 1)
		all[filepath.Base(name)] = calcJSON(t, reference.Path(t, vessel), name)
	}
	return all
}

func TestApprovedLoadingsStillPass(t *testing.T) {
	for _, vessel := range []string{"sofia/vessel.json", "sofia-more/vessel-with-hull.json"} {
		for _, folder := range []string{"sofia", "sofia-more"} {
			for name, r := range approved(t, vessel, folder) {
				if r.Status != "pass" || r.NotChecked != "" {
					t.Errorf("%s, %s: %s, %s %s", vessel, name, r.Status, r.NotChecked, r.Reason)
				}
			}
		}
	}
	for name, r := range approved(t, "coaster-1960/vessel.json", "coaster-1960") {
		if r.Status != "pass" || !strings.HasPrefix(r.NotChecked, "strength not checked") ||
			!slices.Equal(r.areas("not-checked"), []string{"strength"}) {
			t.Errorf("the coaster, %s: %s, %s %s", name, r.Status, r.NotChecked, r.Reason)
		}
	}
}

// Case 1 trims far beyond her tables, and case 23 is over her marks in her own manual too.
func TestTheLivestockCarrierFailsOnlyForHerLoadLine(t *testing.T) {
	for name, r := range approved(t, "livestock-carrier/vessel.json", "livestock-carrier") {
		want, special := map[string]string{"case-01.json": "unknown", "case-23.json": "fail"}[name]
		if !special {
			want = "pass"
		}
		if r.Status != want || want == "fail" && !slices.Equal(r.areas("fail"), []string{"marks"}) {
			t.Errorf("%s is %s, and should be %s: %s", name, r.Status, want, r.Reason)
		}
	}
}

func TestStandardConditionsKeepASurveyThatContradictsThem(t *testing.T) {
	surveyed := func(draught string) string {
		both := `{"port": ` + draught + `, "starboard": ` + draught + `}`
		survey := `{"survey": {"aft": ` + both + `, "mid": ` + both + `, "fwd": ` + both + `, "dockDensity": 1.025},`
		return tempFile(t, "departure.json", strings.Replace(execute("fleet", "barge", "2").stdout, "{", survey, 1))
	}
	printed(t, execute("report", "--standard", "barge", surveyed("3")), exitPassed, `data-verdict="pass"`)
	got := execute("report", "--standard", "barge", surveyed("3.4"))
	if printed(t, got, exitNotPassed, "heavier"); strings.Contains(got.stdout, `data-verdict="pass"`) {
		t.Error("a condition that follows from a contradicted departure passes")
	}
}
