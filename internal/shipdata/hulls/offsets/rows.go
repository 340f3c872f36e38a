package offsets

import (
	"slices"
	"strings"

	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// Mark is the decimal mark that a book's figures prove. Where none does, doubt is a figure that hangs on it, or "".
func Mark(book *sheets.Book) (mark numbers.Mark, doubt string) {
	for _, sheet := range book.Sheets {
		for _, row := range sheet.Rows {
			for _, cell := range row.Cells {
				switch f, _ := cell.Figure(); {
				case f.Shows != numbers.Unknown:
					return f.Shows, ""
				case f.Doubtful == numbers.Comma, f.Doubtful == numbers.Point && book.Separator == ';':
					doubt = cell.Text
				}
			}
		}
	}
	return numbers.Unknown, doubt
}

// readRow passes over a row that has no figures, such as a line of units or a footnote, and one of totals.
func (t *Table) readRow(headings []heading, row sheets.Row, mark numbers.Mark) error {
	if !row.HasFigure() || newPhrase(row.Filled()[0]).has("total sum 合计 итого") {
		return nil
	}
	s := Section{Row: row.Number}
	var y, z *float64
	for i, h := range headings {
		cell := row.At(i)
		if h.role == unknown || numbers.IsBlank(cell.Text) {
			continue
		}
		f, ok := cell.Figure()
		value := f.Value(mark)
		switch {
		case h.role == station:
			if s.Name = cell.Text; !t.Positioned {
				s.Place, s.Placed = stationNumber(cell, mark)
			}
		case !ok || value < 0 && (h.role == waterline || h.role == deckBreadth || h.role == pointBreadth):
			return words.M("row %d, under %q: %q is not an offset", row.Number, h.text, cell.Text)
		case h.role == position:
			s.Place, s.Placed = value, true
		case h.role == waterline:
			s.waterlines = append(s.waterlines, [2]float64{value, h.level})
		case h.role == buttock:
			s.buttocks = append(s.buttocks, [2]float64{h.level, value})
		case h.role == deckBreadth:
			s.deckY = &value
		case h.role == deckHeight:
			s.deckZ = &value
		case h.role == keelHeight:
			s.keelZ = &value
		case h.role == pointBreadth:
			y = &value
		case h.role == pointHeight:
			z = &value
		}
	}
	if n := len(s.waterlines); n > 1 {
		first, last := slices.Index(t.Levels, s.waterlines[0][1]), slices.Index(t.Levels, s.waterlines[n-1][1])
		t.Gaps += max(last-first, first-last) + 1 - n
	}
	if len(t.Levels) < 2 {
		if y == nil || z == nil {
			return words.M("row %d: a point needs both y and z", row.Number)
		}
		s.points = [][2]float64{{*y, *z}}
	}
	return t.add(s)
}

// add puts a point of a list with the last section, if it has the same place or states none.
func (t *Table) add(s Section) error {
	if n := len(t.Sections); n > 0 && s.points != nil {
		last := &t.Sections[n-1]
		if s.Placed && last.Placed && s.Place == last.Place || !s.Placed && (s.Name == "" || s.Name == last.Name) {
			if last.points = append(last.points, s.points...); len(last.points) > mostPoints {
				return words.M("row %d: a station has more than the limit of %d points", s.Row, mostPoints)
			}
			return nil
		}
	}
	if t.Sections = append(t.Sections, s); len(t.Sections) > mostSections {
		return words.M("the table has more than the limit of %d stations", mostSections)
	}
	return nil
}

// stationNumber also reads "9 1/2", "9½" and "AP".
func stationNumber(cell sheets.Cell, mark numbers.Mark) (float64, bool) {
	text := strings.NewReplacer("½", " 1/2", "¼", " 1/4", "¾", " 3/4").Replace(cell.Text)
	if above, below, isFraction := strings.Cut(text, "/"); isFraction {
		parts := append([]string{"0"}, strings.Fields(above)...)
		whole, okWhole := numbers.Parse(parts[max(0, len(parts)-2)])
		numerator, okAbove := numbers.Parse(parts[len(parts)-1])
		denominator, okBelow := numbers.Parse(below)
		return whole.Value(mark) + numerator.Value(mark)/denominator.Value(mark),
			okWhole && okAbove && okBelow && denominator.Value(mark) > 0
	}
	if f, ok := cell.Figure(); ok {
		return f.Value(mark), true
	}
	if p := newPhrase(text); p.has("station stn sta st no") || p.has("ap fp") {
		number, _, ok := numbers.First(text)
		return number, ok || p.has("ap")
	}
	return 0, false
}

// IsFP reports whether the section is only named as the forward perpendicular.
func (s Section) IsFP() bool { return !s.Placed && newPhrase(s.Name).has("fp") }
