package sheets_test

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/shipdata/tables/tablestest"
)

func TestSeparatorsAndQuotes(t *testing.T) {
	for text, want := range map[string][]string{
		"a,b\n1,2":                 {"1", "2"},
		"a;b\n1,5;2,5":             {"1,5", "2,5"},
		"sep=|\na|b\n1;2|3":        {"1;2", "3"},
		"a\tb\r1,5\t2":             {"1,5", "2"},
		"a b\n1,5 2,5":             {"1,5", "2,5"},
		"a,b\n\"x, \"\"y\"\"\",2":  {`x, "y"`, "2"},
		"a,b\n\"two\nlines\", 2 ":  {"two lines", "2"},
		"a,b\n6\" pipe,2\n":        {`6" pipe`, "2"},
		"a,b\n\u200B1,\u00A02\n\n": {"1", "2"},
	} {
		book, err := sheets.Read(t.Context(), []byte(text), sheets.Options{})
		if err != nil {
			t.Fatalf("%q: %v", text, err)
		}
		if got := book.Sheets[0].Rows[1].Filled(); !slices.Equal(got, want) {
			t.Errorf("%q gave %q", text, got)
		}
	}
}

func TestACodePageIsAskedForWhereTwoWouldDo(t *testing.T) {
	data := []byte("name,t\n\xE0,1\n") // à, or the Cyrillic а
	_, err := sheets.Read(t.Context(), data, sheets.Options{})
	if q, _ := errors.AsType[files.Question](err); q.Flag != "encoding" {
		t.Fatal(err)
	}
	book, err := sheets.Read(t.Context(), data, sheets.Options{Answers: files.Answers{"encoding": "windows-1252"}})
	if err != nil || book.Sheets[0].Rows[1].Cells[0].Text != "à" {
		t.Fatal(book, err)
	}
}

// withSheet is a workbook whose only sheet and shared strings are given as XML.
func withSheet(sheet, shared string) []byte {
	return tablestest.Zip(map[string]string{
		"xl/workbook.xml":            `<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets><sheet name="A" r:id="r1"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="r1" Target="worksheets/a.xml"/></Relationships>`,
		"xl/styles.xml":              "<styleSheet/>", "xl/worksheets/a.xml": sheet, "xl/sharedStrings.xml": shared,
	})
}

func sheetOf(cells string) string {
	return `<worksheet><sheetData><row r="1">` + cells + `</row></sheetData></worksheet>`
}

const oneString = `<sst count="1"><si><t>a</t></si></sst>`

func TestRefusals(t *testing.T) {
	var bomb bytes.Buffer
	archive := zip.NewWriter(&bomb)
	if _, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", Method: zip.Deflate, UncompressedSize64: sheets.MostUnpacked + 1}); err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	whole := tablestest.Workbook("A", "a,b\n1,2")
	for _, refused := range []struct {
		data []byte
		want string
	}{
		{nil, "empty"},
		{make([]byte, files.Largest+1), "100 MB"},
		{bomb.Bytes(), "200 MB"},
		{[]byte(strings.Repeat("1,", sheets.MostColumns+1)), "1000 columns"},
		{[]byte(strings.Repeat(strings.Repeat(",", 999)+"\n", 2001)), "2000000 cells"},
		{withSheet(sheetOf(`<c r="XFD1"><v>1</v></c>`), oneString), "1000 columns"},
		{whole[:len(whole)/2], "damaged"},
		{withSheet(`<worksheet><sheetData><row r="1"><c r="A1"><v>1</v></c></row>`, oneString), "damaged"},
		{withSheet(sheetOf(`<c r="A1" t="s"><v>7</v></c>`), oneString), "damaged"},
		{withSheet(sheetOf(`<c r="A1" t="s"> <v>-1</v></c>`), oneString), "damaged"},
		{withSheet(sheetOf(`<c r="A1" t = "s"><v>&#45;1</v></c>`), oneString), "damaged"},
		{withSheet(`<worksheet><sheetData><row><c><v>1</v></c></row><<row><c><v>2</v></c></row></sheetData></worksheet>`, oneString), "damaged"},
		{withSheet("", oneString), "damaged"},
		{[]byte("\xD0\xCF\x11\xE0 an old workbook"), "damaged"},
		{[]byte("%PDF-1.7"), "PDF"},
		{[]byte("a,b\n\"open,1\n2,3\n"), "line 2"},
	} {
		_, err := sheets.Read(t.Context(), refused.data, sheets.Options{})
		expect.Error(t, err, refused.want)
	}
}

func TestReadingCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, data := range [][]byte{[]byte("a,b\n1,2"), tablestest.Workbook("A", "a,b\n1,2")} {
		if _, err := sheets.Read(ctx, data, sheets.Options{}); !errors.Is(err, context.Canceled) {
			t.Error(err)
		}
	}
}

func readsCleanly(t *testing.T, data []byte) {
	book, err := sheets.Read(t.Context(), data, sheets.Options{})
	if err != nil {
		return
	}
	for _, sheet := range book.Sheets {
		for _, row := range sheet.Rows {
			if filled := row.Filled(); len(filled) == 0 || !utf8.ValidString(strings.Join(filled, "")) {
				t.Fatalf("row %d is %q", row.Number, filled)
			}
		}
	}
}

func FuzzText(f *testing.F) {
	for _, seed := range []string{"a,b\n1,2\n", "sep=;\n\"a;\";b\r\n1,5;2", "\xFF\xFEa\x00\t\x001\x00", "\xB3\xD4\xCB\xAE,1\n", "\xCE\xF1\xE0\xE4\xEA\xE0;1", "a (m)  b\n1  2"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(readsCleanly)
}

// FuzzWorkbook varies the XML inside the archive, since a changed archive would only fail its checksum.
func FuzzWorkbook(f *testing.F) {
	f.Add(sheetOf(`<c r="A1" t="s"><v>0</v></c><c r="C1"><v>1.5</v></c><c r="D1" t="inlineStr"><is><t>x</t></is></c>`), oneString)
	f.Add(sheetOf(`<c t="b"><v>1</v></c><c s="0" t="e"><v>#REF!</v></c>`), `<sst><si><r><t>a</t></r><r><t>b</t></r></si></sst>`)
	f.Fuzz(func(t *testing.T, sheet, shared string) { readsCleanly(t, withSheet(sheet, shared)) })
}

func TestAWorkbookWrittenByAProgram(t *testing.T) {
	book, err := sheets.Read(t.Context(), tablestest.Zip(map[string]string{
		"xl/workbook.xml":            `<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets><sheet name="A" r:id="r1"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="r1" Target="/xl/worksheets/a.xml"/></Relationships>`,
		"xl/worksheets/a.xml":        `<worksheet><sheetData><row><c t="inlineStr"><is><t>T</t></is></c><c t="s"/><c><f>1-3</f><v>-2</v></c></row></sheetData></worksheet>`,
	}), sheets.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if row := book.Sheets[0].Rows[0]; row.Number != 1 || !slices.Equal(row.Filled(), []string{"T", "-2"}) {
		t.Error(row)
	}
}

func TestEveryFormOfCell(t *testing.T) {
	book, err := sheets.Read(t.Context(), tablestest.Zip(map[string]string{
		"xl/workbook.xml":            `<workbook xmlns:r="http://purl.oclc.org/ooxml/officeDocument/relationships"><sheets><sheet name="A" r:id="r1"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="r1" Target="worksheets/a.xml"/></Relationships>`,
		"xl/SharedStrings.xml":       `<sst count="-1"><si><t/></si><si><t>吃水</t><rPh><t>chi shui</t></rPh></si></sst>`,
		"xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.00&quot; m&quot;;[Red]0.00"/><numFmt numFmtId="165" formatCode="d\.mmm"/></numFmts>
			<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="16"/></cellXfs></styleSheet>`,
		"xl/worksheets/a.xml": sheetOf(`<c t="inlineStr"><is><r><t>KM</t></r><r><rPr/><t>T</t></r></is></c><c/><c><f>A9</f><v/></c><c t="s"><v>1</v></c>
			<c r="F1" s="1"><v>2.5</v></c><c s="2"><v>43586</v></c><c s="3"><v>43586</v></c><c t="b"><v>1</v></c><c r="XFD1" s="1"/>`),
	}), sheets.Options{})
	if err != nil {
		t.Fatal(err)
	}
	want := []sheets.Cell{{Text: "KMT"}, {}, {Text: "=A9 (?)"}, {Text: "吃水"}, {}, {Text: "2.5 m", Exact: true}, {Text: "2019-05-01"}, {Text: "2019-05-01"}, {Text: "TRUE"}}
	if got := book.Sheets[0].Rows[0].Cells; !slices.Equal(got, want) {
		t.Error(got)
	}
}
