package classroom

import (
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/words"
)

// crate is the side of a drawn weight, in the picture's units.
const crate = 30

// Crate draws a weight whose centre is at a point of the ship, on a trestle if that is above her deck.
func Crate(m *chart.Markup, p drawing.Pose, y, z, deck, mass float64) {
	half := crate / 2 / p.Scale
	if z-half > deck {
		line(m, "f-rigging", p.Point(y-1.4*half, deck), p.Point(y-half, z-half), p.Point(y+1.4*half, deck), p.Point(y+half, z-half), p.Point(y-1.4*half, deck))
	}
	line(m, "f-crate", p.Point(y-half, z-half), p.Point(y+half, z-half), p.Point(y+half, z+half), p.Point(y-half, z+half), p.Point(y-half, z-half))
	tonnes(m, p.Point(y, z), mass)
}

// Derrick is a boom stepped on the centreline, with a weight that hangs plumb from its head.
type Derrick struct {
	Deck, Y, Z float64 // the height of its heel, and where its head is
	Mass       float64
	// Wire is the drop to the weight, in metres. Without one the weight is not drawn.
	Wire float64
}

// Draw adds the derrick to a section.
func (d Derrick) Draw(m *chart.Markup, p drawing.Pose) {
	head, truck := p.Point(d.Y, d.Z), p.Point(0, d.Deck+0.6*(d.Z-d.Deck))
	line(m, "f-rigging", truck, head)
	line(m, "f-spar", truck, p.Point(0, d.Deck), head)
	if d.Wire == 0 {
		return
	}
	const half = crate / 2
	x, y := head.X, head.Y+max(crate, d.Wire*p.Scale)
	line(m, "f-wire", head, chart.XY{X: x, Y: y - half})
	m.Raw(`<rect class="f-crate"`).Attr("x", x-half).Attr("y", y-half).Attr("width", crate).Attr("height", crate).Raw("/>")
	tonnes(m, chart.XY{X: x, Y: y}, d.Mass)
}

// tonnes stands beside a crate and clear of any handle, on the side away from the middle of the picture.
func tonnes(m *chart.Markup, at chart.XY, mass float64) {
	const aside, widest = 50, 70
	class, x := "f-tonnes", at.X+aside
	if at.X < drawing.SectionWidth/2-crate && at.X > aside+widest || at.X > drawing.SectionWidth-aside-widest {
		class, x = "f-tonnes f-end", at.X-aside
	}
	m.Raw(`<text class="`).Raw(class).Raw(`"`).Attr("x", x).Attr("y", at.Y).Raw(">").Raw(words.Fixed(mass, 0)).Raw(" t</text>")
}
