package tables_test

import (
	"fmt"
	"strings"
	"testing"

	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/tablestest"
)

// told is all that the user is told of a reading.
func told(table *tables.Table) string {
	text := fmt.Sprintln(table.Notes, table.Slips)
	for _, s := range table.Settled {
		text += fmt.Sprintln(s.Ask, s.Label(), s.Why)
	}
	return text
}

func tells(t *testing.T, table *tables.Table, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(told(table), phrase) {
			t.Errorf("no %q in %s", phrase, told(table))
		}
	}
}

// withColumn adds a column at the right of a table: its heading, and then its cells over and over.
func withColumn(table, heading string, cells ...string) string {
	lines := strings.Split(strings.TrimSpace(table), "\n")
	for i := range lines {
		if i == 0 {
			lines[i] += "," + heading
		} else {
			lines[i] += "," + cells[(i-1)%len(cells)]
		}
	}
	return strings.Join(lines, "\n") + "\n"
}

func TestEveryColumnOfFiguresIsUsedOrNamed(t *testing.T) {
	for kind, file := range map[tables.Kind]string{
		tables.Hydrostatics:   headings + figures,
		tables.CrossCurves:    "Displacement,0,10,20\n2000,0,1.5,3\n4000,0,1.3,2.7\n",
		tables.Tanks:          "Sounding,Volume,LCG,TCG,VCG,Inertia\n1,60,70,0,0.5,180\n2,120,70,0,1,180\n",
		tables.Loads:          "Item,Mass,LCG,TCG,VCG\nCrane,42,70,0,14\n",
		tables.Openings:       "Opening,X,Y,Z\nVent,70,6,11\n",
		tables.FloodingAngles: "Draught,Angle\n2,61\n4,33\n",
		tables.MaximumKG:      "Draught,Max KG\n2,9\n4,7\n",
	} {
		if plain := told(read(t, kind, file, lpp100)); strings.Contains(plain, "not used") {
			t.Errorf("%s: %s", kind, plain)
		}
		tells(t, read(t, kind, withColumn(withColumn(file, "Zork", "77"), "", "88"), lpp100), "“Zork”", "(no heading)")
	}
	two := workbook("Hydro", headings+figures, "Frames", "Frame,Spacing,Distance\n1,0.6,0.6\n2,0.6,1.2")
	tells(t, read(t, tables.Hydrostatics, two, lpp100), "passed over", "Frames")
}

func TestOfTwoColumnsOneIsChosenForAReasonOrAskedFor(t *testing.T) {
	fresh := read(t, tables.Hydrostatics, withColumn(headings+figures, "Displ FW", "2098", "4507", "7122"), lpp100)
	same(t, fresh.Hydrostatics, threeRows)
	tells(t, fresh, "the other is for fresh water", "G “Displ FW”")

	ends := withColumn(strings.Replace(headings, "Draught", "Draft fwd", 1)+figures, "Draft aft", "2.5", "4.5", "6.5")
	chosen := asks(t, tables.Hydrostatics, ends, lpp100, "use:draught", "G")
	same(t, read(t, tables.Hydrostatics, ends, chosen).Hydrostatics[0].Draught, 2.5)

	twice := withColumn(strings.Replace(headings, "Draught", "Draft (m)", 1)+figures, "Draft (cm)", "200", "400", "600")
	same(t, read(t, tables.Hydrostatics, twice, lpp100).Hydrostatics, threeRows)
}

func TestAUnitIsReadOnceAndMustFitItsFigures(t *testing.T) {
	for _, head := range []string{
		"Draught (m),Displacement (t),LCB (m),LCF [m],KMT m,MTC (t.m/cm)\nm,t,m,m,(m),t.m/cm\n",
		"Draught (m) (m),Displacement,LCB,LCF,KMT,MTC\n",
	} {
		same(t, read(t, tables.Hydrostatics, head+figures, lpp100).Hydrostatics, threeRows)
	}
	for heading, flag := range map[string]string{"Draught": "unit:draught", "KMT": "unit:kmt", "LCB": "unit:lcb"} {
		file := strings.Replace(headings, heading, heading+" (mm)", 1) + figures
		same(t, read(t, tables.Hydrostatics, file, asks(t, tables.Hydrostatics, file, lpp100, flag, "m")).Hydrostatics, threeRows)
	}
	const inFeet = "Draught (m),Displacement,LCB,LCF,KB,KMT,MTC\n10,3000,51,50,1.6,9,75\n20,7000,50,48,3.2,7,100\n"
	asks(t, tables.Hydrostatics, inFeet, lpp100, "unit:draught", "ft")
	asks(t, tables.Loads, "Item,Mass,LCG (m),VCG (m)\nCrane,42,70,1400\n", lpp100, "unit:vcg", "cm")
	asks(t, tables.Loads, "Tank,Volume,Density (kg/m3)\nWB1P,42,1.025\n", onBoard, "unit:density", "t/m3")
	asks(t, tables.Loads, "Tank,Fill (%)\nWB1P,0.5\n201,0.98\n", onBoard, "unit:percent", "fraction")
	same(t, *read(t, tables.Loads, "Tank,Fill\nWB1P,0.5%\n", onBoard).Loads[0].Percent, 0.5)
}

