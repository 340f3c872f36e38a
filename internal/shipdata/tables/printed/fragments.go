package printed

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/tables/headers"
)

// fragment is as much of a table as runs unbroken on one page.
type fragment struct {
	columns       []column
	rows          []row
	titles, notes []*line
	unaligned     bool // its columns are known only by their order
	standsBeside  bool
	beside        []*fragment // all that were printed under one row of headings, in each but the first of them
}

type column struct {
	span
	Column
	body    span // of its cells, without its heading
	figures bool
}

type row struct {
	*line
	cells []string
}

func (f *fragment) isHeaded() bool {
	return slices.ContainsFunc(f.columns, func(c column) bool { return c.Heading != "" })
}

func fragmentsOf(ctx context.Context, before, page []*line) (found []*fragment, err error) {
	for from := 0; from < len(page); {
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		if !startsBody(page, from) {
			from++
			continue
		}
		f, to := bodyAt(ctx, page, from)
		if f.readHeadings(page[:from]); len(found) == 0 && !f.isHeaded() {
			f.readStrandedHeadings(before, page[:from])
		}
		found, from = append(found, f.sideBySide()...), to
	}
	return found, nil
}

// numberOn gives the rows of a table that stands beside another their own numbers, after the page's last.
func numberOn(fragments []*fragment, last int) {
	for _, f := range fragments {
		for i := 0; i < len(f.rows) && f.beside != nil && last < MostLines && f.rows[i].page > 0; i++ {
			own := *f.rows[i].line
			last++
			own.number, f.rows[i].line = last, &own
		}
	}
}

func isLoneFigure(l *line) bool { return len(l.phrases) == 1 && l.count(figure, noFigure) == 1 }

// startsBody also knows the last column of a wide table, which may have a page to itself.
func startsBody(page []*line, i int) bool {
	l := page[i]
	if l.isData() {
		return !headsByFigures(page[i:])
	}
	if !isLoneFigure(l) || l.page == 0 {
		return false
	}
	if i+1 < len(page) && isLoneFigure(page[i+1]) && page[i+1].below(l) < 2.6 &&
		page[i+1].phrases[0].overlap(l.phrases[0].span) > 0 {
		return !headsByFigures(page[i:])
	}
	// One figure alone is such a column's last row only on a page that has no other, and not in its margin.
	return !l.bottomSlot && !l.carriedOn && (i > 0 || len(page) == 1 || page[1].bottomSlot) &&
		!slices.ContainsFunc(page[i+1:], func(other *line) bool {
			return other.isData() || isLoneFigure(other) && !other.bottomSlot
		}) &&
		!slices.ContainsFunc(page[:i], func(other *line) bool { return other.taken }) &&
		len(page) <= 4
}

// headsByFigures knows a row of angles or trims from the first row of data. Its figures run one way, and it has a word
// or nothing over the column of keys; or else they are round, and those below are not.
func headsByFigures(lines []*line) bool {
	l := lines[0]
	at := slices.IndexFunc(lines[:min(len(lines), 4)], func(next *line) bool {
		return next != l && (next.isData() || isLoneFigure(next))
	})
	if at < 0 || lines[at].below(lines[at-1]) > 4 {
		return false
	}
	next := lines[at]
	var values []float64
	var first phrase
	round := true
	for _, p := range l.phrases {
		if p.sort == figure || p.sort == angle {
			if len(values) == 0 {
				first = p
			}
			values, round = append(values, valueOf(p.text)), round && !strings.ContainsAny(p.text, ".,")
		} else if p.sort == noFigure && len(values) > 0 {
			return false
		}
	}
	if len(values) == 0 || !runsOneWay(values) || slices.Max(values) > 180 {
		return false
	}
	if next.phrases[0].sort == figure && next.phrases[0].right < first.left && len(values) > 1 &&
		next.count(figure) > len(values) {
		// A row whose key is left blank, under one that has it, has figures like its neighbour's.
		return l.phrases[0].sort == wording || isEven(values)
	}
	const leastLargest = 10
	return round && next.count(wording) == 0 && l.count(wording) == 0 && values[0] >= 0 &&
		values[len(values)-1] >= leastLargest &&
		strings.Contains(next.text(), ".") &&
		values[len(values)-1] > 2*math.Abs(valueOf(next.phrases[len(next.phrases)-1].text)) &&
		(len(values) > 3 && isEven(values) || !slices.ContainsFunc(values, func(v float64) bool { return math.Mod(v, 5) != 0 }))
}

