package pdftext_test

import (
	"bytes"
	"compress/zlib"
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/pdftext"
	"plimsoll/internal/shipdata/tables/tablestest"
)

func read(ctx context.Context, data []byte) ([]pdftext.Page, error) {
	return pdftext.Read(ctx, data, func(float64) {})
}

// wordsOf parts words by a bar, or by a space where one joins them.
func wordsOf(t *testing.T, data []byte) (string, []pdftext.Word) {
	t.Helper()
	pages, err := read(t.Context(), data)
	if err != nil {
		t.Fatal(err)
	}
	text := ""
	for _, w := range pages[0].Words {
		text += map[bool]string{true: " ", false: "|"}[w.Joined] + w.Text
	}
	return strings.TrimPrefix(text, "|"), pages[0].Words
}

func packed(text string) string {
	var out bytes.Buffer
	w, _ := zlib.NewWriterLevel(&out, zlib.BestSpeed)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return out.String()
}

const catalogue, onePage = "<< /Type /Catalog /Pages 2 0 R >>", "<< /Type /Pages /Count 1 /Kids [3 0 R] >>"

func withFont(font, contents string, more ...string) []byte {
	return tablestest.PDF("", append([]string{catalogue, onePage,
		"<< /Type /Page /Contents 4 0 R /Resources << /Font << /F " + font + " >> /XObject << /X 5 0 R >> >> >>",
		tablestest.Stream("", contents)}, more...)...)
}

func TestGlyphsBecomeWords(t *testing.T) {
	for contents, want := range map[string]string{
		`BT /F 10 Tf (Draught aft) Tj 100 0 Td [(1)-20(2.5)-3000(7)] TJ ET`:                 "Draught aft|12.5|7",
		`BT /F 10 Tf [(Draught)-300(aft)] TJ ET`:                                            "Draught aft",
		`BT /F 10 Tf (m) Tj /F 6 Tf 4 Ts (3) Tj ET`:                                         "m3",
		`BT /F 10 Tf 20 Tc (12) Tj ET`:                                                      "1|2",
		`BT /F 10 Tf (\2551.5) Tj ET`:                                                       "-1.5",
		`BT /F 10 Tf (12.5) Tj ET BT 0.3 0 Td (12.5) Tj ET`:                                 "12.5",
		`BT /F 10 Tf (a) Tj .7 .7 -.7 .7 5 5 Tm (COPY) Tj ET`:                               "a",
		"BI /W 1 ID (\x00< EI BT /F 10 Tf <3132> Tj ET":                                     "12",
		`BT /F 10 Tf /Span << /ActualText <FEFF0066006C> >> BDC (xy) Tj EMC (ood) Tj ET <3`: "flood",
		`BT /F 10 Tf 0 1 -1 0 50 50 Tm (on its side) Tj ET`:                                 "on its side",
	} {
		if got, _ := wordsOf(t, tablestest.Drawn(contents)); got != want {
			t.Errorf("%s gives %q, not %q", contents, got, want)
		}
	}
}

func TestACIDFontHasItsOwnWidthsAndLetters(t *testing.T) {
	got, all := wordsOf(t, withFont(
		"<< /Subtype /Type0 /Encoding /Identity-H /ToUnicode 5 0 R /DescendantFonts [<< /DW 1000 /W [16 25 500 30 [250]] >>] >>",
		"2 0 0 2 0 0 cm BT /F 10 Tf 5 7 Td <00010002> Tj 50 0 Td <0011001E0015> Tj ET",
		tablestest.Stream(
			"",
			"2 beginbfrange <0010> <0019> <0030> <0001> <0002> [<5403> <6C34>] endbfrange 1 beginbfchar <001E> <002E> endbfchar",
		),
	))
	if got != "吃水|1.5" {
		t.Fatal(got)
	}
	expect.Near(t, "the heading's end", all[0].Right, 2*(5+20), 1e-9)
	expect.Near(t, "the figure's end", all[1].Right, 2*(55+5+2.5+5), 1e-9)
	expect.Near(t, "its size", all[1].Size, 20, 1e-9)
	if got, _ := wordsOf(
		t,
		withFont("<< /Subtype /Type0 /Encoding /GBK-EUC-H >>", "BT /F 10 Tf <B3D4CBAE31> Tj ET"),
	); got != "吃水1" {
		t.Error(got)
	}
}

