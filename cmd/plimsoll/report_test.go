package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestReportExitsByTheWorstCondition(t *testing.T) {
	good, high := tempFile(t, "deck.json", deckLoaded), tempFile(t, "high.json", strings.Replace(deckLoaded, "3.2", "14", 1))
	one := execute("report", "barge", good)
	if one.code != exitPassed || !strings.HasPrefix(one.stdout, "<!doctype html>") || !strings.Contains(one.stdout, "3.800 m") {
		t.Errorf("exit %d: %s", one.code, one.stderr)
	}
	for _, outside := range []string{"<script", "<link", "src=", "href=", "@import"} {
		if strings.Contains(one.stdout, outside) {
			t.Errorf("the report has %s", outside)
		}
	}
	if both := execute("report", "barge", good, high); both.code != exitNotPassed || strings.Count(both.stdout, "<article") != 2 {
		t.Errorf("exit %d: %s", both.code, both.stderr)
	}
}

func TestReportWritesTheStabilityReportToAFile(t *testing.T) {
	output := filepath.Join(t.TempDir(), "report.html")
	got := execute("--lang", "zh", "report", "--kind", "stability", "--standard", "--type", "tug", "-o", output, "barge", tempFile(t, "deck.json", deckLoaded))
	text, _ := os.ReadFile(output)
	if got.code != exitPassed || got.stdout != "" || strings.Count(string(text), "data-condition=") != 2 || !strings.Contains(string(text), "船舶稳性报告书") {
		t.Errorf("%+v", got)
	}
}

func TestReportMakesABayPlan(t *testing.T) {
	stow := tempFile(t, "stow.json", `{"vessel": "feeder", "waterDensity": 1.025, "containers": [
		{"bay": 10, "row": 1, "tier": 84, "type": "45G1", "mass": 21.7, "dischargePort": "NLRTM"}]}`)
	got := execute("report", "--kind", "bays", "feeder", stow)
	for _, want := range []string{"Bay 09 (10)", ">RTM<", ">21.7<", "100184: nothing under it"} {
		if got.code != exitNotPassed || !strings.Contains(got.stdout, want) {
			t.Errorf("exit %d, want %q: %s", got.code, want, got.stderr)
		}
	}
}

func TestReportRefusesUnusableInputAndWritesNothing(t *testing.T) {
	good, output := tempFile(t, "deck.json", deckLoaded), filepath.Join(t.TempDir(), "report.html")
	library := `{"format": "plimsoll-library/1", "conditions": [` + deckLoaded + "," + strings.NewReplacer("WB1", "WB9", "Deck load", "Second").Replace(deckLoaded) + "]}"
	for want, args := range map[string][]string{
		"cut.json":         {"-o", output, "barge", good, tempFile(t, "cut.json", deckLoaded[:70])},
		"all.json: Second": {"-o", output, "barge", tempFile(t, "all.json", library)},
		"no conditions":    {"barge", tempFile(t, "none.json", `{"format": "plimsoll-library/1", "conditions": []}`)},
		"tug":              {"tug", good},
		"is an input":      {"-o", good, "barge", good},
		"--standard":       {"--type", "tug", "barge", good},
		"absent":           {"-o", filepath.Join(t.TempDir(), "absent", "r.html"), "barge", good},
	} {
		if got := execute(append([]string{"report"}, args...)...); got.code != exitUnusable || got.stdout != "" || !strings.Contains(got.stderr, want) {
			t.Errorf("want %q: exit %d, %s", want, got.code, got.stderr)
		}
	}
	if kept, _ := os.ReadFile(good); string(kept) != deckLoaded {
		t.Error("an input was written over")
	}
	if _, err := os.Stat(output); err == nil {
		t.Error("a report was written")
	}
}
