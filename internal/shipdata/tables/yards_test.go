package tables_test

import (
	"archive/zip"
	"fmt"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
)

// The tank of these tests holds 100 m³ a metre. A metre of trim by the stern takes 5 m³ off a reading,
// and a degree of heel to starboard adds 2.
const (
	centres   = "LCG,TCG,VCG,Inertia\n"
	evenKeel  = "WB 2\nSounding (m),Volume (m3)," + centres + "0,0,70,0,0,400\n1,100,70,0,0.5,400\n2,200,70,0,1,400\n3,300,70,0,1.5,0\n"
	threeWide = "0,5,0,0,70,0,0,400\n1,105,100,95,70,0,0.5,400\n2,205,200,195,70,0,1,400\n3,300,300,295,70,0,1.5,0\n"
	byTrim    = "WB 2\nSounding,Trim=-1,Trim=0,Trim=1," + centres + threeWide
	byHeel    = "\nHeel correction (m3)\nSounding (m),1° P,1° S\n1,-2,2\n2,-2,2\n"

	capacityPlan = "BALLAST\nCompartment,Frames,Capacity 100% (m3),Weight (t),LCG,TCG,VCG,Max FSM (t.m)\n" +
		"No.1 (P),60-80,200,205,70,-4,1,410\nNo.1 (S),60-80,200,205,70,4,1,410\nTotal ballast,,400,410,70,0,1,820\n" +
		"FUEL OIL\nNo.5,20-30,100,90,20,0,2,90\nNo.1 Hold,40-60,900,,50,0,5,\n"

	soundingBook = "Tank ident: T1\nTank descr: NO.2 W.B TK\nContents : Water Ballast (WB, RHO = 1.02)\n" +
		"Aft end x = 60.0 m (at frame 80)\nFore end x = 80.0 m\nSounding pipe\nx = 79.0 m\n" +
		"----------sounding\nTr=0 Tr=-1 Tr=1 FILL L.C.G T.C.G V.C.G IMOM\nCM m3 m3 m3 m m m m4\n----------\n" +
		"0.00 0.00\n5.00 0.0 70.00 0.00 0.00 400.0\n50\n50.00 45.00 55.00 16.7 70.00 0.00 0.25 400.0\n" +
		"Example Yard SOUNDING TABLE Page 3\n" +
		"100 100.00 95.00 105.00\n200 200.00 195.00 205.00\n33.3 70.00 0.00 0.50 400.066.7 70.00 0.00 1.00 400.0\n" +
		"4\n300 300.00 295.00 300.00 100.0 70.00 0.00 1.50 0.0\n"
)

// shownAt lists what soundings of 1 and 2 m show at each trim, and what is added for each heel.
func shownAt(space model.Space) (all []string) {
	for _, r := range space.Table {
		if r.Sounding == 1 || r.Sounding == 2 {
			all = append(all, fmt.Sprint("trim ", r.TrimByStern, ": ", r.Volume))
		}
	}
	for _, c := range space.HeelCorrections {
		if c.Sounding == 1 || c.Sounding == 2 {
			all = append(all, fmt.Sprint("heel ", c.Heel, ": ", c.Volume))
		}
	}
	return all
}

var (
	shownLevel  = []string{"trim 0: 100", "trim 0: 200"}
	shownByTrim = append(slices.Clip(shownLevel), "trim -1: 105", "trim -1: 205", "trim 1: 95", "trim 1: 195")
	shownByHeel = []string{"heel -1: -2", "heel -1: -2", "heel 1: 2", "heel 1: 2"}
)

