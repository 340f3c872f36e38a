package tables

import (
	"slices"

	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// take records that a column has been read, so that it is not named as unused.
func (b *block) take(column *grid.Column) {
	if column != nil && !slices.Contains(b.taken, column.Index) {
		b.taken = append(b.taken, column.Index)
	}
}

func (b *block) hasFigures(index int) bool {
	return slices.ContainsFunc(b.Rows, func(row sheets.Row) bool {
		_, ok := figureWithLetter(row.At(index))
		return ok
	})
}

// untaken lists the columns of figures that nothing has read, those with no heading too.
func (b *block) untaken() (columns []grid.Column) {
	for _, c := range slices.Concat(b.Columns, b.Unheaded) {
		names := c.Quantity.IsText() && b.Find(c.Quantity).Index == c.Index
		if !names && !slices.Contains(b.taken, c.Index) && b.hasFigures(c.Index) {
			columns = append(columns, c)
		}
	}
	return columns
}

// columnName names a column to the user by its letter and its heading.
func (b *block) columnName(c grid.Column) words.Message {
	switch {
	case c.Text == "":
		return words.M("%s (no heading)", sheets.Letter(c.Index))
	case b.Turned:
		return words.M("“%s”", clipped(c.Text))
	}
	return words.M("%s “%s”", sheets.Letter(c.Index), clipped(c.Text))
}

// noteUnused names every column of figures that was not read, once for all the blocks.
func (r *rowSet) noteUnused() {
	const most = 60
	var names []words.Message
	named := map[string]bool{}
	for _, b := range r.blocks {
		for _, c := range b.untaken() {
			if name := b.columnName(c); !named[name.Error()] {
				named[name.Error()], names = true, append(names, name)
			}
		}
	}
	if len(names) > 0 {
		r.notes = append(r.notes, words.M("These columns of figures are not used: %s.", sheets.List(names, most)))
	}
}

// notePassedOver names the tables of the file that are not of the wanted kind.
func (f *blockFinder) notePassedOver(unfit []*block) {
	const most = 6
	var others []words.Message
	for i, b := range unfit {
		place := record{block: b, row: b.Rows[0]}.place().Message()
		switch missing := f.form.lacks(&b.Block); {
		// A block that lacks just one column was probably meant to be read.
		case len(missing) == 1 && (len(f.form.needs) > 3 || f.form.layout.List), f.kind.lacksOnlyCentres(b):
			f.note(words.M("The table at %s was passed over: it has no column for %s.", place, missing[0].Label()))
		case i > 0 && unfit[i-1].Sheet == b.Sheet && slices.Equal(unfit[i-1].Columns, b.Columns):
		default:
			others = append(others, place)
		}
	}
	if len(others) > 0 {
		f.note(words.M("Tables of other kinds were passed over: %s.", sheets.List(others, most)))
	}
}
