// Package offsets reads a table of offsets: a row for each station with a
// column for each waterline, the same turned on its side, or a row for each point.
package offsets

import (
	"cmp"
	"slices"
	"strings"

	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// Table is offsets in the file's own units.
type Table struct {
	Sections []Section
	// Unit and PositionUnit are those that titles or headings name, or "".
	Unit, PositionUnit string
	// Levels are the heights of the waterlines, ascending, as their headings give them. A list of points has none.
	Levels    []float64
	LevelUnit string
	// Positioned says that the sections have an x, and not only a station's number.
	Positioned bool
	// Gaps counts the blanks that lie between two half-breadths of a station.
	Gaps int
	// Unused are the headings of columns that were not read.
	Unused []string
}

// Section is one station. Points are y and z.
type Section struct {
	Row  int
	Name string
	// Place is its x or its number. It has none if it is only named, as a transom is.
	Place  float64
	Placed bool

	points     [][2]float64 // of a list, in its order
	waterlines [][2]float64 // z is a heading's level
	buttocks   [][2]float64 // y is a heading's level
	deckY      *float64
	deckZ      *float64
	keelZ      *float64
}

const (
	mostSections = 2000
	mostPoints   = 500
)

// Find gives the first table of offsets in a book.
func Find(book *sheets.Book, mark numbers.Mark) (*Table, error) {
	for _, sheet := range book.Sheets {
		for i, row := range sheet.Rows[:min(len(sheet.Rows), 50)] {
			rows := sheet.Rows[i:]
			if onItsSide(row) {
				rows = transposed(rows)
			}
			headings := headingsOf(rows[0])
			if headings == nil && i > 0 {
				headings = headingsOf(filledFrom(sheet.Rows[i-1], row))
			}
			if headings != nil {
				return read(sheet.Rows[:i], headings, rows[1:], mark)
			}
		}
	}
	return nil, words.M("this is no STL, OBJ or GHS file, and no table of offsets was found in it. One needs a column headed “station” or “x”, and then either a column for each waterline headed by its height, or columns “y” and “z”")
}

// onItsSide reports a row such as "waterline, 0, 1, 2", in which the figures are stations.
func onItsSide(row sheets.Row) bool {
	filled := row.Filled()
	if len(filled) < 3 || readHeading(filled[0]).role != pointHeight {
		return false
	}
	return strings.ContainsAny(filled[1]+filled[2], "0123456789")
}

func transposed(rows []sheets.Row) (turned []sheets.Row) {
	head := rows[0]
	corner := slices.IndexFunc(head.Cells, func(c sheets.Cell) bool { return c.Text != "" })
	for column := corner; column < len(head.Cells); column++ {
		line := sheets.Row{Number: head.Number}
		for _, row := range rows[:min(len(rows), mostPoints)] {
			line.Cells = append(line.Cells, row.At(column))
		}
		name := &line.Cells[0]
		if _, isFigure := numbers.Parse(name.Text); column == corner {
			name.Text = "station"
			if newPhrase(head.Cells[corner].Text).has("x") {
				name.Text = "x"
			}
		} else if at := strings.IndexAny(name.Text, "-0123456789"); !isFigure && at >= 0 {
			name.Text = name.Text[at:] // "St 4"
		}
		turned = append(turned, line)
	}
	return turned
}

// filledFrom gives a row's empty cells the text above them, as where a heading is merged over two rows.
func filledFrom(above, row sheets.Row) (filled sheets.Row) {
	for i := range max(len(above.Cells), len(row.Cells)) {
		filled.Cells = append(filled.Cells, sheets.Cell{Text: cmp.Or(row.At(i).Text, above.At(i).Text)})
	}
	return filled
}

// headingsOf reads a row, if it heads a table of offsets.
func headingsOf(row sheets.Row) (headings []heading) {
	counts := map[role]int{}
	for _, cell := range row.Cells {
		h := readHeading(cell.Text)
		headings, counts[h.role] = append(headings, h), counts[h.role]+1
	}
	if counts[station]+counts[position] == 0 ||
		counts[waterline] < 2 && (counts[pointBreadth] == 0 || counts[pointHeight] == 0) {
		return nil
	}
	return headings
}

func read(titles []sheets.Row, headings []heading, rows []sheets.Row, mark numbers.Mark) (*Table, error) {
	t := &Table{}
	t.readUnits(titles, headings, rows)
	for _, h := range headings {
		switch {
		case h.role == position:
			t.Positioned = true
		case h.role == waterline && slices.Contains(t.Levels, h.level):
			return nil, words.M("two columns are for the same waterline: %q", h.text)
		case h.role == waterline:
			t.Levels = append(t.Levels, h.level)
		}
	}
	if !slices.IsSorted(t.Levels) {
		slices.Reverse(t.Levels)
	}
	if !slices.IsSorted(t.Levels) {
		return nil, words.M("the waterlines' columns are not in order of height; a column of heights needs a heading such as “buttock 1500”")
	}
	seen := map[role]bool{}
	for i, h := range headings {
		if seen[h.role] && h.role != waterline && h.role != buttock ||
			(h.role == pointBreadth || h.role == pointHeight) == (len(t.Levels) > 1) &&
				h.role != station && h.role != position {
			headings[i].role = unknown // a second deck, say, or a column of the other form of table
		}
		if seen[h.role] = true; headings[i].role == unknown && h.text != "" {
			t.Unused = append(t.Unused, h.text)
		}
	}
	for _, row := range rows {
		if err := t.readRow(headings, row, mark); err != nil {
			return nil, err
		}
	}
	if len(t.Sections) < 2 {
		return nil, words.M("a table of offsets needs two stations or more")
	}
	return t, nil
}

func (t *Table) readUnits(titles []sheets.Row, headings []heading, rows []sheets.Row) {
	for i, h := range headings {
		if len(rows) > 0 && h.unit == "" { // a row of units may follow the headings
			h.unit = newPhrase(rows[0].At(i).Text).unit()
		}
		switch h.role {
		case position:
			t.PositionUnit = h.unit
		case waterline:
			t.LevelUnit = cmp.Or(t.LevelUnit, h.unit)
		case deckBreadth, deckHeight, pointBreadth, pointHeight:
			t.Unit = cmp.Or(t.Unit, h.unit)
		default:
		}
	}
	for _, title := range titles {
		// A title that has figures, such as "Lpp 45 m", gives their unit and not the table's.
		if text := strings.Join(title.Filled(), " "); !strings.ContainsAny(text, "0123456789") {
			t.Unit = cmp.Or(t.Unit, newPhrase(text).unit())
		}
	}
}

// Widest is the greatest half-breadth.
func (t *Table) Widest() (widest float64) {
	for _, s := range t.Sections {
		for _, p := range slices.Concat(s.points, s.waterlines) {
			widest = max(widest, p[0])
		}
		if s.deckY != nil {
			widest = max(widest, *s.deckY)
		}
	}
	return widest
}
