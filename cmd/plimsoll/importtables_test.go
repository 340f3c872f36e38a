package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/tables/tablestest"
)

// isTheCasesHydrostatics knows the ten rows that several cases lay out in different ways.
func isTheCasesHydrostatics(t *testing.T, got outcome) {
	t.Helper()
	rows := imported[[]model.HydrostaticRow](t, got)
	if len(rows) != 10 {
		t.Fatalf("%d rows in %+v", len(rows), got)
	}
	sameFigures(t, rows[0], model.HydrostaticRow{
		Draught: 2, Displacement: 3480, LCB: 61.795, LCF: 61.2, KB: 1.04, KMT: 15.04, TPC: 17.8, MTC: 131,
	})
	sameFigures(t, []float64{rows[9].Draught, rows[9].Displacement}, []float64{6.5, 11895})
}

func TestBookletTablesAsYardsGiveThem(t *testing.T) {
	importChecks{
		"hydro-d-sw-heading":    isTheCasesHydrostatics,
		"hydro-space-thousands": isTheCasesHydrostatics,
		"hydro-lcf-sign-lost": func(t *testing.T, got outcome) {
			says(t, got, exitPassed, got.stderr, "look at rows 7 to 13", "lost its sign", "57.900")
			mended := runImportCase(t, "hydro-lcf-sign-lost", "--lost-sign", "mend")
			for _, row := range imported[[]model.HydrostaticRow](t, mended) {
				expect.Near(t, "LCF", row.LCF, 60-0.6*(row.Draught-4), 1e-9)
			}
			if strings.Contains(mended.stderr, "look at") {
				t.Error(mended.stderr)
			}
		},
		"kn-one-lever-missing": func(t *testing.T, got outcome) {
			expect.Near(t, "the lever", imported[model.CrossCurves](t, got).Rows[2].KN[2], 1.59, 0.01)
			says(t, got, exitPassed, got.stderr, "KN at 10° for 7120 t was interpolated")
			without := runImportCase(t, "kn-one-lever-missing", "--missing-lever", "leave-out")
			sameFigures(t, len(imported[model.CrossCurves](t, without).Rows), 4)
			says(t, without, exitPassed, without.stderr, "7120 t", "left out")
		},
		"hull-gzipped": func(t *testing.T, got outcome) {
			box := model.Particulars{Lpp: 60, Breadth: 12, Depth: 5, SummerDraught: 4}
			shape := imported[model.Shape](t, got)
			ship, err := stability.Prepare(t.Context(), &model.Vessel{
				ID: "box", Particulars: box, Hull: &shape, Lightship: model.Lightship{Mass: 60 * 12 * 4 * 1.025, LCG: 30, VCG: 3},
			})
			if err != nil {
				t.Fatal(err)
			}
			floating, err := ship.Calculate(model.Condition{Vessel: "box", WaterDensity: 1.025})
			if err != nil {
				t.Fatal(err)
			}
			expect.Near(t, "draught", floating.Result.DraughtAft.Value, 4, 1e-3)
			expect.Near(t, "GM", floating.Result.GM.Value, 2+12*12/(12*4.0)-3, 1e-3)
		},
	}.run(t)
}

type importedList struct {
	Loads   []model.Load
	Weights []model.Weight
}

// lists is the check of a list that must give just these loads and weights, and say these things.
func lists(want importedList, phrases ...string) func(*testing.T, outcome) {
	return func(t *testing.T, got outcome) {
		sameFigures(t, imported[importedList](t, got), want)
		says(t, got, exitPassed, got.stderr, phrases...)
	}
}

func weighs(weights ...model.Weight) importedList { return importedList{Weights: weights} }

func TestListsAsOfficersGiveThem(t *testing.T) {
	brine := weighs(model.Weight{Name: "Brine", Mass: 100, LCG: 75, VCG: 4, FreeSurfaceMoment: 600})
	importChecks{
		"xlsx-percent": lists(importedList{
			Loads: []model.Load{{Space: "WB1", Percent: new(50.0)}, {Space: "WB2", Percent: new(98.0)}},
		}),
		"xlsx-hidden-loads": lists(weighs(model.Weight{Name: "Crane", Mass: 100, LCG: 40, VCG: 9}), "Hidden, and so left out"),
		"loads-unit-twice":  lists(weighs(model.Weight{Name: "Coils", Mass: 400, LCG: 90.25, VCG: 12.55})),
		"loads-free-surface-heading": lists(weighs(
			model.Weight{Name: "Slack tank", Mass: 100, LCG: 75, VCG: 4, FreeSurfaceMoment: 600},
			model.Weight{Name: "Cargo", Mass: 900, LCG: 65, VCG: 5},
		)),
		"loads-inertia-column": lists(brine, "inertia and density"),
		"loads-fsm-in-m4":      lists(brine, "inertia and density"),
		"loads-density-heading": lists(importedList{
			Loads: []model.Load{{Space: "WB1", Volume: new(100.0), Density: new(1.2)}},
		}),
		"loads-subtotals": lists(weighs(
			model.Weight{Name: "Hold 1 cargo", Mass: 400, LCG: 90, VCG: 4},
			model.Weight{Name: "Hold 2 cargo", Mass: 600, LCG: 65, VCG: 4},
			model.Weight{Name: "Fuel P", Mass: 50, LCG: 20, VCG: 1}, model.Weight{Name: "Fuel S", Mass: 50, LCG: 20, VCG: 1},
		), "“CARGO” at row 4; “BUNKERS” at row 7; “DEADWEIGHT” at row 8; “DISPLACEMENT” at row 10", "lightship at row 9"),
		"loads-quantity-percent": lists(weighs(
			model.Weight{Name: "Stores", Mass: 30, LCG: 15, VCG: 11},
			model.Weight{Name: "Fuel 1", Mass: 40, LCG: 70, TCG: -4, VCG: 0.4, FreeSurfaceMoment: 120},
		), "Total Loadcase"),
	}.run(t)
}

// With the lightship, the rows must give the sums that the yard's own program printed under them.
func TestTheLivestockCarriersLoadCase(t *testing.T) {
	got := execute("import", "loads", "--lpp", "110.04", reference.Path(t, "yard-files/livestock-case-2.csv"))
	mass, along, up, surface := 5075.7, 5075.7*47.72, 5075.7*7.79, 0.0
	for _, w := range imported[importedList](t, got).Weights {
		mass, along, up, surface = mass+w.Mass, along+w.Mass*w.LCG, up+w.Mass*w.VCG, surface+w.FreeSurfaceMoment
	}
	expect.Near(t, "displacement", mass, 7744.096, 0.01)
	// The file prints 49.968, but its own rows give this when they are summed in a spreadsheet.
	expect.Near(t, "LCG", along/mass, 49.923, 0.001)
	expect.Near(t, "VCG", up/mass, 6.135, 0.001)
	expect.Near(t, "free surface", surface, 342.626, 0.01)
	if strings.Contains(got.stderr, "look at") {
		t.Error(got.stderr)
	}
}

func TestAGzippedTankMeshIsReadAsTheMeshIs(t *testing.T) {
	path := filepath.Join(importCasesFolder, "tank-mesh-mm.stl")
	mesh, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	plain := execute("import", "tank", "--lpp", "120", "--y-positive", "starboard", path)
	packed := execute("import", "tank", "--lpp", "120", "--y-positive", "starboard", tempFile(t, "tank-mesh-mm.stl.gz", string(tablestest.Gzip(mesh))))
	sameFigures(t, imported[[]model.Space](t, packed), imported[[]model.Space](t, plain))
}
