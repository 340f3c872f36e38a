package main

import (
	"os"
	"path/filepath"
	"testing"

	"plimsoll/internal/reference"
)

func compared(t *testing.T, s ship) section {
	t.Helper()
	reference.Path(t, s.folder)
	rows, err := s.compare()
	if err != nil {
		t.Fatal(err)
	}
	return section{s, rows}
}

func TestReferenceShipsMeetTheirTolerances(t *testing.T) {
	for _, s := range ships {
		t.Run(s.title, func(t *testing.T) {
			seen := map[string]bool{}
			for _, r := range compared(t, s).rows {
				seen[r.quantity.id] = true
				if !r.met() {
					t.Error(r.line())
				}
			}
			for id := range s.aims {
				if !seen[id] {
					t.Errorf("no %s was compared", id)
				}
			}
		})
	}
}

func TestThePageIsCurrent(t *testing.T) {
	var sections []section
	for _, s := range ships {
		sections = append(sections, compared(t, s))
	}
	written, err := os.ReadFile(filepath.Join(reference.Root(), "docs", "validation.md"))
	if err != nil {
		t.Fatal(err)
	}
	if string(written) != page(sections) {
		t.Error("docs/validation.md is out of date; run `make validation`")
	}
}
