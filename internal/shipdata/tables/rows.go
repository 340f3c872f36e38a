package tables

import (
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// rowSet is the rows of data that were found, from all the sheets. A row is known by its index, and a fault in it
// is given its place in the file.
type rowSet struct {
	*account
	blocks  []*block
	records []record
}

// block is a run of rows, with all that is written round it.
type block struct {
	grid.Block
	notes []string       // the sheet's titles before it, nearest first, and then its footnotes
	noted *headers.Sense // what the notes say of positions along the ship, once that is asked
	taken []int          // the columns that have been read

	order      int       // among the blocks of the file
	inclines   []incline // its columns for other trims and heels
	supplement bool      // it has only those, and goes with a tank's own table
	views      map[int]*block
}

// record is one row of data.
type record struct {
	*block
	row   sheets.Row
	total bool // of a list: only its mass is kept, to check the rows by
}

func (rec record) place() Place { return Place{rec.Sheet, rec.row.Number, rec.row.Number, rec.Turned} }

func (rec record) text(q headers.Quantity) string {
	if column := rec.Find(q); column != nil && !numbers.IsBlank(rec.row.At(column.Index).Text) {
		return rec.row.At(column.Index).Text
	}
	return ""
}

// code is the text of a column whose figures are no amounts, such as a slot or a size.
func (rec record) code(q headers.Quantity) string {
	rec.take(rec.Find(q))
	return rec.text(q)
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
	if figure, ok := cell.Figure(); ok && cell.Exact {
		return strings.TrimSpace(plain(figure.Value(numbers.Point)) + " " + figure.Suffix)
	}
	return cell.Text
}

func plain(value float64) string { return strconv.FormatFloat(numeric.Tidy(value), 'f', -1, 64) }

func (r *rowSet) failAt(row int, cause words.Message) {
	if r.err == nil {
		r.err = r.records[row].fault(cause)
	}
}

// slipAt names a row that is kept, though it cannot well be right.
func (r *rowSet) slipAt(row int, cause words.Message) {
	const most = 200
	if len(r.slips) < most {
		r.slips = append(r.slips, r.records[row].fault(cause))
	}
}

// need gives a figure that must be there.
func (r *rowSet) need(s series, row int) float64 {
	if blank(s.values[row]) {
		r.failAt(row, words.M("%s is missing", s.quantity.Label()))
	}
	return s.or(row, 0)
}

func (r *rowSet) allRows() []int {
	rows := make([]int, len(r.records))
	for i := range rows {
		rows[i] = i
	}
	return rows
}

// fillDown repeats a figure that is written only where it changes.
func (r *rowSet) fillDown(s series) {
	for i := 1; i < len(s.values); i++ {
		if blank(s.values[i]) && r.records[i].block == r.records[i-1].block {
			s.values[i] = s.values[i-1]
		}
	}
}

// placeSlips turns findings in the rows of a part into the rows of the file that gave them. The rest become notes.
func (r *rowSet) placeSlips(findings []slips.Finding, rows []int) {
	for _, found := range findings {
		if found.Row < 0 || found.Minor || rows == nil {
			r.note(words.M("%s: %s", found.Where, found.Cause))
			continue
		}
		first, last := r.records[rows[found.Row]], r.records[rows[found.Last]]
		slip := first.fault(found.Cause)
		if found.Last != found.Row && first.Sheet == last.Sheet {
			slip.Row = min(first.row.Number, last.row.Number)
			slip.Last = max(first.row.Number, last.row.Number)
			slip.Cells = nil
		}
		r.slips = append(r.slips, slip)
	}
}

// sharesMerged reports a quantity that holds for each row that its cell is merged over. An amount is that of the rows
// together, and would be counted twice. The names in a list of loads wait until its sums are known.
func (k Kind) sharesMerged(q headers.Quantity) bool {
	return q != "" && (k != Loads || !q.IsText()) && !slices.Contains(amounts(), q) && !slices.Contains([]headers.Quantity{
		headers.Count, headers.FreeSurface, headers.FreeSurfaceMoment, headers.GrossMass, headers.VerifiedMass,
	}, q) && (k != Loads || q != headers.Inertia)
}

// unmerged gives a row the cells that are merged over it from the rows of its table above.
func (rec record) unmerged(shares func(headers.Quantity) bool) record {
	for _, merged := range rec.row.Merged {
		for _, c := range rec.Columns {
			if c.Index == merged.Column && shares(c.Quantity) && merged.From >= rec.Rows[0].Number && rec.row.At(c.Index).Text == "" {
				rec.row = rec.row.With(c.Index, merged.Cell)
			}
		}
	}
	return rec
}