func TestEveryWayOfGivingTrims(t *testing.T) {
	wide := func(headings string) string { return "WB 2\n" + headings + threeWide }
	for name, file := range map[string]string{
		"signed":           byTrim,
		"by the head":      wide("Sounding,Tr=1,Tr=0,Tr=-1," + centres),
		"words":            wide("Sounding,1 m by head,Even keel,1 m by stern," + centres),
		"letters":          wide("Sounding,1.0F,E.K.,1.0A," + centres),
		"symbols":          wide("H,V (t=-1),V (t=0),V (t=1)," + centres),
		"centimetres":      wide("Sounding,Trim -100 cm,Trim 0 cm,Trim 100 cm," + centres),
		"Chinese":          wide("测深(m),首倾1m,平浮,尾倾1m," + centres),
		"Russian":          wide("Уровень,Дифферент -1,Дифферент 0,Дифферент 1," + centres),
		"spanned":          wide("Sounding,Volume at trim by the stern,,," + centres + "m,-1,0,1,m,m,m,m4\n"),
		"spanned above":    wide(",,Trim (m),\nSounding,-1,0,1," + centres),
		"spanned by sides": wide("Sounding,Trim by head,Even keel,Trim by stern," + centres + "m,1.0,0.0,1.0,m,m,m,m4\n"),
		"brackets":         wide("Sounding,Volume at trim,,," + centres + "m,(1),0e0,１,m,m,m,m4\n"),
		"padded":           strings.NewReplacer(",", " ", "\n", "   \n").Replace(byTrim),
		"key last": "Trim (m),,,,,,,\n1,0,-1,LCG,TCG,VCG,Inertia,Sounding\n" +
			"95,100,105,70,0,0.5,400,1\n195,200,205,70,0,1,400,2\n",
		"titled": wide("Volumes (m3) by trim\nSounding,-1,0,1," + centres),
		"spaces": strings.ReplaceAll(wide("Sounding,Trim -1,Trim 0,Trim 1,"+centres), ",", " "),
		"masses": "SG 0.5\nSounding,Trim -1 (t),Trim 0 (t),Trim 1 (t)," + centres +
			"1,52.5,50,47.5,70,0,0.5,400\n2,102.5,100,97.5,70,0,1,400\n",
		"a column": "Trim,Sounding,Volume," + centres + "1,1,95,69,0,0.5,400\n1,2,195,69,0,1,400\n" +
			"0,1,100,70,0,0.5,400\n0,2,200,70,0,1,400\n-1,1,105,,,,\n-1,2,205,,,,\n",
		"a table each": evenKeel + "\nTrim 1 m by the stern\nSounding,Volume," + centres + "1,95,69,0,0.5,400\n2,195,69,0,1,400\n" +
			"\nTrim 1 m by the head\nSounding,Volume," + centres + "1,105,71,0,0.5,400\n2,205,71,0,1,400\n",
		"volumes apart":        evenKeel + "\nSounding,Trim -1,Trim 0,Trim 1\n1,105,100,95\n2,205,200,195\n",
		"corrections":          evenKeel + "\nTrim correction (m3)\nSounding (m),-1,0,1\n1,5,0,-5\n2,5,0,-5\n",
		"corrections to level": evenKeel + "\nWB 2: trim correction in mm\nSounding (cm),-1,1\n100,50,-50\n200,50,-50\n",
		"and to ullage":        evenKeel + "\nTrim correction (cm)\nUllage (m),1 m fwd,1 m aft\n2,-5,5\n1,-5,5\n",
		"on their own sheet":   workbook("WB 2", evenKeel[5:], "WB 2 trim corrections", "Sounding,Trim -1 (m3),Trim 1 (m3)\n1,5,-5\n2,5,-5"),
	} {
		t.Run(name, func(t *testing.T) {
			table := read(t, tables.Tanks, file, lpp100)
			same(t, len(table.Spaces), 1)
			same(t, shownAt(table.Spaces[0]), shownByTrim)
			if len(table.Slips) > 0 || strings.Contains(told(table), "passed over") {
				t.Error(told(table))
			}
		})
	}
	stated := read(t, tables.Tanks, "Trim is positive by the head\n"+byTrim, lpp100)
	same(t, shownAt(stated.Spaces[0])[2], "trim -1: 95")
}

