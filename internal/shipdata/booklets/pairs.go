package booklets

import (
	"strings"
	"unicode"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/printed"
)

// pair is a label and its figure, as in "Breadth, moulded .... 15.87 m".
type pair struct {
	label  string
	figure numbers.Figure
	after  string // its unit, and any words on where it is measured from
	line   printed.Line
}

// value is in metres, tonnes and degrees. A mass such as 3,230 has its thousands marked; no length has.
func (p pair) value(dimension headers.Dimension) (value float64, ok bool) {
	value = p.figure.Value(numbers.Unknown)
	if dimension == headers.OfMass && p.figure.Doubtful == numbers.Comma && value < 200 {
		value = p.figure.Value(numbers.Point)
	}
	unit, stated := p.unit(dimension)
	if !stated {
		return value, true
	}
	return value * unit.Factor, unit.Dimension == dimension || dimension == headers.Unitless
}

// unit is the one after the figure, which may be two words, or else the one that ends the label.
func (p pair) unit(dimension headers.Dimension) (headers.Unit, bool) {
	after := strings.Fields(p.after)
	for n := min(2, len(after)); n > 0; n-- {
		if unit, stated := headers.UnitOf(strings.Join(after[:n], " ")); stated && (n == 1 || unit.Dimension == dimension) {
			return unit, true
		}
	}
	for _, marks := range []string{"([（", "([（ "} {
		at := strings.LastIndexAny(p.label, marks)
		// The T of "Draught T" is a symbol, and so is the KG of "VCG (KG)".
		if unit, _ := headers.UnitOf(p.label[max(at, 0):]); at > 0 && unit.Factor != 0 && unit.Dimension == dimension {
			return unit, true
		}
	}
	return headers.Unit{}, false
}

// spaced parts a figure from a label that it touches.
func spaced(text string) string {
	var out strings.Builder
	previous := ' '
	for _, r := range text {
		if strings.ContainsRune(":：=；;，", r) {
			r = ' '
		} else if unicode.Is(unicode.Han, previous) && (unicode.IsDigit(r) || r == '-') || unicode.IsDigit(previous) && unicode.Is(unicode.Han, r) {
			out.WriteByte(' ')
		}
		out.WriteRune(r)
		previous = r
	}
	return out.String()
}

// pairsIn leaves out a label with several figures, such as a criterion with its limit.
func pairsIn(l printed.Line) (pairs []pair) {
	var label []string
	open, several := false, false // the last pair may still get words after it; it has met a second figure
	for _, cell := range l.Cells {
		if figure, ok := numbers.Parse(cell); ok && !strings.Contains(figure.Suffix, " ") {
			cell = strings.Replace(cell, " ", "\u00a0", strings.Count(strings.TrimSuffix(cell, " "+figure.Suffix), " "))
		}
		all := strings.FieldsFunc(spaced(cell), func(r rune) bool { return r == ' ' })
		open = open && trails().Covers(cell)
		for _, word := range all {
			figure, isFigure := numbers.Parse(strings.TrimRight(word, ","))
			switch n := len(pairs) - 1; {
			case isFigure && len(label) > 0:
				pairs = append(pairs, pair{strings.Join(label, " "), figure, figure.Suffix, l})
				label, open, several = nil, true, false
			case isFigure && n >= 0 && !several:
				pairs, open, several = pairs[:n], false, true
			case isFigure:
			case open && trails().Covers(word) && !strings.HasSuffix(pairs[n].after, ","):
				pairs[n].after = strings.TrimSpace(pairs[n].after + " " + word)
			default:
				label, open = append(label, word), false
			}
		}
	}
	return pairs
}

// pairsOf reads a row under its headings.
func pairsOf(t *printed.Table, row printed.Line) (pairs []pair) {
	for i, c := range t.Columns {
		if figure, ok := numbers.Parse(row.Cells[i]); ok && c.Heading != "" {
			pairs = append(pairs, pair{strings.TrimSpace(c.Group + " " + c.Heading), figure, figure.Suffix, row})
		}
	}
	return pairs
}
