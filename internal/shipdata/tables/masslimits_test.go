package tables_test

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/tables"
)

var withHolds = tables.Options{Vessel: &model.Vessel{Spaces: []model.Space{
	{ID: "H1", Name: "No. 1 hold", Kind: model.Hold}, {ID: "H2", Name: "No. 2 hold", Kind: model.Hold},
	{ID: "DB1", Name: "No. 1 double bottom", Kind: model.Ballast},
}}}

func TestMassCurvesAsManualsPrintThem(t *testing.T) {
	want := []tables.HoldCurves{{
		Space: "H1", MassLimits: []model.MassLimit{{Draught: 6, Max: 8000}, {Draught: 10.5, Min: 900, Max: 10_800}},
		Pair: &model.HoldPair{With: "H2", MassLimits: []model.MassLimit{{Draught: 6, Max: 15_000}, {Draught: 10.5, Min: 3000, Max: 17_800}}},
	}}
	const headings = "Draft (m),Min. mass in hold (t),Max. mass in hold (t)\n"
	for name, file := range map[string]string{
		"a list":      "Hold,Draught,Min,Max\nH1,6,0,8000\nH1,10.5,900,10800\nH1+H2,6,0,15000\nH1+H2,10.5,3000,17800\n",
		"by number":   "Hold No.\tT (m)\tMax (t)\tMin (t)\n1\t6\t8000\t0\n\t10.5\t10800\t900\n2 & 1\t6\t15000\t0\n\t10.5\t17800\t3000\n",
		"under names": "No. 1 hold\n" + headings + "6,0,8000\n10.5,900,10800\n\nHolds 1 and 2\n" + headings + "6,0,15000\n10.5,3000,17800\n",
		"Chinese":     "货舱,吃水 (m),最小载货量 (t),最大载货量 (t)\n1号货舱,6,0,8000\n,10.5,900,10800\n1+2,6,0,15000\n,10.5,3000,17800\n",
		"with the harbour's": "Hold,Draught,Harbour,,Seagoing,\n,,Max,Min,Max,Min\nH1,6,9600,0,8000,0\nH1,10.5,10800,0,10800,900\n" +
			"H1/H2,6,17000,0,15000,0\nH1/H2,10.5,17800,400,17800,3000\n",
	} {
		t.Run(name, func(t *testing.T) { same(t, read(t, tables.MassLimits, file, withHolds).HoldCurves, want) })
	}
	const list = "Hold,Draught,Min,Max\n"
	for file, phrase := range map[string]string{
		list + "H1,6,8000,0\nH1,9,9000,0\n":                         "the least mass must lie",
		list + "H1,6,0,8000\nH1,6,0,9000\n":                         "stands twice",
		list + "DB1,6,0,8000\nDB1,9,0,9000\n":                       "not a hold",
		list + "H7,6,0,8000\nH7,9,0,9000\n":                         "no space",
		list + "H1,6,0,8000000\nH1,9,0,9000000\n":                   "What unit",
		"Harbour condition\n" + list + "H1,6,0,8000\nH1,9,0,9000\n": "in harbour",
		headings + "6,0,8000\n9,0,9000\n":                           "is missing",
	} {
		refuses(t, tables.MassLimits, file, withHolds, phrase)
	}
}
