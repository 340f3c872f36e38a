package windage

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

const gridStrips, gridRows = 400, 1024

// grid stands in for parts that are too many to cut exactly. It spans them all, and in each strip a part fills
// every row from its lowest to its highest there. So it can only add area.
type grid struct {
	aft, bottom, width, height float64 // width and height are those of one square
	parts                      []model.WindagePart
	strips                     [gridStrips]gridStrip
}

type gridStrip struct {
	filled [gridRows / 64]uint64
	part   [gridRows]int32
}

func newGrid(parts []model.WindagePart) *grid {
	g := &grid{aft: math.Inf(1), bottom: math.Inf(1), parts: parts}
	fwd, top, order := math.Inf(-1), math.Inf(-1), make([]int, len(parts))
	for i, part := range parts {
		order[i] = i
		for _, p := range part.Outline {
			g.aft, fwd, g.bottom, top = min(g.aft, p[0]), max(fwd, p[0]), min(g.bottom, p[1]), max(top, p[1])
		}
	}
	g.width, g.height = max(fwd-g.aft, touching)/gridStrips, max(top-g.bottom, touching)/gridRows
	slices.SortFunc(order, func(a, b int) int {
		return cmp.Or(cmp.Compare(solidityOf(&parts[b]), solidityOf(&parts[a])), a-b)
	})
	for _, i := range order {
		g.paint(i)
	}
	return g
}

// paint gives a part the squares that it reaches, of those that are still free.
func (g *grid) paint(part int) {
	var reach [gridStrips]struct{ depth, end int16 } // rows from the top and from the bottom, so that 0 is none
	first, last := gridStrips, 0
	for e := range edges(&g.parts[part]) {
		from, to := g.stripAt(e.aft[0]), g.stripAt(e.fwd[0])
		first, last = min(first, from), max(last, to)
		enters := g.rowAt(e.aft[1])
		for i := from; i <= to; i++ {
			z := e.fwd[1]
			if i < to {
				z = e.height(g.aft + float64(i+1)*g.width)
			}
			leaves := g.rowAt(z)
			reach[i].depth = max(reach[i].depth, gridRows-min(enters, leaves))
			reach[i].end = max(reach[i].end, max(enters, leaves)+1)
			enters = leaves
		}
	}
	for i := first; i <= last; i++ {
		g.strips[i].fill(gridRows-int(reach[i].depth), int(reach[i].end), part)
	}
}

func (g *grid) stripAt(x float64) int { return square((x-g.aft)/g.width, gridStrips) }

func (g *grid) rowAt(z float64) int16 { return int16(square((z-g.bottom)/g.height, gridRows)) }

// square is the whole part of a place, within a count even if the figures have overflowed.
func square(place float64, count int) int {
	if math.IsNaN(place) {
		return 0
	}
	return int(numeric.Clamp(place, 0, float64(count-1)))
}

func (s *gridStrip) fill(from, end, part int) {
	const all = ^uint64(0)
	for word := from / 64; word*64 < end; word++ {
		free := all << max(from-word*64, 0) &^ (all << (end - word*64)) &^ s.filled[word]
		for s.filled[word] |= free; free != 0; free &= free - 1 {
			s.part[word*64+bits.TrailingZeros64(free)] = int32(part)
		}
	}
}

func (g *grid) breaks() (xs []float64) {
	for i := range gridStrips + 1 {
		xs = append(xs, g.aft+float64(i)*g.width)
	}
	return xs
}

// appendSpans gives a span for each filled row at a station, or for a run of them that take the wind alike.
func (g *grid) appendSpans(spans []Cell, x float64) []Cell {
	if x < g.aft || x > g.aft+gridStrips*g.width {
		return spans
	}
	strip, own := &g.strips[g.stripAt(x)], len(spans)
	for row, part := range &strip.part {
		if strip.filled[row/64]>>(row%64)&1 == 0 {
			continue
		}
		cell := partSpan(&g.parts[part], g.bottom+float64(row)*g.height, g.bottom+float64(row+1)*g.height)
		if last := len(spans) - 1; last >= own && spans[last].Top == cell.Bottom && spans[last].isLike(cell) {
			spans[last].Top = cell.Top
		} else {
			spans = append(spans, cell)
		}
	}
	return spans
}
