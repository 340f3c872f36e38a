package main

import (
	"encoding/json"
	"strings"
	"testing"
)

// levelBarge floats level in ballast, and is asked a question.
func levelBarge(t *testing.T, advice string) string {
	return tempFile(t, "arrival.json", `{"vessel": "barge", "name": "Arrival", "waterDensity": 1.025,
		"loads": [{"space": "WB1", "percent": 100}, {"space": "WB2", "percent": 100}], "advice": `+advice+`}`)
}

func TestPoursArePlannedAndPrinted(t *testing.T) {
	asking := levelBarge(t, `{"goal": "pours", "loads": [{"space": "H1", "mass": 600, "stowageFactor": 0.8}],
		"loadingRate": 200, "pumpRate": 200}`)
	printed(t, execute("calc", "barge", asking), 0, "Loading plan · PASS", "PO 205 t Aft ballast → MT", "Ready for sea")
	printed(t, execute("report", "--kind", "pours", "barge", asking), 0,
		"Loading plan", "For the terminal", "A4 landscape")

	var result struct {
		Advice struct {
			Proposals []struct{ Condition json.RawMessage }
		}
	}
	if decoded(t, asking, &result); len(result.Advice.Proposals) != 1 {
		t.Fatalf("%+v", result)
	}
	planned := string(result.Advice.Proposals[0].Condition)
	printed(t, execute("calc", "barge", tempFile(t, "plan.json", planned)), 0, "Sequence · PASS", "Load 600 t into Hold")
	overloaded := tempFile(t, "overloaded.json", strings.Replace(planned, `"mass": 600`, `"mass": 6000`, 1))
	printed(t, execute("report", "--kind", "pours", "barge", overloaded), exitNotPassed, "THIS PLAN DOES NOT PASS")
}

func TestAnExchangeIsArrangedOrExplained(t *testing.T) {
	printed(t, execute("calc", "barge", levelBarge(t, `{"goal": "exchange"}`)), 0, "Sequence · PASS", "Empty Aft ballast")
}
