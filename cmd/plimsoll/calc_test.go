package main

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"plimsoll/internal/expect"
)

type outcome struct {
	code           int
	stdout, stderr string
}

func execute(args ...string) outcome {
	var stdout, stderr bytes.Buffer
	code := run(context.Background(), args, &stdout, &stderr)
	return outcome{code, stdout.String(), stderr.String()}
}

func tempFile(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// deckLoaded brings the 900 t barge to 1476 t, a draught of 2 m and a KM of 7 m.
const deckLoaded = `{"format": "plimsoll-condition/1", "vessel": "barge", "name": "Deck load", "waterDensity": 1.025,
	"loads": [{"space": "WB1", "mass": 0}], "weights": [{"name": "Stone", "mass": 576, "lcg": 30, "vcg": 3.2}]}`

func TestCalcPrintsATableOrJSON(t *testing.T) {
	condition := tempFile(t, "deck.json", deckLoaded)
	table := execute("calc", "barge", condition)
	for _, want := range []string{"PASS", "Stone", "3.800 m", "Area to 30°", "not class-approved"} {
		if table.code != exitPassed || !strings.Contains(table.stdout, want) {
			t.Errorf("no %q in %+v", want, table)
		}
	}
	if chinese := execute("--lang", "zh", "calc", "barge", condition); !strings.Contains(chinese.stdout, "合格") {
		t.Errorf("%+v", chinese)
	}
	var result struct{ GM, DraughtAft float64 }
	if err := json.Unmarshal([]byte(execute("calc", "--json", "barge", condition).stdout), &result); err != nil {
		t.Fatal(err)
	}
	expect.Near(t, "gm", result.GM, 3.8, 1e-9)
	expect.Near(t, "draught", result.DraughtAft, 2, 1e-9)
}

func TestAFailureIsPrintedAndExitsWithOne(t *testing.T) {
	got := execute("calc", "barge", tempFile(t, "high.json", strings.Replace(deckLoaded, "3.2", "14", 1)))
	if got.code != exitNotPassed || !strings.Contains(got.stdout, "FAIL") {
		t.Errorf("%+v", got)
	}
}

func TestUnusableInputExitsWithTwoAndNamesItself(t *testing.T) {
	for want, text := range map[string]string{
		"truncated":              deckLoaded[:120],
		`unknown key "weightz"`:  strings.Replace(deckLoaded, "weights", "weightz", 1),
		`unknown space "WB9"`:    strings.Replace(deckLoaded, "WB1", "WB9", 1),
		`"vcg" is missing`:       strings.Replace(deckLoaded, `, "vcg": 3.2`, "", 1),
		`"tug", not for "barge"`: strings.Replace(deckLoaded, `"barge"`, `"tug"`, 1),
	} {
		got := execute("calc", "barge", tempFile(t, "mine.json", text))
		if got.code != exitUnusable || got.stdout != "" || !strings.Contains(got.stderr, "mine.json") || !strings.Contains(got.stderr, want) {
			t.Errorf("want %q, got %+v", want, got)
		}
	}
	for want, args := range map[string][]string{
		`nearest is "barge"`: {"calc", "barg", "x.json"}, "absent.json": {"calc", "barge", "absent.json"}, "--help": {"calc"},
	} {
		if got := execute(args...); got.code != exitUnusable || !strings.Contains(got.stderr, want) {
			t.Errorf("want %q, got %+v", want, got)
		}
	}
}

func TestTheFleetsFilesCanBePrintedAndCalculated(t *testing.T) {
	vessel := tempFile(t, "vessel.json", execute("fleet", "barge").stdout)
	condition := tempFile(t, "sample.json", execute("fleet", "barge", "1").stdout)
	fromFile, bundled := execute("calc", vessel, condition), execute("calc", "barge", condition)
	if fromFile != bundled || bundled.code != exitPassed {
		t.Errorf("%+v\n%+v", fromFile, bundled)
	}
}
