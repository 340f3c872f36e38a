package drawing

import (
	"math"

	"plimsoll/internal/engine/interpolate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/chart"
)

// drawWeights stands a weight that has a length on the deck as a stack, and marks any other at its centre.
func (s *Ship) drawWeights(m *chart.Markup, free []model.Weight, withPlan bool) {
	const size = 6
	var stacks, stalks, marks chart.Markup
	mark := func(at XY, lowest float64) {
		x, y := interpolate.Clamp(at.X, size, sheetWidth-size), interpolate.Clamp(at.Y, size, lowest-size)
		marks.Polygon([]XY{{X: x - size, Y: y}, {X: x, Y: y - size}, {X: x + size, Y: y}, {X: x, Y: y + size}})
	}
	deck := s.particulars().Depth
	for _, w := range free {
		if w.Mass == 0 {
			continue
		}
		if aft, fwd, stacked := stackOf(w, deck); stacked {
			top := 2*w.VCG - deck
			stacks.Polygon([]XY{s.profile.Point(aft, deck), s.profile.Point(fwd, deck), s.profile.Point(fwd, top), s.profile.Point(aft, top)})
		} else if foot := s.profile.Point(w.LCG, deck); w.VCG > deck {
			stalks.Move(foot.X, foot.Y).Line(foot.X, s.profile.Point(w.LCG, w.VCG).Y)
		}
		mark(s.profile.Point(w.LCG, w.VCG), s.profileHeight)
		if withPlan && math.Abs(w.TCG) > 0.02*s.particulars().Breadth {
			mark(s.Plan().Point(w.LCG, w.TCG), s.height)
		}
	}
	endPath(startPath(m, "d-deck-cargo", "").Raw(stacks.String()))
	endPath(startPath(m, "d-tick", "").Raw(stalks.String()))
	endPath(startPath(m, "d-weight", "").Raw(marks.String()))
}

// stackOf gives the ends of deck cargo, which is told from stores in a deckhouse by its windage or its timber.
func stackOf(w model.Weight, deck float64) (aft, fwd float64, stacked bool) {
	switch {
	case w.VCG <= deck || w.Windage == nil && w.Timber == nil && w.PipeVolume == 0:
	case w.Aft != nil && w.Fwd != nil:
		return *w.Aft, *w.Fwd, true
	case w.Windage != nil:
		half := w.Windage.Area / (4 * (w.VCG - deck))
		return w.LCG - half, w.LCG + half, true
	}
	return 0, 0, false
}
