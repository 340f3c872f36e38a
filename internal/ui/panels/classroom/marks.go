package classroom

import (
	"math"

	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/ui/widgets/drawing"
)

// line draws a line through points of a picture.
func line(m *chart.Markup, class string, points ...chart.XY) {
	m.Raw(`<path class="`).Raw(class).Raw(`" d="`).Polyline(points...).Raw(`"/>`)
}

// arrow is a broad one, filled.
func arrow(m *chart.Markup, class string, tail, tip chart.XY) {
	const shaft, barb, head = 2.2, 8, 17
	length := math.Hypot(tip.X-tail.X, tip.Y-tail.Y)
	dx, dy := (tip.X-tail.X)/length, (tip.Y-tail.Y)/length
	at := func(back, aside float64) chart.XY {
		return chart.XY{X: tip.X - back*dx - aside*dy, Y: tip.Y - back*dy + aside*dx}
	}
	line(m, "f-arrow "+class, tip, at(head, barb), at(head, shaft), at(length, shaft), at(length, -shaft), at(head, -shaft), at(head, -barb), tip)
}

// Wind draws gusts that blow from port.
func Wind(m *chart.Markup) {
	for i := range 3 {
		x, y := 14+float64(i%2)*16, drawing.SeaLevel-150+float64(i)*42
		arrow(m, "f-wind", chart.XY{X: x, Y: y}, chart.XY{X: x + 64, Y: y})
	}
}

func centre(m *chart.Markup, class string, at chart.XY, letter string, side float64) {
	const radius, offset = 5.5, 19
	m.Raw(`<g class="f-centre `).Raw(class).Raw(`"><circle`).Attr("cx", at.X).Attr("cy", at.Y).Attr("r", radius).Raw("/>")
	if letter != "" {
		m.Raw("<text").Attr("x", at.X+side*offset).Attr("y", at.Y).Raw(">").Raw(letter).Raw("</text>")
	}
	m.Raw("</g>")
}
