package limits

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/stability"
)

// Basis is how the ship lies at each displacement of the curves.
type Basis int

const (
	// AsLoaded keeps the loading's trim, TCG and slack tanks, so the governing curve passes through her own limit.
	AsLoaded Basis = iota
	// Upright is a booklet's basis: an even keel, no list, and free surface taken as a rise of G.
	Upright
)

// displacements run from lightship to the load line, as far as her tables go, and take in the loading's own.
func displacements(a *stability.Analysis) []float64 {
	const steps = 14
	light, deep := a.Ship.DisplacementRange(a.Condition)
	own := a.Weights.Mass
	if a.Floating.GZ != nil {
		light, deep = min(light, own), max(deep, own)
	}
	light = min(light, 0.9*deep) // a vessel may be given with her whole weight as lightship
	var all []float64
	for i := range steps + 1 {
		if mass := light + (deep-light)*float64(i)/steps; a.Floating.GZ == nil || math.Abs(mass-own) > (deep-light)/steps/4 ||
			i%steps == 0 && math.Abs(mass-own) > 1e-4*own { // the ends stay, so that the curves reach her load line
			all = append(all, mass)
		}
	}
	if a.Floating.GZ != nil {
		all = append(all, own)
	}
	slices.Sort(all)
	return all
}

// float gives the ship at a displacement, or nil where nothing can be judged.
func (basis Basis) float(a *stability.Analysis, displacement float64) *rules.Ship {
	w, g, trim := a.Weights, a.Weights.Centre(), a.Floating.Upright.TrimByStern
	if basis == Upright {
		w, g.Y, trim = w.Frozen(), 0, 0
	}
	if a.Floating.GZ == nil {
		g.X = a.Ship.Vessel.Particulars.Lpp / 2
	}
	const iterations, settled = 8, 1e-3
	for range iterations {
		f := a.Ship.Buoyancy(a.Condition).Settle(w.Frozen().Totalling(displacement, geometry.Vec{X: g.X, Z: g.Z}))
		if f.GZ == nil {
			return nil
		}
		excess := f.Upright.TrimByStern - trim
		if math.Abs(excess) < settled || basis == AsLoaded && displacement == a.Weights.Mass {
			break
		}
		g.X += excess * 100 * f.MTC / displacement
	}
	return a.Refloated(w.Totalling(displacement, g))
}
