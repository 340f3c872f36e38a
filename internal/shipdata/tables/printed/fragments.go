package printed

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/pace"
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
	again := slices.Index(values[1:], values[0]) + 1
	if again > 1 && len(values)%again == 0 && slices.Equal(values[again:], values[:len(values)-again]) {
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
	overFigure := func(p phrase) bool {
		return slices.ContainsFunc(near.phrases, func(q phrase) bool {
			return q.sort == figure && q.overlap(p.span) > 0
		})
	}
	if l.style != near.style || l.count(wording) == 0 && len(l.phrases) > 1 ||
		slices.ContainsFunc(l.phrases, overFigure) {
		return false
	}
	before, after := math.Inf(1), math.Inf(1)
	if i > 0 {
		before = l.below(page[i-1])
	}
	if i+1 < len(page) {
		after = page[i+1].below(l)
	}
	underNames := !slices.ContainsFunc(l.phrases, func(p phrase) bool {
		q := near.nearest(p)
		return q.sort != wording || q.overlap(p.span) <= 0
	})
	closer, further := min(before, after), max(before, after)
	return closer < 0.9 || underNames && closer < 1.3 && further > 1.06*closer &&
		(before < after || i+1 < len(page) && page[i+1].isData())
}

func (f *fragment) addWrapped(lines []*line) {
	for _, l := range lines {
		for _, p := range l.phrases {
			at := slices.IndexFunc(f.columns, func(c column) bool { return !c.figures && c.overlap(p.span) > 0 })
			if at < 0 {
				at = f.insertColumn(p.span)
			}
			byDistance := func(a, b row) int { return cmp.Compare(math.Abs(a.y-l.y), math.Abs(b.y-l.y)) }
			if nearest := slices.MinFunc(f.rows, byDistance); l.y < nearest.y {
				nearest.cells[at] = strings.TrimSpace(p.text + " " + nearest.cells[at])
			} else {
				nearest.cells[at] = strings.TrimSpace(nearest.cells[at] + " " + p.text)
			}
		}
		l.taken = true
	}
}
