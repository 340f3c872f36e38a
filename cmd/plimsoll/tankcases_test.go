package main

import (
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
)

// caseTank is the tank of most cases at some trims by the stern. Each metre of trim moves a reading by 6 m³.
func caseTank(tcg float64, trims ...float64) (table []model.CapacityRow) {
	for _, trim := range append([]float64{0}, trims...) {
		for i := range 5 {
			s := float64(i) / 2
			row := model.CapacityRow{
				TrimByStern: trim, Sounding: s, Volume: max(0, 120*s-6*trim), LCG: 80, TCG: tcg, VCG: s / 2, Inertia: 360,
			}
			if i%4 == 0 {
				row.Inertia = 0
			}
			if i == 4 {
				row.Volume = 240
			}
			table = append(table, row)
		}
	}
	return table
}

func TestTheCasesOfTanksAndLimits(t *testing.T) {
	tank := func(name string, table []model.CapacityRow, heels ...model.HeelCorrection) func(*testing.T, outcome) {
		return func(t *testing.T, got outcome) {
			sameFigures(t, imported[[]model.Space](t, got), []model.Space{
				{ID: name, Name: name, Kind: model.Ballast, Density: 1.025, Table: table, HeelCorrections: heels},
			})
		}
	}
	named := func(want ...any) func(*testing.T, outcome) {
		return func(t *testing.T, got outcome) {
			var said []any
			for _, space := range imported[[]model.Space](t, got) {
				said = append(said, space.ID, space.Name, string(space.Kind), space.Density)
			}
			sameFigures(t, said, want)
		}
	}
	var heels []model.HeelCorrection
	for _, heel := range []float64{-2, -1, 1, 2} {
		for _, row := range caseTank(4) {
			heels = append(heels, model.HeelCorrection{Heel: heel, Sounding: row.Sounding, Volume: 1.2 * heel})
		}
	}
	const wing, fuel = "No.2 WB Tank (S)", "No. 2 Fuel Oil Tank Port"
	importChecks{
		"tank-volume-per-trim":       tank(wing, caseTank(4, -1, 1, 2)),
		"tank-trim-headings":         tank(wing, caseTank(4, -1, 1, 2)),
		"tank-trim-spanning-heading": tank(wing, caseTank(4, -1, 1, 2)),
		"tank-two-inertias":          tank(wing, caseTank(4)),
		"tank-heel-correction":       tank(wing, caseTank(4), heels...),
		"tank-yard-text":             tank("NO.4 WB TANK", caseTank(0, -1, 1)),
		"tank-title-with-spaces":     named(fuel, fuel, "fuel", 0.97),
		"tank-preamble":              named("T11", "NO.1 WB TANK", "ballast", 1.025, "T31", "NO.1 HFO TANK", "fuel", 0.98),
		"import-zero-columns": func(t *testing.T, got outcome) {
			if strings.Count(got.stderr, "look at") != 2 || !strings.Contains(got.stderr, "VCG is zero in every row") {
				t.Error(got.stderr)
			}
		},
		"tank-capacity-plan": func(t *testing.T, got outcome) {
			var figures []float64
			for _, space := range imported[[]model.Space](t, got) {
				row := space.Table[0]
				figures = append(figures, row.Volume, row.LCG, row.TCG, row.VCG, float64(int(row.Inertia*space.Density+0.5)))
			}
			sameFigures(t, figures, []float64{150, 114, 0, 5.1, 210, 240, 80, -4, 1, 369, 240, 80, 4, 1, 369, 120, 30, 0, 0.8, 300})
		},
		"tank-mesh-mm": func(t *testing.T, got outcome) {
			if !strings.Contains(got.stderr, "--y-positive") {
				t.Errorf("the side is not asked: %s", got.stderr)
			}
			space := spaces.New(&imported[[]model.Space](t, runImportCase(t, "tank-mesh-mm", "--y-positive", "port"))[0], nil)
			at := space.Solid.Centre()
			sameFigures(t, []float64{space.Capacity, at.X, at.Y, at.Z}, []float64{240, 80, -7, 4})
		},
		"max-kg-by-trim": func(t *testing.T, got outcome) {
			rows := imported[[]model.LimitRow](t, got)
			if len(rows) != 8 || !slices.Contains(rows[:4], model.LimitRow{Draught: 4, Limit: 7.5}) ||
				!slices.Contains(rows[4:], model.LimitRow{TrimByStern: 1, Draught: 3.98, Limit: 7.8}) {
				t.Error(rows)
			}
		},
	}.run(t)
}
