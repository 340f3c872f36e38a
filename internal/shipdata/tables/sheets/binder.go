package sheets

import (
	"maps"
	"slices"
	"strings"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/words"
)

// HiddenFlag is the answer that has hidden sheets, rows and columns read.
const HiddenFlag = "hidden"

// rawSheet is a workbook's sheet with its hidden parts still in it.
type rawSheet struct {
	Sheet
	hidden        bool
	hiddenColumns map[int]bool
	hiddenRows    []int // the numbers of those that hold something, in order
	spans         []rowSpan
}

// binder makes a book of what a workbook shows, whatever its format, and lists what it hides.
type binder struct {
	Options
	book   Book
	cells  budget
	hiding []words.Message
}

func (b *binder) readsHidden() bool { return b.Answers[HiddenFlag] == "read" }

// put sets a cell of a row, unless it is empty.
func put(cells []Cell, column int, cell Cell) ([]Cell, error) {
	if cell.Text == "" {
		return cells, nil
	}
	if column >= MostColumns {
		return nil, new(budget).spend(column + 1)
	}
	cells = append(cells, make([]Cell, max(column+1-len(cells), 0))...)
	cells[column] = cell
	return cells, nil
}

func (b *binder) addRow(sheet *rawSheet, row Row, hidden bool) error {
	if hidden && len(row.Cells) > 0 {
		sheet.hiddenRows = append(sheet.hiddenRows, row.Number)
	}
	if !hidden || b.readsHidden() {
		sheet.Add(row)
	}
	return b.cells.spend(len(row.Cells))
}

func (b *binder) addSheet(raw rawSheet) {
	const most = 8
	sheet := Sheet{Name: tidy(raw.Name)}
	if raw.hidden && len(raw.Rows) > 0 && !strings.EqualFold(b.Answers["sheet"], sheet.Name) {
		if b.hiding = append(b.hiding, words.M("sheet “%s”", sheet.Name)); !b.readsHidden() {
			return
		}
	}
	raw.markMerged()
	parts, filled := runsOfRows(raw.hiddenRows), map[int]bool{}
	for _, row := range raw.Rows {
		for column, cell := range row.Cells {
			if cell.Text != "" && raw.hiddenColumns[column] {
				if filled[column] = true; !b.readsHidden() {
					row.Cells[column] = Cell{}
				}
			}
		}
		sheet.Add(row)
	}
	for _, column := range slices.Sorted(maps.Keys(filled)) {
		parts = append(parts, words.M("column %s", Letter(column)))
	}
	if len(parts) > 0 {
		b.hiding = append(b.hiding, words.M("sheet “%s”, %s", sheet.Name, List(parts, most)))
	}
	if len(sheet.Rows) > 0 {
		b.book.Sheets = append(b.book.Sheets, sheet)
	}
}

func runsOfRows(numbers []int) (runs []words.Message) {
	for start, i := 0, 0; i < len(numbers); i++ {
		switch {
		case i+1 < len(numbers) && numbers[i+1] == numbers[i]+1:
			continue
		case start == i:
			runs = append(runs, words.M("row %d", numbers[i]))
		default:
			runs = append(runs, words.M("rows %d to %d", numbers[start], numbers[i]))
		}
		start = i + 1
	}
	return runs
}

func (b *binder) finish() (*Book, error) {
	const most = 12
	if len(b.hiding) == 0 {
		return &b.book, nil
	}
	settled := files.Settled{Question: files.Question{
		Flag: HiddenFlag, Ask: words.M("Are its hidden parts to be read?"),
		Choices: []files.Choice{files.Offer("leave-out", words.M("Leave them out")), files.Offer("read", words.M("Read them too"))},
	}, Why: files.AsChosen()}
	var chosen bool
	if settled.Value, chosen = b.Answers.To(settled.Question); !chosen {
		if len(b.book.Sheets) == 0 {
			return nil, settled.Question
		}
		settled.Value, settled.Why, settled.Assumed = "leave-out", words.M("a table is what its sheet shows"), true
	}
	if b.book.Settled = []files.Settled{settled}; !b.readsHidden() {
		b.book.Notes = []words.Message{words.M("Hidden, and so left out: %s.", List(b.hiding, most))}
	}
	return &b.book, nil
}
