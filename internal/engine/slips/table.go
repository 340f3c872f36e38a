package slips

import (
	"fmt"
	"slices"

	"plimsoll/internal/words"
)

// table names the findings in one list of rows.
type table struct {
	name     words.Message
	path     string
	describe func(row int) words.Message
	rows     int
	figures  func(row int) any
	// places are the rows' indices in the vessel's list, where they are only some of it.
	places []int
	found  []Finding
}

func newTable[T any](name words.Message, path string, rows []T, describe func(T) words.Message) *table {
	return &table{
		name: name, path: path, rows: len(rows),
		describe: func(i int) words.Message { return describe(rows[i]) },
		figures:  func(i int) any { return rows[i] },
	}
}

// flag keeps one finding a row, because one slip upsets several checks.
func (t *table) flag(row int, minor bool, cause words.Message) {
	t.flagRow(row, Finding{Cause: cause, Minor: minor})
}

func (t *table) flagRow(row int, f Finding) {
	const most = 25
	switch {
	case t.flagged(row):
	case len(t.found) < most:
		place := row
		if t.places != nil {
			place = t.places[row]
		}
		f.Where, f.Path = words.M("slip.row", t.name, place+1, t.describe(row)), fmt.Sprintf("%s[%d]", t.path, place)
		f.Row, f.Last, f.figures = row, row, t.figures(row)
		t.found = append(t.found, f)
	case !f.Minor:
		t.flagWhole(words.M("slip.too-many")) // a row that goes unnamed must not go undoubted
	}
}

func (t *table) flagged(row int) bool {
	return slices.ContainsFunc(t.found, func(f Finding) bool { return f.Row == row })
}

func (t *table) flagWhole(cause words.Message) { t.flagAll(Finding{Cause: cause}) }

func (t *table) flagAll(f Finding) {
	if !slices.ContainsFunc(t.found, func(old Finding) bool { return old.Row < 0 && old.Cause.Key == f.Cause.Key }) {
		f.Where, f.Path, f.Row, f.figures = t.name, t.path, -1, t.all()
		t.found = append(t.found, f)
	}
}

// flagColumn lets one row's finding stand for its whole column.
func (t *table) flagColumn(f Finding) {
	f.Cause, f.markedAs = words.M("slip.column", f.Cause), ""
	t.flagAll(f)
}

func (t *table) all() []any {
	figures := make([]any, t.rows)
	for i := range figures {
		figures[i] = t.figures(i)
	}
	return figures
}

// bound holds a column to each row's bounds. Where most rows are outside, the column is named once.
func (t *table) bound(q quantity, read func(row int) (value float64, b bounds)) {
	var outside []int
	judged := 0
	for i := range t.rows {
		value, b := read(i)
		if b != unbounded {
			judged++
		}
		if !b.hold(value) {
			outside = append(outside, i)
		}
	}
	if len(outside) > 1 && 2*len(outside) > judged {
		t.flagColumn(q.finding(read(outside[len(outside)/2])))
		return
	}
	for _, i := range outside {
		t.flagRow(i, q.finding(read(i)))
	}
}

// within sets the path of findings that were made without one.
func within(path string, found []Finding) []Finding {
	for i := range found {
		found[i].Path = path + found[i].Path
	}
	return found
}

// tooLight is a share of the deepest displacement that no ship floats at.
// Curves turn sharply there, and a stray is minor.
const tooLight = 0.08
