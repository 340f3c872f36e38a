package tables

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// series is one quantity down all the rows. A blank is NaN.
type series struct {
	quantity headers.Quantity
	values   []float64
	letters  []headers.Direction // the F, A, P or S by each figure
	units    []headers.Unit      // that each figure or its heading states
}

func blank(value float64) bool { return math.IsNaN(value) }

// given lists the figures that are not blank.
func (s series) given() []float64 { return slices.DeleteFunc(slices.Clone(s.values), blank) }

func (s series) isEmpty() bool {
	return !slices.ContainsFunc(s.values, func(v float64) bool { return !blank(v) })
}

// or gives a figure, or the fallback for a blank.
func (s series) or(row int, fallback float64) float64 {
	if blank(s.values[row]) {
		return fallback
	}
	return numeric.Tidy(s.values[row])
}

// optional gives a figure, or nil for a blank.
func (s series) optional(row int) *float64 {
	if blank(s.values[row]) {
		return nil
	}
	return new(numeric.Tidy(s.values[row]))
}

// span is the least and the greatest figure, or zeros.
func span(values []float64) (low, high float64) {
	if len(values) == 0 {
		return 0, 0
	}
	return slices.Min(values), slices.Max(values)
}

func largest(values []float64) float64 {
	low, high := span(values)
	return max(-low, high)
}

// median is zero where there are no values.
func median(values []float64) float64 { return model.Known(numeric.UpperMedian(values)).Or(0) }

// need gives a figure that must be there.
func (r *reader) need(s series, row int) float64 {
	if blank(s.values[row]) {
		r.failAt(row, words.M("%s is missing", s.quantity.Label()))
	}
	return s.or(row, 0)
}

// figures reads a quantity in the project's units.
func (r *reader) figures(q headers.Quantity) series { return r.inUnits(r.asWritten(q), 0) }

func (r *reader) asWritten(q headers.Quantity) series {
	return r.column(q, func(b *block) *grid.Column { return b.Find(q) })
}

// column reads, from each block, the column that pick gives.
func (r *reader) column(q headers.Quantity, pick func(*block) *grid.Column) series {
	n := len(r.records)
	s := series{q, make([]float64, n), make([]headers.Direction, n), make([]headers.Unit, n)}
	written := make([]numbers.Figure, n)
	var current *block
	var column *grid.Column
	for i, rec := range r.records {
		if rec.block != current {
			current, column = rec.block, pick(rec.block)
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
		if !ok {
			r.failAt(i, words.M("“%s” under “%s” is not a number", clipped(cell.Text), column.Text))
			continue
		}
		if next := rec.row.At(column.Index + 1).Text; next != "" && !rec.uses(column.Index+1) {
			s.takeNeighbour(i, next)
		}
		written[i], s.values[i] = figure, figure.Value(numbers.Unknown)
	}
	r.resolveDoubts(s, written)
	return s
}

func clipped(text string) string {
	const longest = 40
	if letters := []rune(text); len(letters) > longest {
		return string(letters[:longest]) + "…"
	}
	return text
}

func (b *block) uses(index int) bool {
	return slices.ContainsFunc(b.Columns, func(c grid.Column) bool { return c.Index == index && (c.Quantity != "" || c.IsAngle) })
}

// figureWithLetter also reads a letter that comes first, as in "F 8.84".
func figureWithLetter(cell sheets.Cell) (numbers.Figure, bool) {
	figure, ok := grid.Figure(cell)
	if rest := strings.TrimLeftFunc(cell.Text, unicode.IsLetter); !ok && rest != cell.Text {
		letter := strings.TrimSuffix(cell.Text, rest)
		figure, ok = numbers.Parse(rest + " " + letter)
		ok = ok && headers.Letter(letter) != headers.NoDirection
	}
	return figure, ok
}

// isOnCentreline reads "CL" or "0.00 C".
func isOnCentreline(text string) bool {
	on, _ := headers.Glossary[bool]{}.Add(true, "c|cl|дп|中").Whole(strings.Trim(text, "0., "))
	return on
}

func (s series) takesLetters() bool {
	return slices.Contains([]headers.Quantity{
		headers.Trim, headers.LCB, headers.LCF, headers.LCG, headers.TCG, headers.X, headers.Y, headers.AftEnd, headers.ForwardEnd,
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

// askIfTwins refuses to choose between columns that have one heading and different figures, as those of two trims would.
func (r *reader) askIfTwins(b *block, column *grid.Column) {
	if twin := b.TwinOf(column); twin != nil {
		r.fail(files.Question{Flag: "column", Form: "LETTER=none", Ask: words.M("Columns %s and %s are both headed “%s”. Which is to be left out?",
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
		return unit.Dimension == s.quantity.Dimension()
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
