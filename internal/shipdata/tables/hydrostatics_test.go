package tables_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/tablestest"
)

func read(t *testing.T, kind tables.Kind, file string, o tables.Options) *tables.Table {
	t.Helper()
	table, err := tables.Read(t.Context(), kind, []byte(file), o)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func same(t *testing.T, got, want any) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 1e-6)); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

// asks expects a question, and gives the options with its answer.
func asks(t *testing.T, kind tables.Kind, file string, o tables.Options, flag, answer string) tables.Options {
	t.Helper()
	_, err := tables.Read(t.Context(), kind, []byte(file), o)
	if q, _ := errors.AsType[files.Question](err); q.Flag != flag {
		t.Fatalf("got %v (%s), want a question for --%s", err, q.Flag, flag)
	}
	answers := files.Answers{flag: answer}
	for earlier, value := range o.Answers {
		answers[earlier] = value
	}
	o.Answers = answers
	return o
}

func encoded(code encoding.Encoding, text string) string {
	data, err := code.NewEncoder().String(text)
	if err != nil {
		panic(err)
	}
	return data
}

func workbook(namesAndTexts ...string) string { return string(tablestest.Workbook(namesAndTexts...)) }

var (
	lpp100 = tables.Options{Lpp: 100}

	threeRows = []model.HydrostaticRow{
		{Draught: 2, Displacement: 2150, LCB: 51.5, LCF: 50.8, KMT: 11.2, MTC: 75.5},
		{Draught: 4, Displacement: 4620, LCB: 50.75, LCF: 49.6, KMT: 7.65, MTC: 88},
		{Draught: 6, Displacement: 7300, LCB: 49.9, LCF: 47.25, KMT: 7.1, MTC: 104.2},
	}
)

const (
	headings = "Draught,Displacement,LCB,LCF,KMT,MTC\n"
	figures  = "2,2150,51.5,50.8,11.2,75.5\n4,4620,50.75,49.6,7.65,88\n6,7300,49.9,47.25,7.1,104.2\n"
	european = "2,00;2.150;51,5;50,8;11,2;75,5\n4,00;4.620;50,75;49,6;7,65;88\n6,00;7.300;49,9;47,25;7,1;104,2\n"
	signed   = "2,2150,1.5,0.8,11.2,75.5\n4,4620,0.75,-0.4,7.65,88\n6,7300,-0.1,-2.75,7.1,104.2\n"
	aftward  = "2,2150,-1.5,-0.8,11.2,75.5\n4,4620,-0.75,0.4,7.65,88\n6,7300,0.1,2.75,7.1,104.2\n"
	chinese  = "吃水(m),排水量(t),浮心距尾垂线(m),漂心距尾垂线(m),横稳心距基线高(m),每厘米纵倾力矩(t·m/cm)\n"
	russian  = "Осадка, м;Водоизмещение, т;Абсцисса ЦВ, м;Xf, м;Zm, м;Момент, дифферентующий на 1 см, тм/см\n"
)

