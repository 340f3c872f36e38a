package tables

import (
	"math"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/words"
)

// marks counts, by decimal mark, the figures that prove it.
type marks [numbers.Point + 1]int

// shown allows a stray figure or two that were typed the other way.
func (m marks) shown() numbers.Mark {
	switch {
	case m[numbers.Point] > 10*m[numbers.Comma]:
		return numbers.Point
	case m[numbers.Comma] > 10*m[numbers.Point]:
		return numbers.Comma
	}
	return numbers.Unknown
}

// markShown is the decimal mark of the table as a whole.
func (r *figureReader) markShown() numbers.Mark {
	const enough = 2000
	var seen marks
	for _, rec := range r.records[:min(len(r.records), enough)] {
		for _, column := range rec.Columns {
			figure, _ := figureWithLetter(rec.row.At(column.Index))
			if column.Quantity.IsText() {
				continue
			}
			// Nothing on a ship is a thousand metres, or a thousand tonnes to the cubic metre.
			if seen[figure.Shows]++; column.Unit.Symbol == "m" || column.Unit.Symbol == "t/m³" {
				seen[figure.Doubtful]++
			}
		}
	}
	return seen.shown()
}

// resolveDoubts reads figures such as 1,234: by their column, or else by the table, or else by their size.
func (r *figureReader) resolveDoubts(s series, written []numbers.Figure) {
	var own marks
	var sure []float64
	for i, figure := range written {
		if own[figure.Shows]++; figure.Doubtful == numbers.Unknown && !blank(s.values[i]) && s.values[i] != 0 {
			sure = append(sure, math.Abs(s.values[i]))
		}
	}
	low, high := span(sure)
	for i, figure := range written {
		if figure.Doubtful == numbers.Unknown || r.err != nil {
			continue
		}
		small := math.Abs(s.values[i])
		fits := func(value float64) bool { return low/5 <= value && value <= 5*high }
		found := proven(markNames[own.shown()], words.M("other figures show it"))
		switch {
		case found.value != "":
		case r.mark != numbers.Unknown:
			found.value = markNames[r.mark]
		case r.separator == ',' && figure.Doubtful == numbers.Point:
			found = proven(markNames[numbers.Point], words.M("commas part the columns"))
		case fits(small) && !fits(1000*small):
			found.value = markNames[figure.Doubtful]
		case fits(1000*small) && !fits(small):
			found.value = markNames[numbers.Point+numbers.Comma-figure.Doubtful]
		case s.takesLetters() && s.units[i].Factor == 0: // as thousands they would be millimetres, and the same length
			found = proven(markNames[figure.Doubtful], words.M("the figures fit only this"))
		}
		mark := numbers.Point
		if r.settleMark(i, s.quantity, found) == markNames[numbers.Comma] {
			mark = numbers.Comma
		}
		s.values[i] = figure.Value(mark)
	}
}

var markNames = map[numbers.Mark]string{numbers.Point: "point", numbers.Comma: "comma"}

func (r *figureReader) settleMark(row int, q headers.Quantity, found finding) string {
	question := files.Question{Flag: "decimal", Ask: words.M("Which is the decimal mark?"), Choices: []files.Choice{
		files.Offer("point", words.M("A point: 1,234.5")), files.Offer("comma", words.M("A comma: 1.234,5")),
	}}
	if _, answered := r.answer(question); !answered && found.value == "" {
		rec := r.records[row]
		question.Ask = words.M("Which is the decimal mark? %s “%s” at %s can be read both ways.",
			q.Label(), rec.text(q), rec.place().Message())
	}
	return r.settle(question, found)
}
