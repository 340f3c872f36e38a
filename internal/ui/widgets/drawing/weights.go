package drawing

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/placing"
	"plimsoll/internal/ui/widgets/chart"
)

// block is a free weight in the profile, in metres.
type block struct{ aft, fwd, bottom, top float64 }

// blockOf draws deck cargo at its own size, where that is known. Any other weight covers as much of the
// profile as its tonnes of water would across her breadth, so that it can be compared with the holds.
func blockOf(w model.Weight, p model.Particulars) (b block, stacked bool) {
	if placed, known := placing.BoxOf(w); known {
		return block{placed.Aft, placed.Fwd, placed.Bottom, placed.Top}, true
	}
	if aft, fwd, stacked := stackOf(w, p.Depth); stacked {
		return block{aft, fwd, p.Depth, 2*w.VCG - p.Depth}, true
	}
	area := math.Abs(w.Mass) / p.Breadth
	height := min(math.Sqrt(area), 0.7*p.Depth)
	aft, fwd := w.LCG-area/height/2, w.LCG+area/height/2
	if w.Aft != nil && w.Fwd != nil && *w.Fwd > *w.Aft {
		aft, fwd = *w.Aft, *w.Fwd
		height = min(area/(fwd-aft), p.Depth)
	}
	return block{aft, fwd, w.VCG - height/2, w.VCG + height/2}, false
}

// stackOf gives the ends of deck cargo, which is told from stores in a deckhouse by its windage or its timber.
func stackOf(w model.Weight, deck float64) (aft, fwd float64, stacked bool) {
	exposed := w.Windage != nil && w.Windage.Area > 0
	switch {
	case w.VCG <= deck || !exposed && w.Timber == nil && w.PipeVolume == 0:
	case w.Aft != nil && w.Fwd != nil:
		return *w.Aft, *w.Fwd, true
	case exposed:
		half := w.Windage.Area / (4 * (w.VCG - deck))
		return w.LCG - half, w.LCG + half, true
	}
	return 0, 0, false
}

// drawWeights draws each free weight to scale, with a stalk down to the deck from one that is above it.
func (s *Ship) drawWeights(m *chart.Markup, free []model.Weight, withPlan bool) {
	var stacks, stalks, blocks, labels chart.Markup
	p := s.particulars()
	for _, w := range free {
		if w.Mass == 0 {
			continue
		}
		b, stacked := blockOf(w, p)
		drawn := onSheet(s.profile.Point(b.aft, b.top), s.profile.Point(b.fwd, b.bottom), s.profileHeight)
		if stacked {
			drawn.write(&stacks)
		} else if drawn.write(&blocks); b.bottom > p.Depth {
			stalks.Move(drawn.centre().X, s.profile.Point(0, p.Depth).Y).Line(drawn.centre().X, drawn.bottom)
		}
		writeTonnes(&labels, drawn, drawn.centre().Y, w.Mass)
		if withPlan && (isOffCentre(w, p) || w.Stow != nil) {
			half, into := breadthOf(w, p)/2, &blocks
			if w.Stow != nil {
				into = &stacks
			}
			onSheet(s.Plan().Point(b.aft, w.TCG-half), s.Plan().Point(b.fwd, w.TCG+half), s.height).write(into)
		}
	}
	endPath(startPath(m, "d-tick", "").Raw(stalks.String()))
	endPath(startPath(m, "d-weight", "").Raw(blocks.String()))
	endPath(startPath(m, "d-deck-cargo", "").Raw(stacks.String()))
	m.Raw(labels.String())
}

// breadthOf is that of a placed weight. Any other is drawn square from astern.
func breadthOf(w model.Weight, p model.Particulars) float64 {
	if w.Stow != nil {
		return w.Stow.Breadth
	}
	b, _ := blockOf(w, p)
	return min(b.top-b.bottom, p.Breadth/4)
}

func isOffCentre(w model.Weight, p model.Particulars) bool { return math.Abs(w.TCG) > 0.02*p.Breadth }

// onSheet is the box between two corners, made large enough to see, and kept in sight however wild its place.
func onSheet(topLeft, bottomRight XY, lowest float64) box {
	const least = 3 // from its middle to its edge
	x := numeric.Clamp((topLeft.X+bottomRight.X)/2, least, sheetWidth-least)
	y := numeric.Clamp((topLeft.Y+bottomRight.Y)/2, least, lowest-least)
	across := numeric.Clamp((bottomRight.X-topLeft.X)/2, least, sheetWidth/2)
	down := numeric.Clamp((bottomRight.Y-topLeft.Y)/2, least, lowest/2)
	return box{x - across, y - down, x + across, min(lowest, y+down)}
}

func (b box) write(m *chart.Markup) {
	m.Polygon([]XY{{X: b.left, Y: b.top}, {X: b.right, Y: b.top}, {X: b.right, Y: b.bottom}, {X: b.left, Y: b.bottom}})
}
