//go:build !js

package booklets_test

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/press"
	"plimsoll/internal/shipdata/booklets"
	"plimsoll/internal/shipdata/check"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/tablestest"
)

func same(t *testing.T, got, want any) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 1e-6), cmpopts.EquateEmpty()); diff != "" {
		t.Error(diff)
	}
}

func readHTML(t *testing.T, html string, o booklets.Options) *booklets.Booklet {
	t.Helper()
	pdf := press.Chromium(t, html)
	found, err := booklets.Read(t.Context(), []booklets.File{{Name: "booklet.pdf", Book: open(t, pdf)}}, o)
	if err != nil {
		t.Fatal(err)
	}
	for _, part := range found.Parts {
		if part.Problem != nil {
			t.Errorf("%s: %v", part.Kind, part.Problem)
		}
	}
	for _, w := range found.Conditions {
		if w.Problem != nil {
			t.Errorf("%s: %v", w.Test.Condition.Name, w.Problem)
		}
	}
	return found
}

func pagesOf(found *booklets.Booklet) map[string]string {
	pages := map[string]string{}
	for _, fact := range found.Facts {
		pages[fact.Key] = fmt.Sprint(fact.Page)
	}
	for _, part := range found.Parts {
		pages[string(part.Kind)] = part.Table.Printed.Pages.String()
	}
	for _, w := range found.Conditions {
		pages[w.Test.Condition.Name] = w.Pages.String()
	}
	for _, unused := range found.Unused {
		pages["unused"] = unused.Pages.String()
	}
	return pages
}

// agrees expects the vessel to reproduce so many test conditions.
func agrees(t *testing.T, v *model.Vessel, conditions int) {
	t.Helper()
	v.ID = "found"
	for i := range v.TestConditions {
		v.TestConditions[i].Condition.Vessel = v.ID
	}
	ship, err := stability.Prepare(t.Context(), v)
	if err != nil {
		t.Fatal(err)
	}
	if trials := check.Rerun(t.Context(), ship); len(trials) != conditions || !check.Reproduced(trials) {
		t.Errorf("%+v", trials)
	}
}

func TestAWholeBookletGivesHerVessel(t *testing.T) {
	for name, layout := range map[string]press.Layout{
		"plain": {},
		"ruled": {Ruled: true, Heads: true, Stacked: true, Repeat: true, Landscape: true},
		"left":  {Style: toTheLeft, Heads: true},
		"typed": {Typed: true, Style: `body,h2,pre{font:9pt "Liberation Mono"}`},
	} {
		t.Run(name, func(t *testing.T) {
			found := readHTML(t, layout.Barge(), booklets.Options{})
			v := found.Vessel
			same(t, pagesOf(found), map[string]string{
				"loa": "2", "lpp": "2", "breadth": "2", "depth": "2", "summerDraught": "2",
				"lightship.mass": "2", "lightship.lcg": "2", "lightship.vcg": "2", "lightship.tcg": "6",
				"hydrostatics": "3", "cross-curves": "3", "tank": "4", "maximum-kg": "5", "flooding-angles": "5",
				"Condition 1: Departure": "6", "Condition 2: Arrival": "7", "unused": "8",
			})
			same(t, v.Name, "Box")
			same(t, v.Particulars, model.Particulars{Lpp: 80, Loa: 80, Breadth: 16, Depth: 12, SummerDraught: 7})
			same(t, v.Lightship, model.Lightship{Mass: 5248, LCG: 40, VCG: 5})
			if t.Failed() {
				return
			}
			plain, err := tables.Read(
				t.Context(),
				tables.Hydrostatics,
				[]byte(tablestest.Hydrostatics()),
				tables.Options{},
			)
			if err != nil {
				t.Fatal(err)
			}
			same(t, v.Booklet.Hydrostatics, plain.Hydrostatics)
			same(
				t,
				v.Limits.MaximumKG,
				[]model.LimitRow{{Draught: 3, Limit: 8.4}, {Draught: 5, Limit: 6.6}, {Draught: 7, Limit: 6.35}},
			)
			same(
				t,
				[]any{v.Spaces[0].Name, v.Spaces[0].Kind, v.Spaces[1].Name, v.Spaces[1].Kind},
				[]any{"No. 1 Ballast", model.Ballast, "No. 2 Fuel oil", model.Fuel},
			)
			first := v.TestConditions[0]
			same(t, first.Condition.Weights, []model.Weight{{Name: "Stone", Mass: 1148, LCG: 40, VCG: 6}})
			same(
				t,
				[]any{
					len(first.Condition.Loads),
					len(first.Expected.GZ),
					first.Expected.Displacement,
					first.Expected.DraughtFwd,
					first.Expected.KG,
					first.Expected.GM,
				},
				[]any{1, 4, new(6560.0), new(5.0), new(5.075), new(1.625)},
			)
			agrees(t, v, 2)
		})
	}
}
