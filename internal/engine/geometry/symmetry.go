package geometry

import (
	"slices"

	"plimsoll/internal/engine/model"
)

// IsMirrored reports that a shape is made so that its two sides are exactly alike. A mesh is not looked into.
func IsMirrored(shape model.Shape) bool {
	switch {
	case shape.Box != nil:
		return shape.Box.Port == -shape.Box.Starboard
	case shape.Prism != nil || shape.Mesh != nil:
		return false
	}
	return !slices.ContainsFunc(shape.Parts, func(part model.Shape) bool { return !IsMirrored(part) })
}

// Mirrored is the cut of a body whose sides are alike, when she heels as far the other way.
func (c Cut) Mirrored() Cut {
	c.Moment.Y, c.V, c.UV = -c.Moment.Y, -c.V, -c.UV
	return c
}
