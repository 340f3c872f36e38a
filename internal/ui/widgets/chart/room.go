package chart

import "math"

// Sizes in pixels, in a chart of its usual size.
const (
	fontSize   = 12.0
	lineHeight = 13.0
	cellSize   = 6.0
)

// room knows what the plotting area already holds: labels and markers as boxes, and lines as the cells that they cross.
type room struct {
	width, height float64
	columns       int
	crossed       []bool
	taken         []box
}

// box is in pixels.
type box struct{ left, top, right, bottom float64 }

func (a box) meets(b box) bool {
	return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
}

func newRoom(width, height float64) *room {
	columns := int(width/cellSize) + 2
	return &room{width: width, height: height, columns: columns, crossed: make([]bool, columns*(int(height/cellSize)+2))}
}

func (r *room) pixels(percent XY) XY {
	return XY{percent.X * r.width / 100, percent.Y * r.height / 100}
}

// cross marks the cells under a stretch of line.
func (r *room) cross(from, to XY) {
	const mostSteps = 400
	a, b := r.pixels(from), r.pixels(to)
	steps := math.Ceil((math.Abs(b.X-a.X) + math.Abs(b.Y-a.Y)) / cellSize)
	if steps > mostSteps {
		steps = mostSteps
	}
	for i := 0.0; i < steps; i++ {
		x, y := a.X+(b.X-a.X)*i/steps, a.Y+(b.Y-a.Y)*i/steps
		if x >= 0 && x <= r.width && y >= 0 && y <= r.height {
			r.crossed[int(y/cellSize)*r.columns+int(x/cellSize)] = true
		}
	}
}

func (r *room) reserve(percent XY, radius float64) {
	at := r.pixels(percent)
	r.taken = append(r.taken, box{at.X - radius, at.Y - radius, at.X + radius, at.Y + radius})
}

func (r *room) boxAt(percent XY, s side, gap, width float64) box {
	at := r.pixels(percent)
	x, y := at.X+s.across*(gap+width/2), at.Y+s.down*(gap+lineHeight/2)
	return box{x - width/2, y - lineHeight/2, x + width/2, y + lineHeight/2}
}

// cost counts the crossed cells under a box. It is infinite where the box may not stand at all.
func (r *room) cost(b box) float64 {
	if !(b.left >= 0 && b.top >= 0 && b.right <= r.width && b.bottom <= r.height) {
		return math.Inf(1)
	}
	for _, other := range r.taken {
		if b.meets(other) {
			return math.Inf(1)
		}
	}
	cells := 0
	first, last := int(b.left/cellSize+0.5), int(b.right/cellSize+0.5)
	for row := int(b.top/cellSize + 0.5); row < int(b.bottom/cellSize+0.5); row++ {
		for _, crossed := range r.crossed[row*r.columns+first : row*r.columns+last] {
			if crossed {
				cells++
			}
		}
	}
	return float64(cells)
}
