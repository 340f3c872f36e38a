package damage

import (
	"context"
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
)

// slab finds the two stations between which a body has a volume, and a moment
// along a direction that is nearly fore and aft. Moving a cubic metre from its
// aft face to its forward one adds their distance apart to the moment, which
// gives Newton's method its slope.
func slab(
	ctx context.Context, body geometry.Cutter, volume, moment float64, along geometry.Vec,
) (aft, fwd float64, found bool) {
	const iterations, tolerance = 40, 1e-7 // metres, of the slab's centre
	bounds := body.Bounds()
	aft, fwd = bounds.Min.X, bounds.Centre().X
	short := func(behind float64) float64 {
		from, before := geometry.Fill(body, geometry.Athwartships, behind, aft)
		to, upTo := geometry.Fill(body, geometry.Athwartships, behind+volume, fwd)
		aft, fwd = from.Level, to.Level
		return moment - upTo.Moment.Sub(before.Moment).Dot(along)
	}
	all := body.Cut(geometry.Plane{Frame: geometry.Athwartships, Level: bounds.Max.X + 1}).Volume
	least, most := all*1e-9, all*(1-1e-9)-volume
	if most < least {
		return 0, 0, false
	}
	behind := (least + most) / 2
	for range iterations {
		miss := short(behind)
		if math.Abs(miss) < tolerance*volume {
			return aft, fwd, true
		}
		if miss < 0 && behind == least || miss > 0 && behind == most || pace.Yield(ctx) != nil {
			break
		}
		behind = numeric.Clamp(behind+miss/(fwd-aft), least, most)
	}
	return 0, 0, false
}
