package main

import (
	"testing"

	"plimsoll/internal/engine/model"
)

func TestTextPastedFromAPDF(t *testing.T) {
	importChecks{
		"hydro-pdf-ruled-heading":          isTheCasesHydrostatics,
		"hydro-pdf-stacked-headings":       isTheCasesHydrostatics,
		"hydro-pdf-cell-per-line":          isTheCasesHydrostatics,
		"hydro-pdf-columns-over-two-pages": isTheCasesHydrostatics,
		"hydro-pdf-page-numbers": func(t *testing.T, got outcome) {
			rows := imported[[]model.HydrostaticRow](t, got)
			if len(rows) != 20 {
				t.Fatalf("%d rows in %+v", len(rows), got)
			}
			sameFigures(t, rows[0], model.HydrostaticRow{
				Draught: 2, Displacement: 3480, LCB: 61.795, LCF: 61.2, KB: 1.04, KMT: 15.04, TPC: 17.8, MTC: 131,
			})
			for i, row := range rows {
				sameFigures(t, []float64{row.TrimByStern, row.Draught}, []float64{float64(i / 10), 2 + float64(i%10)/2})
			}
			sameFigures(t, []float64{rows[9].Displacement, rows[10].LCB}, []float64{11895, 58.031})
		},
	}.run(t)
}
