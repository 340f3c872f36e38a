package windage

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"sort"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
)

// touching is the gap, in metres, under which two places are one.
const touching = 1e-6

// columns cut the side view from aft. Each is measured at its middle.
type columns struct{ breaks, middles []float64 }

// newColumns breaks at some places, whose slice it takes over, and evenly from the first to the last.
func newColumns(breaks []float64) columns {
	aft, fwd := slices.Min(breaks), slices.Max(breaks)
	for i := 1; i < evenColumns; i++ {
		breaks = append(breaks, aft+(fwd-aft)*float64(i)/evenColumns)
	}
	slices.Sort(breaks)
	c := columns{breaks: slices.CompactFunc(breaks, func(a, b float64) bool { return math.Abs(a-b) < touching })}
	for i, x := range c.breaks[1:] {
		c.middles = append(c.middles, (c.breaks[i]+x)/2)
	}
	return c
}

// after is the first column whose middle is forward of x.
func (c columns) after(x float64) int {
	return sort.Search(len(c.middles), func(i int) bool { return c.middles[i] > x })
}

// edge is a straight line of the side view, from aft to forward.
type edge struct{ aft, fwd [2]float64 }

func (e edge) height(x float64) float64 {
	return e.aft[1] + (e.fwd[1]-e.aft[1])*(x-e.aft[0])/(e.fwd[0]-e.aft[0])
}

func edges(part *model.WindagePart) iter.Seq[edge] {
	return func(yield func(edge) bool) {
		for i, from := range part.Outline {
			e := edge{from, part.Outline[(i+1)%len(part.Outline)]}
			if e.fwd[0] < e.aft[0] {
				e.aft, e.fwd = e.fwd, e.aft
			}
			if !yield(e) {
				return
			}
		}
	}
}

// work is the cost of an exact cut. It stops counting once that is too much.
func (c columns) work(parts []model.WindagePart) int {
	work := columnWork * len(c.middles)
	for i := 0; i < len(parts) && work <= mostWork; i++ {
		for e := range edges(&parts[i]) {
			work += c.after(e.fwd[0]) - c.after(e.aft[0])
		}
	}
	return work
}

// crossings are where the outlines pass the middle of each column, in the order of the parts.
type crossings struct {
	parts    []model.WindagePart
	byColumn [][]crossing
}

type crossing struct {
	part   int
	height float64
}

func (c columns) crossings(parts []model.WindagePart) crossings {
	found := make([][]crossing, len(c.middles))
	for j := range parts {
		for e := range edges(&parts[j]) {
			for i := c.after(e.aft[0]); i < len(c.middles) && c.middles[i] <= e.fwd[0]; i++ {
				found[i] = append(found[i], crossing{j, e.height(c.middles[i])})
			}
		}
	}
	return crossings{parts, found}
}

// appendSpans pairs the crossings of a column, for a closed outline has an even number.
func (c crossings) appendSpans(spans []Cell, column int) []Cell {
	found := c.byColumn[column]
	slices.SortFunc(found, func(a, b crossing) int {
		if a.part != b.part {
			return a.part - b.part
		}
		return cmp.Compare(a.height, b.height)
	})
	for i := 1; i < len(found); i += 2 {
		spans = append(spans, partSpan(&c.parts[found[i].part], found[i-1].height, found[i].height))
	}
	return spans
}

type span struct{ bottom, top float64 }

// hullSpans gives what each column sees of the hull, from below, in one pass over its faces.
// Without a hull she is a box to her depth, so that her topsides are never left out.
func (c columns) hullSpans(ship model.Particulars, hull *geometry.Solid) [][]span {
	const usual = 4 // spans in a column while its faces are still being joined
	spans, room := make([][]span, len(c.middles)), make([]span, usual*len(c.middles))
	for i, x := range c.middles {
		spans[i] = room[usual*i : usual*i : usual*(i+1)]
		if hull == nil && 0 <= x && x <= ship.Lpp {
			spans[i] = append(spans[i], span{0, ship.Depth})
		}
	}
	if hull == nil {
		return spans
	}
	// A column that falls on a step in the hull sees its after side, whichever way the corners were rounded.
	const rounding = 1e-9
	for t := range hull.Triangles() {
		if t.A.Z == t.B.Z && t.B.Z == t.C.Z {
			continue
		}
		aft, mid, fwd := fromAft(&t)
		for i := c.after(aft[0] + rounding); i < len(c.middles) && c.middles[i] <= fwd[0]+rounding; i++ {
			x, short := min(c.middles[i], fwd[0]), edge{mid, fwd}
			if c.middles[i] <= mid[0]+rounding {
				x, short = min(x, mid[0]), edge{aft, mid}
			}
			s := span{short.height(x), edge{aft, fwd}.height(x)}
			if s.top < s.bottom {
				s.bottom, s.top = s.top, s.bottom
			}
			spans[i] = join(spans[i], s)
		}
	}
	return spans
}

// fromAft gives the x and z of a face's corners.
func fromAft(t *geometry.Triangle) (aft, mid, fwd [2]float64) {
	a, b, c := &t.A, &t.B, &t.C
	if b.X < a.X {
		a, b = b, a
	}
	if c.X < b.X {
		b, c = c, b
	}
	if b.X < a.X {
		a, b = b, a
	}
	return [2]float64{a.X, a.Z}, [2]float64{b.X, b.Z}, [2]float64{c.X, c.Z}
}

// join adds a span to some that are in order and apart, and keeps them so.
func join(spans []span, s span) []span {
	first := 0
	for first < len(spans) && spans[first].top+touching < s.bottom {
		first++
	}
	end := first
	for ; end < len(spans) && spans[end].bottom <= s.top+touching; end++ {
		s = span{min(s.bottom, spans[end].bottom), max(s.top, spans[end].top)}
	}
	if end == first+1 {
		spans[first] = s
		return spans
	}
	return slices.Replace(spans, first, end, s)
}
