package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/tables/tablestest"
)

func savedAs(t *testing.T, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func remarks(t *testing.T, got outcome, code int, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if got.code != code || !strings.Contains(got.stderr, phrase) {
			t.Fatalf("wanted exit %d and %q, and got %d and:\n%s", code, phrase, got.code, got.stderr)
		}
	}
}

func TestABookletInPDFBecomesAVesselThatPassesItsCheck(t *testing.T) {
	booklet := savedAs(t, "box.pdf", tablestest.Booklet())
	got := execute("import", "booklet", booklet, savedAs(t, "WB1.csv", []byte(tablestest.Tank(60, 0))))
	remarks(t, got, exitPassed, "Moulded breadth: 16 m, from page 1.", "Hydrostatics: Read from page 2.",
		"Condition 1: Stone: Read from page 5.", "not used are on page 4.", "Not found: Flooding angle")
	v := imported[model.Vessel](t, got)
	sameFigures(
		t,
		[]any{v.Name, len(v.Booklet.Hydrostatics), len(v.Spaces), v.TestConditions[0].Expected.GM},
		[]any{"Box", 9, 1, new(1.567)},
	)
	if checked := execute("check", savedAs(t, "box.json", []byte(got.stdout))); checked.code != exitPassed {
		t.Errorf("%+v", checked)
	}

	got = execute("import", "booklet", "--pages", "maximum-kg=4", "--leave-out", "2:3", booklet)
	v = imported[model.Vessel](t, got)
	if len(v.Limits.MaximumKG) != 3 || v.Booklet.Hydrostatics[0].Draught != 3.5 ||
		strings.Contains(got.stderr, "not used are on") {
		t.Errorf("%+v", got)
	}
}

func TestOneTableIsFoundInAPDF(t *testing.T) {
	booklet := savedAs(t, "box.pdf", tablestest.Booklet())
	got := execute("import", "cross-curves", booklet)
	remarks(t, got, exitPassed, "Read from page 3.", "not used are on pages 2, 4-5.")
	sameFigures(t, imported[model.CrossCurves](t, got).Rows[0].Displacement, tablestest.Displacement(3))
	remarks(t, execute("import", "maximum-kg", booklet), exitUnusable, "say which pages")
	remarks(t, execute("import", "maximum-kg", "--pages", "9", booklet), exitUnusable, "which has 5")
	sameFigures(t, len(imported[[]model.LimitRow](t, execute("import", "maximum-kg", "--pages", "4", booklet))), 3)

	slip := tablestest.Drawn(
		tablestest.Scan,
		tablestest.Page(strings.Replace(tablestest.Hydrostatics(), "5248.0", "52A8.0", 1)),
	)
	remarks(
		t,
		execute("import", "hydrostatics", savedAs(t, "slip.pdf", slip)),
		exitUnusable,
		"page 2, line 4",
		"cannot be read, are on page 1.",
	)
	remarks(
		t,
		execute("import", "booklet", savedAs(t, "scan.pdf", tablestest.Drawn(tablestest.Scan))),
		exitUnusable,
		"is a scan",
	)
}

func TestNoVesselIsPrintedWithoutALimitThatWasFound(t *testing.T) {
	booklet := savedAs(t, "box.pdf", tablestest.Drawn(
		tablestest.Page("Lpp,80.00 m\nBreadth,16.00 m\nDepth,12.00 m"),
		tablestest.Page("Maximum KG\n\nDraught (m),Max KG (m)\n3.00,8.40\n5.00,6.6O\n7.00,6.35\n8.00,6.20"),
	))
	got := execute("import", "booklet", booklet)
	if remarks(t, got, exitUnusable, "no vessel is printed"); got.stdout != "" {
		t.Errorf("it printed %s", got.stdout)
	}
}
