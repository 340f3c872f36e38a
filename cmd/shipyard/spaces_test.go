package main

import (
	"math/rand/v2"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// holdsPoint counts the faces above a point, with the sign of the way they look. It shares nothing with the cutting kernel.
func holdsPoint(body *geometry.Solid, p geometry.Vec) bool {
	if b := body.Bounds(); b.With(p) != b {
		return false
	}
	side := func(a, b geometry.Vec) float64 { return (b.X-a.X)*(p.Y-a.Y) - (b.Y-a.Y)*(p.X-a.X) }
	winding := 0
	for t := range body.Triangles() {
		a, b, c := side(t.B, t.C), side(t.C, t.A), side(t.A, t.B)
		if a*b > 0 && b*c > 0 && (a*t.A.Z+b*t.B.Z+c*t.C.Z)/(a+b+c) > p.Z {
			if a > 0 {
				winding++
			} else {
				winding--
			}
		}
	}
	return winding > 0
}

func TestSpacesLieInsideTheHullAndApart(t *testing.T) {
	const tries = 60
	for _, d := range drawn() {
		ship, random := fleettest.Ship(t, d.vessel.ID), rand.New(rand.NewPCG(1, 2))
		if ship.Solid == nil {
			continue
		}
		for _, space := range ship.Spaces {
			var points []geometry.Vec
			for size := space.Bounds.Size(); len(points) < tries; {
				p := space.Bounds.Min.Add(geometry.Vec{X: random.Float64() * size.X, Y: random.Float64() * size.Y, Z: random.Float64() * size.Z})
				if holdsPoint(space.Solid, p) {
					points = append(points, p)
				}
			}
			// A body that is not trimmed to the hull would come through it first at a corner.
			for face := range space.Solid.Triangles() {
				if corner := face.A.Towards(space.Solid.Centre(), 1e-3); !space.Shape.WithinHull && space.Shape.Parts == nil {
					points = append(points, corner)
				}
			}
			if s := space.Sensor; s != nil && !holdsPoint(space.Solid, geometry.Vec{X: s.X + 1e-4, Y: s.Y + 2e-5, Z: s.Z}) {
				t.Errorf("%s: the sensor of %s is outside it", d.vessel.ID, space.ID)
			}
		nextSpace:
			for _, p := range points {
				if !holdsPoint(ship.Solid, p) {
					t.Errorf("%s: %s is outside the hull at %v", d.vessel.ID, space.ID, p)
					break
				}
				for _, other := range ship.Spaces {
					if other != space && holdsPoint(other.Solid, p) {
						t.Errorf("%s: %s overlaps %s at %v", d.vessel.ID, space.ID, other.ID, p)
						break nextSpace
					}
				}
			}
		}
	}
}
