package tables

import (
	"cmp"
	"slices"
	"strings"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
)

// keyIn finds the heading that a tank's table or a limit curve is entered by, or gives −1.
func (k Kind) keyIn(row sheets.Row) int {
	const mostFigures = 12 // before it: a row with more is no heading, and need not be read to its end
	keys, figures := []headers.Quantity{headers.Draught, headers.Displacement}, 0
	if k == Tanks {
		keys = []headers.Quantity{headers.Sounding, headers.Ullage}
	}
	for i, cell := range row.Cells {
		switch {
		case cell.Text == "":
		case cell.IsFigure():
			if figures++; figures > mostFigures {
				return -1
			}
		case slices.Contains(keys, formOf(k).layout.Vocabulary.Read(cell.Text).Quantity):
			return i
		}
	}
	return -1
}

// withSpans gives a sheet in which the headings over columns of trims or heels are in one row, and each says all that
// stands over its column. Otherwise a row of trims would be taken for a row of the table.
func (k Kind) withSpans(sheet sheets.Sheet) sheets.Sheet {
	const deepest = 4
	rows := make([]sheets.Row, 0, len(sheet.Rows))
	var last sheets.Row // of the headings that were joined, which the next page may repeat without their title
	var axis headers.Quantity
	for i := 0; i < len(sheet.Rows); i++ {
		row, end := sheet.Rows[i], i+1
		key := k.keyIn(row)
		for key >= 0 && end < min(len(sheet.Rows), i+deepest) && k.continues(sheet.Rows[end], key) {
			end++
		}
		if key < 0 || len(row.Cells) < 2 || end == len(sheet.Rows) || !sheet.Rows[end].At(key).IsFigure() {
			rows = append(rows, row)
			continue
		}
		stack, titles := slices.Clone(sheet.Rows[i:end]), rows
		for n := len(titles) - 1; n >= 0 && len(stack) < deepest && k.standsOver(titles[n], key); n-- {
			stack, titles = slices.Insert(stack, 0, titles[n]), titles[:n]
		}
		if titled := axisOver(titles); titled != "" || !slices.Equal(last.Cells, row.Cells) {
			last, axis = row, titled
		}
		if joined, ok := k.joinHeadings(stack, key, axis); ok {
			joined.Number, rows, i = row.Number, titles, end-1
			row = joined
		}
		rows = append(rows, row)
	}
	sheet.Rows = rows
	return sheet
}

// continues reports a row that may be the next of some headings.
func (k Kind) continues(row sheets.Row, key int) bool {
	return !row.At(key).IsFigure() && k.keyIn(row) < 0 && (len(row.Filled()) > 1 || headers.IsUnit(row.Filled()[0]))
}

// standsOver tells a row that heads some of the columns beside the key from a title that is centred.
func (k Kind) standsOver(row sheets.Row, key int) bool {
	known := inclineVocabulary()
	return row.At(key).Text == "" && (row.At(0).Text == "" || axisIn(row.At(0).Text) != "") &&
		!slices.ContainsFunc(row.Filled(), func(text string) bool {
			_, named := purposes().Find(text)
			_, inclined := k.inclineIn(text, headers.Trim)
			return named || !inclined && axisIn(text) == "" && !known.fillers.Covers(text) &&
				known.subjects.Read(text).Quantity == ""
		})
}

// joinHeadings is false where no column is for a trim or a heel.
func (k Kind) joinHeadings(stack []sheets.Row, key int, titled headers.Quantity) (joined sheets.Row, inclined bool) {
	width := 0
	for _, row := range stack {
		width, joined.Fields = max(width, len(row.Cells)), max(joined.Fields, row.Fields)
	}
	unknown := onlyKey(k, stack)
	// depth is the row in which each column names its trim or heel, or −1.
	depth := slices.Repeat([]int{-1}, width)
	for i := range width {
		if i == key {
			continue
		}
		depth[i] = slices.IndexFunc(stack, func(row sheets.Row) bool {
			_, ok := k.inclineIn(shown(row.At(i)), headers.Trim)
			return ok || row.At(i).IsFigure()
		})
	}
	for i := range width {
		var parts []string
		for n, row := range stack {
			if text := headingText(row.At(i)); n < depth[i] {
				parts = append(parts, spanning(row, n, depth, i))
			} else if len(parts) == 0 || text != parts[len(parts)-1] {
				parts = append(parts, text)
			}
		}
		text := strings.Join(strings.Fields(strings.Join(parts, " ")), " ")
		if c, ok := k.inclineIn(text, titled); ok {
			inclined, text = true, withAxis(text, c.axis, unknown)
		}
		joined.Cells = append(joined.Cells, sheets.Cell{Text: text})
	}
	return joined, inclined
}

// headingText spells a bare figure plainly, however the file writes its sign.
func headingText(cell sheets.Cell) string {
	if figure, ok := cell.Figure(); ok && figure.Suffix == "" {
		return plain(figure.Value(numbers.Unknown))
	}
	return cell.Text
}

// onlyKey reports headings of which no other than the key is known, and that would pass for a title.
func onlyKey(k Kind, stack []sheets.Row) bool {
	known := 0
	for _, row := range stack {
		for _, text := range row.Filled() {
			if formOf(k).layout.Vocabulary.Read(text).Quantity != "" {
				known++
			}
		}
	}
	return known < 2
}

// withAxis makes a heading such as "2° P" say what it is.
func withAxis(text string, axis headers.Quantity, always bool) string {
	named := strings.ToUpper(string(axis[:1])) + string(axis[1:])
	if strings.Contains(strings.ToLower(text), string(axis)) || !always && !(sheets.Cell{Text: text}).IsFigure() {
		return text
	}
	return named + " " + text
}

// spanning is the text of the nth row that stands over a column, in a run of columns of trims or heels: the nearest to its left,
// or else the one that is centred over them.
func spanning(row sheets.Row, n int, depth []int, column int) (text string) {
	for i := column; i >= 0 && depth[i] > n && text == ""; i-- {
		text = row.At(i).Text
	}
	for i := column; i < len(depth) && depth[i] > n; i++ {
		text = cmp.Or(text, row.At(i).Text)
	}
	return text
}
