package tables

import (
	"slices"
	"strings"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// checkRows names the rows of a list that may not say what they seem to.
func (r *listReader) checkRows() {
	widest := map[*block]int{}
	for _, rec := range r.records {
		widest[rec.block] = max(widest[rec.block], len(rec.row.Cells))
	}
	for i, rec := range r.records {
		if len(rec.Columns) == 0 || rec.total {
			continue
		}
		cells, headings := len(rec.row.Cells), rec.Columns[len(rec.Columns)-1].Index+1
		switch spaced := r.book.Separator == ' ' && rec.Beside == 0 && len(rec.Unheaded) > 0; {
		case spaced && cells > headings && rec.row.At(cells-1).IsFigure():
			r.failAt(i, words.M("it has %d cells under %d headings: look for a separator too many or too few", cells, headings))
		case r.book.Separator == ' ' && cells < widest[rec.block] && !slices.Contains(rec.row.Cells, sheets.Cell{}) &&
			namingOf(r.nameOf(i)) < aTotal:
			r.slipAt(i, words.M("it has fewer figures than other rows, and they are taken from the left"))
		}
		for _, c := range rec.Columns {
			if c.Quantity != "" && strings.EqualFold(rec.row.At(c.Index).Text, "#N/A") {
				r.slipAt(i, words.M("“%s” under “%s” is not a number", "#N/A", c.Text))
			}
		}
	}
}

// noticeSecondCondition names a table that lists again most of the items of an earlier one, as an arrival
// condition does under a departure.
func (r *listReader) noticeSecondCondition(passedOver []bool) {
	listedIn := map[string]*block{}
	for first, end := 0, 0; first < len(r.records); first = end {
		b, items, again := r.records[first].block, 0, 0
		for end = first; end < len(r.records) && r.records[end].block == b; end++ {
			if name := r.nameOf(end); name != "" && !passedOver[end] {
				if items++; listedIn[name] == nil {
					listedIn[name] = b
				} else if listedIn[name] != b {
					again++
				}
			}
		}
		if again >= max(2, items/2+1) {
			slip := r.records[first].fault(words.M(
				"this table lists the same items as an earlier one. Both are counted: if it is another condition, leave one out"))
			slip.Last, slip.Cells = r.records[end-1].row.Number, nil
			r.slips = append(r.slips, slip)
		}
	}
}

// noticeBarePercent names a figure such as 0.5 among cells that show a per cent sign: it may mean a half.
func (r *listReader) noticeBarePercent() {
	if !r.columns.shownInCells(headers.Percent) {
		return
	}
	for i, percent := range r.list[headers.Percent].values {
		if text := r.records[i].text(headers.Percent); 0 < percent && percent <= 1 && !strings.ContainsAny(text, "%％") {
			r.slipAt(i, words.M("“%s” has no per cent sign, as other rows have. It is taken as %s%%", text, plain(percent)))
		}
	}
}