func TestEveryWayOfGivingHeels(t *testing.T) {
	for name, more := range map[string]string{
		"letters":  byHeel,
		"signed":   "\nHeel correction (m3)\nSounding,-1,0,1\n1,-2,0,2\n2,-2,0,2\n",
		"stated":   "\nHeel is positive to port\nSounding,Heel 1 (m3),Heel -1 (m3)\n1,-2,2\n2,-2,2\n",
		"spanned":  "\nSounding,Heel to port (cm),Heel to starboard (cm)\nm,1°,1°\n1,-2,2\n2,-2,2\n",
		"volumes":  "\nSounding,List 1 deg port,List 1 deg stbd\n1,98,102\n2,198,202\n",
		"Chinese":  "\n横倾修正 (m³)\n测深,左倾1°,右倾1°\n1,-2,2\n2,-2,2\n",
		"two runs": byHeel[:len(byHeel)-7] + "\nSounding (m),1° P,1° S\n1,-2,2\n2,-2,2\n",
		"a table each": "\nWB 2\nHeel 1° to port\nSounding,Volume," + centres + "1,98,70,0,0.5,400\n2,198,70,0,1,400\n" +
			"\nWB 2\nHeel 1° to starboard\nSounding,Volume," + centres + "1,102,70,0,0.5,400\n2,202,70,0,1,400\n",
	} {
		t.Run(name, func(t *testing.T) {
			got := read(t, tables.Tanks, evenKeel+more+"\n"+strings.Replace(evenKeel, "WB 2", "WB 3", 1), lpp100).Spaces
			same(t, len(got), 2)
			same(t, shownAt(got[0]), slices.Concat(shownLevel, shownByHeel))
			same(t, shownAt(got[1]), shownLevel)
		})
	}
}

func TestWhatATableByTrimLeavesOpenIsAsked(t *testing.T) {
	unitless := evenKeel + strings.Replace(byHeel, " (m3)", "", 1)
	chosen := asks(t, tables.Tanks, unitless, lpp100, "unit:heel-correction", "cm")
	same(t, shownAt(read(t, tables.Tanks, unitless, chosen).Spaces[0])[2:], shownByHeel)

	opposed := byTrim + "\nWB 3\nSounding,Trim=1,Trim=0,Trim=-1," + centres + threeWide

	untitled := evenKeel + "\nSounding,Volume," + centres + "0.5,45,70,0,0.3,400\n1.5,145,70,0,0.8,400\n2.5,245,70,0,1.3,400\n"
	asks(t, tables.Tanks, untitled, lpp100, "trim-of:3", "")

	_, err := tables.Read(t.Context(), tables.Tanks, []byte(strings.Replace(byTrim, "Trim=-1", "Trim=1", 1)),
		asks(t, tables.Tanks, opposed, lpp100, "trim-positive", "stern"))
	expect.Error(t, err, "twice")
	_, err = tables.Read(t.Context(), tables.Tanks, []byte(strings.Replace(byTrim, "195", "l95", 1)), lpp100)
	expect.Error(t, err, "row 5", "Trim=1")
	tells(t, read(t, tables.Tanks, evenKeel+"\nWB 9"+byHeel, lpp100), "passed over", "WB 9")
}

func TestASlipAtATrimIsNamedAndCanBeRetyped(t *testing.T) {
	file := "Sounding,Trim=0,Trim=1," + centres
	for s := 1; s < 9; s++ {
		file += fmt.Sprintf("%d,%d,%d,70,0,%v,400\n", s, 100*s, 100*s-5, float64(s)/2)
	}
	file = strings.Replace(file, "395", "935", 1)
	slips := read(t, tables.Tanks, file, lpp100).Slips
	if len(slips) != 1 || slips[0].Row != 5 || len(slips[0].Cells) != 1 {
		t.Fatal(slips)
	}
	mended := read(t, tables.Tanks, file, tables.Options{Lpp: 100, Answers: files.Answers{slips[0].Cells[0].Flag: "395"}})
	same(t, []float64{float64(len(mended.Slips)), mended.Spaces[0].Table[8+3].Volume}, []float64{0, 395})
}

func TestASoundingBookIsMended(t *testing.T) {
	table := read(t, tables.Tanks, soundingBook, lpp100)
	same(t, len(table.Spaces), 1)
	tank := table.Spaces[0]
	same(t, fmt.Sprint(tank.ID, "|", tank.Name, "|", tank.Kind, "|", tank.Density, *tank.Aft, *tank.Fwd, len(tank.Table)),
		"T1|NO.2 W.B TK|ballast|1.02 60 80 15")
	// Its pipe stands forward, so that a reading shows more by the stern.
	same(t, shownAt(tank), []string{"trim 0: 100", "trim 0: 200", "trim -1: 95", "trim -1: 195", "trim 1: 105", "trim 1: 205"})
	tells(t, table, "places of the pipes", "lost its sounding", "halves", "page number", "FILL")
}

