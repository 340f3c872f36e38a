package tables

import (
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// noticeCutShort looks for the signs of a file whose end is lost.
func (f *blockFinder) noticeCutShort() {
	if len(f.records) == 0 {
		return
	}
	f.noticeLostPages()
	unended := map[string]int{} // the last row, by sheet: each file of an archive has an end of its own
	for _, sheet := range f.book.Sheets {
		if sheet.Unended {
			unended[sheet.Name] = sheet.Rows[len(sheet.Rows)-1].Number
		}
	}
	for i, rec := range f.records {
		if (i+1 == len(f.records) || f.records[i+1].Sheet != rec.Sheet) && unended[rec.Sheet] == rec.row.Number {
			f.noticeCutRow(rec)
		}
	}
}

// noticeCutRow compares the row that a file stops in with those above it.
func (f *blockFinder) noticeCutRow(last record) {
	if last.Turned || len(last.Rows) < 3 || !slices.Equal(last.row.Cells, last.Rows[len(last.Rows)-1].Cells) {
		return
	}
	above, end := last.Rows[:len(last.Rows)-1], len(last.row.Cells)-1
	all := func(holds func(sheets.Row) bool) bool {
		return !slices.ContainsFunc(above, func(row sheets.Row) bool { return !holds(row) })
	}
	narrower := all(func(row sheets.Row) bool { return len(row.Cells) > end+1 })
	usual := decimalsOf(above[0].At(end))
	coarser := decimalsOf(last.row.At(end)) < usual && last.row.Fields <= end+1 &&
		all(func(row sheets.Row) bool { return decimalsOf(row.At(end)) == usual })
	switch cut := last.fault(words.M("the file ends in the middle of this row, so it may be cut short")); {
	case narrower && last.row.Fields < len(above[0].Cells) && !f.form.layout.List && last.Beside == 0:
		f.fail(cut)
	case narrower, coarser:
		f.slips = append(f.slips, cut)
	}
}

// decimalsOf counts the digits after a figure's last mark.
func decimalsOf(cell sheets.Cell) int {
	if _, ok := cell.Figure(); !ok {
		return 0
	}
	after := cell.Text[strings.LastIndexAny(cell.Text, ".,")+1:]
	if len(after) == len(cell.Text) {
		return 0
	}
	return len(after) - len(strings.TrimLeft(after, digits))
}

var pageMark = headers.Pattern(`(?i)(?:page|sheet|стр|лист|第)\D{0,6}(\d+)\s*(?:of|/|из|页\D{0,3}共)\s*(\d+)`)

func hasWords(cell sheets.Cell) bool {
	return !cell.Exact && len(strings.Trim(cell.Text, digits+".,-+ ")) > 2
}

// noticeLostPages reads marks such as "Page 2 of 5" in a file that has its first page.
func (f *blockFinder) noticeLostPages() {
	pages, total := map[int]bool{}, 0
	for _, sheet := range f.book.Sheets {
		for _, row := range sheet.Rows {
			if !slices.ContainsFunc(row.Cells, hasWords) {
				continue
			}
			if mark := pageMark().FindStringSubmatch(strings.Join(row.Filled(), " ")); mark != nil {
				page, _ := strconv.Atoi(mark[1])
				of, _ := strconv.Atoi(mark[2])
				pages[page], total = true, max(total, of)
			}
		}
	}
	if pages[1] && len(pages) < total {
		f.note(words.M("The file has only %d of its %d pages. See that the table is whole.", len(pages), total))
	}
}
