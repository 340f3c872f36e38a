package drawing

import (
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
)

// bodyOf is a space's shape, or else the box that its table suggests.
func bodyOf(space *spaces.Space) *geometry.Solid {
	if space.Solid != nil {
		return space.Solid
	}
	from, to := space.Bounds.Min, space.Bounds.Max
	box := model.Box{Aft: from.X, Fwd: to.X, Port: from.Y, Starboard: to.Y, Bottom: from.Z, Top: to.Z}
	return geometry.NewSolid(geometry.MeshOf(model.Shape{Box: &box}, nil))
}
