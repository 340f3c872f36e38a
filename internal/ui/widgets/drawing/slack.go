package drawing

import (
	"cmp"
	"math"
	"slices"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// SlackTanks is a row of her slack tanks in section, each enlarged and heeled
// with its liquid level, the greatest free surface first. It is nil if she has none.
func SlackTanks(a *stability.Analysis, heel float64, l words.Language) g.Node {
	const most, size = 10, 60.0
	slack := slices.DeleteFunc(slices.Clone(a.Weights.Loads), func(load weights.Load) bool { return !load.Slack() })
	if len(slack) == 0 {
		return nil
	}
	slices.SortStableFunc(slack, func(a, b weights.Load) int {
		return cmp.Compare(float32(b.FreeSurfaceMoment), float32(a.FreeSurfaceMoment)) // so that twins keep their order
	})
	s, m := Of(a.Ship), &chart.Markup{}
	m.Raw(`<div class="slack-tanks"><span>`).Text(l.T("Slack tanks")).Raw("</span>")
	for _, load := range slack[:min(len(slack), most)] {
		d := s.byID[load.Space.ID]
		tank := s.midship().spaces[d.index]
		if len(tank) == 0 {
			continue
		}
		b := tank.box()
		p := Pose{Scale: (size - 2) / math.Hypot(b.width(), b.height())}
		p.sin, p.cos = math.Sincos(geometry.Radians(heel))
		middle := p.Point(b.centre().X, b.centre().Y)
		p.keel = XY{X: size/2 - middle.X, Y: size/2 - middle.Y}
		drawn := p.draw(tank)
		m.Raw(`<span><svg class="drawing k-`).Raw(string(d.Kind)).Raw(`" aria-hidden="true"`).Node(viewBox(size, size)).Raw(">")
		endPath(startPath(m, "d-space", "").Raw(drawn.path()))
		drawn.writeUnder(startPath(m, "d-contents", ""), p.keel.Y-p.Scale*tank.levelled(d.Bounds.Min.Z+load.Sounding, p.up()))
		endPath(m)
		m.Raw("</svg>").Text(d.ID).Raw("</span>")
	}
	if more := len(slack) - most; more > 0 {
		m.Raw("<span>").Text(l.T("and %d more", more)).Raw("</span>")
	}
	return m.Raw("</div>")
}
