package export_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/export"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/shipdata/tables"
)

func TestTablesForTrimAndHeelComeBackAsTheyLeft(t *testing.T) {
	tank := model.Space{ID: "WB1", Name: "Aft ballast", Kind: model.Ballast, Density: 1.025, UllageHeight: 6.5}
	for _, trim := range []float64{0, -1, 2} {
		for _, s := range []float64{0.5, 1, 2} {
			tank.Table = append(tank.Table, model.CapacityRow{
				TrimByStern: trim, Sounding: s, Volume: min(200, 100*s-7*trim), LCG: 40, VCG: s / 2, Inertia: 800,
			})
			if trim != 0 {
				tank.HeelCorrections = append(tank.HeelCorrections, model.HeelCorrection{Heel: trim, Sounding: s, Volume: 3 * trim})
			}
		}
	}
	planned := model.Space{
		ID: "FO", Name: "Fuel", Kind: model.Fuel, Density: 0.9, Table: []model.CapacityRow{{Volume: 50, LCG: 9, VCG: 1, Inertia: 30}},
	}
	want := []model.Space{tank, planned}
	ship := fleettest.Ship(t, "barge", func(v *model.Vessel) { v.Spaces, v.TestConditions, v.DamageCases = want, nil, nil })
	data, err := export.Tanks(t.Context(), ship, export.Options{})
	if err != nil {
		t.Fatal(err)
	}
	table, err := tables.Read(t.Context(), tables.Tanks, data, tables.Options{Lpp: 60})
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(want, table.Spaces); diff != "" {
		t.Error(diff)
	}
}
