// Package grid finds the tables in a sheet: their titles, their headings, and their rows of data.
package grid

import (
	"context"
	"slices"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
)

// Block is a run of data rows under one set of headings and titles.
type Block struct {
	Sheet   string
	Turned  bool         // its rows are the sheet's columns
	Titles  []sheets.Row // since the last block
	Columns []Column
	// Unheaded are the other columns that its rows reach.
	Unheaded []Column
	Beside   int // how many blocks stand to its left, on the same rows
	Rows     []sheets.Row
	Fields   int // in the longest line of its headings
}

// Column is one that has a heading.
type Column struct {
	Index int
	Text  string
	headers.Heading
	// Angle is the heel that heads a column of cross curves.
	Angle   float64
	IsAngle bool
	// TwoUnits marks a heading whose unit is not that of the row of units under it.
	TwoUnits bool
	// EvenKeel marks a heading that says so, which is preferred to those of other trims.
	EvenKeel bool
}

// Layout says what a kind of table looks like.
type Layout struct {
	Vocabulary  *headers.Vocabulary
	Angles      bool // columns are headed by angles of heel
	List        bool // a row is an item with a name, and may have a single figure
	KeepsTotals bool // a row headed "Total" is left among the rest
	// Chosen gives quantities by column letter or heading, where the user has set them. "" leaves a column out.
	Chosen map[string]headers.Quantity
}

// Blocks splits a sheet into tables. What is left over are the titles and footnotes after the last.
func (l Layout) Blocks(ctx context.Context, sheet sheets.Sheet) (blocks []Block, leftOver []sheets.Row, err error) {
	var columns []Column
	var titles []sheets.Row
	fresh, fields := false, 0
	for i := 0; i < len(sheet.Rows); i++ {
		if err := pace.Yield(ctx); err != nil {
			return nil, nil, err
		}
		row := sheet.Rows[i]
		switch {
		case l.isHeading(sheet.Rows[i:], columns == nil):
			depth := l.headingDepth(sheet.Rows[i:])
			columns, fresh = l.columns(groupRow(titles), sheet.Rows[i:i+depth]), true
			fields = slices.MaxFunc(sheet.Rows[i:i+depth], func(a, b sheets.Row) int {
				return a.Fields - b.Fields
			}).Fields
			i += depth - 1
		case IsRule(row) || columns != nil && (IsTotal(row) && !l.KeepsTotals || numbersColumns(row)):
		case columns == nil || l.isTitle(row, columns):
			titles = append(titles, row)
		default:
			if fresh || len(titles) > 0 {
				blocks = append(blocks, Block{Sheet: sheet.Name, Titles: titles, Columns: columns, Fields: fields})
				titles, fresh = nil, false
			}
			last := &blocks[len(blocks)-1]
			last.Rows = append(last.Rows, row)
		}
	}
	if len(blocks) == 0 {
		return l.headless(sheet)
	}
	return sideBySide(blocks), titles, nil
}
