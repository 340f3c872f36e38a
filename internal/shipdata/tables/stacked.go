package tables

import (
	"slices"
	"strings"

	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
)

// joinHeadings makes one row of each stack of headings. A heading that spans some columns is given to them all,
// so that "Harbour" over "Shear" over "−" is read as one.
func joinHeadings(sheet sheets.Sheet) sheets.Sheet {
	var rows, stack []sheets.Row
	end := func() {
		if len(stack) > 0 {
			rows, stack = append(rows, joined(stack)), nil
		}
	}
	for _, row := range sheet.Rows {
		if filled := row.Filled(); row.HasFigure() || len(filled) == 0 || len(filled) == 1 && row.Cells[0].Text != "" {
			end()
			rows = append(rows, row)
		} else if !grid.IsRule(row) { // one that is drawn under the headings would read as a minus in each
			stack = append(stack, withoutPlaceholders(row))
		}
	}
	end()
	sheet.Rows = rows
	return sheet
}

// withoutPlaceholders drops from a row of units the dashes that stand for none, which would read as minus signs.
func withoutPlaceholders(row sheets.Row) sheets.Row {
	cells := slices.Clone(row.Cells)
	for i, cell := range cells {
		if numbers.IsBlank(cell.Text) {
			cells[i] = sheets.Cell{}
			continue
		}
		_, ofLoad := loadUnits().Whole(cell.Text)
		if !headers.IsUnit(cell.Text) && !ofLoad || strings.ContainsAny(cell.Text, "+±") {
			return row
		}
	}
	row.Cells = cells
	return row
}

func joined(stack []sheets.Row) sheets.Row {
	const deepest = 6
	stack = stack[max(0, len(stack)-deepest):]
	whole := sheets.Row{Number: stack[len(stack)-1].Number}
	for _, row := range stack {
		whole.Fields = max(whole.Fields, row.Fields)
	}
	spanning := make([]string, len(stack))
	for i := range sheets.Width(stack) {
		var parts []string
		for level, row := range stack {
			if text := row.At(i).Text; text != "" {
				spanning[level] = text
				clear(spanning[level+1:])
			}
			if spanning[level] != "" && slices.ContainsFunc(stack[level:], func(row sheets.Row) bool { return row.At(i).Text != "" }) {
				parts = append(parts, spanning[level])
			}
		}
		whole.Cells = append(whole.Cells, sheets.Cell{Text: strings.Join(slices.Compact(parts), " ")})
	}
	return whole
}

// phrases is a test for any of some words, which are set apart by bars.
func phrases(list string) func(text string) bool { return headers.Phrases(list).In }
