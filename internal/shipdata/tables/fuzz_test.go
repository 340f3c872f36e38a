package tables_test

import (
	"encoding/json"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/tablestest"
)

var kinds = []tables.Kind{
	tables.Hydrostatics, tables.CrossCurves, tables.Tanks, tables.Loads, tables.Openings, tables.FloodingAngles, tables.Windage, tables.MaximumKG,
	tables.StrengthLimits, tables.Distribution, tables.Bonjean, tables.Sensors, tables.DamageCases, tables.Stacks,
	tables.Containers,
	tables.MassLimits,
}

// seeds are by kind.
var seeds = [][]string{
	{tablestest.Hydrostatics(), russian + european, "Trim 1 m aft\n" + chinese + signed, "Draught,2,4\nVolume,9,19\nLCB,1F,2A\nLCF,1,2\nBM,3,2\nKB,1,2\nKML,90,50\n"},
	{tablestest.CrossCurves(), "5 deg,,10 deg,\nX,Y,X,Y\n1000,1,900,2\n3000,0.8,3100,1.5\n", "KG=2\nTrim,Displacement,Heel,KN\n1,2150,5,1\n1,2150,9,2\n"},
	{tablestest.Tank(70, 2), "Tank: WB1\nSG 0.9\nUllage,Mass,LCG,VCG,FSM\n0,9,70,1,0\n1,4,70,0.5,3\n2,0,0,0,0\n", byTrim + byHeel, soundingBook, capacityPlan},
	{"Name,Mass,Percent,LCG,VCG,SF\nH1,1.250,,,,1.3\nH1,5,,,,1.3\nWB1P,,50%\nCrane,4,,7F,9\nTotal,1259\n"},
	{"Opening,X,Y,Z\nVent,70,6 S,11\n"},
	{"Trim,Displacement,Angle\n0,2150,61\n1,7300,33\n"},
	{"Draught,Area,Centre\n2,800,4\n4,600,3\n"},
	{"Draught,Max KG\n2,9\n4,7\n", "Draught,Max KG at trim,\n,0,1 A\n2,9,8\n4,7,\n"},
	{limitHeadings + seaRows, ",Sea,,Harbour,\nx,SF,BM,SF,BM\nm,kN,kNm,kN,kNm\n20,9,200,18,400\n80,9,200,18,400\n"},
	{"From (m),To (m),Mass\n0,25,500\n25,100,750\n", "x (m),Weight (t/m)\n0,15\n25,25\n100,10\n"},
	{"x (m),1,2.5,4\n0,,5,12\n100,2,6,11\n", "Draught,Station,,\n,0,10,20\n1,0,16,2\n4,12,64,11\n"},
	{"Tank,x,y,z\nH1,70,2 P,0.1\n"},
	{"Case,Spaces,Permeability\nSide,H1 + WB1P,0.9\n,201\n"},
	{"Bay,Row,Tier,Length,LCG,TCG,Base,Top\n5,1,82,20,70,1.25,12,20\n", "Bay,LCG,Rows,Tier,Base\n2,70,3,2,1\n2,70,5,4,4\n"},
	{"Container,Slot,Size,Type,Weight,VGM,Temp,IMDG,F/E\nCSQU3054383,020482,40,HC,20,,-13,3/8,E\nTotal,,,,20\n"},
	{"Hold,Draught (m),Min (t),Max (t)\n1,6,0,8000\n1,10.5,900,10800\n1 + 2,6,0,15000\n"},
}

// readsCleanly expects any text to give a clear error, or else figures that are all finite.
func readsCleanly(t *testing.T, choice uint8, text string) {
	o := tables.Options{}
	if int(choice)/len(kinds)%2 == 1 {
		o = tables.Options{Lpp: 100, Booklet: withHydrostatics.Booklet, Vessel: onBoard.Vessel, Answers: files.Answers{
			"origin": "midship", "x-positive": "aft", "trim-positive": "head", "decimal": "comma", "density": "1", "free-surface": "moment", "pole-height": "1",
		}}
	}
	table, err := tables.Read(t.Context(), kinds[int(choice)%len(kinds)], []byte(text), o)
	if err != nil && (err.Error() == "" || strings.Contains(err.Error(), "%!") && !strings.Contains(text, "%!")) {
		t.Fatalf("%q gave the message %q", text, err)
	}
	if _, err := json.Marshal(table); err != nil {
		t.Fatalf("%q: %v", text, err)
	}
}

func FuzzTables(f *testing.F) {
	for kind := range seeds {
		for _, seed := range seeds[kind] {
			f.Add(uint8(kind), seed)
			f.Add(uint8(kind+len(kinds)), seed)
		}
	}
	f.Fuzz(readsCleanly)
}

// Whole cells and rows are changed here, which a fuzzer that changes bytes seldom does.
func TestSpoiltTables(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	cells := strings.Split("||0|0|0|-1|1|1e12|-1e12|1e-300|NaN|5F|3P|1,000|Trim|Trim 1|Draught|Displacement|Volume|Mass|Sounding|Ullage|Density|FSM|Tank|30°|KN|m|mm|Total", "|")
	for range 3000 {
		choice := random.IntN(2 * len(kinds))
		ofKind := seeds[choice%len(kinds)]
		var rows [][]string
		for line := range strings.SplitSeq(ofKind[random.IntN(len(ofKind))], "\n") {
			rows = append(rows, strings.Split(line, ","))
		}
		for range 1 + random.IntN(4) {
			at, cell := random.IntN(len(rows)), cells[random.IntN(len(cells))]
			switch column := random.IntN(len(rows[at])); random.IntN(6) {
			case 0:
				rows = rows[:at+1]
			case 1:
				rows = append(rows, slices.Clone(rows[at]))
			case 2:
				for _, row := range rows[at:] {
					row[min(column, len(row)-1)] = cell
				}
			default:
				rows[at][column] = cell
			}
		}
		var text strings.Builder
		for _, row := range rows {
			text.WriteString(strings.Join(row, "\t") + "\n")
		}
		readsCleanly(t, uint8(choice), text.String())
	}
}
