package printed

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
)

func valueOf(text string) float64 {
	f, _ := numbers.Parse(text)
	return f.Value(numbers.Unknown)
}

// readHeadings takes its headings from the lines above a fragment. The line that has most columns' is sure to be one.
// The others are headings or titles by how they lie to it.
func (f *fragment) readHeadings(above []*line) {
	const deepest = 10
	var zone []*line // from the bottom up
	for under := f.rows[0].line; len(above) > 0 && len(zone) < deepest; above = above[:len(above)-1] {
		l := above[len(above)-1]
		if l.taken && len(zone) == 0 && under.below(l) < 1.3 {
			continue // the first row's own name
		}
		if reach := 3.2 + 1.6*float64(max(0, 1-len(zone))); l.taken || under.below(l) > reach {
			break
		}
		zone, under = append(zone, l), l
	}
	main, most := -1, 0
	for i, l := range zone {
		if n := f.columnsUnder(l); n > most && (!isStatement(l) || f.endsInAnAngle(l)) && f.mayHead(l, n) {
			main, most = i, n
		}
	}
	if main < 0 {
		return
	}
	top := main
	for top+1 < len(zone) && f.belongs(zone[top+1], zone[top], zone[main]) {
		top++
	}
	parts := map[*line][]placed{zone[main]: f.place(zone[main], true)}
	for i := top; i >= 0; i-- {
		l := zone[i]
		if i < main && !f.completes(l, zone[i+1]) {
			continue
		}
		if i != main {
			parts[l] = f.place(l, false)
		}
		l.taken = true
		for _, p := range parts[l] {
			f.head(p, i > main)
		}
	}
	f.spreadGroups()
}

// readStrandedHeadings looks for them at the foot of the page before, as if that lay just above.
func (f *fragment) readStrandedHeadings(before, above []*line) {
	isRunningFoot := func(l *line) bool { return l.running && l.count(wording) < len(f.columns) }
	before = slices.DeleteFunc(slices.Clone(before), isRunningFoot)
	if n := len(before) - 1; n > 0 && before[n].bottomSlot && len(before[n].phrases) < min(len(f.columns), 4) {
		before = before[:n]
	}
	before = before[max(0, len(before)-8):]
	if len(before) == 0 || before[len(before)-1].taken || len(f.columns) < 2 {
		return
	}
	above = slices.DeleteFunc(slices.Clone(above), func(l *line) bool { return l.running })
	first, moved := append(above, f.rows[0].line)[0], make([]*line, len(before))
	for i, l := range before {
		own := *l
		own.page, own.frame, own.y = first.page, first.frame, l.y-before[len(before)-1].y+first.y-first.ruled-1.5*first.size
		moved[i] = &own
	}
	f.readHeadings(slices.Concat(moved, above))
	for i, l := range moved {
		before[i].taken = l.taken
	}
}

func (f *fragment) columnsUnder(l *line) int { return min(len(f.pieces(l)), len(f.columns)) }

// mayHead is false of a running head or a title over a table that goes on from the page before.
func (f *fragment) mayHead(l *line, columns int) bool {
	known := 0
	for _, p := range f.pieces(l) {
		if p.sort == angle || p.sort == figure && l.isData() ||
			p.sort == wording && isKnown(p.text) && !hasFigure(p.text) {
			known++
		}
	}
	fits := !slices.ContainsFunc(f.pieces(l), func(p phrase) bool { return len(f.over(p.span)) > 1 })
	if len(f.columns) == 1 {
		return len(l.phrases) <= 2 && math.Abs(l.phrases[0].centre()-f.columns[0].centre()) < 7*l.size &&
			(!l.running || known > 0) ||
			known > 0 && len(l.phrases) > 1
	}
	return columns > 1 &&
		(known > 1 || fits && (2*columns > len(f.columns) && (!l.running || columns == len(f.columns)) || known > 0) ||
			columns == len(f.columns) && columns > 3)
}

var evenKeel = headers.Phrases("even keel|level keel|level trim|no trim|平浮|正浮|ровный киль")

// isStatement knows "Trim = 0.5 m" or "Tank: No. 2" from a row of headings, though that may have a trim in each.
func isStatement(l *line) bool {
	stating := 0
	for _, p := range l.phrases {
		if evenKeel.Is(p.text) || strings.ContainsAny(p.text, ":：=") || p.sort == figure ||
			p.sort == wording && hasFigure(p.text) && isKnown(p.text) {
			stating++
		}
	}
	return stating > 0 && len(l.phrases) <= 2 && !l.isData() && l.count(angle) == 0 && !isLoneFigure(l) &&
		!slices.ContainsFunc(l.phrases, isQualified) ||
		l.count(figure) > 0 && !l.isData() && l.count(wording) > 0 && l.count(wording) <= 2*l.count(figure) ||
		strings.ContainsAny(l.phrases[0].text, ":：") && !isKnown(l.phrases[0].text)
}

