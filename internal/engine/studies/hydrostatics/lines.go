package hydrostatics

import (
	"cmp"
	"context"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
)

// Lines is the lines plan: the hull cut by three families of planes.
type Lines struct {
	Bounds                         geometry.Bounds
	Midship                        float64
	Stations, Waterlines, Buttocks []Line
}

// Line is one cut, at an x, a z or a y.
type Line struct {
	Level float64
	Loops [][]geometry.Vec
	// Chief marks the midship section, the summer waterline and the centreline.
	Chief bool
}

// LinesOf cuts a hull at 21 stations, at waterlines a quarter of the summer draught
// apart, and at the centreline and three buttocks. Particulars that are zero are taken from her size.
func LinesOf(ctx context.Context, hull *geometry.Solid, p model.Particulars) (*Lines, error) {
	cut := func(frame geometry.Frame, step float64, first, chief, last int) (family []Line) {
		for i := first; i <= last && pace.Yield(ctx) == nil; i++ {
			level := step * float64(i)
			plane := planeInside(hull, frame, level)
			plane.Level += inset / 2 // off the vertices, which often lie on these very planes
			family = append(family, Line{level, hull.Outline(plane), i == chief})
		}
		return family
	}
	bounds := hull.Bounds()
	lpp, depth := cmp.Or(p.Lpp, bounds.Max.X), cmp.Or(p.Depth, bounds.Max.Z)
	spacing := cmp.Or(p.SummerDraught, 0.6*depth) / 4
	lines := &Lines{
		Bounds: bounds, Midship: lpp / 2,
		Stations:   cut(geometry.Athwartships, lpp/20, 0, 10, 20),
		Waterlines: cut(geometry.EvenKeel, spacing, 1, 4, int(min(16, (depth-0.01)/spacing))),
		Buttocks:   cut(geometry.ForeAndAft, cmp.Or(p.Breadth, bounds.Size().Y)/8, 0, 0, 3),
	}
	return lines, pace.Yield(ctx)
}
