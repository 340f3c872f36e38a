package main

import (
	"testing"

	"plimsoll/internal/engine/model"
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
	}.run(t)
}