func TestAnUllageKeepsItsOwnHeight(t *testing.T) {
	for _, levels := range [][3]string{{"Ullage", "9", "7"}, {"Sounding,Ullage", "0,9", "2,7"}} {
		file := levels[0] + ",Volume," + centres + levels[1] + ",0,70,0,0,400\n" + levels[2] + ",200,70,0,1,400\n"
		tank := read(t, tables.Tanks, file, lpp100).Spaces[0]
		same(t, []float64{tank.UllageHeight, tank.Table[1].Sounding}, []float64{9, 2})
	}
}

func TestACapacityPlan(t *testing.T) {
	table := read(t, tables.Tanks, capacityPlan, lpp100)
	full := func(name string, kind model.Kind, density float64, row model.CapacityRow) model.Space {
		return model.Space{ID: name, Name: name, Kind: kind, Density: density, Table: []model.CapacityRow{row}}
	}
	same(t, table.Spaces, []model.Space{
		full("No.1 (P)", model.Ballast, 1.025, model.CapacityRow{Volume: 200, LCG: 70, TCG: -4, VCG: 1, Inertia: 400}),
		full("No.1 (S)", model.Ballast, 1.025, model.CapacityRow{Volume: 200, LCG: 70, TCG: 4, VCG: 1, Inertia: 400}),
		full("No.5", model.Fuel, 0.9, model.CapacityRow{Volume: 100, LCG: 20, VCG: 2, Inertia: 100}),
		full("No.1 Hold", model.Hold, 0, model.CapacityRow{Volume: 900, LCG: 50, VCG: 5}),
	})
	tells(t, table, "sum of other rows: row 5", "only when full")

	_, err := tables.Read(t.Context(), tables.Tanks, []byte(strings.Replace(capacityPlan, "2,90\n", "2,\n", 1)), lpp100)
	expect.Error(t, err, "row 7", "missing")
	asks(t, tables.Tanks, "Tank,Volume,LCG,TCG,VCG\nWB 1,200,70,0,1\n", lpp100, "free-surface", "")
	asks(t, tables.Tanks, "Tank,Fill %,Volume,"+centres+"WB 1,50,100,70,0,0.5,400\n", lpp100, "column", "")
	asks(t, tables.Tanks, "Tank,Zork,Volume,"+centres+"WB 1,1,100,70,0,0.5,400\nWB 1,2,200,70,0,1,400\n", lpp100, "column", "")
}

func TestAColumnOfZerosIsASlipUntilItIsGiven(t *testing.T) {
	const file = "Sounding,Volume," + centres + "1,100,70,0,0,0\n2,200,70,0,0,0\n"
	same(t, len(read(t, tables.Tanks, file, tables.Options{Lpp: 100, Name: "WB 1 (P).csv"}).Slips), 3)
	given := read(t, tables.Tanks, file, tables.Options{Lpp: 100, Answers: files.Answers{"vcg": "1", "inertia": "400"}})
	same(t, len(given.Slips), 0)
	same(t, given.Spaces[0].Table[0], model.CapacityRow{Sounding: 1, Volume: 100, LCG: 70, VCG: 1, Inertia: 400})
}

