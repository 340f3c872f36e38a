package drawing

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"

	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// drawHull draws what lies behind the spaces: the upper works, the hull, and her deck in each plan.
func (s *Ship) drawHull(m *chart.Markup, withPlans bool) {
	for _, part := range s.ship.Vessel.Windage {
		loop := make([]XY, len(part.Outline))
		for i, p := range part.Outline {
			loop[i] = s.profile.Point(p[0], p[1])
		}
		class := "d-works"
		if isSlender(part) {
			class = "d-works d-slender"
		}
		endPath(startPath(m, class, "").Polygon(loop))
	}
	s.drawOutlines(m, "d-hull", withPlans)
}

func (s *Ship) drawOutlines(m *chart.Markup, class string, withPlans bool) {
	s.profile.draw(s.side).write(startPath(m, class, ""))
	if withPlans {
		for _, plan := range s.plans {
			plan.draw(s.deck).write(m)
		}
	}
	endPath(m)
}

// drawNames draws what lies over the contents and does not move.
func (s *Ship) drawNames(m *chart.Markup, withPlans bool, l words.Language) {
	s.drawOutlines(m, "d-shell", withPlans)
	s.drawLoadLine(m)
	if s.isSchematic() {
		writeText(m, "d-note", XY{X: sheetWidth - sideMargin, Y: skyMargin}, l.T("schematic"))
	}
	if !withPlans {
		return
	}
	for _, d := range s.spaces {
		if d.plan.named {
			writeText(m, "d-name", d.plan.label, d.ID)
		}
	}
	if len(s.plans) > 1 {
		for i, name := range [...]string{l.T("upper"), l.T("bottom")} {
			corner := s.plans[i].Point(0, s.hull.Bounds().Max.Y)
			writeText(m, "d-note", XY{X: sheetWidth - 2, Y: corner.Y - 4}, name)
		}
	}
}

// drawLoadLine draws the Plimsoll mark amidships, larger than life. Its bar is at the summer draught.
func (s *Ship) drawLoadLine(m *chart.Markup) {
	const radius, bar = 7, 11
	at := s.profile.Point(s.particulars().Lpp/2, s.particulars().SummerDraught)
	for _, class := range [...]string{"d-halo", "d-load-line"} {
		startPath(m, class, "").Move(at.X-bar, at.Y).Line(at.X+bar, at.Y)
		endPath(circle(m, at, radius))
	}
}

func circle(m *chart.Markup, centre XY, radius float64) *chart.Markup {
	m.Move(centre.X-radius, centre.Y)
	for _, across := range [...]float64{2 * radius, -2 * radius} {
		m.Raw("a").Number(radius).Raw(" ").Number(radius).Raw(" 0 1 0 ").Number(across).Raw(" 0")
	}
	return m
}

// drawTargets covers each space with a button, the small over the large. Only those of the plans take the focus.
// The whole sheet is one stop for the Tab key, and public/js/toolbar.js moves within it by the arrows.
func (s *Ship) drawTargets(m *chart.Markup, sh Sheet) {
	tiers, tabIndex := s.tiers, 0.0
	if sh.ProfileOnly {
		tiers = tiers[:s.profiled]
	}
	for i, t := range tiers {
		for _, group := range t.kinds {
			for _, d := range group.spaces {
				startPath(m, "d-target", "").Raw(t.patch(d).path).Raw(`"`).Node(widgets.On(sh.Action, d.ID))
				if sh.ProfileOnly || i >= s.profiled {
					m.Raw(` role="button"`).Attr("tabindex", tabIndex).Node(g.Attr("aria-pressed", strconv.FormatBool(slices.Contains(sh.Chosen, d.ID))))
					tabIndex = -1
				} else {
					m.Raw(` aria-hidden="true"`)
				}
				m.Raw("><title>").Text(d.Name).Raw(" (").Text(d.ID).Raw(")</title></path>")
			}
		}
	}
}
