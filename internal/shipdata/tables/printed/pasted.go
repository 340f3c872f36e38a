package printed

import (
	"context"
	"slices"
	"strings"
	"unicode/utf8"

	"plimsoll/internal/shipdata/pdftext"
	"plimsoll/internal/shipdata/tables/headers"
)

// Pasted text is laid out as a typewriter would, in letters one em high.
const typedLetter, typedLine = 0.6, 1.5

// mostPasted bounds the text that is tried, in bytes.
const mostPasted = 1 << 20

// FromText reads text that was copied from a PDF. Its columns may have kept their places, or have single spaces
// between them, or each heading or each cell may be on a line of its own. It gives nil if the rows of a table whose
// columns have lost their places are not all as long, since no figure could then be trusted to its column.
func FromText(ctx context.Context, text string) *Document {
	if len(text) > mostPasted {
		return nil
	}
	var lines []typed
	for content := range strings.Lines(text) {
		lines = append(lines, typedOf(len(lines)+1, content))
	}
	lines = slices.DeleteFunc(lines, func(l typed) bool { return len(l.words) == 0 })
	if !isAligned(lines) {
		if lines = tabulated(lines); lines == nil {
			return nil
		}
	}
	var page pdftext.Page
	for _, l := range lines {
		page.Words = append(page.Words, l.words...)
	}
	doc, _ := fromPages(ctx, []pdftext.Page{page}, func(float64) {})
	return doc
}

// typed is a line of pasted text.
type typed struct {
	number int
	words  []pdftext.Word
}

func typedOf(number int, content string) typed {
	l, at, spaces := typed{number: number}, 0, 0
	for part := range strings.SplitSeq(strings.NewReplacer("\t", "  ", "\f", "", "\n", "", "\u00a0", " ").Replace(content), " ") {
		length := utf8.RuneCountInString(part)
		if spaces++; part != "" {
			l.words = append(l.words, pdftext.Word{
				Text: part, Left: typedLetter * float64(at), Right: typedLetter * float64(at+length),
				Y: typedLine * float64(number), Size: 1, Joined: spaces == 1 && len(l.words) > 0,
			})
			spaces = 0
		}
		at += length + 1
	}
	return l
}

func (l typed) texts() (all []string) {
	for _, w := range l.words {
		all = append(all, w.Text)
	}
	return all
}

// cells are the figures of a line that has nothing else, each with its letter.
func (l typed) cells() (cells []string) {
	for _, text := range l.texts() {
		if n := len(cells) - 1; n >= 0 && len(text) == 1 && isSide(text) {
			cells[n] += " " + text
		} else if sort := sortOf(text); sort == wording || sort == angle || len(text) > 3 && strings.Trim(text, "-=_") == "" {
			return nil
		} else {
			cells = append(cells, text)
		}
	}
	return cells
}

// isAligned reports that the rows have wider gaps than single spaces, and so have kept their places.
func isAligned(lines []typed) bool {
	rows, padded := 0, 0
	for _, l := range lines {
		if len(l.cells()) > 1 {
			if rows++; slices.ContainsFunc(l.words[1:], func(w pdftext.Word) bool { return !w.Joined }) {
				padded++
			}
		}
	}
	return 2*padded > rows
}

// inColumns lays some cells out far apart.
func inColumns(number int, cells []string) typed {
	const pitch = 60
	l := typed{number: number}
	for i, cell := range cells {
		left := float64(pitch * i)
		l.words = append(
			l.words,
			pdftext.Word{Text: cell, Left: left, Right: left + pitch/2, Y: typedLine * float64(number), Size: 1},
		)
	}
	return l
}

// tabulated gives the rows of figures, and the headings over them, their places again.
func tabulated(lines []typed) (out []typed) {
	width, settled := 0, 0 // of the last table, and how much of out can no longer be a heading
	for len(lines) > 0 {
		first := len(lines[0].cells())
		endsRun := func(l typed) bool { return len(l.cells()) == 0 || (len(l.cells()) > 1) != (first > 1) }
		run := slices.IndexFunc(lines, endsRun)
		if run < 0 {
			run = len(lines)
		}
		if first == 0 || first == 1 && run < 4 {
			out, lines = append(out, lines[0]), lines[1:]
			continue
		}
		body := lines[:run]
		if first > 1 && run > 1 && len(body[1].cells()) == first+1 && headsByCount(body[0].cells()) {
			out, body = append(out, body[0]), body[1:]
		}
		wanted := len(body[len(body)/2].cells())
		headings, used := headingsIn(out[settled:], wanted, body)
		if headings != nil {
			out, width = out[:len(out)-used], len(headings)
			for i := settled; i < len(out); i++ { // a title that lay over a column would be taken for its heading
				out[i] = out[i].moved(-1000)
			}
			out = append(out, inColumns(body[0].number-1, headings))
		} else if wanted > 1 {
			width = wanted
		}
		rows := rowsOf(body, width)
		if rows == nil {
			return nil
		}
		out, lines = append(out, rows...), lines[run:]
		settled = len(out)
	}
	return out
}

