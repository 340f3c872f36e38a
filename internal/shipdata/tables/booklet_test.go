package tables_test

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/tablestest"
)

var withHydrostatics = tables.Options{Lpp: 100, Booklet: &model.Booklet{Density: 1.025, Hydrostatics: threeRows}}

func TestEveryLayoutOfCrossCurves(t *testing.T) {
	want := model.CrossCurves{Heel: []float64{20, 30, 40}, Rows: []model.CrossCurveRow{
		{Displacement: 2150, KN: []float64{3.5, 4.6, 5.25}}, {Displacement: 4620, KN: []float64{2.7, 4.05, 5.1}},
	}}
	const rows = "2150,3.5,4.6,5.25\n4620,2.7,4.05,5.1\n"
	for name, file := range map[string]string{
		"bare angles":        "Displacement,20,30,40\n" + rows,
		"degrees":            "Δ (t),20°,30°,40°\n" + rows,
		"labelled":           "Displ,KN20,KN 30,KN_40\n" + rows,
		"angles below":       "Cross curves\nDisplacement,KN (m) at angle of heel\n(t),20,30,40\n" + rows,
		"a corner":           "Displacement \\ Heel,20,30,40\n" + rows,
		"an empty corner":    ",20°,30°,40°\n" + rows,
		"Chinese":            "排水量(t),20度,30度,40度\n" + rows,
		"Russian":            "Водоизмещение, т;20°;30°;40°\n2150;3,5;4,6;5,25\n4620;2,7;4,05;5,1\n",
		"by draught":         "Draft (m),20,30,40\n4,2.7,4.05,5.1\n2,3.5,4.6,5.25\n",
		"by draught in mm":   "Draft (mm),20,30,40\n4000,2.7,4.05,5.1\n2000,3.5,4.6,5.25\n",
		"levers in cm":       "Displacement,KN 20° (cm),KN 30° (cm),KN 40° (cm)\n2150,350,460,525\n4620,270,405,510\n",
		"a unit in a title":  "KN in mm\nDisplacement,20,30,40\n2150,3500,4600,5250\n4620,2700,4050,5100\n",
		"a row a lever":      "Displacement,Heel,KN\n2150,20,3.5\n2150,30,4.6\n2150,40,5.25\n4620,20,2.7\n,30,4.05\n,40,5.1\n",
		"angles down":        "Heel (deg),2150,4620\n20,3.5,2.7\n30,4.6,4.05\n40,5.25,5.1\n",
		"angles on 2 pages":  "Displacement,20°,30°\n2150,3.5,4.6\n4620,2.7,4.05\n\nDisplacement,30°,40°\n2150,4.6,5.25\n4620,4.05,5.1\n",
		"angles in any turn": "Displacement,40,20,30\n2150,5.25,3.5,4.6\n4620,5.1,2.7,4.05\n",
	} {
		t.Run(name, func(t *testing.T) { same(t, read(t, tables.CrossCurves, file, withHydrostatics).CrossCurves, want) })
	}

	asks(t, tables.CrossCurves, "Draft,20,30,40\n4,2.7,4.05,5.1\n", lpp100, "hydrostatics", "")
	asks(t, tables.CrossCurves, "Displacement,20,30,40\n2150,350,460,525\n", lpp100, "unit:kn", "")
	asks(t, tables.CrossCurves, "Displacement,GZ 20°,GZ 30°\n2150,0.5,0.6\n", lpp100, "pole-height", "")
	asks(t, tables.CrossCurves, "Trim,Displacement,20,30\n-1,2150,3.5,4.6\n0,2150,3.5,4.6\n", lpp100, "trim-positive", "")
	same(t, read(t, tables.CrossCurves, "Assumed KG = 5.066 m\nDisplacement,20,30,40\n"+rows, lpp100).CrossCurves.PoleHeight, 5.066)

	_, err := tables.Read(t.Context(), tables.CrossCurves, []byte("Displacement,20,30,40\n2150,3.5,,5.25\n4620,2.7,4.05,5.1\n"), lpp100)
	expect.Error(t, err, "row 2", "KN at 30° is missing")
}

func TestLeversThatAreNotFromTheKeelAreNoticed(t *testing.T) {
	// KMT is 7.65 m at 4620 t, so a lever of 0.231 m at 5° is from a pole at 5 m.
	const file = "Displacement,5,10\n4620,0.231,0.47\n7300,0.183,0.37\n"
	_, err := tables.Read(t.Context(), tables.CrossCurves, []byte(file), withHydrostatics)
	expect.Error(t, err, "about 5.0")
}

