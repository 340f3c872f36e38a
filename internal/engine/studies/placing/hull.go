package placing

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
)

// Hull is her shape. For a vessel that has none it is a schematic one, with her main dimensions and room for her
// spaces, which serves only to be drawn and to stand loads on.
func Hull(ship *stability.Ship) *geometry.Solid {
	if ship.Solid != nil {
		return ship.Solid
	}
	p := ship.Vessel.Particulars
	overhang := max(p.Loa-p.Lpp, 0.04*p.Lpp)
	aft, fwd := -overhang/2, p.Lpp+overhang/2
	for _, space := range ship.Spaces {
		aft, fwd = min(aft, max(space.Bounds.Min.X, -0.1*p.Lpp)), max(fwd, min(space.Bounds.Max.X, 1.1*p.Lpp))
	}
	const count = 48
	stations := make([]model.Station, count+1)
	for i := range stations {
		along := (1 - math.Cos(math.Pi*float64(i)/count)) / 2
		stations[i] = schematicStation(p, numeric.Between(aft, fwd, along), along, aft, fwd)
	}
	return geometry.NewSolid(geometry.MeshOf(model.Shape{Stations: stations}, nil))
}

func schematicStation(p model.Particulars, x, along, aft, fwd float64) model.Station {
	// rise goes from 0 at one place to 1 at another.
	rise := func(value, from, to float64) float64 { return numeric.Clamp((value-from)/(to-from), 0, 1) }
	run, entrance := rise(along, 0.16, 0), rise(along, 0.82, 1)
	half := p.Breadth / 2 * (1 - 0.32*math.Pow(run, 2.6)) * max(0.01, math.Pow(1-math.Pow(entrance, 2.3), 0.75))
	deck := p.Depth * (1 + 0.14*math.Pow(rise(along, 0.8, 1), 2))
	counter, stem := rise(x, 0.05*p.Lpp, aft), rise(x, 0.965*p.Lpp, fwd)
	keel := 0.8*min(p.SummerDraught, p.Depth)*math.Sin(counter*math.Pi/2)*math.Sqrt(counter) +
		0.97*deck*math.Pow(stem, 2.2)
	bilge := min(half, deck-keel) * numeric.Between(0.16, 0.9, max(run, entrance))
	if p.Bilge == model.SharpBilge {
		bilge /= 8
	}
	points := [][2]float64{{0, keel}}
	const arcSteps = 6
	for i := range arcSteps + 1 {
		sin, cos := math.Sincos(math.Pi / 2 * float64(i) / arcSteps)
		points = append(points, [2]float64{half - bilge + bilge*sin, keel + bilge - bilge*cos})
	}
	return model.Station{X: x, Points: append(points, [2]float64{half, deck})}
}