func TestEveryWayOfSavingHydrostaticsGivesTheSameRows(t *testing.T) {
	clean := headings + figures
	for name, file := range map[string]string{
		"clean":                    clean,
		"the format's own names":   "trimByStern,draught,displacement,lcb,lcf,kmt,mtc\n0," + strings.ReplaceAll(strings.TrimSpace(figures), "\n", "\n0,"),
		"BOM and CRLF":             "\uFEFF" + strings.ReplaceAll(clean, "\n", "\r\n"),
		"UTF-16 with tabs":         encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), strings.ReplaceAll(clean, ",", "\t")),
		"UTF-16 without a mark":    encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), clean),
		"Chinese":                  chinese + figures,
		"GBK":                      encoded(simplifiedchinese.GBK, "静水力表\n"+chinese+figures),
		"Chinese from midship":     "型吃水,排水量,浮心距船中,漂心距船中,横稳心高,厘米纵倾力矩\n" + signed,
		"Windows-1251":             encoded(charmap.Windows1251, russian+european),
		"Windows-1252":             encoded(charmap.Windows1252, "Carène droite – M/S Bréhat\nDraught;Displacement;LCB;LCF;KMT;MTC (t·m/cm)\n"+european),
		"quoted thousands":         headings + "2.00,\"2,150\",51.5,50.8,11.2,75.5\n4.00,\"4,620\",50.75,49.6,7.65,88\n6.00,\"7,300\",49.9,47.25,7.1,104.2\n",
		"spaced thousands":         strings.ReplaceAll(headings, ",", ";") + strings.NewReplacer("2.150", "2 150", "4.620", "4\u00A0620", "7.300", "7'300").Replace(european),
		"title, units, empty rows": "MS Aurora\nHydrostatic particulars,,,\nTrim: 0.00 m,Density: 1.025\n\n" + headings + "(m),(t),(m),(m),(m),(t.m/cm)\n,,,\n" + figures + "\nChecked by the yard\n",
		"units in capitals":        "DRAFT,DISPL.,L.C.B.,L.C.F.,T.KM,M.T.C.\nM,MT,M,M,M,MT-M\n" + figures,
		"in full":                  "Mean draught,Weight,Long. centre of buoyancy,Long. centre of flotation,Transverse metacentre above base,Moment to change trim 1 cm\n" + figures,
		"two languages":            chinese + headings + figures,
		"deepest first":            headings + "6,7300,49.9,47.25,7.1,104.2\n4,4620,50.75,49.6,7.65,88\n2,2150,51.5,50.8,11.2,75.5\n",
		"headings on each page":    headings + "2,2150,51.5,50.8,11.2,75.5\n4,4620,50.75,49.6,7.65,88\nPage 2\n" + headings + "4,4620,50.75,49.6,7.65,88\n6,7300,49.9,47.25,7.1,104.2\n",
		"side by side":             "Draught,Displacement,LCB,LCF,KMT,MTC,," + headings + "2,2150,51.5,50.8,11.2,75.5,,6,7300,49.9,47.25,7.1,104.2\n4,4620,50.75,49.6,7.65,88\n",
		"headings down the side":   "Draft Amidships m,2,4,6\nDisplacement t,2150,4620,7300\nLCB from AP m,51.5,50.75,49.9\nLCF from AP m,50.8,49.6,47.25\nKMt m,11.2,7.65,7.1\nMTc tonne.m,75.5,88,104.2\n",
		"printed":                  "Draught  Displacement  LCB  LCF  KMT  MTC\n" + strings.ReplaceAll(figures, ",", "   "),
		"centimetres and mm":       "Draught (cm),Displacement,LCB (mm),LCF [mm],KMT,MTC\n200,2150,51500,50800,11.2,75.5\n400,4620,50750,49600,7.65,88\n600,7300,49900,47250,7.1,104.2\n",
		"midship, forward":         "Draught,Displacement,LCB from midship (m; + fwd),LCF from midship (m; + fwd),KMT,MTC\n" + signed,
		"midship, no sign stated":  "Draught,Displacement,LCB from midship,LCF from midship,KMT,MTC\n" + signed,
		"midship, aft":             "Draught,Displacement,LCB aft of midship,LCF aft of midship,KMT,MTC\n" + aftward,
		"midship in a footnote":    headings + aftward + "Note: LCB and LCF are measured from midship, positive aft\n",
		"minus is forward":         "LCB and LCF from midship (-) forward (+) aft\n" + headings + aftward,
		"from the bow":             "Draught,Displacement,LCB aft of FP,LCF aft of FP,KMT,MTC\n2,2150,48.5,49.2,11.2,75.5\n4,4620,49.25,50.4,7.65,88\n6,7300,50.1,52.75,7.1,104.2\n",
		"letters after":            headings + "2,2150,1.5F,0.8 F,11.2,75.5\n4,4620,0.75F,0.4A,7.65,88\n6,7300,0.1a,2.75 aft,7.1,104.2\n",
		"letters before":           headings + "2,2150,F1.5,F 0.8,11.2,75.5\n4,4620,F0.75,A0.4,7.65,88\n6,7300,A0.1,A2.75,7.1,104.2\n",
		"letters beside":           "Draught,Displacement,LCB,F/A,LCF,,KMT,MTC\n2,2150,1.5,F,0.8,F,11.2,75.5\n4,4620,0.75,F,0.4,A,7.65,88\n6,7300,0.1,A,2.75,A,7.1,104.2\n",
		"two origins":              "Draught,Displacement,LCB from AP,LCF fwd of midship,KMT,MTC\n2,2150,51.5,0.8,11.2,75.5\n4,4620,50.75,-0.4,7.65,88\n6,7300,49.9,-2.75,7.1,104.2\n",
		"workbook":                 workbook("Cover", "Stability booklet", "Hydro", clean),
		"numbers stored as text":   workbook("Sheet1", headings+"'2,'2150,'51.5,50.8,11.2,75.5\n4,'4620*,50.75,49.6,7.65,88\n6,7300,49.9,47.25,'7.100,104.2"),
	} {
		t.Run(name, func(t *testing.T) { same(t, read(t, tables.Hydrostatics, file, lpp100).Hydrostatics, threeRows) })
	}
}

