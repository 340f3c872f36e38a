package heel

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/heeling"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/classroom"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

// forces keeps its scale through an experiment, so that nothing jumps in a drag.
func (s *screen) forces(c *kit.Context) classroom.Forces {
	p := s.loaded.Ship.Vessel.Particulars
	highest := s.loaded.Floating.KMT + 0.15*p.Breadth
	switch s.rig.aboard {
	case withWeight:
		highest = max(highest, s.rig.crate.z.max+0.1*p.Breadth)
	case withDerrick:
		highest = max(highest, s.rig.head.z.max+0.05*p.Breadth)
	}
	return classroom.Forces{ID: "heeled", Language: c.Lang, Analysis: s.played, Pose: s.pose, Highest: highest}
}

func (s *screen) picture(c *kit.Context) g.Node {
	forces, r := s.forces(c), &s.rig
	p, gear := forces.Section().Pose(), &chart.Markup{}
	switch r.aboard {
	case withWeight:
		classroom.Crate(gear, p, r.crate.y.value, r.crate.z.value, r.deck, r.mass.value)
	case withDerrick:
		derrick := classroom.Derrick{Deck: r.deck, Y: r.head.y.value, Z: r.head.z.value, Mass: r.mass.value}
		if r.lifted {
			derrick.Wire = r.wire.value
		}
		if derrick.Draw(gear, p); !r.lifted {
			classroom.Crate(gear, p, 0, r.deck+15/p.Scale, r.deck, r.mass.value)
		}
	}
	if s.balance != nil && s.balance.Lever > 0 {
		classroom.Wind(gear)
	}
	return forces.Draw(gear, s.handle(p), widgets.OnDrag("ship", ""))
}

// handle rings the thing to drag. The dials do the same by keyboard.
func (s *screen) handle(p drawing.Pose) g.Node {
	action, at := "point", p.Point(s.pose.Fluid.Y, s.pose.Fluid.Z)
	switch point := s.dragged(); {
	case point == nil:
		particulars := s.loaded.Ship.Vessel.Particulars
		action, at = "ship", p.Point(particulars.Breadth/2, particulars.Depth)
	case s.experiment != movingG:
		at = p.Point(point.y.value, point.z.value)
	}
	m := &chart.Markup{}
	m.Raw(`<g id="heel-handle" class="f-handle"`).Node(widgets.OnDrag(action, "")).Raw(` transform="translate(`).Number(at.X).Raw(" ").Number(at.Y)
	return m.Raw(`)"><circle r="50"/><circle r="35"/><path d="M-5-39l5-6 5 6M-5 39l5 6 5-6M-39-5l-6 5 6 5M39-5l6 5-6 5"/></g>`)
}

func (s *screen) plot() plots.GZ {
	p := plots.GZ{
		Analysis: s.played, Side: model.Starboard, BothSides: true, Cursor: model.Known(s.heel), Handle: true,
		Width: 420, Height: 250, Attrs: g.Group{widgets.OnDrag("curve", "")},
	}
	if s.experiment == inGust || s.balance != nil {
		p.Construction = s.construction()
	}
	return p
}

// construction is the gust's lever, and the two areas as far as she has swung.
func (s *screen) construction() model.Construction {
	gz, lever := s.played.Floating.GZ, s.rig.lever
	if s.balance != nil {
		lever = s.balance.Lever
	}
	line := []model.Lever{{Heel: gz.Start(), GZ: lever}, {Heel: gz.End(), GZ: lever}}
	drawn := model.Construction{Side: model.Starboard}
	if lever > 0 {
		drawn.Lines = []model.Line{{Label: words.M("label.gust"), Points: line}}
	}
	if s.balance == nil {
		return drawn
	}
	start, reached := s.balance.Start, s.swungTo()
	steady := s.balance.Steady.Or(reached)
	if (reached-steady)*(steady-start) < 0 {
		steady = reached
	}
	drawn.Areas = []model.Area{
		{Label: words.M("a"), From: min(start, steady), To: max(start, steady), Against: line, Heeling: true},
		{Label: words.M("b"), From: min(steady, reached), To: max(steady, reached), Against: line},
	}
	return drawn
}

// curve shows the loading's own behind the one that is played with, on an axis that holds both.
func (s *screen) curve(c *kit.Context) g.Node {
	plot, own := s.plot().Chart(c.Lang), s.loaded.Floating.GZ
	height := 1.1 * s.rig.strongest
	plot.Y.Min, plot.Y.Max = min(plot.Y.Min, -height), max(plot.Y.Max, height)
	if s.rig.changes() != (heeling.Changes{}) {
		plot.Series = append(plot.Series, chart.Series{
			Label: c.T("as loaded"), Points: chart.Sample(own.Start(), own.End(), 72, own.At),
			Style: chart.Style{Tone: chart.Muted, Weight: chart.Thin},
		})
	}
	return plot
}