func TestTablesForDifferentTrimsAreNeverMerged(t *testing.T) {
	const level, trimmed = "3,50\n4,44\n5,38\n6,30\n", "2.98,47\n3.98,41\n4.98,35\n5.98,27\n"
	const head = "Draught,Flooding angle\n"
	for file, second := range map[string]string{
		head + level + "Tr 1\n" + head + trimmed: "8", head + level + "\n" + trimmed: "7",
		head + level + head + strings.NewReplacer("2.98", "3", "3.98", "4").Replace(trimmed): "7",
	} {
		o := asks(t, tables.FloodingAngles, file, asks(t, tables.FloodingAngles, file, lpp100, "trim-of:2", "0"), "trim-of:"+second, "1")
		table := read(t, tables.FloodingAngles, file, o)
		same(t, table.Trims(), []float64{0, 1})
		same(t, table.Angles[4].Angle, 47.0)
	}
	const levers = "Displacement,0,10,20\n2000,0,1.5,3\n4000,0,1.3,2.7\nDisplacement,0,10,20\n2040,0,1.6,3.1\n4050,0,1.4,2.8\n"
	asks(t, tables.CrossCurves, levers, lpp100, "trim-of:2", "0")
	// Pages that follow one another, and a finer table that agrees, are one table.
	same(t, len(read(t, tables.FloodingAngles, head+level+head+"6,30\n7,22\n", lpp100).Angles), 5)
	same(t, len(read(t, tables.FloodingAngles, head+level+head+"4,44\n4.5,41\n5,38\n", lpp100).Angles), 5)
}

func TestAFileCutShortIsNoticed(t *testing.T) {
	whole := strings.TrimSpace(withColumn(headings+figures, "TPC", "12.10", "12.85", "13.95"))
	if table := read(t, tables.Hydrostatics, whole, lpp100); len(table.Slips) > 0 {
		t.Error(table.Slips)
	}
	for cut := strings.LastIndexByte(whole, '\n') + 2; cut < len(whole); cut++ {
		table, err := tables.Read(t.Context(), tables.Hydrostatics, []byte(whole[:cut]), lpp100)
		if err == nil {
			tells(t, table, "cut short")
		} else {
			expect.Error(t, err, "row 4", "cut short")
		}
	}
	tells(t, read(t, tables.Hydrostatics, "Page 1 of 3\n"+headings+figures, lpp100), "only 1 of its 3 pages")
}

func TestThousandsPartedBySpaces(t *testing.T) {
	for _, space := range []string{" ", "\u00A0", "\u202F"} {
		rows := strings.NewReplacer(",", " ", "2150", "2"+space+"150", "4620", "4"+space+"620", "7300", "7"+space+"300").Replace(headings + figures)
		same(t, read(t, tables.Hydrostatics, rows, lpp100).Hydrostatics, threeRows)
	}
	same(t, read(t, tables.Hydrostatics, "T W LCB LCF KMT MTC\n2 215 51 50 11 175\n4 462 50 49 7 188\n", lpp100).Hydrostatics[1].Displacement, 462.0)
}

func TestATrimOrADensityInAHeading(t *testing.T) {
	byTrim := withColumn(strings.Replace(headings, "KMT", "KMT (trim 0)", 1)+figures, "KMT (trim -1)", "11.5", "7.9", "7.3")
	table := read(t, tables.Hydrostatics, byTrim, lpp100)
	same(t, table.Hydrostatics, threeRows)
	tells(t, table, "it is for an even keel", "G “KMT (trim -1)”")
	fresh := strings.Replace(headings, "Displacement", "Displacement (t) at 1.000", 1) + figures
	same(t, read(t, tables.Hydrostatics, fresh, lpp100).Density, 1.0)
}

func TestALeverMissingAtTheEdgeIsAskedAbout(t *testing.T) {
	const file = "Displacement,10,20,30\n3000,1.5,3,4\n4000,1.4,2.8,\n5000,1.3,2.6,3.6\n"
	table := read(t, tables.CrossCurves, file, asks(t, tables.CrossCurves, file, lpp100, "missing-lever", "leave-out"))
	same(t, len(table.CrossCurves.Rows), 2)
	tells(t, table, "4000 t", "left out")
}

func TestATankInAnArchiveKeepsItsFilesName(t *testing.T) {
	tank := tablestest.Tank(70, 0)
	for name, data := range map[string][]byte{
		"WB1.csv.gz": tablestest.Gzip([]byte(tank)), "tanks.zip": tablestest.Zip(map[string]string{"a/WB1.csv": tank}),
	} {
		same(t, read(t, tables.Tanks, string(data), tables.Options{Lpp: 100, Name: name}).Spaces[0].ID, "WB1")
	}
	both := tablestest.Zip(map[string]string{"WB1.csv": tank, "WB2.csv": tablestest.Tank(80, 0)})
	spaces := read(t, tables.Tanks, string(both), lpp100).Spaces
	same(t, map[string]float64{spaces[0].ID: spaces[0].Table[1].LCG, spaces[1].ID: spaces[1].Table[1].LCG}, map[string]float64{"WB1": 70, "WB2": 80})
}

func TestARowWithASpoiltKeyIsNoTitle(t *testing.T) {
	for _, key := range []string{"NaN", "#DIV/0!", "about 3.5"} {
		_, err := tables.Read(t.Context(), tables.FloodingAngles, []byte("Draught,Angle\n3,52\n"+key+",50\n4.5,44\n"), lpp100)
		expect.Error(t, err, "row 3", "Draught")
		_, err = tables.Read(t.Context(), tables.CrossCurves, []byte("disp,angle,kn\n"+key+",0,0\n5280,5,0.9\n5280,10,1.9\n"), lpp100)
		expect.Error(t, err, "row 2")
	}
}
