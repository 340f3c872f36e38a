package sheets

import (
	"slices"
	"strings"
	"unicode/utf8"

	"plimsoll/internal/shipdata/tables/numbers"
)

// aligner keeps each figure of a printed table in its own column where a line leaves one blank.
type aligner struct {
	columns [][2]int // where the cells of the last full line begin and end
}

func (a *aligner) align(line string, fields []string) []string {
	spans, figures, at := make([][2]int, len(fields)), 0, 0
	for i, field := range fields {
		from := strings.Index(line, field)
		if from < 0 {
			return fields
		}
		at += utf8.RuneCountInString(line[:from])
		spans[i] = [2]int{at, at + utf8.RuneCountInString(field)}
		line, at = line[from+len(field):], spans[i][1]
		if _, ok := numbers.Parse(field); ok {
			figures++
		}
	}
	if figures >= 2 && len(fields) < len(a.columns) {
		if placed := a.place(fields, spans); placed != nil {
			return placed
		}
	}
	if len(fields) > 2 {
		a.columns = spans
	}
	return fields
}

// place gives nil unless each field stands under one column of its own.
func (a *aligner) place(fields []string, spans [][2]int) (placed []string) {
	for i, span := range spans {
		under := func(column [2]int) bool { return span[0] < column[1] && column[0] < span[1] }
		column := slices.IndexFunc(a.columns, under)
		if column < len(placed) || slices.ContainsFunc(a.columns[column+1:], under) {
			return nil
		}
		placed = append(append(placed, make([]string, column-len(placed))...), fields[i])
	}
	return placed
}