func TestEveryWayOfGivingLimitsByTrim(t *testing.T) {
	want := []model.LimitRow{
		{TrimByStern: -1, Draught: 3, Limit: 7.4},
		{Draught: 3, Limit: 7.6}, {Draught: 5, Limit: 7.2}, {TrimByStern: 1, Draught: 3, Limit: 7.8}, {TrimByStern: 1, Draught: 5, Limit: 7},
	}
	const wide = "3,7.4,7.6,7.8\n5,,7.2,7\n"
	for name, file := range map[string]string{
		"a column": "Trim by the stern,Draught,Max KG\n1,3,7.8\n1,5,7\n0,3,7.6\n0,5,7.2\n-1,3,7.4\n",
		"titles": "Trim 1 m by the head\nDraught,Max KG\n3,7.4\nEven keel\nDraught,Max KG\n3,7.6\n5,7.2\n" +
			"Trim 1 m by the stern\nDraught,Max KG\n3,7.8\n5,7\n",
		"sheets":   workbook("1 fwd", "Draught,Max KG\n3,7.4", "0", "Draught,Max KG\n3,7.6\n5,7.2", "1 aft", "Draught,Max KG\n3,7.8\n5,7"),
		"headings": "Draught,Max KG 1 m by head,Max KG even keel,Max KG 1 m by stern\n" + wide,
		"plain":    "Draught,Max KG 1 m by head,Max KG,Max KG 1 m by stern\n" + wide,
		"spanned":  "Draught,Max KG (m) at trim by the stern,,\nm,-1,0,1\n" + wide,
		"titled":   "Maximum KG. Trim is positive by the stern\nDraught,Trim -1,Trim 0,Trim 1\n" + wide,
	} {
		t.Run(name, func(t *testing.T) { same(t, read(t, tables.MaximumKG, file, lpp100).Limits, want) })
	}
	asks(t, tables.MaximumKG, "Draught,Trim -1,Trim 0,Trim 1\n"+wide, lpp100, "trim-positive", "")
	asks(t, tables.MaximumKG, "Minimum GM\nDraught,Trim -1,Trim 0,Trim 1\n"+wide, lpp100, "column", "")
	asks(t, tables.MaximumKG, "Draught,Max KG\n3,7.6\n4,7.4\n5,7.2\nDraught,Max KG\n2.9,7.8\n3.9,7.6\n4.9,7\n", lpp100, "trim-of:2", "")
}

// boxMesh is a tank of 20 × 2 × 6 m as OBJ, with its corner at x, 6, 1 and in a unit of some metres.
func boxMesh(x, unit float64) (text string) {
	for i := range 8 {
		text += fmt.Sprintln("v", (x+float64(20*(i&1)))/unit, float64(6+(i&2))/unit, (1+1.5*float64(i&4))/unit)
	}
	return text + "f 1 3 4 2\nf 5 6 8 7\nf 1 2 6 5\nf 3 7 8 4\nf 1 5 7 3\nf 2 4 8 6\n"
}

func TestATankMesh(t *testing.T) {
	named := tables.Options{Lpp: 100, Name: "Wing WB 3 (P).obj"}
	for _, unit := range []float64{1, 0.001, 0.3048} {
		table := read(t, tables.Tanks, boxMesh(70, unit), named)
		tells(t, table, "240.0 m³", "LCG 80.00", "TCG -7.00", "VCG 4.00")
		same(t, table.Spaces[0].Kind, model.Ballast)
	}
	nameless := tables.Options{Lpp: 100}
	chosen := asks(t, tables.Tanks, boxMesh(-30, 1), nameless, "origin", "midship")
	chosen = asks(t, tables.Tanks, boxMesh(-30, 1), chosen, "y-positive", "starboard")
	tells(t, read(t, tables.Tanks, boxMesh(-30, 1), chosen), "LCG 30.00", "TCG 7.00")
	// In millimetres it would be a small tank right aft.
	tells(t, read(t, tables.Tanks, boxMesh(70, 0.01), asks(t, tables.Tanks, boxMesh(70, 0.01), named, "unit:mesh", "cm")), "240.0 m³")
	asks(t, tables.Tanks, boxMesh(70, 1e-6), named, "unit:mesh", "")
	named.Answers = files.Answers{"unit:mesh": "m"}
	_, err := tables.Read(t.Context(), tables.Tanks, []byte(boxMesh(70, 0.001)), named)
	expect.Error(t, err, "far outside")
}

func TestAnArchiveOfMeshes(t *testing.T) {
	var packed strings.Builder
	archive := zip.NewWriter(&packed)
	for _, file := range [][2]string{{"WB 1 (P).obj", boxMesh(70, 0.001)}, {"WB 2 (P).obj", boxMesh(50, 0.001)}, {"notes.txt", "y"}} {
		member, _ := archive.Create(file[0])
		fmt.Fprint(member, file[1])
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	table := read(t, tables.Tanks, packed.String(), lpp100)
	same(t, len(table.Spaces), 2)
	tells(t, table, "WB 1 (P) holds 240.0 m³, at LCG 80.00", "WB 2 (P) holds 240.0 m³, at LCG 60.00", "notes.txt")
}
