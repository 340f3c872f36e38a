package main

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// surveyedBarge lies level in fresh water, where she displaces 720 t a metre. Her lightship is 900 t.
func surveyedBarge(t *testing.T, draught, listed, ballast float64) string {
	return tempFile(t, "end.json", fmt.Sprintf(`{"vessel": "barge", "waterDensity": 1,
		"loads": [{"space": "WB1", "mass": %[4]g}], "survey": {"dockDensity": 1,
		"aft": {"port": %[1]g, "starboard": %[1]g}, "mid": {"port": %[2]g, "starboard": %[3]g},
		"fwd": {"port": %[1]g, "starboard": %[1]g}}}`, draught, draught-listed, draught+listed, ballast))
}

func TestSurveyGivesTheCargoAndTheConstant(t *testing.T) {
	start, finish := surveyedBarge(t, 1.5, 0, 160), surveyedBarge(t, 3, 0, 40)
	var result struct{ Cargo, Constant float64 }
	if err := json.Unmarshal([]byte(execute("survey", "--json", "barge", start, finish).stdout), &result); err != nil {
		t.Fatal(err)
	}
	expect.Near(t, "cargo", result.Cargo, 1200, 1e-6)
	expect.Near(t, "constant", result.Constant, 20, 1e-6)
	printed(t, execute("survey", "--shore", "1250", "barge", finish, start), exitPassed, "1200.0 t · Cargo discharged")
	printed(t, execute("survey", "--html", "barge", start, finish), exitPassed, "Surveyor")
	printed(t, execute("survey", "barge", start, surveyedBarge(t, 3, 0.06, 40)), exitNotPassed, "She lists 0.57°")
	got := execute("survey", "barge", start, tempFile(t, "bare.json", deckLoaded))
	if got.code != exitUnusable || !strings.Contains(got.stderr, "bare.json: survey: ") {
		t.Errorf("%+v", got)
	}
}

func TestUllageAndCalcGiveTheGrades(t *testing.T) {
	tank := `{"space": "%s", "volume": 2500, "density": 0.85, "temperature": 40,
		"grade": "Light", "oil": "crude", "freeWater": 6}`
	file := tempFile(t, "crude.json", fmt.Sprintf(`{"vessel": "product-tanker", "waterDensity": 1.025,
		"loads": [`+tank+`,`+tank+`]}`, "C3", "C4"))
	printed(t, execute("ullage", "product-tanker", file), exitPassed, "4143.70")
	for _, command := range []string{"ullage", "calc"} {
		var result struct {
			Grades []struct{ StandardVolume float64 }
		}
		if err := json.Unmarshal([]byte(execute(command, "--json", "product-tanker", file).stdout),
			&result); err != nil {
			t.Fatal(err)
		}
		expect.Near(t, command, result.Grades[0].StandardVolume, 4881.26, 0.005)
	}
}

func TestTheDepartureSheetSaysWhatIsNotCheckedEvenWhenSheFails(t *testing.T) {
	high := strings.NewReplacer("3.2", "14", `"name": "Deck load"`,
		`"voyage": {"to": "Hull"}, "loadLine": "winter", "harbour": true`).Replace(deckLoaded)
	got := execute("report", "--kind", "departure", "barge", tempFile(t, "high.json", high))
	for _, want := range []string{"Hull", "Winter", "judges her by her limits for sea", "Criteria not met", "not checked",
		"not class-approved"} {
		printed(t, got, exitNotPassed, want)
	}
}

func TestTheDepartureSheetIsForSeaWhateverTheSwitch(t *testing.T) {
	ore := fleettest.Sample(t, "bulk-carrier", "Iron ore amidships").Condition
	ore.Harbour = true
	ore.Clearance = &model.Clearance{Depth: new(30.0), Speed: new(0.0), Margin: 1, Overhead: 60, OverheadMargin: 2}
	text, err := json.Marshal(ore)
	if err != nil {
		t.Fatal(err)
	}
	file := tempFile(t, "ore.json", string(text))
	printed(t, execute("report", "bulk-carrier", file), exitPassed, "in harbour only")
	got := execute("report", "--kind", "departure", "bulk-carrier", file)
	for _, want := range []string{"Criteria not met", "is switched on", "Clearance under the keel", "58.000 m"} {
		printed(t, got, exitNotPassed, want)
	}
}
