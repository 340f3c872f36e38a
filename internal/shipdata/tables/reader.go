package tables

import (
	"context"
	"slices"
	"strconv"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// reader keeps the first fault or question, and its steps go on harmlessly after one.
type reader struct {
	Options
	ctx   context.Context
	book  *sheets.Book
	kind  Kind
	form  form
	table *Table
	err   error

	blocks  []*block
	records []record
	mark    numbers.Mark // the decimal mark that the table shows
	units   map[headers.Quantity]files.Settled
}

// block is a run of rows, with all that is written round it.
type block struct {
	grid.Block
	notes []string       // the sheet's titles before it, nearest first, and then its footnotes
	noted *headers.Sense // what the notes say of positions along the ship, once that is asked
}

// record is one row of data.
type record struct {
	*block
	row sheets.Row
}

func (rec record) place() Place { return Place{rec.Sheet, rec.row.Number, rec.row.Number, rec.Turned} }

func (rec record) text(q headers.Quantity) string {
	if column := rec.Find(q); column != nil && !numbers.IsBlank(rec.row.At(column.Index).Text) {
		return rec.row.At(column.Index).Text
	}
	return ""
}

func (rec record) fault(cause words.Message) Fault {
	fault := Fault{Place: rec.place(), Cause: cause}
	for i, c := range rec.Columns {
		if c.IsAngle || c.Quantity != "" && rec.Find(c.Quantity) == &rec.Columns[i] {
			fault.Cells = append(fault.Cells, Cell{fault.retype(c.Index), c.Text, shown(rec.row.At(c.Index))})
		}
	}
	return fault
}

// shown is a cell as a spreadsheet would show it, without the noise of binary fractions.
func shown(cell sheets.Cell) string {
	if figure, ok := grid.Figure(cell); ok && cell.Exact {
		return plain(figure.Value(numbers.Point))
	}
	return cell.Text
}

func plain(value float64) string { return strconv.FormatFloat(numeric.Tidy(value), 'f', -1, 64) }

func (r *reader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

func (r *reader) failAt(row int, cause words.Message) {
	if r.err == nil {
		r.err = r.records[row].fault(cause)
	}
}

func (r *reader) note(note words.Message) {
	const most = 40
	if len(r.table.Notes) < most && !slices.ContainsFunc(r.table.Notes, func(m words.Message) bool { return m.Error() == note.Error() }) {
		r.table.Notes = append(r.table.Notes, note)
	}
}

// finding is what the file gives for a convention. The zero finding is that it gives nothing.
type finding struct {
	value   string
	why     words.Message
	assumed bool
}

func stated(value string) finding { return finding{value, words.M("the file says so"), false} }

func proven(value string, why words.Message) finding { return finding{value, why, false} }

func assumed(value string, why words.Message) finding { return finding{value, why, true} }

// settle gives the user's answer, or else what was found, or else asks.
func (r *reader) settle(q files.Question, found finding) string {
	if answer, ok := r.answer(q); ok {
		found = proven(answer, files.AsChosen())
	}
	if found.value == "" {
		r.fail(q)
	} else if r.err == nil && !slices.ContainsFunc(r.table.Settled, func(s files.Settled) bool { return s.Flag == q.Flag }) {
		r.table.Settled = append(r.table.Settled, files.Settled{Question: q, Value: found.value, Why: found.why, Assumed: found.assumed})
	}
	return found.value
}

func (r *reader) answer(q files.Question) (string, bool) {
	if len(q.Choices) > 0 {
		return r.Answers.To(q)
	}
	_, ok := numbers.Exact(r.Answers[q.Flag])
	return r.Answers[q.Flag], ok
}

// settleNumber is settle for a question whose answer is a figure.
func (r *reader) settleNumber(q files.Question, found finding) float64 {
	value, _ := strconv.ParseFloat(r.settle(q, found), 64)
	return value
}

func (r *reader) lpp() float64 {
	if !(r.Lpp > 0) {
		r.fail(files.Question{Flag: "lpp", Form: "METRES", Ask: words.M("What is her length between perpendiculars? This table cannot be read without it.")})
	}
	return r.Lpp
}

func choice(value string, label words.Message) files.Choice {
	return files.Choice{Value: value, Label: label}
}
