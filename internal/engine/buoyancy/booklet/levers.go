package booklet

import (
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/curve"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
)

// levers is the curve to both sides with G on the centreline. It has a node at
// each tabulated angle and each multiple of 5°, up to 90° or the tables' end.
func (t *Tables) levers(trim, displacement, fluidKG, gm float64) curve.Curve {
	cross := t.vessel.Booklet.CrossCurves
	heels, levers := []float64{0}, []float64{0}
	for i, kn := range t.CrossCurves.Least(trim, displacement) {
		if heel := cross.Heel[i]; heel > 0 {
			heels = append(heels, heel)
			levers = append(levers, kn-(fluidKG-cross.PoleHeight)*math.Sin(geometry.Radians(heel)))
		}
	}
	spline := curve.Spline(heels, levers, gm)

	end := min(90, spline.End())
	heels = slices.DeleteFunc(heels, func(heel float64) bool { return heel > end })
	for heel := 5.0; heel <= end; heel += 5 {
		heels = append(heels, heel)
	}
	slices.Sort(heels)
	var starboard curve.Curve
	for _, heel := range slices.Compact(heels) {
		starboard = append(starboard, spline.NodeAt(heel))
	}
	return append(starboard.Mirrored(), starboard[1:]...)
}

// doubtLevers looks for cross curves that rise far more steeply than KM allows, as
// they do when the pole height is wrong. G must still be on the centreline.
func doubtLevers(f *buoyancy.Floating) {
	const heel = 10 // within which any hull is nearly wall-sided
	if !f.GZ.Covers(heel) {
		return
	}
	if excess := f.GZ.At(heel)/math.Sin(geometry.Radians(heel)) - f.GM; excess > 0.5+0.12*f.KMT {
		f.Warnings = append(f.Warnings, model.Warn(model.Doubt, "cross-curves-too-steep", f.KMT+excess, f.KMT))
	}
}
