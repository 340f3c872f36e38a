package tables

import (
	"context"
	"math"
	"slices"
	"strings"
	"unicode"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// figureReader turns columns of cells into series. It settles the decimal mark and the unit of each.
type figureReader struct {
	*rowSet
	ctx       context.Context
	separator rune         // of the cells in a text file
	mark      numbers.Mark // the decimal mark that the table shows
	units     map[headers.Quantity]files.Settled
	along     ruler.Ruler // has her frames
}

func newFigureReader(ctx context.Context, rows *rowSet, separator rune) *figureReader {
	r := &figureReader{rowSet: rows, ctx: ctx, separator: separator, units: map[headers.Quantity]files.Settled{}}
	r.mark = r.markShown()
	return r
}

// read gives a quantity in the project's units.
func (r *figureReader) read(q headers.Quantity) series { return r.inUnits(r.asWritten(q), 0) }

func (r *figureReader) asWritten(q headers.Quantity) series {
	return r.column(q, func(b *block) *grid.Column { return r.chosen(b, q) })
}

// column reads, from each block, the column that pick gives.
func (r *figureReader) column(q headers.Quantity, pick func(*block) *grid.Column) series {
	n := len(r.records)
	s := series{q, make([]float64, n), make([]headers.Direction, n), make([]headers.Unit, n), map[int]float64{}}
	written := make([]numbers.Figure, n)
	var current *block
	var column, side *grid.Column
	for i, rec := range r.records {
		if rec.block != current {
			current, column = rec.block, pick(rec.block)
			current.take(column)
			side = current.sideColumn(q)
			r.askIfTwoUnits(q, column)
			r.askIfTwins(current, column)
		}
		if i%256 == 0 {
			r.fail(pace.Yield(r.ctx))
		}
		s.values[i] = math.NaN()
		if column == nil || r.err != nil || numbers.IsBlank(rec.row.At(column.Index).Text) {
			continue
		}
		cell := rec.row.At(column.Index)
		figure, ok := figureWithLetter(cell)
		if (q == headers.TCG || q == headers.Y) && (!ok || figure.Suffix != "") && isOnCentreline(cell.Text) {
			figure, ok = numbers.Figure{}, true
		}
		if s.units[i] = column.Unit; ok {
			ok = s.takeSuffix(i, figure.Suffix)
		}
		if !ok && isAlong(q) && r.takeFrame(s, i, cell.Text, column) {
			continue
		}
		if !ok {
			r.failAt(i, words.M("“%s” under “%s” is not a number", clipped(cell.Text), column.Text))
			continue
		}
		if next := rec.row.At(column.Index + 1).Text; next != "" && !rec.uses(column.Index+1) {
			s.takeNeighbour(i, next)
		}
		if side != nil && s.letters[i] == headers.NoDirection {
			s.takeNeighbour(i, rec.row.At(side.Index).Text)
		}
		written[i], s.values[i] = figure, figure.Value(numbers.Unknown)
	}
	r.resolveDoubts(s, written)
	return s
}

var (
	sideHeadings = headers.Phrases("side|p s|s p|p c s|port stbd|борт|舷|舷别|左右")
	centreline   = headers.Phrases("c|cl|дп|中")
)

// sideColumn finds the column that says port or starboard for a position across the ship, wherever it stands.
func (b *block) sideColumn(q headers.Quantity) *grid.Column {
	if q != headers.TCG && q != headers.Y {
		return nil
	}

	for i, c := range b.Columns {
		if sideHeadings.Is(c.Text) && c.Quantity == "" && c.Rank >= 0 {
			return &b.Columns[i]
		}
	}
	return nil
}

func clipped(text string) string {
	const longest = 40
	if letters := []rune(text); len(letters) > longest {
		return string(letters[:longest]) + "…"
	}
	return text
}

func (b *block) uses(index int) bool {
	return slices.ContainsFunc(b.Columns, func(c grid.Column) bool {
		return c.Index == index && (c.Quantity != "" || c.IsAngle)
	})
}

// figureWithLetter also reads a letter that comes first, as in "F 8.84".
func figureWithLetter(cell sheets.Cell) (numbers.Figure, bool) {
	figure, ok := cell.Figure()
	if rest := strings.TrimLeftFunc(cell.Text, unicode.IsLetter); !ok && rest != cell.Text {
		letter := strings.TrimSuffix(cell.Text, rest)
		figure, ok = numbers.Parse(rest + " " + letter)
		ok = ok && headers.Letter(letter) != headers.NoDirection
	}
	return figure, ok
}

// isOnCentreline reads "CL" or "0.00 C".
func isOnCentreline(text string) bool { return centreline.Is(strings.Trim(text, "0., ")) }

func (s series) takesLetters() bool {
	return slices.Contains([]headers.Quantity{
		headers.Trim, headers.Heel, headers.LCB, headers.LCF, headers.LCG, headers.TCG,
		headers.X, headers.Y, headers.AftEnd, headers.ForwardEnd,
	}, s.quantity)
}

// takeNeighbour reads a unit or a direction that has a column of its own.
func (s series) takeNeighbour(row int, text string) {
	if unit, ok := headers.UnitOf(text); ok && unit.Dimension == s.quantity.Dimension() && s.units[row].Factor == 0 {
		s.units[row] = unit
	} else if s.letters[row] == headers.NoDirection && s.takesLetters() {
		s.letters[row] = headers.Letter(text)
	}
}

// askIfTwins refuses to choose between columns that have one heading and different figures.
func (r *figureReader) askIfTwins(b *block, column *grid.Column) {
	if twin := b.TwinOf(column); twin != nil {
		r.fail(files.Question{Flag: "column", Form: "LETTER=none",
			Ask: words.M("Columns %s and %s are both headed “%s”. Which is to be left out?",
				sheets.Letter(column.Index), sheets.Letter(twin.Index), column.Text)})
	}
}

// takeSuffix accepts a unit of the right dimension or a direction. Anything else, such as the O of 12O, is a slip.
func (s series) takeSuffix(row int, suffix string) bool {
	if suffix == "" || s.quantity == headers.Temperature && strings.Trim(suffix, "°ºCС ") == "" {
		return true
	}
	// A lone l or L is as likely a mistyped 1 as litres.
	if unit, ok := headers.UnitOf(suffix); ok && (unit.Symbol != "L" || len(suffix) > 1 || s.units[row].Symbol == "L") {
		s.units[row] = unit
		return unit.Dimension == s.quantity.Dimension() || s.quantity == headers.Count &&
			slices.Contains([]headers.Dimension{headers.OfShare, headers.OfMass, headers.OfVolume}, unit.Dimension)
	}
	if !s.takesLetters() {
		return false
	}
	for word := range strings.FieldsSeq(suffix) {
		if unit, _ := headers.UnitOf(word); unit.Dimension == headers.OfLength {
			s.units[row] = unit
		} else if letter := headers.Letter(word); letter != headers.NoDirection {
			s.letters[row] = letter
		}
	}
	if s.letters[row] == headers.NoDirection {
		s.letters[row] = headers.SenseOf(suffix).Positive
	}
	return s.letters[row] != headers.NoDirection
}

// listColumns says how each column of the first block was taken.
func (r *figureReader) listColumns() (columns []Column) {
	if len(r.blocks) == 0 || len(r.blocks[0].Rows) == 0 {
		return nil
	}
	b, headed := r.blocks[0], map[string]int{}
	for _, c := range b.Columns {
		headed[headers.Key(c.Text)]++
	}
	for _, c := range slices.Concat(b.Columns, b.Unheaded) {
		if c.Text == "" && c.Quantity == "" && c.Rank == 0 && !b.hasFigures(c.Index) {
			continue
		}
		column := Column{
			Letter: sheets.Letter(c.Index), Heading: c.Text, Sample: shown(b.Rows[len(b.Rows)/2].At(c.Index)),
		}
		// A heading still finds its column in a sheet that is laid out otherwise.
		// A short one could be taken for a letter.
		if column.Flag = ColumnFlag + column.Letter; headed[headers.Key(c.Text)] == 1 && len(headers.Key(c.Text)) > 2 &&
			r.answers[column.Flag] == "" {
			column.Flag = ColumnFlag + c.Text
		}
		if slices.ContainsFunc(b.inclines, func(other incline) bool { return other.Index == c.Index }) {
			column.Inclined = true
		} else if c.IsAngle {
			column.Angle = model.Known(c.Angle)
		} else if c.Quantity != "" && b.Find(c.Quantity).Index == c.Index {
			column.Quantity, column.Unit = c.Quantity, r.units[c.Quantity]
		}
		columns = append(columns, column)
	}
	return columns
}
