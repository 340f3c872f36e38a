//go:build !js

package booklets_test

import (
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"plimsoll/internal/browser"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/press"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/sheets"
)

func TestMain(m *testing.M) { browser.Main(m) }

// workbook is a real one, with the tables that it has.
type workbook struct {
	file  string
	lpp   float64
	keys  int // columns that tell its rows apart
	kinds []tables.Kind
}

var (
	sofiaStability = workbook{"sofia-stability.xlsx", 130.5, 2,
		[]tables.Kind{tables.Hydrostatics, tables.CrossCurves, tables.FloodingAngles, tables.DeckEdgeAngles}}
	sofiaTanks       = workbook{"sofia-tanks.xlsx", 130.5, 1, []tables.Kind{tables.Tanks}}
	livestockUpright = workbook{"livestock-hydrostatics.xlsx", 110.04, 1, []tables.Kind{tables.Hydrostatics}}
	livestockCross   = workbook{"livestock-cross-curves.xlsx", 110.04, 2, []tables.Kind{tables.CrossCurves}}
	livestockTanks   = workbook{"livestock-soundings.xlsx", 110.04, 1, []tables.Kind{tables.Tanks}}
	panamaxUpright   = workbook{"panamax-hydrostatics.csv", 216, 1, []tables.Kind{tables.Hydrostatics}}
	panamaxCross     = workbook{"panamax-cross-curves.csv", 216, 0, []tables.Kind{tables.CrossCurves}}
	workbooks        = []workbook{
		sofiaStability,
		sofiaTanks,
		livestockUpright,
		livestockCross,
		livestockTanks,
		panamaxUpright,
		panamaxCross,
	}
)

