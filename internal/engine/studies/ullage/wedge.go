package ullage

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
)

// DipPoint is how far from its aft bulkhead a tank is dipped, unless a residue says otherwise.
func DipPoint(space *spaces.Space) float64 {
	if pipe := space.SoundingPipe; pipe != nil {
		return numeric.Clamp(pipe.X-space.Bounds.Min.X, 0, space.Bounds.Size().X)
	}
	return space.Bounds.Size().X / 2
}

// dipped is the volume of a liquid residue in an upright ship, and whether it lies as a wedge.
// The slope is her trim by the stern over her length.
func dipped(space *spaces.Space, residue model.Residue, slope float64) (volume float64, wedge bool) {
	if *residue.Dip <= 0 {
		return 0, false
	}
	length := space.Bounds.Size().X
	fromDeepEnd := numeric.Or(residue.FromAft, DipPoint(space))
	if slope < 0 {
		fromDeepEnd, slope = length-fromDeepEnd, -slope
	}
	depth := *residue.Dip + slope*fromDeepEnd
	if depth >= slope*length {
		return space.AtSounding(depth - slope*length/2).Volume, false
	}
	// The floor may be narrower than the tank. A wedge's centre lies at a third of its depth.
	layer := min(2*depth/3, space.Height())
	breadth := space.AtSounding(layer).Volume / (layer * length)
	return breadth * depth * depth / (2 * slope), true
}
