package main

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/expect"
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
			seen, section := map[string]bool{}, compared(t, s)
			for _, r := range section.rows {
				seen[r.quantity.id] = true
			}
			if err := section.check(); err != nil {
				t.Error(err)
			}
			for id := range s.aims {
				if !seen[id] {
					t.Errorf("no %s was compared", id)
				}
			}
		})
	}
}

// A wall-sided ship puts the after corner of the well under at the angle whose tangent is its freeboard over its offset.
func TestSofiasDeckEdgeGoesUnderInHerWell(t *testing.T) {
	const lpp, x, y, z = 130.5, 10.9, 7.93, 9.65
	i := slices.IndexFunc(ships, func(s ship) bool { return s.title == "Sofia, from her hull" })
	draughts, angles := map[string]float64{}, 0
	for _, r := range compared(t, ships[i]).rows {
		switch r.quantity {
		case draught:
			draughts[r.place] = r.reference
		case deckEdgeAngle:
			freeboard := z - numeric.Between(draughts["aft"], draughts["forward"], x/lpp)
			expect.Near(t, r.condition, r.ours.Value, math.Atan(freeboard/y)*180/math.Pi, 0.5)
			angles++
		}
	}
	if angles != 2 {
		t.Errorf("%d angles were compared", angles)
	}
}

func TestSofiasBoxesLieWhereHerDocumentsSay(t *testing.T) {
	want := map[string]float64{"LCG": 66.221, "TCG": 0.191, "VCG": 6.570}
	for _, r := range compared(t, ships[slices.IndexFunc(ships, func(s ship) bool { return s.inCells })]).rows {
		if r.quantity == boxCentre {
			expect.Near(t, r.place, r.ours.Value, want[r.place], 0.0005)
			delete(want, r.place)
		}
	}
	if len(want) > 0 {
		t.Errorf("%v were not compared", want)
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
