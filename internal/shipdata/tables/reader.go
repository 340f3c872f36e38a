package tables

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/shipdata/tables/sheets"
)

// reader is what each kind of table is read with: its rows, and the readers of figures, positions and trims.
type reader struct {
	Options
	*rowSet
	ctx   context.Context
	book  *sheets.Book
	table *Table

	columns *figureReader
	axes    *axisReader
	trims   *trimReader
}

// newReader finds the rows of a kind of table. If there are none, the reader has failed.
func newReader(ctx context.Context, kind Kind, book *sheets.Book, o Options) *reader {
	o.Name = cmp.Or(book.Name, strings.TrimSuffix(o.Name, ".gz"))
	rows := &rowSet{account: &account{answers: o.Answers, settled: slices.Clone(book.Settled)}}
	rows.notes = slices.Clone(book.Notes)
	finder := blockFinder{rowSet: rows, ctx: ctx, book: book, kind: kind, form: formOf(kind)}
	finder.gather()
	columns := newFigureReader(ctx, rows, book.Separator)
	columns.along = ruler.Of(o.Vessel)
	return &reader{
		Options: o, rowSet: rows, ctx: ctx, book: book, table: &Table{},
		columns: columns,
		axes:    &axisReader{rowSet: rows, length: o.Lpp, cautious: o.Cautious},
		trims:   &trimReader{rowSet: rows, columns: columns, kind: kind, sheets: book.Sheets, file: fileStem(o.Name)},
	}
}
