package check

import (
	"context"
	"fmt"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/shapes"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

func spacesInside(ctx context.Context, ship *stability.Ship) (found []Finding) {
	for i, space := range ship.Spaces {
		if ctx.Err() != nil {
			break
		}
		cause := centreInside(ship, space)
		if cause.IsZero() && space.Shape != nil {
			if share := volumeOutside(ship, *space.Shape) / space.Capacity; share > 0.02 {
				cause = words.M("%s%% of it lies outside the hull", words.Fixed(100*share, 0))
			}
		}
		if !cause.IsZero() {
			found = append(found, Finding{Where: words.M("%s", space.Name), Cause: cause, Path: fmt.Sprintf("spaces[%d]", i), Row: -1})
		}
	}
	return found
}

// envelope is a box that holds any ship of these main dimensions, with her overhangs and her houses.
func envelope(p model.Particulars) geometry.Bounds {
	overhang := max(0.12*p.Lpp, p.Loa-p.Lpp)
	return geometry.Bounds{
		Min: geometry.Vec{X: -overhang, Y: -0.52 * p.Breadth, Z: -0.15 * p.Depth},
		Max: geometry.Vec{X: p.Lpp + overhang, Y: 0.52 * p.Breadth, Z: p.Depth + 2*p.Breadth},
	}
}

func holds(b geometry.Bounds, p geometry.Vec) bool { return b.With(p) == b }

func centreInside(ship *stability.Ship, space *spaces.Space) words.Message {
	p, centre := ship.Vessel.Particulars, space.Holding(space.Capacity).Centre
	inside := holds(envelope(p), centre)
	if inside && ship.Solid != nil && space.Shape == nil && centre.Z < p.Depth {
		const reach = 0.05
		probe := geometry.Vec{X: reach, Y: reach, Z: reach}
		inside = ship.Solid.Within(geometry.Box(geometry.Bounds{Min: centre.Sub(probe), Max: centre.Add(probe)}).Region()).Volume() > 0
	}
	switch {
	case !inside:
		return words.M("its centre, at x %s, y %s, z %s m, is outside the hull", words.Fixed(centre.X, 2), words.Fixed(centre.Y, 2), words.Fixed(centre.Z, 2))
	case space.Aft != nil && (centre.X < *space.Aft-0.5 || centre.X > *space.Fwd+0.5):
		return words.M("its LCG, %s m, is not between its ends at %s and %s m", words.Fixed(centre.X, 2), words.Fixed(*space.Aft, 2), words.Fixed(*space.Fwd, 2))
	case space.Capacity > 1.5*p.Lpp*p.Breadth*p.Depth:
		return words.M("it holds %s m³, which is more than the whole ship", words.Fixed(space.Capacity, 0))
	}
	return words.Message{}
}

// volumeOutside counts only what is below the deck, because hatches and deck tanks stand above it.
// It is exact for boxes and prisms, and for other shapes it is the least that can be outside.
func volumeOutside(ship *stability.Ship, shape model.Shape) (outside float64) {
	for _, part := range shape.Parts {
		outside += volumeOutside(ship, part)
	}
	if len(shape.Parts) > 0 || shape.WithinHull {
		return outside
	}
	hull, p := ship.Solid, ship.Vessel.Particulars
	if hull == nil {
		hull = geometry.NewSolid(geometry.Box(envelope(p)).Mesh())
	}
	body := geometry.NewSolid(shapes.Mesh(shape, ship.Solid))
	bounds := body.Bounds()
	if bounds.Min.Z >= p.Depth {
		return 0
	}
	region, volume := geometry.Box(bounds).Region(), body.Cut(geometry.Plane{Frame: geometry.EvenKeel, Level: p.Depth}).Volume
	if shape.Prism != nil {
		region = shapes.Prism(shape).Region()
	}
	if bounds.Max.Z > p.Depth {
		region = append(region, geometry.HalfSpace{Normal: geometry.EvenKeel.Up, Level: p.Depth})
	}
	return max(0, volume-hull.Within(region).Volume())
}
