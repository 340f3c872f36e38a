package spaces

import (
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
)

// InsideHull is the part of a shaped space that lies inside the hull, or nil if none does.
func (s *Space) InsideHull() *geometry.Solid { return s.inside() }

func (s *Space) trimmedTo(hull *geometry.Solid) *geometry.Solid {
	shape := *s.Shape
	if !mayLeaveHull(shape) {
		return s.Solid
	}
	shape.WithinHull = true
	switch inside := geometry.MeshOf(shape, hull); {
	case len(inside) == 0:
		return nil
	case inside.Volume() < s.Capacity*(1-1e-9):
		return geometry.NewSolid(inside)
	}
	return s.Solid
}

func mayLeaveHull(shape model.Shape) bool {
	return !shape.WithinHull &&
		(shape.Box != nil || shape.Prism != nil || slices.ContainsFunc(shape.Parts, mayLeaveHull))
}
