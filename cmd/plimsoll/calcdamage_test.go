package main

import (
	"strings"
	"testing"
)

func TestCalcTellsOfDamage(t *testing.T) {
	holed := strings.Replace(deckLoaded, `"loads"`, `"damage": [{"space": "H1", "permeability": 1}], "loads"`, 1)
	for _, trial := range []struct {
		condition string
		code      int
		wants     []string
	}{
		// She sinks to 2 × 60/44 m, and the 16 × 12 m hold fills to that.
		{holed, exitPassed, []string{"2.727 m", "Hold 1.00 0.0 536.7", "Least freeboard 3.273 m", "Vent, port 4.773"}},
		{holed, exitPassed, []string{"Survival factor", "+4.773 m", "Stages of flooding", "Hold: 268.4 t of sea."}},
		{holed, exitPassed, []string{"NOT FIT TO SAIL · holed"}},
		{strings.Replace(holed, `"loads"`, `"advice": {"goal": "counter-flood"}, "loads"`, 1), exitPassed,
			[]string{"needs no counter-flooding"}},
		{strings.Replace(holed, "576", "2576", 1), 1, []string{"FAIL · Sunk", "She sinks"}},
	} {
		got := execute("calc", "barge", tempFile(t, "holed.json", trial.condition))
		for _, want := range trial.wants {
			if got.code != trial.code || !strings.Contains(strings.Join(strings.Fields(got.stdout), " "), want) {
				t.Errorf("no %q in %+v", want, got)
			}
		}
	}
}

func TestStoredCasesAreListedWithTheirWeight(t *testing.T) {
	const slack = "../../internal/shipdata/fleet/vessels/product-tanker/04-all-tanks-slack.json"
	for _, command := range []string{"calc", "report"} {
		for _, trial := range [][]string{
			{"product-tanker", slack, "port bottom forward (mirrored to starboard)", "she must pass every one"},
			{"barge", tempFile(t, "c.json", deckLoaded), "Hold and forward tank", "not part of her verdict"},
		} {
			text := execute(command, trial[0], trial[1]).stdout
			_, listed, _ := strings.Cut(text, "Stored damage cases")
			for _, want := range trial[2:] {
				if !strings.Contains(listed, want) {
					t.Errorf("%s %s lacks %q", command, trial[0], want)
				}
			}
		}
	}
}
