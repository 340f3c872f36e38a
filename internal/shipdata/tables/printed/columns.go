package printed

import (
	"cmp"
	"slices"
	"strings"

	"plimsoll/internal/shipdata/tables/headers"
)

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
		takes := func(c column) bool { return c.overlap(p.span) > 0 && (c.figures || p.sort == wording) }
		switch at := max(0, slices.IndexFunc(f.columns, takes)); {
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

func (f *fragment) insertColumn(s span) int {
	byCentre := func(c column, s span) int { return cmp.Compare(c.centre(), s.centre()) }
	at, _ := slices.BinarySearchFunc(f.columns, s, byCentre)
	f.columns = slices.Insert(f.columns, at, column{span: s})
	for i := range f.rows {
		f.rows[i].cells = slices.Insert(f.rows[i].cells, at, "")
	}
	return at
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