func TestEveryWayOfGivingTrim(t *testing.T) {
	const trimmed = "2,2150,48,50.8,11.2,75.5\n4,4620,48.85,49.6,7.65,88\n6,7300,48.5,47.25,7.1,104.2\n"
	want := append([]model.HydrostaticRow{}, threeRows...)
	for i, lcb := range []float64{48, 48.85, 48.5} {
		row := threeRows[i]
		row.TrimByStern, row.LCB = 1, lcb
		want = append(want, row)
	}
	column := func(heading, level, byStern string) string {
		prefix := func(cell, rows string) string {
			return cell + "," + strings.ReplaceAll(strings.TrimSpace(rows), "\n", "\n"+cell+",") + "\n"
		}
		return heading + "," + headings + prefix(byStern, trimmed) + prefix(level, figures)
	}
	titled := func(level, byStern string) string {
		return level + "\n" + headings + figures + "\n" + byStern + "\n" + headings + trimmed
	}
	for name, file := range map[string]string{
		"stated by the stern": column("Trim by stern (m)", "0", "1"),
		"stated by the head":  column("Trim (+ by head)", "0", "-1"),
		"stated negative":     column("Trim (m; -ve by stern)", "0", "-1"),
		"proven positive":     column("Trim", "0", "1"),
		"proven negative":     column("Trim", "0", "-1"),
		"lettered":            column("Trim", "0", "1.0A"),
		"centimetres":         column("Trim (cm)", "0", "100"),
		"merged cells":        "Trim," + headings + "0," + strings.ReplaceAll(strings.TrimSpace(figures), "\n", "\n,") + "\n1," + strings.ReplaceAll(strings.TrimSpace(trimmed), "\n", "\n,"),
		"titles":              titled("Even keel", "Trim 1.0 m by the stern"),
		"signed titles":       titled("Trim = 0", "Trim = -1.00 m"),
		"titles in two cells": titled("Trim,0", "Trim,-1"),
		"Chinese titles":      titled("纵倾 0 m", "尾倾 1.0 m"),
		"Russian titles":      titled("Дифферент 0 м", "Дифферент на корму 1.0 м"),
		"bare sheet names":    workbook("0.00", headings+figures, "-1.00", headings+trimmed),
		"named sheets":        workbook("Trim 1m aft", headings+trimmed, "Even keel", headings+figures),
		"underscored sheets":  workbook("trim_0", headings+figures, "trim_-1.0", headings+trimmed),
	} {
		t.Run(name, func(t *testing.T) { same(t, read(t, tables.Hydrostatics, file, lpp100).Hydrostatics, want) })
	}
}

