package drawing

import "plimsoll/internal/ui/widgets/chart"

// drawGround puts the ground under her profile: against her keel, or as far below it as she floats.
func (s *Ship) drawGround(m *chart.Markup, sh Sheet) {
	a := sh.Analysis
	if a == nil || a.Condition.Aground == nil {
		return
	}
	if sh.Blocks != nil {
		s.drawBlocks(m, sh.Blocks[0], sh.Blocks[1])
		return
	}
	at := *a.Condition.Aground
	z := a.Ship.Contact(at).Z
	if a.Result.State.Afloat() {
		z += min(0, a.Ship.DepthOver(at, a.Floating.Rest)-at.Depth)
	}
	top := s.profile.Point(at.X, z)
	top.Y = min(top.Y, s.profileHeight-4)
	drawRock(m, top, s.profileHeight, 95)
}

func (s *Ship) drawBlocks(m *chart.Markup, aft, fwd float64) {
	const gaps, half, height = 24, 7, 9
	count := gaps + 1
	if aft == fwd {
		count = 1
	}
	startPath(m, "d-ground", "")
	for i := range count {
		top := s.profile.Point(aft+(fwd-aft)*float64(i)/gaps, 0)
		box{top.X - half, top.Y, top.X + half, top.Y + height}.write(m)
	}
	endPath(m)
}

// drawRock is a crag whose top is at a point, and whose foot reaches to each side on the edge of the picture.
func drawRock(m *chart.Markup, top XY, foot, reach float64) {
	var outline []XY
	for _, p := range [...]XY{{X: -1, Y: 1}, {X: -0.6, Y: 0.62}, {X: -0.42, Y: 0.56}, {X: -0.16, Y: 0.2}, {},
		{X: 0.2, Y: 0.3}, {X: 0.4, Y: 0.38}, {X: 0.62, Y: 0.74}, {X: 1, Y: 1}} {
		outline = append(outline, XY{X: top.X + reach*p.X, Y: top.Y + (foot-top.Y)*p.Y})
	}
	endPath(startPath(m, "d-ground", "").Polygon(outline))
}