func inObjectStream() []byte {
	page := "<< /Type /Page /Title (a string) /Contents 2 0 R /Resources << /Font << /F << /BaseFont /Courier >> >> >> >>"
	index := fmt.Sprintf("7 0 8 %d ", len(page))
	return tablestest.PDF(
		"/Prev 0",
		"<< /Pages 8 0 R >>",
		tablestest.Stream("/Filter /FlateDecode", packed("BT /F 9 Tf (packed) Tj ET")),
		tablestest.Stream(
			fmt.Sprintf("/Type /ObjStm /N 2 /First %d /Filter /FlateDecode", len(index)),
			packed(index+page+"<< /Kids [7 0 R] >>"),
		),
	)
}

func TestObjectsAreFoundWhereverTheyLie(t *testing.T) {
	first := string(tablestest.Drawn("BT /F 9 Tf (old) Tj ET"))
	for want, file := range map[string]string{
		"packed": string(inObjectStream()),
		"old":    "a mail's heading\n" + strings.Replace(first, "1.4", "2.0", 1) + strings.Repeat("\x00", 500),
		"new":    first + "5 0 obj " + tablestest.Stream("", "BT /F 9 Tf (new) Tj ET") + " endobj\ntrailer << /Root 1 0 R /Prev 9 >>\nstartxref\n0\n%%EOF",
	} {
		if got, _ := wordsOf(t, []byte(file)); got != want || !pdftext.Is([]byte(file)) {
			t.Errorf("%q, not %q", got, want)
		}
	}
}

func TestWhatCannotBeReadIsNamed(t *testing.T) {
	whole, key := tablestest.Booklet(), "("+strings.Repeat("k", 32)+")"
	bomb := tablestest.Stream("/Subtype /Form /Filter /FlateDecode", packed("%"+strings.Repeat(" ", 8<<20)))
	for _, c := range []struct {
		file []byte
		says string
	}{
		{tablestest.Drawn(tablestest.Scan), "is a scan"},
		{tablestest.Drawn("q " + tablestest.Scan + " Q BT /F 9 Tf 3 Tr (as a scanner read it) Tj ET"), "is a scan"},
		{tablestest.PDF("/ID [(a) (a)] /Encrypt << /Filter /Standard /V 2 /R 3 /P -4 /O "+key+" /U "+key+" >>", catalogue), "is locked"},
		{whole[:len(whole)/2], "cut short"},
		{tablestest.Drawn(""), "no text"},
		{withFont("<< /Subtype /Type0 /Encoding /Identity-H >>", "BT /F 9 Tf <00010002> Tj ET"), "which letters"},
		{tablestest.PDF("", catalogue, "<< /Kids [2 0 R] >>"), "damaged"},
		{withFont("null", "/X Do", tablestest.Stream("/Subtype /Form", "/X Do")), "page 1 of this PDF is damaged"},
		{withFont("null", "/X Do", tablestest.Stream("/Subtype /Form /Filter /FlateDecode", packed("(lost) Tj")[:9])), "page 1"},
		{withFont("null", strings.Repeat("/X Do ", 30), bomb), "limit of 200 MB"},
		{tablestest.PDF("", catalogue, "<< /Kids ["+strings.Repeat("<< >> ", pdftext.MostPages+1)+"] >>"), "limit of 2000 pages"},
	} {
		_, err := read(t.Context(), c.file)
		expect.Error(t, err, c.says)
	}
	pages, err := read(t.Context(), tablestest.Drawn(tablestest.Page("text"), tablestest.Scan))
	if err != nil || pages[0].Unread || !pages[1].Unread {
		t.Error(pages, err)
	}
}

func TestAReadingYieldsAndCanBeCancelled(t *testing.T) {
	for _, after := range []int{1, 5, 40} {
		ctx, cancel := context.WithCancel(t.Context())
		_, err := read(pace.WithPause(ctx, func() {
			if after--; after == 0 {
				cancel()
			}
		}), tablestest.Booklet())
		if cancel(); !errors.Is(err, context.Canceled) {
			t.Error(err)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(inObjectStream())
	f.Add(tablestest.Drawn(tablestest.Page("Draught,KG\n3,8.4"), tablestest.Scan))
	f.Fuzz(func(t *testing.T, data []byte) {
		if pages, err := read(t.Context(), data); (err == nil) == (len(pages) == 0) {
			t.Error(pages, err)
		}
	})
}
