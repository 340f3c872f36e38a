package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

const importCasesFolder = "testdata/imports"

// importCase is a command line whose last argument is a file beside cases.json, with what is right in words.
type importCase struct {
	Name, Right string
	Args        []string
}

// importChecks say, by the name of a case, what its outcome must be.
type importChecks map[string]func(t *testing.T, got outcome)

func (checks importChecks) run(t *testing.T) {
	for name, check := range checks {
		t.Run(name, func(t *testing.T) { check(t, runImportCase(t, name)) })
	}
}

// runImportCase runs a case through the command, with any answers to its questions.
func runImportCase(t *testing.T, name string, answers ...string) outcome {
	t.Helper()
	var cases []importCase
	data, err := os.ReadFile(filepath.Join(importCasesFolder, "cases.json"))
	if err == nil {
		err = json.Unmarshal(data, &cases)
	}
	at := slices.IndexFunc(cases, func(c importCase) bool { return c.Name == name })
	if at < 0 {
		t.Fatalf("no case %q: %v", name, err)
	}
	t.Log("right:", cases[at].Right)
	args := cases[at].Args
	args[len(args)-1] = filepath.Join(importCasesFolder, args[len(args)-1])
	return execute(append(args, answers...)...)
}

// imported is the JSON of a command that must have succeeded.
func imported[T any](t *testing.T, got outcome) (part T) {
	t.Helper()
	if err := json.Unmarshal([]byte(got.stdout), &part); err != nil || got.code != exitPassed {
		t.Fatalf("%v in %+v", err, got)
	}
	return part
}

func sameFigures(t *testing.T, got, want any) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 1e-9), cmpopts.EquateEmpty()); diff != "" {
		t.Error(diff)
	}
}
