package grid

import (
	"strings"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
)

// columns reads each column's heading down its rows, with the row above where that completes it.
func (l Layout) columns(above sheets.Row, rows []sheets.Row) []Column {
	var columns []Column
	for i := range sheets.Width(rows) {
		column := l.column(i, above, rows)
		if l.applyChoice(&column) || column.Text != "" {
			columns = append(columns, column)
		}
	}
	return columns
}

func (l Layout) applyChoice(column *Column) bool {
	chosen, ok := l.Chosen[strings.ToLower(sheets.Letter(column.Index))]
	if !ok && column.Text != "" {
		chosen, ok = l.Chosen[headers.Key(column.Text)]
	}
	if ok {
		column.Quantity, column.Rank, column.IsAngle = chosen, -1, false
	}
	return ok
}

func (l Layout) column(index int, above sheets.Row, rows []sheets.Row) Column {
	column := Column{Index: index}
	var parts []string
	for _, row := range rows {
		cell := row.At(index)
		if angle, _, ok := angleOf(cell); ok && l.Angles && !column.IsAngle {
			column.Angle, column.IsAngle = angle, true
		}
		if cell.Text != "" {
			parts = append(parts, cell.Text)
		}
	}
	column.Text = strings.Join(parts, " ")
	column.Heading = l.Vocabulary.Read(withUnitOnce(parts))
	if group := above.At(index).Text; column.Quantity == "" && group != "" {
		if whole := l.Vocabulary.Read(group + " " + column.Text); whole.Quantity != "" {
			column.Heading, column.Text = whole, group+" "+column.Text
		}
	}
	// A symbol loses its meaning among other words, so each row is tried alone too.
	for _, part := range parts {
		alone := l.Vocabulary.Read(part)
		if column.Quantity == "" && len(parts) > 1 && !headers.IsUnit(part) && alone.Symbol != "" {
			column.Quantity, column.Symbol, column.Rank = alone.Quantity, alone.Symbol, alone.Rank+1
		}
	}
	for _, part := range parts[min(1, len(parts)):] {
		above, _ := headers.UnitIn(bracketed(parts[0]))
		if unit, _ := headers.UnitOf(part); unit.Factor != 0 && unit.Dimension == above.Dimension && unit != above {
			column.TwoUnits = true
		}
	}
	column.EvenKeel = column.Quantity != "" && headers.IsEvenKeel(column.Text)
	if column.IsAngle {
		column.Heading = headers.Heading{Unit: lengthIn(column.Text)}
	}
	return column
}

// withUnitOnce joins the rows of a heading, without a row of units that repeats what is above it.
func withUnitOnce(parts []string) (text string) {
	for _, part := range parts {
		unit, isUnit := headers.UnitOf(part)
		if above, _ := headers.UnitIn(bracketed(strings.TrimSpace(text))); !isUnit || unit != above {
			text += " " + part
		}
	}
	return strings.TrimSpace(text)
}

// bracketed is the end of a heading, where its unit stands, apart from a symbol that looks like one.
func bracketed(heading string) string { return heading[strings.IndexAny(heading+" ", "([（, "):] }

func lengthIn(text string) headers.Unit {
	for word := range strings.FieldsSeq(text) {
		if unit, _ := headers.UnitOf(word); unit.Dimension == headers.OfLength {
			return unit
		}
	}
	return headers.Unit{}
}

var angleWords = headers.Phrases("kn|gz|lk|ls|lf|heel|angle|deg|degs|degree|degrees|θ|φ|крен|град|度|横倾")

// angleOf reads 30, "30°", "KN30" or "30 degrees". Only the bare number is not labelled.
func angleOf(cell sheets.Cell) (angle float64, labelled, ok bool) {
	if f, isFigure := cell.Figure(); isFigure && f.Suffix == "" {
		angle = f.Value(numbers.Unknown)
		return angle, false, 0 <= angle && angle <= 180
	}
	angle, rest, ok := numbers.First(strings.ReplaceAll(cell.Text, "N-", "N "))
	if !ok || len(cell.Text) > 32 || angle < 0 || angle > 180 {
		return 0, false, false
	}
	before := cell.Text[:strings.IndexAny(cell.Text+"0", "0123456789")]
	labelled = angleWords.In(before + " " + rest)
	return angle, labelled, labelled
}
