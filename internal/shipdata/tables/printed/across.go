package printed

import (
	"math"
	"slices"
	"strings"
)

// widen joins to a strip the columns that did not fit on its pages. The rows must be the same rows: their keys are
// printed again, or else they lie line for line as the strip's do.
func (s *strip) widen(next *strip) bool {
	if next.fresh || !next.isHeaded() || !s.isHeaded() || s.isRetitled(&next.fragment) ||
		next.beside != nil && s.columns[0].key() == next.columns[0].key() && sameHeadings(s.columns, next.columns) ||
		next.hasAngles() && !s.hasAngles() && len(s.columns) > 3 {
		return false
	}
	if s.liesAs(next) {
		s.dropHalf(next)
	}
	shared := 0
	for shared < min(len(s.columns), len(next.columns)) && s.columns[shared].key() == next.columns[shared].key() {
		shared++
	}
	sameKeys := func(a, b row) bool { return slices.Equal(a.cells[:shared], b.cells[:shared]) }
	keyed := shared > 0 && slices.EqualFunc(s.rows, next.rows, sameKeys)
	if shared == len(next.columns) || !keyed && (shared > 0 && !s.isRagged() && !next.isRagged() || !s.liesAs(next)) {
		return false
	} else if !keyed {
		shared = 0
	}
	for _, c := range next.columns[shared:] {
		if isKnown(c.Heading) && !isUnit(c.Heading) &&
			slices.ContainsFunc(s.columns, func(own column) bool { return own.key() == c.key() }) {
			return false // it is another table of the same kind
		}
	}
	width := len(s.columns)
	s.columns = slices.Concat(s.columns, next.columns[shared:])
	for i := range max(len(s.rows), len(next.rows)) {
		cells := make([]string, len(s.columns))
		if i < len(next.rows) {
			copy(cells[width:], next.rows[i].cells[shared:])
		}
		if i == len(s.rows) {
			s.rows = append(s.rows, row{line: next.rows[i].line})
		}
		copy(cells, s.rows[i].cells)
		s.rows[i].cells = cells
	}
	s.notes, s.pages = append(s.notes, next.notes...), append(s.pages, next.pages...)
	return true
}

// dropHalf takes out one of the two halves of a column that a page break has split, as it may a merged cell.
// Its heading or its figures, or both, are on either page.
func (s *strip) dropHalf(next *strip) {
	last := len(s.columns) - 1
	if last < 1 || len(next.columns) < 2 || len(s.rows) != len(next.rows) || s.columns[last].Heading == "" ||
		s.columns[last].key() != next.columns[0].key() {
		return
	}
	left, right := s.isWhole(last), next.isWhole(0)
	if left && right && !slices.EqualFunc(s.rows, next.rows, func(a, b row) bool { return a.cells[last] == b.cells[0] }) {
		return
	}
	for i, r := range s.rows {
		if left || !right && r.cells[last] != "" {
			next.rows[i].cells[0] = r.cells[last]
		}
		s.rows[i].cells = r.cells[:last]
	}
	s.columns = s.columns[:last]
}

// isWhole reports a column that has all its figures, and none cut off.
func (s *strip) isWhole(column int) bool {
	return !slices.ContainsFunc(s.rows, func(r row) bool {
		return r.cells[column] == "" || strings.HasSuffix(r.cells[column], "…")
	})
}

// isKeyLike reports the first column of another table: it names the same quantity as this one, or holds names.
func (c column) isKeyLike(other column) bool {
	quantity := vocabulary().Read(c.Heading).Quantity
	return quantity != "" && quantity == vocabulary().Read(other.Heading).Quantity ||
		!other.figures && other.Heading != "" && other.body != span{}
}

func (s *strip) hasAngles() bool {
	isAngle := func(word string) bool { return sortOf(word) == angle }
	return slices.ContainsFunc(s.columns, func(c column) bool {
		return c.Figure != "" || slices.ContainsFunc(strings.Fields(c.Heading), isAngle) ||
			strings.Contains(c.Heading, " deg") && hasFigure(c.Heading)
	})
}

// isRagged reports columns of different lengths, as digitised curves have.
func (s *strip) isRagged() bool {
	first, last := s.rows[0].cells, s.rows[len(s.rows)-1].cells
	return s.hasAngles() &&
		(slices.Contains(last, "") && !slices.Contains(first, "") || strings.Contains(s.columns[len(s.columns)-1].Heading, "Y"))
}

// liesAs reports that two strips break their pages at the same rows.
func (s *strip) liesAs(next *strip) bool {
	if s.isRagged() || next.isRagged() {
		return true
	}
	if len(s.rows) != len(next.rows) || s.rows[0].page == next.rows[0].page && s.rows[0].page > 0 && !s.hasAngles() {
		return false
	}
	titled := slices.ContainsFunc(next.titles, func(l *line) bool { return !l.running })
	if !titled && math.Abs(s.rows[0].y-next.rows[0].y) > 1.5*s.rows[0].size && s.rows[0].page > 0 ||
		s.columns[0].isKeyLike(next.columns[0]) {
		return false
	}
	for i := 1; i < min(len(s.rows), len(next.rows)); i++ {
		if (s.rows[i].page == s.rows[i-1].page) != (next.rows[i].page == next.rows[i-1].page) {
			return false
		}
	}
	return true
}