// runsOneWay allows the run to begin again, as it does over two tables side by side.
func runsOneWay(values []float64) bool {
	if again := slices.Index(
		values[1:],
		values[0],
	) + 1; again > 1 && len(values)%again == 0 &&
		slices.Equal(values[again:], values[:len(values)-again]) {
		values = values[:again]
	}
	for i := 2; i < len(values); i++ {
		if (values[i]-values[i-1])*(values[1]-values[0]) <= 0 {
			return false
		}
	}
	return len(values) < 2 || values[0] != values[1]
}

// isEven reports figures that someone chose: all are whole quarters.
func isEven(values []float64) bool {
	return !slices.ContainsFunc(values, func(v float64) bool { return math.Mod(v, 0.25) != 0 })
}

// bodyAt takes the rows that begin at a line, and gives where they end.
func bodyAt(ctx context.Context, page []*line, from int) (f *fragment, to int) {
	lines, single := []*line{page[from]}, isLoneFigure(page[from])
	var between []*line
	pitch := 0.0
	for to = from + 1; to < len(page) && pace.Yield(ctx) == nil; to++ {
		l, last := page[to], lines[len(lines)-1]
		gap := l.below(page[to-1])
		if gap > max(4.2, 2.2*pitch) || l.bottomSlot && (!single || gap > 1.2*max(pitch, 1.5)) {
			break
		}
		if l.isData() && !headsAgain(page[to:], last) || isShortRow(l, last, gap, pitch) {
			pitch, lines = cmp.Or(pitch, gap), append(lines, l)
		} else if isWrapped(page, to, last) {
			between = append(between, l)
		} else {
			break
		}
	}
	if from > 0 && !page[from-1].taken && page[from].below(page[from-1]) < 1.3 && isWrapped(page, from-1, page[from]) {
		between = append(between, page[from-1])
	}
	f = &fragment{columns: columnsOf(lines)}
	for _, l := range lines {
		l.taken, f.rows = true, append(f.rows, row{l, f.cellsOf(l)})
	}
	f.alignByOrder()
	f.addWrapped(between)
	return f, to
}

// alignByOrder saves a table whose figures were typed with no thought of columns, if every row has as many.
func (f *fragment) alignByOrder() {
	first := f.rows[0].phrases
	if slices.ContainsFunc(f.rows, func(r row) bool { return len(r.phrases) != len(first) }) ||
		!slices.ContainsFunc(f.rows, func(r row) bool { return strings.Contains(strings.Join(r.cells, ""), crowded) }) {
		return
	}
	f.columns, f.unaligned = nil, true
	for _, p := range first {
		f.columns = append(f.columns, column{span: p.span, body: p.span, figures: p.sort != wording})
	}
	for i, r := range f.rows {
		f.rows[i].cells = r.export().Cells
	}
}

// crowded parts two figures that fall in one column. No reader takes them for one number.
const crowded = " | "

// headsAgain knows a row of angles that begins another table right under the last.
func headsAgain(lines []*line, last *line) bool {
	return (lines[0].phrases[0].sort == wording && last.phrases[0].sort == figure || lines[0].below(last) > 2.6) &&
		headsByFigures(lines)
}

// isShortRow knows a row that has lost all its figures but one, so that it is faulted and not passed over.
func isShortRow(l, last *line, gap, pitch float64) bool {
	if gap > 1.15*cmp.Or(pitch, 2.2) || l.style != last.style || l.count(figure, noFigure) == 0 ||
		l.count(wording) > last.count(wording) || l.count(wording) > 0 && l.phrases[0].sort != last.phrases[0].sort {
		return false
	}
	return !slices.ContainsFunc(l.phrases, func(p phrase) bool {
		return p.sort != wording && !slices.ContainsFunc(last.phrases, func(above phrase) bool {
			return above.sort != wording && above.overlap(p.span) > 0
		})
	})
}

