package tables

import (
	"math"
	"slices"
	"strings"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// reflower mends a sounding book whose cells are set apart only by spaces, as text taken from its PDF is.
// A title becomes one cell again, and a row that the page broke becomes one row.
type reflower struct {
	*account
	kind   Kind
	rows   []sheets.Row
	fresh  bool   // no figures have followed the last headings
	sample string // the last figure of a whole row
}

func (f *blockFinder) reflowed(sheet sheets.Sheet) sheets.Sheet {
	r, lines, headed := reflower{account: f.account, kind: f.kind}, withoutRules(sheet.Rows), false
	var headings sheets.Row
	for len(lines) > 0 {
		if depth := r.headingDepth(lines); depth > 0 {
			headings, headed, lines = r.addHeadings(lines[:depth]), true, lines[depth:]
			continue
		}
		run := 0
		for headed && run < len(lines) && isFigures(lines[run]) {
			run++
		}
		if run > 0 {
			r.addFigures(lines[:run], len(headings.Cells))
		} else {
			r.rows = append(r.rows, sheets.Row{Number: lines[0].Number, Cells: []sheets.Cell{{Text: lineOf(lines[0])}}})
		}
		lines = lines[max(1, run):]
	}
	if headed {
		sheet.Rows = r.rows
	}
	return sheet
}

// withoutRules drops the lines of dashes, and frees a word that is glued to one.
func withoutRules(lines []sheets.Row) (kept []sheets.Row) {
	const rule = "-_=─"
	for _, line := range lines {
		if slices.ContainsFunc(line.Cells, func(c sheets.Cell) bool { return strings.Trim(c.Text, rule+"+|") != "" }) {
			line.Cells = slices.Clone(line.Cells)
			for i, cell := range line.Cells {
				if word := strings.Trim(cell.Text, rule); word != "" && len(cell.Text)-len(word) > 4 {
					line.Cells[i].Text = word
				}
			}
			kept = append(kept, line)
		}
	}
	return kept
}

// isFigures reports a line of a table, however badly typed. One with a name in it still has several figures.
func isFigures(line sheets.Row) bool {
	const several = 4
	figures := 0
	for _, cell := range line.Cells {
		if cell.IsFigure() || cell.Text == "-" {
			figures++
		}
	}
	return 2*figures > len(line.Cells) || figures >= several && !strings.ContainsAny(lineOf(line), "=:")
}

// headingDepth counts the lines of headings that some lines begin with.
func (r *reflower) headingDepth(lines []sheets.Row) int {
	const deepest = 4
	first := lines[0]
	if r.kind.keyIn(first) < 0 || strings.Contains(lineOf(first), ":") {
		return 0
	}
	depth := 1
	for depth < min(len(lines), deepest) && (!isFigures(lines[depth]) || headers.IsUnit(lines[depth].At(0).Text)) {
		depth++
	}
	wide := first
	if len(first.Cells) == 1 && depth > 1 && r.kind.keyIn(lines[1]) < 0 {
		wide = lines[1] // the first heading stands on a line of its own
	}
	if depth == len(lines) || !isFigures(lines[depth]) || !r.namesColumns(wide) ||
		depth > 1 && r.kind.keyIn(lines[1]) >= 0 && len(lines[1].Cells) != len(first.Cells) && r.namesColumns(lines[1]) {
		return 0
	}
	return depth
}

// namesColumns tells headings from a title or a page's running head, which may have a word of theirs and a number.
func (r *reflower) namesColumns(line sheets.Row) bool {
	var known, bare int
	for _, cell := range line.Cells {
		_, inclined := r.kind.inclineIn(cell.Text, headers.Trim)
		if q := formOf(r.kind).layout.Vocabulary.Read(cell.Text).Quantity; inclined && cell.IsFigure() {
			bare++
		} else if inclined || q != "" && !q.IsText() {
			known++
		}
	}
	return known > 1 && 2*(known+bare) >= len(line.Cells) || known > 2 || known == 1 && bare > 1 && 2*bare >= len(line.Cells)
}

// addHeadings gives the line that names the columns.
func (r *reflower) addHeadings(lines []sheets.Row) sheets.Row {
	names, below := lines[0], lines[1:]
	if len(names.Cells) == 1 {
		names.Cells, below = slices.Concat(names.Cells, below[0].Cells), below[1:]
	}
	names.Cells = withTrimsWhole(names.Cells)
	r.rows, r.fresh = append(r.rows, names), true
	for _, line := range below {
		if len(line.Cells) < len(names.Cells) {
			line.Cells = r.underHeadings(line.Cells, names.Cells)
		}
		r.rows = append(r.rows, line)
	}
	return names
}

// withTrimsWhole joins the words of headings such as "Trim = -1" and "2° P".
func withTrimsWhole(cells []sheets.Cell) (whole []sheets.Cell) {
	for _, cell := range cells {
		if n := len(whole) - 1; n >= 0 {
			last := whole[n].Text
			_, open := inclineVocabulary().axes.Whole(last)
			if open && (cell.Text[0] == '=' || cell.IsFigure()) ||
				strings.ContainsAny(last, digits) && !headers.IsUnit(last) &&
					headers.Letter(cell.Text) != headers.NoDirection {
				whole[n].Text += " " + cell.Text
				continue
			}
		}
		whole = append(whole, cell)
	}
	return whole
}

// underHeadings spreads a line of units that has none for some columns, by what each column measures.
func (r *reflower) underHeadings(units, names []sheets.Cell) []sheets.Cell {
	spread, next := make([]sheets.Cell, len(names)), 0
	for i, name := range names {
		if next == len(units) {
			break
		}
		unit, _ := headers.UnitOf(units[next].Text)
		wanted := formOf(r.kind).layout.Vocabulary.Read(name.Text).Quantity.Dimension()
		if _, inclined := r.kind.inclineIn(name.Text, headers.Trim); unit.Factor != 0 && (inclined || unit.Dimension == wanted) {
			spread[i], next = units[next], next+1
		}
	}
	if next < len(units) {
		return units
	}
	return spread
}

// addFigures takes a run of lines under some headings. Lines that cannot be made whole are kept as they are.
func (r *reflower) addFigures(lines []sheets.Row, width int) {
	for i, line := range lines {
		// A sounding and a volume such as "105 452.36" may have been taken for one figure.
		if apart := strings.Fields(lineOf(line)); len(line.Cells) < width && len(apart) == width {
			lines[i].Cells = cellsOf(apart)
		}
	}
	if at := slices.IndexFunc(lines, func(line sheets.Row) bool { return len(line.Cells) == width }); at >= 0 {
		r.sample = lines[at].Cells[width-1].Text
	}
	if r.fresh {
		lines, r.fresh = r.withItsZero(lines, width), false
	}
	for len(lines) > 0 {
		rows, used := lines[:1], 1
		if len(lines[0].Cells) < width {
			rows, used = r.mended(lines, width)
		}
		r.rows, lines = append(r.rows, rows...), lines[used:]
	}
}

func cellsOf(texts []string) []sheets.Cell {
	cells := make([]sheets.Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	return cells
}

// withItsZero gives the first row of a table the sounding that it has lost, if it has.
func (r *reflower) withItsZero(lines []sheets.Row, width int) []sheets.Row {
	short, used := wrapped(lines, width-1)
	if used == len(lines) {
		return lines
	}
	second, _ := wrapped(lines[used:], width)
	last := lines[len(lines)-1]
	if len(last.Cells) != width {
		last = second[0]
	}
	if len(second[0].Cells) != width || !lacksItsZero(short[0], second[0], last) {
		return lines
	}
	short[0].Cells = slices.Concat([]sheets.Cell{{Text: "0"}}, short[0].Cells)
	r.note(words.M("Row %d has lost its sounding. It is the first of its table, so that is taken as 0.", short[0].Number))
	return append(short, lines[used:]...)
}

// mended makes whole rows from the short lines that some lines begin with, and counts the lines used.
func (r *reflower) mended(lines []sheets.Row, width int) (rows []sheets.Row, used int) {
	if rows, used = r.halvesJoined(lines, width); used > 0 {
		r.note(words.M("Where a page gave its left and right halves apart, they were joined row by row."))
		return rows, used
	}
	if rows, used = wrapped(lines, width); used > 1 {
		return rows, used
	}
	if text := lines[0].Cells[0].Text; len(lines[0].Cells) == 1 && strings.Trim(text, digits) == "" {
		r.note(words.M("A number that stands alone on its line is taken for a page number, and left out."))
		return nil, 1
	}
	return rows, used
}

// wrapped joins the lines that make one row of a width, or else gives the first as it is.
func wrapped(lines []sheets.Row, width int) (rows []sheets.Row, used int) {
	row := sheets.Row{Number: lines[0].Number}
	for used < len(lines) && len(row.Cells) < width {
		row.Cells, used = append(row.Cells, lines[used].Cells...), used+1
	}
	if len(row.Cells) != width {
		return []sheets.Row{lines[0]}, 1
	}
	return []sheets.Row{row}, used
}

// lacksItsZero reports the row of an empty tank in which the figures that hardly change down the table, such as LCG,
// stand one column too early.
func lacksItsZero(row, second, last sheets.Row) bool {
	near := func(a, b sheets.Cell) bool {
		x, _, _ := numbers.First(a.Text)
		y, _, _ := numbers.First(b.Text)
		return math.Abs(x-y) < 0.1*math.Abs(y)
	}
	var early, inPlace int
	for i := 1; i < len(second.Cells); i++ {
		if near(last.At(i), second.At(i)) {
			early, inPlace = early+btoi(near(row.At(i-1), second.At(i))), inPlace+btoi(near(row.At(i), second.At(i)))
		}
	}
	return len(row.Cells) == len(second.Cells)-1 && strings.Trim(row.Cells[0].Text, "0.,") == "" && early > inPlace
}

// halvesJoined joins the left halves of a page's rows with the right halves that follow them all. Those may be run
// together in one line, with no space between one row's last figure and the next row's first.
func (r *reflower) halvesJoined(lines []sheets.Row, width int) (rows []sheets.Row, used int) {
	const longestPage = 200
	left, count := len(lines[0].Cells), 1
	for count < min(len(lines), longestPage) && len(lines[count].Cells) == left {
		count++
	}
	var right []string
	for used = count; used < len(lines) && len(right) < count*(width-left); used++ {
		for _, text := range strings.Fields(lineOf(lines[used])) {
			right = append(right, unglued(text, r.sample)...)
		}
	}
	if count < 2 || left < 2 || len(right) != count*(width-left) ||
		used-count != 1 && used-count != count {
		return nil, 0
	}
	for i, half := range slices.Collect(slices.Chunk(right, width-left)) {
		rows = append(rows, sheets.Row{Number: lines[i].Number, Cells: slices.Concat(lines[i].Cells, cellsOf(half))})
	}
	return rows, used
}

// unglued parts "14185.453.8" after as many decimals as a sample of the first figure has.
func unglued(text, sample string) []string {
	mark := strings.LastIndexAny(sample, ".,")
	if mark < 0 || strings.Count(text, sample[mark:mark+1]) != 2 {
		return []string{text}
	}
	end := min(len(text), strings.IndexByte(text, sample[mark])+len(sample)-mark)
	if _, ok := numbers.Parse(text[end:]); !ok {
		return []string{text}
	}
	return []string{text[:end], text[end:]}
}