func TestDigitisedPairsAreReadOffAtSharedDisplacements(t *testing.T) {
	// KN is 5 − Δ/2000 at 20°, and 7 − Δ/1000 at 30°.
	const file = "20 deg,,30 deg,\nX,Y,X,Y\n3000,3.5,1500,5.5\n1000,4.5,3500,3.5\n2000,4,,\n"
	rows := read(t, tables.CrossCurves, file, lpp100).CrossCurves.Rows
	same(t, []float64{rows[0].Displacement, rows[len(rows)-1].Displacement}, []float64{1500, 3000})
	for _, row := range rows {
		same(t, row.KN, []float64{5 - row.Displacement/2000, 7 - row.Displacement/1000})
	}
}

func TestCrossCurvesUseTheHydrostaticsInTheirOwnWorkbook(t *testing.T) {
	table := read(t, tables.CrossCurves, workbook("KN", tablestest.CrossCurves(), "Hydrostatics", tablestest.Hydrostatics()), tables.Options{})
	if same(t, table.CrossCurves.Rows[2].Displacement, tablestest.Displacement(4)); len(table.Slips) > 0 {
		t.Error(table.Slips)
	}
}

func TestAnglesAndLimits(t *testing.T) {
	const both = "Displacement,Deck edge immersion (deg),Downflooding angle (deg),Opening\n2150,40,61,Vent\n7300,12,33,Door\n"
	same(t, read(t, tables.FloodingAngles, both, withHydrostatics).Angles,
		[]model.AngleRow{{Draught: 2, Angle: 61, Opening: "Vent"}, {Draught: 6, Angle: 33, Opening: "Door"}})
	same(t, read(t, tables.DeckEdgeAngles, both, withHydrostatics).Angles, []model.AngleRow{{Draught: 2, Angle: 40}, {Draught: 6, Angle: 12}})
	same(t, read(t, tables.FloodingAngles, "Draught,Angle\n2,61\n6,33\n", lpp100).Angles, []model.AngleRow{{Draught: 2, Angle: 61}, {Draught: 6, Angle: 33}})

	const limits = "Displacement (t),Max KG (m),Min GM (m)\n7300,6.8,0.3\n2150,9,2.2\n"
	same(t, read(t, tables.MaximumKG, limits, lpp100).Limits, []model.LimitRow{{Displacement: 2150, Limit: 9}, {Displacement: 7300, Limit: 6.8}})
	same(t, read(t, tables.MinimumGM, limits, lpp100).Limits, []model.LimitRow{{Displacement: 2150, Limit: 2.2}, {Displacement: 7300, Limit: 0.3}})
}

func TestTheDatumOfWindageIsFoundFromItsMoment(t *testing.T) {
	// A side 100 m long and 10 m high.
	want := []model.WindageRow{{Draught: 2, Area: 800, CentroidHeight: 6}, {Draught: 4, Area: 600, CentroidHeight: 7}}
	for _, rows := range []string{"2,800,6\n4,600,7\n", "2,800,4\n4,600,3\n", "2,800,5\n4,600,5\n"} {
		same(t, read(t, tables.Windage, "Draught,Area,Centre\n"+rows, lpp100).Windage, want)
	}
	same(t, read(t, tables.Windage, "Draught,Area,Centre above waterline\n2,800,4\n", lpp100).Windage, want[:1])
	asks(t, tables.Windage, "Draught,Area,Centre\n2,800,4\n", lpp100, "height-from", "")
}

func TestOpeningsOnOneSideAreMirrored(t *testing.T) {
	same(t, read(t, tables.Openings, "Opening,X,Y,Z\nVent,70,6,11\nHatch,20,0,10\n", lpp100).Openings,
		[]model.Opening{{Name: "Vent", X: 70, Y: 6, Z: 11}, {Name: "Vent", X: 70, Y: -6, Z: 11}, {Name: "Hatch", X: 20, Z: 10}})
	same(t, read(t, tables.Openings, "Name,X,Y,Z\nVent,20F,6S,11\nDoor,30A,5P,10\n", lpp100).Openings,
		[]model.Opening{{Name: "Vent", X: 70, Y: 6, Z: 11}, {Name: "Door", X: 20, Y: -5, Z: 10}})
}
