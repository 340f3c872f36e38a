package main

import (
	"encoding/json"
	"strings"
	"testing"

	"plimsoll/internal/expect"
)

// tender passes with her tanks full or empty, and fails while both are slack. She floats level at 2.724 m.
func tender(t *testing.T, more string) string {
	return tempFile(t, "tender.json", `{"vessel": "barge", "name": "Tender", "waterDensity": 1.025,
		"loads": [{"space": "WB1", "percent": 100}, {"space": "WB2", "percent": 100}],
		"weights": [{"name": "Deck load", "mass": 700, "lcg": 30, "vcg": 9.5}], `+more+`}`)
}

func printed(t *testing.T, got outcome, code int, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if got.code != code || !strings.Contains(got.stdout+got.stderr, phrase) {
			t.Errorf("want exit %d and %q, got %+v", code, phrase, got)
		}
	}
}

func decoded(t *testing.T, condition string, into any) {
	t.Helper()
	if err := json.Unmarshal([]byte(execute("calc", "--json", "barge", condition).stdout), into); err != nil {
		t.Fatal(err)
	}
}

func TestASequenceWithAFailingMomentDoesNotPass(t *testing.T) {
	together := tender(t, `"sequence": {"steps": [{"name": "Pump out", "loads": [{"space": "WB1", "mass": 0}, {"space": "WB2", "mass": 0}]}]}`)
	printed(t, execute("calc", "barge", together), exitNotPassed, "FAIL · In the sequence: Lolling", "Sequence · FAIL", "Pump out", "Plan       FAIL")
	var result struct {
		Status   string
		Sequence struct {
			Worst struct{ Step, Share, GM float64 }
			Steps []struct{ End struct{ Status string } }
		}
	}
	decoded(t, together, &result)
	if s := result.Sequence; result.Status != "fail" || s.Steps[0].End.Status != "pass" || s.Worst.Step != 1 || s.Worst.Share >= 1 || s.Worst.GM >= 0.15 {
		t.Errorf("%+v", result)
	}
	printed(t, execute("calc", "barge", tender(t, `"sequence": {"steps": [{"waterDensity": 1.0}]}`)), exitPassed, "Sequence · PASS")
}

func TestASurveyThatDisagreesWithdrawsThePass(t *testing.T) {
	reading := func(draught string) string {
		both := `{"port": ` + draught + `, "starboard": ` + draught + `}`
		return tender(t, `"survey": {"aft": `+both+`, "mid": `+both+`, "fwd": `+both+`, "dockDensity": 1.025}`)
	}
	printed(t, execute("calc", "barge", reading("2.72")), exitPassed, "Her draughts agree", "Quarter mean")
	printed(t, execute("calc", "barge", reading("3")), exitNotPassed, "UNKNOWN", "204 t heavier")
	var result struct {
		Status string
		Survey struct {
			Comparison struct{ Unexplained, LCG float64 }
		}
	}
	decoded(t, reading("3"), &result)
	expect.Near(t, "unexplained", result.Survey.Comparison.Unexplained, 2214-2010, 1e-6)
	expect.Near(t, "its place", result.Survey.Comparison.LCG, 30, 1e-3)
	if result.Status != "unknown" {
		t.Errorf("the status is %s", result.Status)
	}
}

func TestAProposalIsAConditionThatCanBeCalculated(t *testing.T) {
	lolling := strings.Replace(execute("fleet", "barge", "3").stdout, "{", `{"advice": {"goal": "pass"},`, 1)
	condition := tempFile(t, "loll.json", lolling)
	printed(t, execute("calc", "barge", condition), exitNotPassed, "This makes her pass", "Take 205.0 t into Aft ballast")
	printed(t, execute("--lang", "zh", "calc", "barge", condition), exitNotPassed, "压入 205.0 t")
	var result struct {
		Advice struct {
			Proposals []struct{ Condition json.RawMessage }
		}
	}
	decoded(t, condition, &result)
	printed(t, execute("calc", "barge", tempFile(t, "cured.json", string(result.Advice.Proposals[0].Condition))), exitPassed, "PASS")
	coal := strings.Replace(execute("fleet", "bulk-carrier", "1").stdout, "{",
		`{"advice": {"goal": "cargo", "stowageFactor": 1.3, "maxDraught": 9.5},`, 1)
	printed(t, execute("calc", "bulk-carrier", tempFile(t, "coal.json", coal)), exitPassed,
		"She can lift", "Limited by: the draught limit of 9.50 m", "No. 5 hold", "Arrival")
	printed(t, execute("calc", "barge", tender(t, `"advice": {"goal": "hold", "space": "H1", "stowageFactor": 2}`)), exitPassed, "576.0 t more", "full")
}

func TestUnusablePlanningIsNamed(t *testing.T) {
	for place, more := range map[string]string{
		"advice.space":                   `"advice": {"goal": "hold", "space": "WB1"}`,
		"upright":                        `"advice": {"goal": "uprihgt"}`,
		"survey.rollTime":                `"survey": {"rollTime": 0}`,
		"sequence.steps[0].waterDensity": `"sequence": {"steps": [{"waterDensity": 0}]}`,
	} {
		printed(t, execute("calc", "barge", tender(t, more)), exitUnusable, "tender.json", place)
	}
}

func TestAFileWithEveryPlanningFieldOpens(t *testing.T) {
	printed(t, execute("calc", "barge", "testdata/planning.json"), exitPassed, "bear out this loading", "Sequence · PASS", "into Aft ballast")
}
