// Package chart draws x-y charts.
//
// A chart stretches to whatever box the page gives it, while its text, lines
// and dots keep their size. It has two layers: lines and areas in a view box of
// 100 by 100, and over them dots and text placed by per cent.
package chart

import (
	"io"

	g "maragu.dev/gomponents"
)

// XY is a point in the axes' units. One that is not finite breaks a line.
type XY struct{ X, Y float64 }

// Chart is a node. All its text must already be in the reader's language.
type Chart struct {
	Name  string // the accessible name, which should say what the chart shows
	Class string
	// Width and Height are the usual size of the plotting area in pixels, 520 by 260 if
	// left out. They set its shape, the number of ticks, and the room that labels have.
	Width, Height float64
	X, Y          Axis

	Areas  []Area
	Series []Series
	Rules  []Rule
	Points []Point
	// Legend names the series under the chart, and not beside their lines.
	Legend bool
	// Attrs go on the svg element whose box is exactly the plotting area.
	Attrs g.Group
}

// Series is a line through points.
type Series struct {
	Label  string
	Points []XY
	Style
}

// Area is a filled polygon.
type Area struct {
	Label   string
	Outline []XY
	Style
}

// Rule is a marked line right across the chart: at a value of x, or of y if it is level.
type Rule struct {
	Label string
	At    float64
	Level bool
	Style
}

// Point is a marker with a label, or a label alone.
type Point struct {
	Label string
	At    XY
	Shape Shape
	Style
}

// Shape is the form of a point's marker.
type Shape int

// The shapes. A handle is a large ring that invites dragging.
const (
	Dot Shape = iota
	Ring
	Cross
	Handle
	NoMarker
)

// Sample gives a function's points at equal steps from one x to another.
func Sample(from, to float64, steps int, f func(x float64) float64) []XY {
	points := make([]XY, steps+1)
	for i := range points {
		x := from + (to-from)*float64(i)/float64(max(steps, 1))
		points[i] = XY{x, f(x)}
	}
	return points
}

// Through gives a point for each of some items.
func Through[T any](items []T, at func(T) (x, y float64)) []XY {
	points := make([]XY, len(items))
	for i, item := range items {
		points[i].X, points[i].Y = at(item)
	}
	return points
}

// Under closes a line down to a level, to outline an area.
func Under(line []XY, level float64) []XY {
	if len(line) == 0 {
		return nil
	}
	return append(line[:len(line):len(line)], XY{line[len(line)-1].X, level}, XY{line[0].X, level})
}

// At is the point under a pointer, given as shares of the plotting area from its top left corner.
func (c Chart) At(across, down float64) XY {
	x, y := c.scales()
	return XY{x.value(across), y.value(1 - down)}
}

// Render writes the chart as HTML.
func (c Chart) Render(w io.Writer) error {
	p := newPainter(c)
	p.Raw(`<div class="chart `).Text(c.Class).Raw(`" style="--w:`).Number(p.width).Raw(";--h:").Number(p.height).Raw(`">`)
	p.Raw(`<div class="chart-y">`).Text(c.Y.Title).Raw(`</div><div class="chart-area">`)
	p.Raw(`<svg class="chart-data" viewBox="0 0 100 100" preserveAspectRatio="none" aria-label="`).Text(c.Name).Raw(`"`)
	p.AttrsOr(c.Attrs, "role", "img").Raw(">")
	p.grid()
	p.lines()
	p.Raw(`</svg><svg class="chart-marks" aria-hidden="true">`)
	p.ticks()
	p.markers()
	unlabelled := p.labels()
	p.Raw(`</svg></div><div class="chart-x">`).Text(c.X.Title).Raw(`</div>`)
	p.legend(unlabelled)
	p.Raw(`</div>`)
	return p.Render(w)
}
