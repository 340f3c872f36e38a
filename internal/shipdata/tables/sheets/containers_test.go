package sheets_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/shipdata/tables/tablestest"
)

// forms is one workbook: forms.xlsx, or what LibreOffice saved of it as XLS or ODS.
func forms(t testing.TB, extension string) []byte {
	data, err := os.ReadFile("testdata/forms." + extension)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func bookOf(t *testing.T, data []byte, answers files.Answers) *sheets.Book {
	t.Helper()
	book, err := sheets.Read(t.Context(), data, sheets.Options{Answers: answers})
	if err != nil {
		t.Fatal(err)
	}
	return book
}

// meaning is a row with each figure spelt in one way.
func meaning(row sheets.Row) string {
	texts := make([]string, len(row.Cells))
	for i, cell := range row.Cells {
		if figure, ok := cell.Figure(); ok && cell.Exact {
			texts[i] = fmt.Sprintf("%.12g%s", figure.Value(0), figure.Suffix)
		} else {
			texts[i] = cell.Text
		}
	}
	return strings.Join(texts, "|")
}

func TestACellMeansWhatItShowsInEveryKindOfWorkbook(t *testing.T) {
	for _, extension := range []string{"xlsx", "xls", "ods"} {
		t.Run(extension, func(t *testing.T) {
			book := bookOf(t, forms(t, extension), nil)
			if len(book.Sheets) != 2 || len(book.Sheets[0].Rows) != 2 || book.Sheets[1].Name != "Танки" {
				t.Fatal(book.Sheets[0], len(book.Sheets))
			}
			for i, want := range []string{"12.5%|2.5m|1.25A|3F|12.5|WB 7|2019-05-01|-4.5|125cm|1234567.891", "5|ab|#DIV/0!|吃水 (m)"} {
				if got := meaning(book.Sheets[0].Rows[i]); got != want {
					t.Errorf("got %s, want %s", got, want)
				}
			}
			// These names are too many for one record of an XLS file.
			for i := range 300 {
				name := map[bool]string{true: "Танк", false: "Tank"}[i%3 == 0]
				if got := meaning(book.Sheets[1].Rows[i]); got != fmt.Sprintf("%s %d %s|%v|%d", name, i, strings.Repeat("x", 40), float64(i)/4, -i) {
					t.Fatal(got)
				}
			}
			expect.Error(t, book.Notes[0], "Hidden", "“Forms”, row 3; column K", "sheet “Old”")
			all := bookOf(t, forms(t, extension), files.Answers{"hidden": "read"})
			if len(all.Sheets) != 3 || len(all.Sheets[0].Rows) != 3 || all.Sheets[0].Rows[0].At(10).Text != "99" || all.Notes != nil {
				t.Error(all.Sheets[0], all.Notes)
			}
		})
	}
}

func TestAContainerThatIsCutShortIsNeverReadInPart(t *testing.T) {
	const rows = "a,b\n1,2\n3,4\n"
	for name, whole := range map[string][]byte{
		"xlsx": forms(t, "xlsx"), "xls": forms(t, "xls"), "ods": forms(t, "ods"), "gz": tablestest.Gzip([]byte(rows)),
		"zip": tablestest.Zip(map[string]string{"a.csv": rows}), "json": []byte(`[{"a": 1, "b": 2}, {"a": 3, "b": 4}]`),
	} {
		for tenths := 1; tenths < 10; tenths++ {
			_, err := sheets.Read(t.Context(), whole[:len(whole)*tenths/10], sheets.Options{})
			t.Run(name, func(t *testing.T) { expect.Error(t, err, "cut short") })
		}
	}
}

func TestListsOfRowsInJSON(t *testing.T) {
	want := []string{"T|kn 10|kn 20", "2|1.5|3", "4|1.25|2.7"}
	for _, text := range []string{
		`[["T", "kn 10", "kn 20"], [2, 1.5, 3], [4, 1.25, 2.7]]`,
		`[{"T": 2, "kn 10": 1.5, "kn 20": 3}, {"kn 20": 2.7, "T": 4, "kn 10": 1.25}]`,
		"{\"T\": 2, \"kn\": {\"10\": 1.5, \"20\": 3}}\n{\"T\": 4, \"kn\": {\"10\": 1.25, \"20\": 2.7}}\n",
		`{"heel": [10, 20], "rows": [{"T": 2, "kn": [1.5, 3]}, {"T": 4, "kn": [1.25, 2.7]}]}`,
		`{"columns": ["T", "kn 10", "kn 20"], "data": [[2, 1.5, 3], [4, 1.25, 2.7]]}`,
		`{"T": [2, 4], "kn 10": [1.5, 1.25], "kn 20": [3, 2.7]}`,
	} {
		var got []string
		for _, row := range bookOf(t, []byte(text), nil).Sheets[0].Rows {
			got = append(got, meaning(row))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s gave %q", text, got)
		}
	}
	_, err := sheets.Read(t.Context(), []byte("[[1, 2],\n[3,, 4]]"), sheets.Options{})
	expect.Error(t, err, "line 2")
}

func TestAnArchiveOfSeveralFilesIsOneBook(t *testing.T) {
	book := bookOf(t, tablestest.Zip(map[string]string{
		"tanks/WB 1.csv": "a,b\n1,2\n", "tanks/WB 2.xlsx": string(tablestest.Workbook("Sheet1", "a,b\n3,4")),
		"plan.png": "?", "__MACOSX/tanks/._WB 1.csv": "?",
	}), nil)
	if names := []string{book.Sheets[0].Name, book.Sheets[1].Name}; len(book.Sheets) != 2 || min(names[0], names[1]) != "WB 1" || max(names[0], names[1]) != "WB 2" {
		t.Error(book.Sheets)
	}
	expect.Error(t, book.Notes[0], "not read", "plan.png")
}

func smallOldWorkbook(t testing.TB) []byte {
	data, err := os.ReadFile("testdata/small.xls")
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// Bytes are changed in place here. A fuzzer mostly moves them, which only breaks the file's sectors.
func TestSpoiltOldWorkbooks(t *testing.T) {
	whole, random := smallOldWorkbook(t), rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		data := slices.Clone(whole)
		for range 1 + random.IntN(12) {
			data[random.IntN(len(data))] = []byte{0, 1, 0x7F, 0xFF, byte(random.Uint32())}[random.IntN(5)]
		}
		readsCleanly(t, data)
	}
}

func FuzzOldWorkbook(f *testing.F) {
	f.Add(smallOldWorkbook(f))
	f.Fuzz(readsCleanly)
}

func FuzzOpenDocument(f *testing.F) {
	f.Add(`<d><style name="s"><table-properties display="false"/></style><table name="A"><table-column visibility="collapse"/>
		<table-row number-rows-repeated="2"><table-cell value-type="percentage" value="0.5" number-columns-repeated="2"><p>50%</p></table-cell>
		<covered-table-cell/><table-cell value-type="date" date-value="2020-01-01"><annotation><p>x</p></annotation></table-cell></table-row></table></d>`)
	f.Fuzz(func(t *testing.T, content string) {
		readsCleanly(t, tablestest.Zip(map[string]string{"content.xml": content}))
	})
}

func FuzzJSON(f *testing.F) {
	f.Add([]byte(`{"name": "a", "heel": [1, 2], "rows": [{"T": 2, "kn": [1.5, null], "x": {"y": true}}], "more": [[[1], "2"]]}`))
	f.Add([]byte(`{"T": [2, 4], "U": [1]}`))
	f.Fuzz(readsCleanly)
}

func FuzzNumberFormat(f *testing.F) {
	f.Add(`[Red]0.0" m"_);\(#,##0,\)"A";-`, "-2.5")
	f.Fuzz(func(t *testing.T, code, number string) {
		readsCleanly(t, tablestest.Zip(map[string]string{
			"xl/workbook.xml": `<workbook><sheet name="A" id="r"/></workbook>`, "xl/_rels/workbook.xml.rels": `<R Id="r" Target="a.xml"/>`,
			"xl/styles.xml": `<s><numFmts><numFmt numFmtId="164" formatCode='` + code + `'/></numFmts><cellXfs><xf numFmtId="164"/></cellXfs></s>`,
			"xl/a.xml":      sheetOf("<c><v>" + number + "</v></c>"),
		}))
	})
}
