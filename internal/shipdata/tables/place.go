package tables

import (
	"strings"

	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// Place is a row of a file, or a run of rows.
type Place struct {
	Sheet     string
	Row, Last int
	Turned    bool // the table runs across, so its row is a column of the sheet
}

// Message names the place to the user.
func (p Place) Message() words.Message {
	if p.isPrinted() {
		return p.printedMessage()
	}
	where := words.M("row %d", p.Row)
	if p.Turned {
		where = words.M("column %s", sheets.Letter(max(p.Row-1, 0)))
	} else if p.Last > p.Row {
		where = words.M("rows %d to %d", p.Row, p.Last)
	}
	if p.Sheet == "" {
		return where
	}
	return words.M("sheet “%s”, %s", p.Sheet, where)
}

// reference is "12" or "12-40", after "Sheet!" in a workbook.
func (p Place) reference() string {
	rows := rowText(p.Row)
	if p.Last > p.Row {
		rows += "-" + rowText(p.Last)
	}
	if p.Sheet == "" || p.isPrinted() {
		return rows
	}
	return p.Sheet + "!" + rows
}

func parseReference(text string) (p Place, ok bool) {
	at := strings.LastIndexByte(text, '!')
	first, last, isRun := strings.Cut(text[at+1:], "-")
	if p.Sheet = text[:max(at, 0)]; !isRun {
		last = first
	}
	p.Row, p.Last = parseRow(first), parseRow(last)
	return p, 0 < p.Row && p.Row <= p.Last
}

func (p Place) within(run Place) bool {
	return (p.Sheet == run.Sheet || p.isPrinted()) && run.Row <= p.Row && p.Row <= run.Last
}

// Fault is something wrong in one row.
type Fault struct {
	Place
	Cause words.Message
	Cells []Cell // those of the row that are used
}

// Cell is one that the user may retype, by answering its flag.
type Cell struct{ Flag, Heading, Text string }

func (f Fault) Error() string { return f.Unwrap().Error() }

// Unwrap gives the whole message, for translation.
func (f Fault) Unwrap() error { return words.M("%s: %s", f.Message(), f.Cause) }
