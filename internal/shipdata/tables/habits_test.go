package tables_test

import (
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/tables"
)

func TestHeadingsAndNotesOfOtherYards(t *testing.T) {
	const aftOfMidship = "2,2150,-1.5,-0.8,11.2,75.5\n4,4620,-0.75,0.4,7.65,88\n6,7300,0.1,2.75,7.1,104.2\n"
	for _, file := range []string{
		"Tm,W,XCB,XCF,ZMT,MT1\n" + figures,
		"T м,D т,Xc,Абсцисса центра тяжести площади ватерлинии,Zm,Момент на 1 см\n1,2,3,4,5,6\n" + figures,
		"Draft,Displ,LCB mid (A+/F-),LCF mid (A+/F-),KMT,MCT 1 (m·t)\n" + aftOfMidship,
		"Note: (-) means forward of midship\n" + headings + aftOfMidship,
		"船中前为负，船中后为正\n" + headings + aftOfMidship,
		headings + "2,2150,舯前1.5,舯前0.8,11.2,75.5\n4,4620,舯前0.75,舯后0.4,7.65,88\n6,7300,舯后0.1,舯后2.75,7.1,104.2\n",
		"Draft (dm),Displ (1000 t),LCB,LCF,KMT,Moment to change trim 1 m (tm)\n20,2.15,51.5,50.8,11.2,7550\n40,4.62,50.75,49.6,7.65,8800\n60,7.3,49.9,47.25,7.1,10420\n",
		"Draft,Displ (kN),LCB,LCF,KMT,MTC\n=\"2\",21091.5,51.5,50.8,11.2,75.5\n4,45322.2,50.75,49.6,7.65,88\n6,71613,49.9,47.25,7.1,104.2\n",
	} {
		t.Run(file[:12], func(t *testing.T) { same(t, read(t, tables.Hydrostatics, file, lpp100).Hydrostatics, threeRows) })
	}
}

func TestATitleGivesOnlyItsKeywordsOwnFigure(t *testing.T) {
	for title, trim := range map[string]float64{
		"Table 3 - Trim 0.5 m by stern": 0.5, "Hydrostatics at 1.5 m trim by the stern": 1.5, "Ship 2456 trim by head 0.5 m": -0.5, "表3 静水力表 尾倾0.5m": 0.5,
		"1m by stern": 1, "Trim for this table: 2 aft": 2, "Table 4.1 for zero trim": 0, "Trim correction: see page 14": 0,
		"MCT = moment causing 1 cm trim": 0, "Trim is positive by the stern, Lpp 100 m": 0,
	} {
		got := read(t, tables.Hydrostatics, `"`+title+"\"\n"+headings+figures, lpp100).Trims()
		t.Run(title, func(t *testing.T) { same(t, got, []float64{trim}) })
	}
	same(t, read(t, tables.Hydrostatics, headings+figures, tables.Options{Name: "2a.csv"}).Trims(), []float64{0})
	for title, pole := range map[string]float64{
		"Table 5 for KG = 2": 2, "Assumed KG above baseline 2.5 m": 2.5, "GZ = KN - KG x sin(heel) as in table 7": 0, "Lightship KG 7.25 m": 0, "For KG see page 12": 0,
	} {
		got := read(t, tables.CrossCurves, title+"\nDisplacement,0,10,20\n2000,0,1.5,3\n4000,0,1.3,2.7\n", lpp100).CrossCurves.PoleHeight
		t.Run(title, func(t *testing.T) { same(t, got, pole) })
	}
	for _, above := range []string{
		"No.1 FO tank SG 0.85\nSnd,Vol,LCG,VCG,FSM", "HFO 3 density 0.85\nSnd,Vol,LCG,VCG,FSM", "Density of tank 1: 0.85\nSnd,Vol,LCG,VCG,FSM",
		"Density at 15 C 850 kg/m3\nSnd,Vol,LCG,VCG,FSM", "Dip,Cap.,CGX,CGZ,FSM (t·m at density 0.85)",
	} {
		got := read(t, tables.Tanks, above+"\n1,60,70,0.5,153\n2,120,70,1,153\n", lpp100).Spaces[0].Table[0].Inertia
		t.Run(above, func(t *testing.T) { same(t, got, 180.0) })
	}
}