func open(t testing.TB, data []byte) *sheets.Book {
	t.Helper()
	book, err := sheets.Read(t.Context(), data, sheets.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return book
}

// sheets has its figures to five decimals, and none of the columns that merged cells leave empty.
func (w workbook) sheets(t testing.TB) (all []press.Sheet) {
	for _, sheet := range open(t, reference.Read(t, "imports/"+w.file)).Sheets {
		var filled []int
		for _, row := range sheet.Rows {
			for i, cell := range row.Cells {
				if cell.Text != "" && !slices.Contains(filled, i) {
					filled = append(filled, i)
				}
			}
		}
		slices.Sort(filled)
		made := press.Sheet{Name: sheet.Name}
		for _, row := range sheet.Rows {
			var cells []string
			for _, i := range filled {
				text := row.At(i).Text
				if value, err := strconv.ParseFloat(
					text,
					64,
				); err == nil && text != "NaN" &&
					(row.At(i).Exact || len(text) > 12) {
					text = strconv.FormatFloat(numeric.Round(value, 5), 'f', -1, 64)
				}
				cells = append(cells, text)
			}
			made.Rows = append(made.Rows, cells)
		}
		if made.Name == "" {
			made.Name = "Panamax bulk carrier"
		}
		all = append(all, made)
	}
	return all
}

// isIn expects a PDF to give the workbook's tables, and no other kind.
func (w workbook) isIn(t *testing.T, pdf []byte, margin float64) {
	t.Helper()
	original, printed := open(t, reference.Read(t, "imports/"+w.file)), open(t, pdf)
	var used []int
	for _, kind := range tables.BookletKinds() {
		got, err := tables.FromBook(t.Context(), kind, printed, tables.Options{Lpp: w.lpp})
		if !slices.Contains(w.kinds, kind) {
			if len(got.Printed.Pages) > 0 {
				t.Errorf("%s was found on pages %s", kind, got.Printed.Pages)
			}
			continue
		}
		want, wantErr := tables.FromBook(t.Context(), kind, original, tables.Options{Lpp: w.lpp})
		if err != nil || wantErr != nil {
			t.Errorf("%s: %v; from the workbook: %v", kind, err, wantErr)
			continue
		}
		parts := func(t *tables.Table) []any {
			return []any{t.Hydrostatics, t.Density, t.CrossCurves, t.Spaces, t.Angles}
		}
		if diff := cmp.Diff(
			parts(want),
			parts(got),
			cmpopts.EquateApprox(1e-6, margin),
			cmpopts.IgnoreFields(model.Space{}, "Shape"),
		); diff != "" {
			t.Errorf(
				"%s:\n%.600s",
				kind,
				strings.Join(slices.DeleteFunc(strings.Split(diff, "\n"), func(line string) bool {
					return !strings.HasPrefix(line, "-") && !strings.HasPrefix(line, "+")
				}), "\n"),
			)
		}
		used = got.Printed.Pages.With(used...)
	}
	for _, table := range printed.Printed.Tables {
		if !slices.Contains(used, table.Pages[0]) {
			t.Errorf("pages %s were not used", table.Pages)
		}
	}
}

// trial is a layout, and the workbooks that it is tried on. PLIMSOLL_ALL_LAYOUTS tries each on all, which takes minutes.
type trial struct {
	name   string
	layout press.Layout
	on     []workbook
}

func (tr trial) workbooks() []workbook {
	if os.Getenv("PLIMSOLL_ALL_LAYOUTS") != "" {
		return workbooks
	}
	return tr.on
}

const (
	sideways  = `@page{page-orientation:rotate-left}`
	toTheLeft = `th{text-align:left;vertical-align:bottom;font-weight:normal} table{width:100%} body{font-family:"Liberation Serif"}`
	newspaper = `body{columns:2;column-fill:auto;font-size:6pt}`
	centred   = `td{text-align:center} section{break-before:page} h2{text-align:center} table{margin:auto} body{font-family:Inter}`
)

func TestWorkbooksPrintedByChromiumGiveTheSameTables(t *testing.T) {
	for _, tr := range []trial{
		{"plain", press.Layout{}, []workbook{sofiaStability, panamaxCross}},
		{"ruled", press.Layout{Ruled: true, Repeat: true, Stacked: true, Heads: true, Landscape: true}, []workbook{sofiaStability, livestockCross}},
		{"left", press.Layout{Style: toTheLeft, Stacked: true, Heads: true}, []workbook{livestockTanks}},
		{"centred", press.Layout{Style: centred, Repeat: true}, []workbook{livestockCross}},
		{"parts", press.Layout{Columns: 6, Repeat: true, Heads: true}, []workbook{livestockUpright}},
		{"beside", press.Layout{Beside: true, Repeat: true, Landscape: true, Heads: true}, []workbook{panamaxUpright}},
		{"sideways", press.Layout{Style: sideways, Heads: true, Landscape: true}, []workbook{livestockCross}},
		{"typed", press.Layout{Typed: true, Heads: true, Landscape: true, Columns: 12}, []workbook{sofiaStability}},
		{"newspaper", press.Layout{Style: newspaper, Repeat: true, Landscape: true, Columns: 12}, []workbook{sofiaTanks}},
	} {
		for _, w := range tr.workbooks() {
			t.Run(tr.name+"/"+w.file, func(t *testing.T) {
				layout := tr.layout
				if layout.Keys = w.keys; layout.Columns == 0 && w.kinds[0] == tables.CrossCurves {
					layout.Columns = 12
				}
				if w.file == sofiaStability.file && layout.Columns == 0 && !layout.Landscape || layout.Beside {
					layout.Columns = 13 // Chromium cuts off what is too wide for the paper
				}
				w.isIn(t, press.Chromium(t, layout.HTML(w.sheets(t)...)), 0.00011)
			})
		}
	}
}

func TestWorkbooksPrintedByLibreOfficeGiveTheSameTables(t *testing.T) {
	var books [][]byte
	var names []string
	var sources []workbook
	for _, tr := range []trial{
		{"plain", press.Layout{}, []workbook{sofiaStability, livestockCross, livestockTanks}},
		{"ruled", press.Layout{Ruled: true, Repeat: true, Stacked: true, Heads: true, Landscape: true, Keys: 1}, []workbook{sofiaStability, livestockUpright}},
		{"across", press.Layout{Across: true, Heads: true}, []workbook{livestockUpright, panamaxUpright}},
		{"foot", press.Layout{Foot: true, Repeat: true, Across: true}, []workbook{sofiaTanks, livestockCross}},
		{"as saved", press.Layout{}, []workbook{sofiaStability}},
	} {
		for _, w := range tr.workbooks() {
			book := tr.layout.Spreadsheet(w.sheets(t)...)
			if tr.name == "as saved" && !strings.HasSuffix(w.file, ".xlsx") {
				continue
			} else if tr.name == "as saved" {
				book = reference.Read(t, "imports/"+w.file)
			}
			books, names, sources = append(books, book), append(names, tr.name+"/"+w.file), append(sources, w)
		}
	}
	for i, pdf := range press.LibreOffice(t, books...) {
		margin := 0.00011
		if strings.HasPrefix(names[i], "as saved") {
			margin = 0.0501 // its cells are formatted to as little as one decimal
		}
		t.Run(names[i], func(t *testing.T) { sources[i].isIn(t, pdf, margin) })
	}
}
