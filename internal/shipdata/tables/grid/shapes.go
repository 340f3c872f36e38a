package grid

import (
	"slices"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
)

// headless makes one block of a sheet of bare figures, whose columns the user can then name.
func (l Layout) headless(sheet sheets.Sheet) (blocks []Block, leftOver []sheets.Row, err error) {
	block := Block{Sheet: sheet.Name}
	for _, row := range sheet.Rows {
		if c := l.count(row); c.figures >= 2 || l.List && c.figures == 1 {
			block.Rows = append(block.Rows, row)
		} else {
			block.Titles = append(block.Titles, row)
		}
	}
	if len(block.Rows) == 0 {
		return nil, sheet.Rows, nil
	}
	for i := range sheets.Width(block.Rows) {
		column := Column{Index: i}
		l.applyChoice(&column)
		block.Columns = append(block.Columns, column)
	}
	return []Block{block}, nil, nil
}

// sideBySide splits a table that is printed in two or more runs across the page, under the same headings.
func sideBySide(blocks []Block) []Block {
	var parted []Block
	for _, block := range blocks {
		runs := repeats(block.Columns)
		for beside, columns := range runs {
			part := block
			if part.Beside = beside; beside == 0 {
				part.Unheaded = unheaded(block)
			}
			if part.Columns = columns; len(runs) > 1 {
				part.Titles = titlesOver(block.Titles, runs, columns)
				part.Rows = slices.DeleteFunc(slices.Clone(block.Rows), func(row sheets.Row) bool {
					return !slices.ContainsFunc(columns, func(c Column) bool { return row.At(c.Index).Text != "" })
				})
			}
			parted = append(parted, part)
		}
	}
	return parted
}

func unheaded(block Block) (columns []Column) {
	for i := range sheets.Width(block.Rows) {
		if !slices.ContainsFunc(block.Columns, func(c Column) bool { return c.Index == i }) {
			columns = append(columns, Column{Index: i})
		}
	}
	return columns
}

func repeats(columns []Column) [][]Column {
	const fewest = 2
	for width := fewest; 2*width <= len(columns) && columns[0].Quantity != ""; width++ {
		if len(columns)%width == 0 &&
			slices.EqualFunc(columns[:len(columns)-width], columns[width:], func(a, b Column) bool {
				return a.Quantity == b.Quantity && a.Angle == b.Angle
			}) {
			return slices.Collect(slices.Chunk(columns, width))
		}
	}
	return [][]Column{columns}
}

// titlesOver keeps, of a title row that has something over each run, only what stands over one.
func titlesOver(titles []sheets.Row, runs [][]Column, run []Column) []sheets.Row {
	over := func(row sheets.Row, run []Column) sheets.Row {
		row.Cells = row.Cells[min(run[0].Index, len(row.Cells)):min(run[len(run)-1].Index+1, len(row.Cells))]
		return row
	}
	kept := slices.Clone(titles)
	for i, row := range titles {
		if !slices.ContainsFunc(runs, func(run []Column) bool { return len(over(row, run).Filled()) == 0 }) {
			kept[i] = over(row, run)
		}
	}
	return kept
}

// Turn swaps the rows and columns of each table in a sheet, for one that has its headings down the side.
// Narrow rows stay as they are, as titles. A turned row's number is that of its column.
func Turn(sheet sheets.Sheet) sheets.Sheet {
	const narrowest = 3
	turned := sheets.Sheet{Name: sheet.Name}
	for rows := sheet.Rows; len(rows) > 0; {
		wide := slices.IndexFunc(rows, func(row sheets.Row) bool { return len(row.Filled()) < narrowest })
		switch {
		case wide < 0:
			wide = len(rows)
		case wide == 0:
			turned.Rows, rows = append(turned.Rows, sheets.Row{Cells: rows[0].Cells}), rows[1:]
			continue
		}
		if wide <= sheets.MostColumns {
			turned.Rows = append(turned.Rows, transpose(rows[:wide])...)
		}
		rows = rows[wide:]
	}
	return turned
}

func transpose(rows []sheets.Row) (columns []sheets.Row) {
	for i := range sheets.Width(rows) {
		column := sheets.Row{Number: i + 1, Cells: make([]sheets.Cell, len(rows))}
		for j, row := range rows {
			column.Cells[j] = row.At(i)
		}
		if len(column.Filled()) > 0 {
			columns = append(columns, column)
		}
	}
	return columns
}

// Find gives the column that holds a quantity: of several, the one whose heading fits best.
func (b *Block) Find(q headers.Quantity) (best *Column) {
	for i := range b.Columns {
		if c := &b.Columns[i]; c.Quantity == q && (best == nil || c.Rank < best.Rank ||
			c.Rank == best.Rank && c.EvenKeel && !best.EvenKeel) {
			best = c
		}
	}
	return best
}

// Has reports whether there is a column for any of some quantities.
func (b *Block) Has(quantities ...headers.Quantity) bool {
	return slices.ContainsFunc(quantities, func(q headers.Quantity) bool { return b.Find(q) != nil })
}

// IsShifted reports a line of text whose figures cannot be under their own headings: it has one beyond
// the last heading, or it has fewer fields than the lines on both sides.
func (b *Block) IsShifted(i int) bool {
	row := b.Rows[i]
	if b.Fields == 0 || row.Fields == b.Fields {
		return false
	}
	if row.Fields > b.Fields {
		f, ok := row.At(len(row.Cells) - 1).Figure()
		return len(row.Cells) > b.Fields && ok && f.Suffix == ""
	}
	return 0 < i && i+1 < len(b.Rows) && b.Rows[i-1].Fields == b.Fields && b.Rows[i+1].Fields == b.Fields
}

// TwinOf finds another column with the same heading and other figures, or gives nil.
func (b *Block) TwinOf(column *Column) *Column {
	if column == nil || column.Rank < 0 || column.Quantity == "" && !column.IsAngle {
		return nil
	}
	for i, c := range b.Columns {
		alike := c.Quantity == column.Quantity && c.IsAngle == column.IsAngle &&
			c.Angle == column.Angle && c.Text == column.Text
		if alike && slices.ContainsFunc(b.Rows, func(row sheets.Row) bool {
			return row.At(c.Index).IsFigure() && row.At(c.Index) != row.At(column.Index)
		}) {
			return &b.Columns[i]
		}
	}
	return nil
}
