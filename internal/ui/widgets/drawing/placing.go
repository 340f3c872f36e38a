package drawing

import (
	"io"
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// The two views of a Placing, which are the args of its action.
const FromSide, FromAbove = "side", "above"

// Placing is a node: the ship from the side and from above, as large as they can be and true to scale, with her
// weights. A tap on either sends the action, with a point that PointAt reads.
type Placing struct {
	Language words.Language
	Ship     *stability.Ship
	Analysis *stability.Analysis // nil while there is no result
	Weights  []model.Weight
	Chosen   int // the index of the weight to outline, or −1
	Action   string
}

// above is the view of her deck, at the scale of the profile.
func (s *Ship) above() View {
	return View{XY{X: s.profile.origin.X}, XY{X: s.profile.scale.X, Y: s.profile.scale.X}}
}

// PointAt is the x and the z of a point in the view from the side, or the x and the y of one in that from above.
func (s *Ship) PointAt(view string, at XY) (x, yOrZ float64) {
	v := s.profile
	if view == FromAbove {
		v = s.above()
	}
	return (at.X - v.origin.X) / v.scale.X, (at.Y - v.origin.Y) / v.scale.Y
}

// WeightAt is the index of the smallest weight that is drawn at a point of a view, or −1.
func (s *Ship) WeightAt(free []model.Weight, view string, at XY) int {
	const finger = 12
	found, least := -1, math.Inf(1)
	for i, w := range free {
		b := s.weightIn(view, w)
		near := b.shared(box{at.X - finger, at.Y - finger, at.X + finger, at.Y + finger}) > 0
		if near && w.Mass > 0 && (view == FromSide || s.showsFromAbove(w)) && b.area() < least {
			found, least = i, b.area()
		}
	}
	return found
}

// showsFromAbove leaves out the crew, the stores and the like, which would be only a line down her middle.
func (s *Ship) showsFromAbove(w model.Weight) bool {
	_, stacked := blockOf(w, s.particulars())
	return w.Mass != 0 && (stacked || isOffCentre(w, s.particulars()))
}

func (s *Ship) weightIn(view string, w model.Weight) box {
	b, _ := blockOf(w, s.particulars())
	if view == FromSide {
		return onSheet(s.profile.Point(b.aft, b.top), s.profile.Point(b.fwd, b.bottom), s.profileHeight)
	}
	half := breadthOf(w, s.particulars()) / 2
	from, to := s.above().Point(b.aft, w.TCG-half), s.above().Point(b.fwd, w.TCG+half)
	return box{from.X, from.Y, to.X, to.Y}
}

// Render writes the two views.
func (p Placing) Render(w io.Writer) error {
	const margin, headroom, labels = 16, 3, 26
	s, m, l := Of(p.Ship), &chart.Markup{}, p.Language
	hull := s.hull.Bounds()
	left, right := s.profile.Point(hull.Min.X, 0).X-margin, s.profile.Point(hull.Max.X, 0).X+margin
	open := func(view, name string, top, bottom float64) {
		m.Raw(`<svg class="drawing" role="img" aria-label="`).Text(name).Raw(`" viewBox="`)
		m.Number(left).Raw(" ").Number(top)
		m.Raw(" ").Number(right - left).Raw(" ").Number(bottom - top).Raw(`"`).Node(widgets.On(p.Action, view)).Raw(">")
	}
	top := min(0, s.profile.Point(0, hull.Max.Z+headroom).Y)
	for _, weight := range p.Weights {
		if b, _ := blockOf(weight, s.particulars()); weight.Stow != nil {
			top = min(top, s.profile.Point(0, b.top).Y-margin)
		}
	}
	open(FromSide, l.T("Profile of %s", p.Ship.Vessel.Name), max(top, -s.profileHeight), s.profileHeight-seaBand/2)
	if p.drawSide(m, s); s.isSchematic() {
		writeText(m, "d-note", XY{X: right - margin, Y: skyMargin}, l.T("schematic"))
	}
	m.Raw("</svg>")

	port, starboard := s.above().Point(0, hull.Min.Y).Y, s.above().Point(0, hull.Max.Y).Y
	open(FromAbove, l.T("Her deck, from above"), port-labels, starboard+labels)
	p.drawAbove(m, s, hull)
	writeText(m, "d-side", XY{X: (left + right) / 2, Y: port - labels/2}, l.T("placing.port"))
	writeText(m, "d-side", XY{X: (left + right) / 2, Y: starboard + labels/2}, l.T("placing.starboard"))
	return m.Raw("</svg>").Render(w)
}

func (p Placing) drawSide(m *chart.Markup, s *Ship) {
	const id = "placing"
	fills := s.fills(p.Analysis)
	s.drawSea(m, p.Analysis)
	writePatterns(m, id, s.kinds())
	s.drawHull(m, false)
	for _, t := range s.tiers[:s.profiled] {
		t.drawContents(m.Raw(t.empty), id, fills)
	}
	s.drawOutlines(m, "d-shell", false)
	s.drawLoadLine(m)
	s.drawTonnes(m, fills)
	s.drawWeights(m, p.Weights, false)
	p.drawChosen(m, s, FromSide)
}

func (p Placing) drawAbove(m *chart.Markup, s *Ship, hull geometry.Bounds) {
	view := s.above()
	deck := view.draw(s.deck).path()
	endPath(startPath(m, "d-hull", "").Raw(deck))
	for _, d := range s.spaces {
		if d.Kind == model.Hold {
			endPath(startPath(m, "d-space d-beyond k-hold", "").Raw(view.draw(d.shadow.fromAbove()).path()))
		}
	}
	endPath(startPath(m, "d-centreline", "").Polyline(view.Point(hull.Min.X, 0), view.Point(hull.Max.X, 0)))
	endPath(startPath(m, "d-shell", "").Raw(deck))
	for _, w := range p.Weights {
		b, class := s.weightIn(FromAbove, w), "d-weight"
		switch {
		case !s.showsFromAbove(w):
			continue
		case w.InHold() != "":
			class = "d-deck-cargo d-beyond"
		case w.Stow != nil:
			class = "d-deck-cargo"
		}
		b.write(startPath(m, class, ""))
		endPath(m)
		writeTonnes(m, b, b.centre().Y, w.Mass)
	}
	p.drawChosen(m, s, FromAbove)
}

func (p Placing) drawChosen(m *chart.Markup, s *Ship, view string) {
	if p.Chosen >= 0 && p.Chosen < len(p.Weights) {
		s.weightIn(view, p.Weights[p.Chosen]).write(startPath(m, "d-chosen", ""))
		endPath(m)
	}
}
