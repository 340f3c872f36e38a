package main

import (
	"strings"
	"testing"
)

func TestExportedTablesImportWithNoFlags(t *testing.T) {
	for _, args := range [][]string{
		{"hydrostatics", "--trim-by-stern=-1,0"}, {"cross-curves", "--trim-by-stern=0"}, {"tanks"},
		{"flooding-angles", "--trim-by-stern=0"}, {"deck-edge-angles", "--trim-by-stern=0"},
	} {
		exported := execute(append([]string{"export", args[0], "barge"}, args[1:]...)...)
		imported := execute("import", args[0], tempFile(t, "table.csv", exported.stdout))
		if exported.code != exitPassed || imported.code != exitPassed {
			t.Errorf("%v: %s%s", args, exported.stderr, imported.stderr)
		}
	}
}

func TestExportRefusesWhatItCannotDo(t *testing.T) {
	for cause, args := range map[string][]string{
		"no booklet":       {"--booklet", "hydrostatics", "barge"},
		"only for a hull":  {"--trim-by-stern=1", "hydrostatics", "coaster-1960"},
		"--trim-by-stern:": {"--trim-by-stern=100", "hydrostatics", "barge"},
	} {
		if o := execute(append([]string{"export"}, args...)...); o.code != exitUnusable || !strings.Contains(o.stderr, cause) {
			t.Errorf("no %q in %+v", cause, o)
		}
	}
}

func TestExportSaysThatAHullsSidesDiffer(t *testing.T) {
	vessel := tempFile(t, "v.json", `{"id": "v", "name": "V", "lightship": {"mass": 700, "lcg": 25, "vcg": 3},
		"particulars": {"lpp": 50, "breadth": 12, "depth": 5, "summerDraught": 4},
		"hull": {"prism": {"aft": 0, "fwd": 50, "section": [[-6, 0], [5, 0], [6, 5], [-6, 5]]}}}`)
	for kind, code := range map[string]int{"cross-curves": exitUnusable, "hydrostatics": exitPassed} {
		if o := execute("export", kind, vessel); o.code != code || !strings.Contains(o.stderr, "sides differ") {
			t.Errorf("%s: %d, %s", kind, o.code, o.stderr)
		}
	}
}
