package main

import (
	"regexp"
	"testing"

	"plimsoll/internal/shipdata/tables/tablestest"
)

func TestCheckPrintsTheMarkThatAcceptsAFinding(t *testing.T) {
	const vent = `, "openings": [{"name": "Vent", "x": 40, "y": 2, "z": 30}]`
	got := execute("check", bookletBarge(t, tablestest.Hydrostatics(), vent))
	says(t, got, exitNotPassed, got.stdout, "Likely slip: Vent", "asPrinted")

	mark := regexp.MustCompile(`\{"field".*\}`).FindString(got.stdout)
	got = execute("check", bookletBarge(t, tablestest.Hydrostatics(), vent+`, "asPrinted": [`+mark+`]`))
	says(t, got, exitPassed, got.stdout, "As printed: Vent", "marked as printed: 1")
}