func (l typed) moved(by float64) typed {
	for i := range l.words {
		l.words[i].Left += by
		l.words[i].Right += by
	}
	return l
}

func headsByCount(cells []string) bool {
	values := make([]float64, len(cells))
	for i, cell := range cells {
		values[i] = valueOf(cell)
	}
	return runsOneWay(values) && isEven(values)
}

// rowsOf lays out rows of one width, which may have come a cell to a line.
func rowsOf(body []typed, width int) (rows []typed) {
	if len(body[0].cells()) > 1 {
		for _, l := range body {
			if len(l.cells()) != width {
				return nil
			}
			rows = append(rows, inColumns(l.number, l.cells()))
		}
		return rows
	}
	if width < 2 || len(body)%width != 0 {
		return nil
	}
	for part := range slices.Chunk(body, width) {
		var cells []string
		for _, l := range part {
			cells = append(cells, l.cells()...)
		}
		rows = append(rows, inColumns(body[0].number+len(rows), cells))
	}
	return rows
}

// headingsIn finds the headings of a body in the text before it, and how many lines they take. Where its cells come
// one to a line, they are as many as make its columns run smoothly.
func headingsIn(text []typed, width int, body []typed) (headings []string, used int) {
	if width == 1 {
		width = periodOf(body)
	}
	var rules int
	for ; len(text) > 0 && strings.Trim(strings.Join(text[len(text)-1].texts(), ""), "-=_") == ""; rules++ {
		text = text[:len(text)-1]
	}
	if headings, used = inRows(text, width); headings == nil {
		headings, used = stacked(text, width)
	}
	return headings, used + rules
}

// periodOf is the number of columns at which each figure is most like the one a row before.
func periodOf(body []typed) (period int) {
	const widest = 80
	least := 0.5
	for width := 2; width <= min(widest, len(body)/2); width++ {
		sum := 0.0
		for i := width; i < len(body); i++ {
			a, b := valueOf(body[i].words[0].Text), valueOf(body[i-width].words[0].Text)
			sum += max(a-b, b-a) / (max(a, -a) + max(b, -b) + 1e-9)
		}
		if mean := sum / float64(len(body)-width); mean < least && len(body)%width == 0 {
			least, period = mean, width
		}
	}
	return period
}

func isUnit(text string) bool {
	// "KB, m" is spelt like the Russian for square metres.
	return headers.IsUnit(text) && vocabulary().Read(text).Quantity != headers.KB || text == "-" ||
		len(text) > 2 && strings.ContainsAny(text[:1], "([") && !isKnown(text) && strings.ContainsAny(text, "/^")
}

// inRows reads a line of names, and perhaps one of units under it.
func inRows(text []typed, width int) (headings []string, used int) {
	for ; used < min(len(text), 3); used++ {
		cells := text[len(text)-1-used].texts()
		if len(cells) > width {
			cells = withUnits(cells)
		}
		if len(cells) == width-1 && headings == nil && headsByCount(cells) && sortOf(cells[0]) != wording {
			cells = append([]string{"-"}, cells...)
		}
		if len(cells) != width || headings != nil && slices.ContainsFunc(cells, hasFigure) {
			break
		}
		for i := range headings {
			cells[i] += " " + headings[i]
		}
		if headings = cells; !slices.ContainsFunc(cells, func(cell string) bool { return !isUnit(cell) }) {
			continue
		}
		return headings, used + 1
	}
	return nil, 0
}

// withUnits gives each name the unit that follows it, and makes one of a name's words.
func withUnits(all []string) (cells []string) {
	unitsEndNames := isUnit(all[len(all)-1])
	for i, text := range all {
		n := len(cells) - 1
		sameName := n >= 0 && unitsEndNames && !isUnit(all[i-1]) && sortOf(text) == wording &&
			(!isKnown(text) || !isKnown(cells[n]))
		if sameName || n >= 0 && isUnit(text) {
			cells[n] += " " + text
		} else {
			cells = append(cells, text)
		}
	}
	return cells
}

// stacked reads headings that are each on a line of their own, with any unit on the next.
func stacked(text []typed, width int) (headings []string, used int) {
	unit := ""
	for ; used < len(text) && len(headings) < width; used++ {
		line := strings.Join(text[len(text)-1-used].texts(), " ")
		// The T and M that head Russian tables are also units.
		if isUnit(line) && unit == "" {
			unit = " " + line
		} else {
			headings, unit = append(headings, line+unit), ""
		}
	}
	slices.Reverse(headings)
	if width < 2 || len(headings) < width || !isKnown(headings[0]) {
		return nil, 0
	}
	return headings, used
}
