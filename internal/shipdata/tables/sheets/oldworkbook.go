package sheets

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"

	"plimsoll/internal/shipdata/tables/sheets/xls"
	"plimsoll/internal/words"
)

func readOldWorkbook(ctx context.Context, data []byte, o Options) (*Book, error) {
	b := &binder{Options: o}
	formats := map[*xls.Format]format{}
	err := xls.Read(ctx, data, func(read xls.Sheet) error {
		sheet := rawSheet{Sheet: Sheet{Name: read.Name}, hidden: read.Hidden, hiddenColumns: read.HiddenColumns}
		slices.SortStableFunc(read.Cells, func(a, b xls.Cell) int { return cmp.Compare(a.Row, b.Row) })
		var cells []Cell
		for i, c := range read.Cells {
			cell := Cell{Text: tidy(c.Text)}
			if c.IsNumber {
				if formats[c.Format] == nil {
					formats[c.Format] = parseFormat(c.Format.ID, c.Format.Code)
				}
				cell = formats[c.Format].show(strconv.FormatFloat(c.Number, 'g', -1, 64))
			}
			var err error
			if cells, err = put(cells, c.Column, cell); err != nil {
				return err
			}
			if i+1 == len(read.Cells) || read.Cells[i+1].Row != c.Row {
				if err := b.addRow(&sheet, Row{Number: c.Row + 1, Cells: cells}, read.HiddenRows[c.Row]); err != nil {
					return err
				}
				cells = nil
			}
		}
		for _, m := range read.Merged {
			sheet.spans = append(sheet.spans, rowSpan{m.Column, m.FirstRow + 1, m.LastRow + 1})
		}
		b.addSheet(sheet)
		return nil
	})
	switch {
	case errors.Is(err, xls.ErrLocked):
		return nil, lockedWorkbook()
	case errors.Is(err, xls.ErrTooOld):
		return nil, words.M("this workbook is from Excel 95 or earlier; save it as .xlsx or as CSV")
	case errors.Is(err, xls.ErrNotWorkbook):
		return nil, notATable()
	case errors.Is(err, xls.ErrDamaged):
		return nil, damaged("XLS")
	case err != nil:
		return nil, err
	}
	return b.finish()
}

func lockedWorkbook() error {
	return words.M("the workbook is locked with a password; save it without one")
}

func notATable() error { return words.M("this is not a table: save it as CSV or .xlsx") }
