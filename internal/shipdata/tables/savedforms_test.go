package tables_test

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"strings"
	"testing"

	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/tablestest"
)

const weightHeadings = "Item,Mass (t),LCG (m),TCG (m),VCG (m)\n"

func fromAP() tables.Options {
	return tables.Options{Lpp: 100, Answers: files.Answers{"origin": "ap", "y-positive": "starboard"}}
}

func TestACodePageThatIsNotReadIsNeverTakenInSilence(t *testing.T) {
	for _, name := range []string{
		encoded(korean.EUCKR, "선수 창고"), encoded(japanese.ShiftJIS, "船首倉庫"), encoded(japanese.ShiftJIS, "表クレーン"),
	} {
		table, err := tables.Read(t.Context(), tables.Loads, []byte(weightHeadings+name+",42,70,0,14\n"), fromAP())
		if err == nil {
			same(t, table.Settled[0].Assumed, true)
			tells(t, table, "save the file as CSV UTF-8")
		} else if !strings.Contains(err.Error(), "save the file as CSV UTF-8") {
			t.Error(err)
		}
	}
}

func TestAStrayByteIsReadAsWesternAndNamed(t *testing.T) {
	for _, mark := range []string{"", "\uFEFF"} {
		table := read(t, tables.Loads, mark+weightHeadings+"Équipage été à,4,70,0,14\nC\xE2bles,2,60,0,9\n", fromAP())
		same(t, table.Weights[1].Name, "Câbles")
		tells(t, table, "line 3", "“â”")
	}
}

func TestAnAccentIsTheSameHoweverItIsTyped(t *testing.T) {
	const joined, apart = "Arri\u00E8re", "Arrie\u0300re"
	o := tables.Options{Vessel: &model.Vessel{Spaces: []model.Space{{ID: "A", Name: apart}, {ID: "B"}}}}
	cases := read(t, tables.DamageCases, "Case,Spaces\n"+joined+","+joined+"\n"+apart+",B\n", o).DamageCases
	same(t, cases, []model.DamageCase{{Name: joined, Damage: []model.Opened{{Space: "A", ByContents: true}, {Space: "B", ByContents: true}}}})

	tanks := read(t, tables.Tanks, "Tank,Sounding,Volume,LCG,TCG,VCG,Inertia\n"+
		joined+",1,60,70,0,0.5,180\n"+apart+",2,120,70,0,1,180\n", fromAP()).Spaces
	same(t, len(tanks), 1)
}

func TestAnyFileOfAnArchiveMayBeCutShort(t *testing.T) {
	const tank = "Sounding,Volume,LCG,TCG,VCG,Inertia\n1,60,70,0,0.5,180.5\n2,120,70,0,1,180.5\n3,180,70,0,1.5,180.5"
	for _, cut := range []string{"WB1", "WB2"} {
		parts := map[string]string{"WB1.csv": tank, "WB2.csv": tank}
		parts[cut+".csv"] = strings.TrimSuffix(tank, "0.5")
		table := read(t, tables.Tanks, string(tablestest.Zip(parts)), fromAP())
		tells(t, table, "cut short", cut)
		same(t, strings.Count(told(table), "cut short"), 1)
	}
}

func TestMarksAroundATableAreNoPartOfIt(t *testing.T) {
	same(t, len(read(t, tables.DamageCases, "```csv\nCase,Spaces\nSide,WB1\n```\n", lpp100).DamageCases), 1)
	const list = `[{"item": "Crane", "mass": 42, "lcg": 70, "vcg": 14}]`
	same(t, tonnes(read(t, tables.Loads, "```json\n"+list+"\n```", fromAP()).Weights), 42.0)
	refuses(t, tables.Loads, "// in kg\n"+list, fromAP(), "line 1: this is not well-formed JSON")
}

func TestGroupsAndUnitsAroundHeadings(t *testing.T) {
	limits := read(t, tables.StrengthLimits, "x (m),Shear (kN),Hogging (kN.m),Sagging (kN.m)\nm,-,-,-\n40,9000,200000,-190000\n", fromAP())
	same(t, limits.Strength.Sea, []model.StrengthLimit{limit(40, 9000, 200000, 190000)})
	pipes := read(t, tables.SoundingPipes, "Details,Values,\nTank,x (m),y (m)\nFore peak,70.5,-1.5\n", fromAP())
	same(t, pipes.Gauges, []tables.Gauge{{Space: "Fore peak", Pipe: &model.Pipe{X: 70.5, Y: -1.5}}})
}

