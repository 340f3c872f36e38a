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
		{holed, exitPassed, []string{"2.727 m", "Hold 1.00 0.0 536.7", "Least freeboard 3.273 m", "Vent, port 4.773", "+4.773 m", "Survival factor"}},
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