// isWrapped knows the rest of a name that took more than one line. It lies clear of the figures, and close to its row.
func isWrapped(page []*line, i int, near *line) bool {
	l := page[i]
	if l.style != near.style || l.count(wording) == 0 && len(l.phrases) > 1 ||
		slices.ContainsFunc(l.phrases, func(p phrase) bool {
			return slices.ContainsFunc(
				near.phrases,
				func(q phrase) bool { return q.sort == figure && q.overlap(p.span) > 0 },
			)
		}) {
		return false
	}
	before, after := math.Inf(1), math.Inf(1)
	if i > 0 {
		before = l.below(page[i-1])
	}
	if i+1 < len(page) {
		after = page[i+1].below(l)
	}
	return min(before, after) < 0.9 ||
		near.count(wording) > 0 && min(before, after) < 1.3 && max(before, after) > 1.06*min(before, after) &&
			(before < after || i+1 < len(page) && page[i+1].isData())
}

func (f *fragment) addWrapped(lines []*line) {
	for _, l := range lines {
		for _, p := range l.phrases {
			at := slices.IndexFunc(f.columns, func(c column) bool { return !c.figures && c.overlap(p.span) > 0 })
			if at < 0 {
				at = f.insertColumn(p.span)
			}
			nearest := slices.MinFunc(
				f.rows,
				func(a, b row) int { return cmp.Compare(math.Abs(a.y-l.y), math.Abs(b.y-l.y)) },
			)
			if l.y < nearest.y {
				nearest.cells[at] = strings.TrimSpace(p.text + " " + nearest.cells[at])
			} else {
				nearest.cells[at] = strings.TrimSpace(nearest.cells[at] + " " + p.text)
			}
		}
		l.taken = true
	}
}

func (f *fragment) insertColumn(s span) int {
	at, _ := slices.BinarySearchFunc(
		f.columns,
		s,
		func(c column, s span) int { return cmp.Compare(c.centre(), s.centre()) },
	)
	f.columns = slices.Insert(f.columns, at, column{span: s})
	for i := range f.rows {
		f.rows[i].cells = slices.Insert(f.rows[i].cells, at, "")
	}
	return at
}

// columnsOf finds the columns of figures first, since a long name or the label of a sum may run over them.
func columnsOf(lines []*line) (columns []column) {
	for _, figures := range []bool{true, false} {
		var spans []span
		for _, l := range lines {
			for _, p := range l.phrases {
				if (p.sort != wording) != figures {
					continue
				}
				s := p.span
				if at := slices.IndexFunc(columns, func(c column) bool { return c.overlap(s) > 0 }); at >= 0 {
					if s.right = columns[at].left; s.right-s.left < 2*l.size {
						continue
					}
				}
				spans = append(spans, s)
			}
		}
		slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.left, b.left) })
		for i, s := range spans {
			if last := len(columns) - 1; i > 0 && columns[last].overlap(s) > 0 {
				columns[last].span = columns[last].with(s)
			} else {
				columns = append(columns, column{span: s, figures: figures})
			}
		}
	}
	slices.SortFunc(columns, func(a, b column) int { return cmp.Compare(a.left, b.left) })
	columns = mergeStrays(columns, lines)
	for i := range columns {
		columns[i].body = columns[i].span
	}
	return columns
}

// mergeStrays joins neighbouring columns that are one: a spreadsheet sets numbers to the right of their cells, and
// text such as NaN or a number with a footnote to the left. No row has both, and every row has one.
func mergeStrays(columns []column, lines []*line) []column {
	apart := len(columns) > len(lines[0].phrases)+1
	for i := 0; i+1 < len(columns) && len(lines) > 1; i++ {
		a, b := columns[i], columns[i+1]
		if slices.ContainsFunc(lines, func(l *line) bool { return l.fills(a.span) == l.fills(b.span) }) {
			continue
		}
		// So may a row of angles be set apart from its levers, all along.
		heads := apart && len(lines[0].phrases) == len(lines[1].phrases) &&
			!slices.ContainsFunc(lines[1:], func(l *line) bool { return l.fills(a.span) })
		if heads || b.left-a.right < 8*lines[0].size && hasRoomFor(a, b, lines) {
			columns[i].span, columns[i].figures = a.with(b.span), a.figures || b.figures
			columns = slices.Delete(columns, i+1, i+2)
		}
	}
	return columns
}

