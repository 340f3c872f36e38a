package grid

import (
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
)

// cellCount counts a row's cells by what they hold.
type cellCount struct{ figures, texts, known, named, units, angles int }

func (l Layout) count(row sheets.Row) (c cellCount) {
	for _, cell := range row.Cells {
		if numbers.IsBlank(cell.Text) {
			continue
		}
		if _, labelled, ok := angleOf(cell); ok && labelled && l.Angles {
			c.angles++
		} else if l.isFigure(cell) {
			c.figures++
		} else if c.texts++; len(cell.Text) == 1 && c.figures > 0 {
			continue // the F or A of a figure
		} else if h := l.Vocabulary.Read(cell.Text); h.Quantity != "" || l.isChosen(cell.Text) {
			if c.known++; !headers.IsUnit(cell.Text) {
				c.named++
			}
		} else if h.Unit.Factor != 0 || h.Sense != (headers.Sense{}) {
			c.units++
		}
	}
	return c
}

// isFigure is false of a heading that begins with one, as "2nd moment" does.
func (l Layout) isFigure(cell sheets.Cell) bool {
	const longestUnit = 7
	f, ok := cell.Figure()
	return ok && (len(f.Suffix) <= longestUnit || headers.IsUnit(f.Suffix) ||
		l.Vocabulary.Read(cell.Text).Quantity == "")
}

func (l Layout) isChosen(heading string) bool { return l.Chosen[headers.Key(heading)] != "" }

func (l Layout) isHeading(rows []sheets.Row, first bool) bool {
	c := l.count(rows[0])
	switch {
	case l.Angles && (c.angles >= 2 || c.known > 0 && c.figures >= 2 && hasRunOfFigures(rows[0])):
		return true
	case l.Angles && first && c.texts == 0 && len(rows) > 1 && hasEmptyCorner(rows[0], rows[1]):
		return true
	case c.figures > 0 || c.texts < 2 || len(rows) == 1:
		return false
	}
	next := l.count(rows[1])
	switch {
	case next.named > c.known && next.figures == 0, l.Angles && next.named > 0 && next.figures+next.angles >= 2:
		return false // a title that happens to name a quantity or two
	case c.known >= 2:
		return true
	}
	// Headings that are not known are still shown to the user, who can say what they are.
	return first && next.figures >= max(1, c.texts/2) && next.known < 2 && (c.known > 0 || c.texts > 2) ||
		l.Angles && c.known > 0 && next.figures >= 2
}

// hasEmptyCorner knows a row of rising angles that has nothing over the column of displacements.
func hasEmptyCorner(row, next sheets.Row) bool {
	corner := slices.IndexFunc(row.Cells, func(cell sheets.Cell) bool { return cell.Text != "" }) - 1
	if _, keyed := next.At(corner).Figure(); !keyed || len(row.Cells) < corner+4 {
		return false
	}
	previous := -1.0
	for _, cell := range row.Cells[corner+1:] {
		angle, _, ok := angleOf(cell)
		if !ok || angle < previous+1 {
			return false
		}
		previous = angle
	}
	return true
}

// hasRunOfFigures tells a row of angles from a title such as "Trim, 0.5, Density, 1.025".
func hasRunOfFigures(row sheets.Row) bool {
	run := 0
	for _, cell := range row.Cells {
		if _, ok := cell.Figure(); !ok {
			run = 0
		} else if run++; run == 2 {
			return true
		}
	}
	return false
}

// headingDepth takes in the rows of units, second languages and angles below a heading.
func (l Layout) headingDepth(rows []sheets.Row) int {
	depth := 1
	for ; depth < min(len(rows), 4); depth++ {
		c, row := l.count(rows[depth]), rows[depth]
		switch {
		case l.Angles && c.figures+c.angles >= 2 && l.keyIsBlank(rows[:depth], row):
		case c.figures > 0 || c.texts == 0:
			return depth
		case !slices.ContainsFunc(row.Filled(), func(text string) bool {
			return !headers.IsUnit(text) && !numbers.IsBlank(text)
		}):
		case l.List && c.units == 0 && c.known < 2,
			c.texts == 1 && row.Cells[0].Text != "" && !headers.IsUnit(row.Cells[0].Text):
			return depth
		}
	}
	return depth
}

