package sheets

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Merged is a cell that spans rows. It is not copied into them, since only a reader knows whether each row shares it.
type Merged struct {
	Cell
	Column int
	From   int // the number of its own row
}

// rowSpan is the left edge of a merged range. Its rows count from 1.
type rowSpan struct{ column, first, last int }

// spanOf reads a range such as A2:B5.
func spanOf(reference string) rowSpan {
	from, to, _ := strings.Cut(reference, ":")
	row := func(cell string) int {
		number, _ := strconv.Atoi(strings.TrimLeftFunc(cell, func(r rune) bool { return !unicode.IsDigit(r) }))
		return number
	}
	return rowSpan{columnOf(from, 0), row(from), row(to)}
}

// markMerged tells each row of the cells that reach down over it.
func (s *rawSheet) markMerged() {
	// Ranges do not overlap in a sound workbook. Those that do are passed over, which bounds the work.
	slices.SortFunc(s.spans, func(a, b rowSpan) int { return cmp.Compare(a.first, b.first) })
	reached := map[int]int{}
	for _, span := range s.spans {
		top, found := slices.BinarySearchFunc(s.Rows, span.first, func(row Row, number int) int {
			return cmp.Compare(row.Number, number)
		})
		if !found || span.first <= reached[span.column] || s.Rows[top].At(span.column).Text == "" {
			continue
		}
		reached[span.column] = span.last
		for i := top + 1; i < len(s.Rows) && s.Rows[i].Number <= span.last && len(s.Rows[i].Merged) < mostMerged; i++ {
			s.Rows[i].Merged = append(s.Rows[i].Merged, Merged{s.Rows[top].At(span.column), span.column, span.first})
		}
	}
}

// mostMerged is more than the columns of any table that share their cells with the rows below.
const mostMerged = 32
