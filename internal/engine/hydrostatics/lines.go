package hydrostatics

import (
	"context"

	"plimsoll/internal/engine/geometry"
)

// Lines is the lines plan: the hull cut by three families of planes.
type Lines struct{ Stations, Waterlines, Buttocks []Line }

// Line is one cut, at an x, a z or a y.
type Line struct {
	Level float64
	Loops [][]geometry.Vec
}

// Lines cuts the hull at 21 stations, at waterlines a quarter of the summer
// draught apart, and at the centreline and three buttocks. It is nil without a shape.
func (c *Curves) Lines(ctx context.Context) (*Lines, error) {
	if c.Ship.Solid == nil {
		return nil, nil
	}
	cut := func(frame geometry.Frame, step float64, first, last int) (family []Line) {
		for i := first; i <= last && ctx.Err() == nil; i++ {
			level := step * float64(i)
			plane := c.planeInside(frame, level)
			plane.Level += inset / 2 // off the vertices, which often lie on these very planes
			family = append(family, Line{level, c.Ship.Solid.Outline(plane)})
		}
		return family
	}
	p := c.particulars()
	spacing := p.SummerDraught / 4
	lines := &Lines{
		Stations:   cut(geometry.Athwartships, p.Lpp/20, 0, 20),
		Waterlines: cut(geometry.EvenKeel, spacing, 1, int(min(16, (p.Depth-0.01)/spacing))),
		Buttocks:   cut(geometry.ForeAndAft, p.Breadth/8, 0, 3),
	}
	return lines, ctx.Err()
}