// endsInAnAngle knows the headings of the last part of wide cross curves: the keys, and the one angle that was left.
func (f *fragment) endsInAnAngle(l *line) bool {
	pieces := f.pieces(l)
	last := pieces[len(pieces)-1]
	degrees := valueOf(last.text)
	isAngle := last.sort == figure && 10 <= degrees && degrees <= 180 && isEven([]float64{degrees})
	return isAngle && len(pieces) == len(f.columns) && l.count(figure) == 1 && !strings.ContainsAny(l.text(), ":：=") &&
		slices.Contains(f.over(last.span), len(pieces)-1) && isKnown(pieces[0].text)
}

// isQualified knows a heading that has a figure in it, such as "MCT 1 cm".
func isQualified(p phrase) bool {
	return p.sort == wording &&
		(strings.Contains(p.text, "1 cm") || strings.Contains(p.text, "1 см") || strings.Contains(p.text, "(L"))
}

// belongs reports whether a line is one more storey of the headings under it.
func (f *fragment) belongs(l, under, main *line) bool {
	gap, pieces := under.below(l), f.pieces(l)
	if l.style == under.style && (gap < 0.8 || gap < 1.45 && slices.ContainsFunc(l.phrases, under.finishes)) {
		return true
	}
	if isStatement(l) || l.size > 1.15*main.size || gap > 3 || isLoneFigure(l) ||
		slices.ContainsFunc(pieces, f.isStray) {
		return false
	}
	known := slices.ContainsFunc(pieces, func(p phrase) bool { return isKnown(p.text) || p.sort == angle })
	switch {
	case gap < 0.95, l.isData(), l.count(angle) == len(l.phrases):
		return true
	case len(pieces) > 1:
		return known && gap < 2.7 || 2*len(pieces) > len(f.columns) && l.style == main.style && !l.running ||
			l.style == under.style && gap < 1.35 && f.isStacked(l, under)
	case l.style != under.style || hasFigure(l.text()) || gap > 2.7:
		return false
	}
	// A word alone is the first line of one heading, or heads a row of angles or trims, or else is a title.
	over := f.over(pieces[0].span)
	if len(over) <= 1 && gap < 1.45 && f.isStacked(l, under) && (known || pieces[0].left > f.columns[0].right) {
		return true
	}
	if under.isData() || under.count(angle) > 1 {
		return known && pieces[0].left > f.columns[0].right && len(pieces[0].words) < 8
	}
	return known && len(pieces[0].words) <= 3 && len(over) <= 3 && pieces[0].left > f.columns[0].right &&
		!isKnown(under.nearest(pieces[0]).text)
}

// finishes reports that a line has the rest of a heading which a narrow cell has broken, as "Displacem" and "ent".
func (l *line) finishes(p phrase) bool {
	rest := l.nearest(p)
	whole := p.text + rest.text
	return rest.overlap(p.span) > -p.words[0].Size && rest.sort == wording &&
		(sortOf(whole) == angle || isKnown(whole) && !isKnown(p.text) && !isKnown(rest.text))
}

// isStray knows a part of a running head: it lies far from every column, or runs from the first over the next.
func (f *fragment) isStray(p phrase) bool {
	over, em := f.over(p.span), p.words[0].Size
	far := !slices.ContainsFunc(f.columns, func(c column) bool { return c.overlap(p.span) > -7*em })
	return !isKnown(p.text) && p.sort == wording &&
		(far && len(p.words) > 1 || len(over) > 1 && over[0] == 0 && len(p.words) > 2)
}

func (l *line) nearest(to phrase) phrase {
	return slices.MaxFunc(l.phrases, func(a, b phrase) int {
		return cmp.Compare(a.overlap(to.span), b.overlap(to.span))
	})
}

// isStacked reports that each phrase of a line shares an edge or its centre with one below, as wrapped text does.
func (f *fragment) isStacked(l, under *line) bool {
	return !slices.ContainsFunc(l.phrases, func(p phrase) bool {
		return !p.isFlush(under.nearest(p).span, 0.35*l.size)
	})
}

// completes reports whether a line between the headings and the rows is of the headings, and not a title of those rows.
func (f *fragment) completes(l, above *line) bool {
	switch {
	case l.below(above) < 0.95 || l.isData():
		return true
	case isStatement(l) || isLoneFigure(l) && l.below(above) > 1.3:
		return false
	}
	first := l.phrases[0]
	if len(l.phrases) == 1 && !isKnown(first.text) &&
		!slices.ContainsFunc(above.phrases, func(p phrase) bool { return !isUnit(p.text) }) {
		return false // nothing comes under the units
	}
	return len(l.phrases) > 1 || isKnown(first.text) && len(f.over(first.span)) < 2 ||
		l.style == above.style && l.below(above) < 1.35 && f.isStacked(l, above)
}

// placed is a phrase with the columns that it heads.
type placed struct {
	phrase
	from, to int
}