// hasRoomFor is false of two columns that only take turns, as those for port and starboard do: both hold plain numbers
// in many rows.
func hasRoomFor(a, b column, lines []*line) bool {
	plain := func(c column) (n int) {
		for _, l := range lines {
			if slices.ContainsFunc(l.phrases, func(p phrase) bool {
				return p.overlap(c.span) > 0 && p.sort == figure && strings.Trim(p.text, "0123456789.,- ") == ""
			}) {
				n++
			}
		}
		return n
	}
	return min(plain(a), plain(b)) == 0 || lines[0].count(wording) == 0
}

func (l *line) fills(s span) bool {
	return slices.ContainsFunc(l.phrases, func(p phrase) bool { return p.overlap(s) > 0 })
}

func (f *fragment) cellsOf(l *line) []string {
	cells := make([]string, len(f.columns))
	for _, p := range l.phrases {
		at := max(
			0,
			slices.IndexFunc(
				f.columns,
				func(c column) bool { return c.overlap(p.span) > 0 && (c.figures || p.sort == wording) },
			),
		)
		switch {
		case cells[at] == "":
			cells[at] = p.text
		case f.columns[at].figures && p.sort != wording:
			cells[at] += crowded + p.text
		default:
			cells[at] += " " + p.text
		}
	}
	return cells
}

// sideBySide parts a fragment wherever its first two headings come again.
func (f *fragment) sideBySide() []*fragment {
	key := func(i int) string { return headers.Key(f.columns[i].Heading) }
	starts := []int{0}
	for i := 2; i+1 < len(f.columns); i++ {
		if key(0) != "" && (!isUnit(f.columns[0].Heading) || key(0) == "t") && key(i) == key(0) &&
			i-starts[len(starts)-1] > 1 &&
			(key(i+1) == key(1) || isKnown(f.columns[0].Heading)) {
			starts = append(starts, i)
		}
	}
	if len(starts) == 1 || f.columns[0].Figure != "" || len(key(0)) == 1 && key(0) == "x" {
		return []*fragment{f}
	}
	return f.partedAt(starts)
}

func (f *fragment) partedAt(starts []int) (parts []*fragment) {
	for k, from := range starts {
		to := append(starts, len(f.columns))[k+1]
		part := &fragment{columns: f.columns[from:to:to], standsBeside: true}
		for _, r := range f.rows {
			if cells := r.cells[from:to:to]; strings.Join(cells, "") != "" {
				part.rows = append(part.rows, row{r.line, cells})
			}
		}
		if len(part.rows) > 0 {
			parts = append(parts, part)
		}
	}
	for _, part := range parts[1:] {
		part.beside = parts
	}
	return parts
}

// shareTitles gives each of some fragments that stand side by side what is written over it, and what is over them all.
func (f *fragment) shareTitles() {
	if f != f.beside[1] {
		return
	}
	titles := f.beside[0].titles
	f.beside[0].titles = nil
	for _, l := range titles {
		shares := make([][]phrase, len(f.beside))
		for _, p := range l.phrases {
			at := 0
			for k := 1; k < len(f.beside); k++ {
				if before := f.beside[k-1].columns; p.left > before[len(before)-1].right-l.size {
					at = k
				}
			}
			shares[at] = append(shares[at], p)
		}
		for k, part := range f.beside {
			own := *l
			if !l.running && len(shares[0]) > 0 && len(shares[1]) > 0 {
				own.phrases = shares[k]
			}
			if len(own.phrases) > 0 {
				part.titles = append(part.titles, &own)
			}
		}
	}
}