func TestWhatIsAmbiguousIsAsked(t *testing.T) {
	h := tables.Hydrostatics
	o := asks(t, h, headings+aftward, tables.Options{}, "origin", "midship")
	o = asks(t, h, headings+aftward, o, "x-positive", "aft")
	o = asks(t, h, headings+aftward, o, "lpp", "")
	o.Lpp = 100
	same(t, read(t, h, headings+aftward, o).Hydrostatics, threeRows)

	// Small figures must be from midship, but nothing says which way.
	same(t, read(t, h, headings+signed, asks(t, h, headings+signed, lpp100, "x-positive", "forward")).Hydrostatics, threeRows)

	large := headings + "200,2150,51.5,50.8,11.2,75.5\n400,4620,50.75,49.6,7.65,88\n600,7300,49.9,47.25,7.1,104.2\n"
	same(t, read(t, h, large, asks(t, h, large, lpp100, "unit:draught", "cm")).Hydrostatics, threeRows)

	torn := strings.Replace(headings, "Draught", "Draught (m)", 1) + "mm,t,m,m,m,t.m/cm\n" + figures
	same(t, read(t, h, torn, asks(t, h, torn, lpp100, "unit:draught", "m")).Hydrostatics, threeRows)

	odd := strings.Replace(headings, "LCF", "Pivot", 1) + figures
	asks(t, h, odd, lpp100, "column", "")
	same(t, read(t, h, odd, tables.Options{Answers: files.Answers{"column:D": "lcf"}}).Hydrostatics, threeRows)
	same(t, read(t, h, odd, tables.Options{Answers: files.Answers{"column:pivot": "lcf"}}).Hydrostatics, threeRows)

	oneTrim := "Trim 0.5 m\n" + headings + figures
	same(t, read(t, h, oneTrim, asks(t, h, oneTrim, lpp100, "trim-positive", "head")).Hydrostatics[0].TrimByStern, -0.5)
}

func TestBareFiguresAreReadOnceTheirColumnsAreNamed(t *testing.T) {
	table, err := tables.Read(t.Context(), tables.Hydrostatics, []byte(figures), lpp100)
	if !tables.IsAbsent(err) || len(table.Columns) != 6 {
		t.Fatal(err, table.Columns)
	}
	answers := files.Answers{}
	for i, q := range strings.Fields("draught displacement lcb lcf kmt mtc") {
		answers[table.Columns[i].Flag] = q
	}
	same(t, read(t, tables.Hydrostatics, figures, tables.Options{Answers: answers}).Hydrostatics, threeRows)
}

func TestAFaultNamesItsRowAndCanBeMended(t *testing.T) {
	for slip, want := range map[string][]string{
		"4,462O,50.75,49.6,7.65,88":  {"row 3", "462O", "Displacement"},
		"4,4620,50.75,49.6,,88":      {"row 3", "KMT is missing"},
		"4,4620,50.75":               {"row 3", "3 cells under 6 headings"},
		"4,4620,50.75,49.6,#REF!,88": {"row 3", "#REF!"},
		"2,4620,50.75,49.6,7.65,88":  {"row 3", "also at row 2"},
	} {
		file := headings + strings.Replace(figures, "4,4620,50.75,49.6,7.65,88", slip, 1)
		_, err := tables.Read(t.Context(), tables.Hydrostatics, []byte(file), lpp100)
		expect.Error(t, err, want...)
		fault, _ := errors.AsType[tables.Fault](err)
		left := read(t, tables.Hydrostatics, file, tables.Options{Answers: files.Answers{fault.LeaveOut(): "yes"}})
		same(t, left.Hydrostatics, []model.HydrostaticRow{threeRows[0], threeRows[2]})
		answers := files.Answers{}
		for i, text := range strings.Fields("4 4620 50,75 49.6 7.650 88") {
			answers[fault.Cells[i].Flag] = text
		}
		same(t, read(t, tables.Hydrostatics, file, tables.Options{Answers: answers}).Hydrostatics, threeRows)
	}
}

func TestMissingColumnsAreWorkedOutFromOthers(t *testing.T) {
	// A box 100 m by 10 m.
	const file = "Density 1.000\nDraught,Volume,LCB,LCF,VCB,BMt,BML,Waterplane area\n2,2000,50,50,1,4.1667,416.667,1000\n4,4000,50,50,2,2.0833,208.333,1000\n"
	table := read(t, tables.Hydrostatics, file, lpp100)
	row := table.Hydrostatics[1]
	same(t, []float64{table.Density, row.Displacement, row.KMT, row.TPC}, []float64{1, 4000, 4.0833, 10})
	expect.Near(t, "MTC", row.MTC, 10*100*100/1200.0, 1e-3)
}
