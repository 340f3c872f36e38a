package drawing

import (
	"math"
	"slices"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/ui/widgets/chart"
)

// XY is a point in a picture, or in one view of the ship.
type XY = chart.XY

// outline is closed loops, filled by the non-zero rule.
type outline [][]XY

func (o outline) write(m *chart.Markup) {
	for _, loop := range o {
		m.Polygon(loop)
	}
}

func (o outline) path() string {
	var m chart.Markup
	o.write(&m)
	return m.String()
}

func (o outline) mapped(to func(XY) XY) outline {
	mapped := make(outline, len(o))
	for i, loop := range o {
		mapped[i] = make([]XY, len(loop))
		for j, p := range loop {
			mapped[i][j] = to(p)
		}
	}
	return mapped
}

// appendBelow appends the part of a loop where normal·p is at most a level.
func appendBelow(kept, loop []XY, normal XY, level float64) []XY {
	for i, a := range loop {
		b := loop[(i+1)%len(loop)]
		ha, hb := normal.X*a.X+normal.Y*a.Y-level, normal.X*b.X+normal.Y*b.Y-level
		if ha <= 0 {
			kept = append(kept, a)
		}
		if (ha <= 0) != (hb <= 0) {
			t := ha / (ha - hb)
			kept = append(kept, XY{X: a.X + t*(b.X-a.X), Y: a.Y + t*(b.Y-a.Y)})
		}
	}
	return kept
}

// writeUnder writes the part of a picture's outline that lies lower on the page than y.
func (o outline) writeUnder(m *chart.Markup, y float64) {
	var buffer [32]XY
	for _, loop := range o {
		m.Polygon(appendBelow(buffer[:0], loop, XY{Y: -1}, -y))
	}
}

func (o outline) areaBelow(normal XY, level float64) float64 {
	var buffer [64]XY
	twice := 0.0
	for _, loop := range o {
		kept := appendBelow(buffer[:0], loop, normal, level)
		for i, a := range kept {
			b := kept[(i+1)%len(kept)]
			twice += a.X*b.Y - b.X*a.Y
		}
	}
	return math.Abs(twice / 2)
}

// levelled is where a surface lies when it is tilted square to up, and keeps the area that it had upright below a
// height.
func (o outline) levelled(height float64, up XY) float64 {
	const halvings = 16
	area, reach := o.areaBelow(XY{Y: 1}, height), span{math.Inf(1), math.Inf(-1)}
	for _, loop := range o {
		for _, p := range loop {
			reach.add(up.X*p.X + up.Y*p.Y)
		}
	}
	holdsLess := func(level float64) bool { return o.areaBelow(up, level) < area }
	low, high := numeric.Halve(reach.low, reach.high, halvings, holdsLess)
	return (low + high) / 2
}

// simplified drops the points that lie within a tolerance of the line through those that are kept.
func (o outline) simplified(tolerance float64) outline {
	var simple outline
	for _, loop := range o {
		if len(loop) > 2 {
			// The loop is opened at a point that is sure to be a corner.
			first := slices.Index(loop, slices.MinFunc(loop, func(a, b XY) int { return int(math.Copysign(1, a.X+a.Y-b.X-b.Y)) }))
			simple = append(simple, douglasPeucker(nil, slices.Concat(loop[first:], loop[:first+1]), tolerance))
		}
	}
	return simple
}

// douglasPeucker appends the points to keep, but for the line's last.
func douglasPeucker(kept, line []XY, tolerance float64) []XY {
	a, b := line[0], line[len(line)-1]
	dx, dy := b.X-a.X, b.Y-a.Y
	farthest, greatest := 0, tolerance*tolerance
	for i, p := range line {
		t := 0.0
		if dx != 0 || dy != 0 {
			t = max(0, min(1, ((p.X-a.X)*dx+(p.Y-a.Y)*dy)/(dx*dx+dy*dy)))
		}
		if x, y := p.X-a.X-t*dx, p.Y-a.Y-t*dy; x*x+y*y > greatest {
			farthest, greatest = i, x*x+y*y
		}
	}
	if farthest == 0 || farthest == len(line)-1 {
		return append(kept, a)
	}
	return douglasPeucker(douglasPeucker(kept, line[:farthest+1], tolerance), line[farthest:], tolerance)
}

// box is square to a picture's edges.
type box struct{ left, top, right, bottom float64 }

func (o outline) box() box {
	b := box{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)}
	for _, loop := range o {
		for _, p := range loop {
			b = box{min(b.left, p.X), min(b.top, p.Y), max(b.right, p.X), max(b.bottom, p.Y)}
		}
	}
	return b
}

func (b box) width() float64  { return max(0, b.right-b.left) }
func (b box) height() float64 { return max(0, b.bottom-b.top) }
func (b box) area() float64   { return b.width() * b.height() }
func (b box) centre() XY      { return XY{X: (b.left + b.right) / 2, Y: (b.top + b.bottom) / 2} }

// shared is the area that two boxes have in common.
func (b box) shared(other box) float64 {
	if b.left >= other.right || other.left >= b.right {
		return 0
	}
	return box{max(b.left, other.left), max(b.top, other.top), min(b.right, other.right), min(b.bottom, other.bottom)}.area()
}