// keyIsBlank tells a row of angles from the first row of levers, which starts with a draught or a displacement.
func (l Layout) keyIsBlank(above []sheets.Row, row sheets.Row) bool {
	columns := l.columns(sheets.Row{}, above)
	if b := (Block{Columns: columns}); b.Has(headers.Heel) && b.Has(headers.KN) && len(row.Cells) <= len(columns) {
		return false // it has a row for each lever
	}
	return !slices.ContainsFunc(columns, func(c Column) bool {
		return c.IsAngle || row.At(c.Index).IsFigure() && (c.Quantity == headers.Draught ||
			c.Quantity == headers.Displacement || c.Quantity == headers.Volume)
	})
}

func groupRow(titles []sheets.Row) sheets.Row {
	if len(titles) == 0 || len(titles[len(titles)-1].Cells) < 2 {
		return sheets.Row{}
	}
	return titles[len(titles)-1]
}

// isTitle tells a caption or a footnote from a row of data, however badly that is typed.
func (l Layout) isTitle(row sheets.Row, columns []Column) bool {
	c := l.count(row)
	if strings.HasPrefix(row.Cells[0].Text, "#") && c.figures == 0 {
		return true
	}
	if l.KeepsTotals && hasLostFigure(row, columns) {
		return false
	}
	if l.List && !slices.ContainsFunc(columns, Column.holdsFigures) {
		return c.figures < 2 // its headings may yet be named
	}
	if l.List {
		return !slices.ContainsFunc(columns, func(column Column) bool {
			return column.holdsFigures() && !numbers.IsBlank(row.At(column.Index).Text)
		}) || c.figures == 0 && c.texts == 1 && row.Cells[0].Text != ""
	}
	first, startsWithFigure := sheets.Cell{Text: row.Filled()[0]}.Figure()
	if len(row.Filled()) == 1 && headers.SenseOf(first.Suffix).Positive.Along() != 0 {
		return true // "1 m by the stern"
	}
	return c.figures == 0 || c.figures == 1 && !startsWithFigure && !hasSpoiltKey(row, columns)
}

func (c Column) holdsFigures() bool { return c.Quantity != "" && !c.Quantity.IsText() }

// hasLostFigure knows a load whose amount is "NaN" or "n/a", as a gauge that has failed gives it. It is not empty.
func hasLostFigure(row sheets.Row, columns []Column) bool {
	return slices.ContainsFunc(columns, func(c Column) bool {
		return c.holdsFigures() &&
			slices.Contains([]string{"nan", "n/a", "na", "#n/a"}, strings.ToLower(row.At(c.Index).Text))
	})
}

// hasSpoiltKey tells a row of a table of two columns, whose first figure is mistyped, from a title such as "Trim, 1".
func hasSpoiltKey(row sheets.Row, columns []Column) bool {
	if len(columns) != 2 || columns[1].Quantity == "" || len(row.Filled()) != 2 {
		return false
	}
	key := row.At(columns[0].Index).Text
	_, hasFigure := row.At(columns[1].Index).Figure()
	return hasFigure && key != "" && (numbers.IsBlank(key) || strings.ContainsAny(key, "#0123456789") ||
		strings.EqualFold(key, "inf"))
}

// IsRule reports a row of dashes or blanks.
func IsRule(row sheets.Row) bool {
	return !slices.ContainsFunc(row.Cells, func(cell sheets.Cell) bool { return !numbers.IsBlank(cell.Text) })
}

// numbersColumns knows the row of 1, 2, 3, 4… that Russian and Chinese tables have under their headings.
func numbersColumns(row sheets.Row) bool {
	const fewest = 4
	count := 0
	for _, cell := range row.Cells {
		if cell.Text == "" {
			continue
		}
		if count++; strings.Trim(cell.Text, "()") != strconv.Itoa(count) {
			return false
		}
	}
	return count >= fewest
}

var totals = headers.Phrases(
	"total|totals|sum|subtotal|grand total|итого|всего|合计|总计|小计")

// IsTotal reports a row with a cell that says "Total" and no more.
func IsTotal(row sheets.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell sheets.Cell) bool {
		return !cell.IsFigure() && cell.Text != "" && totals.Is(cell.Text)
	})
}
