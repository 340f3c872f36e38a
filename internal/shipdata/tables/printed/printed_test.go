package printed_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"plimsoll/internal/shipdata/tables/printed"
	"plimsoll/internal/shipdata/tables/tablestest"
)

// setting is a way to print a table that may be too long and too wide for a page.
type setting struct {
	rows, rowsToAPage, columnsToAPage int
	pitch, width, shift               float64 // shift is 0 for figures set to the left, and 1 for the right
	repeat, across, numbered          bool
}

func (s setting) page(number int, headings []string, rows [][]string) string {
	const size = 8
	var out strings.Builder
	put := func(text string, x, y float64) {
		fmt.Fprintf(&out, "BT /F %d Tf %f %f Td (%s) Tj ET\n", size, x, y, text)
	}
	if put("Hydrostatics of the Northfield", 20, 580); s.numbered {
		put(fmt.Sprint(number), 400, 10)
	}
	y := 550.0
	for c, heading := range headings {
		put(heading, 20+s.width*float64(c), y)
	}
	if headings != nil {
		y -= s.pitch
	}
	for r, row := range rows {
		for c, cell := range row {
			length := size * 0.556 * (float64(len(cell)) - 0.5) // a point is half as wide as a digit
			put(cell, 20+s.width*float64(c)+s.shift*(s.width-4-length), y-s.pitch*float64(r))
		}
	}
	return out.String()
}

func (s setting) print(headings []string, rows [][]string) []byte {
	downs, overs := (len(rows)-1)/s.rowsToAPage+1, (len(headings)-1)/s.columnsToAPage+1
	var pages []string
	for n := range downs * overs {
		down, over := n%downs, n/downs
		if s.across {
			down, over = n/overs, n%overs
		}
		from, to := over*s.columnsToAPage, min((over+1)*s.columnsToAPage, len(headings))
		var own []string
		if down == 0 || s.repeat {
			own = headings[from:to]
		}
		var cells [][]string
		for _, row := range rows[down*s.rowsToAPage : min((down+1)*s.rowsToAPage, len(rows))] {
			cells = append(cells, row[from:to])
		}
		pages = append(pages, s.page(n+1, own, cells))
	}
	return tablestest.Drawn(pages...)
}

func TestEveryCellComesBackHoweverATableIsCutIntoPages(t *testing.T) {
	headings := strings.Fields("Draught Displ. LCB LCF KB KMT TPC MTC KML")
	sizes := []float64{2, 3480, 61, 58, 1, 15, 17, 131, 410}
	for seed := range uint64(120) {
		random := rand.New(rand.NewPCG(seed, 1))
		either := func() bool { return random.IntN(2) == 0 }
		s := setting{
			3 + random.IntN(50),
			8 + random.IntN(20),
			2 + random.IntN(8),
			9.5 + 8*random.Float64(),
			45 + 40*random.Float64(),
			float64(random.IntN(3)) / 2,
			either(),
			either(),
			either(),
		}
		var rows [][]string
		for r := range s.rows {
			var row []string
			for _, size := range sizes {
				row = append(row, fmt.Sprintf("%.2f", size*(1+0.05*float64(r))))
			}
			rows = append(rows, row)
		}
		doc, err := printed.FromPDF(t.Context(), s.print(headings, rows), func(float64) {})
		if err != nil {
			t.Fatal(err)
		}
		var got [][]string
		for _, table := range doc.Tables {
			got = append(got, nil)
			for _, column := range table.Columns {
				got[len(got)-1] = append(got[len(got)-1], column.Heading)
			}
			for _, row := range table.Rows {
				got = append(got, row.Cells)
			}
		}
		if diff := cmp.Diff(slices.Concat([][]string{headings}, rows), got); diff != "" {
			t.Errorf("seed %d, %+v: %d tables, the first headed %q", seed, s, len(doc.Tables), got[0])
		}
	}
}

func TestPastedRowsOfUnequalLengthAreNotGuessedAt(t *testing.T) {
	for _, text := range []string{
		"Draught Displ. KB KMT\n2.0 3480 1.04 15.04\n2.5 4375 12.50\n3.0 5280 1.56 10.89\n",
		"Draught\nDispl.\nKMT\n2.0\n3480\n15.04\n2.5\n12.50\n3.0\n5280\n10.89\n",
	} {
		if doc := printed.FromText(t.Context(), text); doc != nil {
			t.Errorf("%q gave %+v", text, doc.Tables[0])
		}
	}
}

func TestPagesAreReadAsTheyAreWritten(t *testing.T) {
	doc := &printed.Document{Pages: 20}
	if pages, err := doc.ParsePages(" 12，3 – 5, 6"); err != nil || pages.String() != "3-6, 12" {
		t.Error(pages, err)
	}
	for _, text := range []string{"0", "5-3", "21", "iv"} {
		if _, err := doc.ParsePages(text); err == nil {
			t.Error(text)
		}
	}
}