func TestALostFigureIsNotAZero(t *testing.T) {
	refuses(t, tables.Loads, "Tank,Fill %\nWB1,NaN\nWB2,98\n", lpp100, "row 2")
	refuses(t, tables.Loads, weightHeadings+"Stores,4,70,0,14\nCrane,n/a,,,\n", fromAP(), "row 3")
	refuses(t, tables.Bonjean, "x (m),Draught (m),Area (m2)\n0,2,\n0,5,\n90,2,\n90,5,\n", fromAP(), "is missing")
	refuses(t, tables.MaximumKG, "Draught,Max KG\n2,9\n4,7\nDisplacement,Max KG\n9000,6.5\n9900,6\n", lpp100, "row 5: Draught is missing")
	tells(t, read(t, tables.Loads, "Tank,Fill\nWB1,0.5\nWB2,98%\n", lpp100), "“0.5” has no per cent sign")
}

// withMerged is a workbook of one sheet, some of whose ranges are merged.
func withMerged(t *testing.T, text string, ranges ...string) string {
	t.Helper()
	data, parts := tablestest.Workbook("Sheet1", text), map[string]string{}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	merged := `<mergeCells><mergeCell ref="` + strings.Join(ranges, `"/><mergeCell ref="`) + `"/></mergeCells>`
	for _, file := range archive.File {
		part, _ := file.Open()
		content, _ := io.ReadAll(part)
		parts[file.Name] = strings.Replace(string(content), "</sheetData>", "</sheetData>"+merged, 1)
	}
	return string(tablestest.Zip(parts))
}

func TestAMergedCellHoldsForEachRowButAnAmountCountsOnce(t *testing.T) {
	const cell = `<table-cell value-type="string"`
	openDocument := string(tablestest.Zip(map[string]string{"content.xml": `<document><table name="A">` +
		`<table-row>` + cell + `><p>Case</p></table-cell>` + cell + `><p>Spaces</p></table-cell>` + cell + `><p>Permeability</p></table-cell></table-row>` +
		`<table-row>` + cell + `><p>Side</p></table-cell>` + cell + `><p>A</p></table-cell>` + cell + ` number-rows-spanned="2"><p>0.85</p></table-cell></table-row>` +
		`<table-row><table-cell/>` + cell + `><p>B</p></table-cell><covered-table-cell/></table-row>` +
		`<table-row><table-cell/>` + cell + `><p>C</p></table-cell></table-row></table></document>`}))
	old, err := os.ReadFile("sheets/testdata/merged.xls") // what LibreOffice saved of the same
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range []string{openDocument, string(old), withMerged(t, "Case,Spaces,Permeability\nSide,A,0.85\n,B\n,C", "C2:C3")} {
		same(t, read(t, tables.DamageCases, file, lpp100).DamageCases[0].Damage,
			[]model.Opened{{Space: "A", Permeability: 0.85}, {Space: "B", Permeability: 0.85}, {Space: "C", ByContents: true}})
	}

	const two = weightHeadings + "Coils,40,70,-3,4\n"
	same(t, read(t, tables.Loads, withMerged(t, two+",25,50,,6", "A2:A3", "D2:D3"), fromAP()).Weights[1],
		model.Weight{Name: "Coils", Mass: 25, LCG: 50, TCG: -3, VCG: 6})
	refuses(t, tables.Loads, withMerged(t, two+"Pipes,,50,0,6", "B2:B3"), fromAP(), "Mass is missing")
	same(t, tonnes(read(t, tables.Loads, withMerged(t, two+",25,50,0,6\n,65", "A2:A4"), fromAP()).Weights), 65.0)
}

func TestABlockKeepsItsOwnCentre(t *testing.T) {
	const blocks = "From (m),To (m),Mass (t),LCG (m)\n0,40,1000,"
	// 750 t at 5 m and 250 t at 25 m are 1000 t at 10 m.
	same(t, read(t, tables.Distribution, blocks+"10\n40,100,600,70\n", fromAP()).Distribution,
		[]model.MassBlock{{Aft: 0, Fwd: 10, Mass: 750}, {Aft: 10, Fwd: 40, Mass: 250}, {Aft: 40, Fwd: 100, Mass: 600}})
	fromMidship := read(t, tables.Distribution, blocks+"-40\n40,100,600,20\n", fromAP())
	same(t, len(fromMidship.Distribution), 2)
	tells(t, fromMidship, "LCG is not used")
}