func TestCrossCurvesOfOtherYards(t *testing.T) {
	want := model.CrossCurves{Heel: []float64{0, 10, 20}, Rows: []model.CrossCurveRow{
		{Displacement: 2000, KN: []float64{0, 1.5, 3}}, {Displacement: 4000, KN: []float64{0, 1.3, 2.7}},
	}}
	same(t, read(t, tables.CrossCurves, "KN\n,0,10,20\n2000,0,1.5,3\n4000,0,1.3,2.7\n", lpp100).CrossCurves, want)
	want.PoleHeight = 2
	same(t, read(t, tables.CrossCurves, "displacement,poleHeight,0,10,20\n2000,2,0,1.5,3\n4000,2,0,1.3,2.7\n", lpp100).CrossCurves, want)
	asks(t, tables.CrossCurves, "Displacement,0,10,20,20\n2000,0,1.5,3,3.2\n4000,0,1.3,2.7,2.9\n", lpp100, "column", "")
}

func TestARowOutOfStepWithItsHeadingsIsRefused(t *testing.T) {
	_, err := tables.Read(t.Context(), tables.Loads, []byte("space,mass\nhold-1,5,000\n"), lpp100)
	expect.Error(t, err, "row 2", "3 cells under 2 headings")
	_, err = tables.Read(t.Context(), tables.Hydrostatics, []byte(headings+strings.Replace(figures, "4620", "4,620", 1)), lpp100)
	expect.Error(t, err, "row 3", "7 cells under 6 headings")
}

func TestNothingInAListIsCountedTwice(t *testing.T) {
	const heading, rows = "Item,Weight,LCG,TCG,VCG\n", "Crane,40,80,CL,12\nCoils,60,30,2,3\n"
	want := []model.Weight{{Name: "Crane", Mass: 40, LCG: 80, VCG: 12}, {Name: "Coils", Mass: 60, LCG: 30, TCG: 2, VCG: 3}}
	for _, file := range []string{
		heading + rows + ",100,50,1.2,6.6\n",
		heading + "1,2,3,4,5\n" + rows + "Total on deck,100,50,1.2,6.6\n",
		heading + "Light ship,900,45,0,7\n" + rows + "Deadweight,100,50,1.2,6.6\nDisplacement,1000,45.5,0.1,7\n",
		"Item,Weight,Unit,LCG,TCG,VCG\nCrane,40000,kg,80,0 C,12\nCoils,60,t,30,2,3\n",
	} {
		same(t, read(t, tables.Loads, file, lpp100).Weights, want)
	}
	same(t, read(t, tables.Loads, "Tank,Filling\n-,%\nwb-1,50\n", lpp100).Loads, []model.Load{{Space: "wb-1", Percent: new(50.0)}})
	_, err := tables.Read(t.Context(), tables.Loads, []byte("Item,Weight,LCG,TCG,VCG above deck\n"+rows), lpp100)
	expect.Error(t, err, "VCG is missing")
	_, err = tables.Read(t.Context(), tables.Loads, []byte("space,mass\nhold-1,-5\n"), lpp100)
	expect.Error(t, err, "row 2", "negative")
}

func TestATankWithoutCentresAsksForEach(t *testing.T) {
	const file = "Sounding,Volume\n0,0\n1,60\n2,120\n"
	o := lpp100
	for _, answer := range [][2]string{{"lcg", "30"}, {"vcg", "1"}, {"tcg", "-4"}, {"inertia", "180"}} {
		o = asks(t, tables.Tanks, file, o, answer[0], answer[1])
	}
	same(t, read(t, tables.Tanks, file, o).Spaces[0].Table[1], model.CapacityRow{Sounding: 1, Volume: 60, LCG: 30, TCG: -4, VCG: 1, Inertia: 180})
	asks(t, tables.Tanks, workbook("WB 1", file, "WB 2", file), o, "lcg:WB 1", "")
	asks(t, tables.Tanks, "Tank: WB 2 (P)\nSounding,Volume,LCG,VCG,Inertia\n1,60,70,0.5,180\n", lpp100, "tcg", "")
}

func TestLetteredTextInAWorkbookNeedsNoQuestion(t *testing.T) {
	file := workbook("WB 1", "Sounding,Volume,LCG,VCG,Inertia\n1,60,20.125A,0.5,180\n2,120,20.250A,1,180")
	same(t, read(t, tables.Tanks, file, lpp100).Spaces[0].Table[1].LCG, 29.75)
	file = workbook("WB 1", "Sounding,Volume,LCG (m),VCG,Inertia\n1,60,A 20.125,0.5,180\n2,120,A 20.250,1,180")
	same(t, read(t, tables.Tanks, file, lpp100).Spaces[0].Table[1].LCG, 29.75)
}
