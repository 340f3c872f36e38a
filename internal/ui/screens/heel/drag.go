package heel

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/ui/widgets/plots"
)

// grip is how things stood when a drag began. A drag is measured from it,
// because the ship moves under the finger, and would otherwise run away from it.
type grip struct {
	at    chart.XY
	pose  drawing.Pose
	heel  float64
	place place
}

// dragged is the point that the experiment in hand lets a finger move, or nil.
func (s *screen) dragged() *place {
	switch s.experiment {
	case movingG:
		return &s.rig.g
	case withWeight:
		return &s.rig.crate
	case withDerrick:
		return &s.rig.head
	}
	return nil
}

func (s *screen) drag(c *kit.Context, e kit.Event) {
	if !plots.HasCurve(s.played) {
		return
	}
	at, point, gz := chart.XY{X: e.X, Y: e.Y}, s.dragged(), s.played.Floating.GZ
	switch {
	case e.Action == "curve":
		s.hold(s.plot().HeelAt(e.Across))
	case e.Kind == kit.DragStart:
		if s.grip = (grip{at: at, pose: s.forces(c).Section().Pose(), heel: s.heel}); point != nil {
			s.grip.place = *point
		}
	case s.grip.pose.Scale == 0: // the loading changed under the finger
	case e.Action == "point" && point != nil:
		s.grip.move(point, at)
	default:
		s.hold(numeric.Clamp(s.grip.heel+s.grip.turn(at), gz.Start(), gz.End()))
	}
}

// move snaps to the centreline, since a true loll is found only there.
func (g grip) move(point *place, to chart.XY) {
	const snap = 4 // in the picture's units
	fromY, fromZ := g.pose.At(g.at)
	y, z := g.pose.At(to)
	if y += g.place.y.value - fromY; math.Abs(y)*g.pose.Scale < snap && to != g.at {
		y = 0
	}
	point.y.set(numeric.Round(y, 2))
	point.z.set(numeric.Round(g.place.z.value+z-fromZ, 2))
}

// turn is the angle through which the finger has gone round her. One that starts near her middle works a tiller instead.
func (g grip) turn(to chart.XY) float64 {
	const near, tiller = 70, 150
	pivot := chart.XY{X: drawing.SectionWidth / 2, Y: drawing.SeaLevel}
	if math.Hypot(g.at.X-pivot.X, g.at.Y-pivot.Y) < near {
		return geometry.Degrees((to.X - g.at.X) / tiller)
	}
	bearing := func(p chart.XY) float64 { return math.Atan2(p.Y-pivot.Y, p.X-pivot.X) }
	return geometry.Degrees(math.Remainder(bearing(to)-bearing(g.at), 2*math.Pi))
}
