package geometry

import (
	"math/rand/v2"
	"slices"
	"testing"

	"plimsoll/internal/expect"
)

func TestLidOfAHollowSectionStaysInsideIt(t *testing.T) {
	stern := []Vec{{0, 1, 0}, {0, 1, 4}, {0, 5, 6}, {0, 5, 8}, {0, -5, 8}, {0, -5, 6}, {0, -1, 4}, {0, -1, 0}}
	for start := range stern {
		covered := 0.0
		for _, face := range (Mesh{}).withLid(slices.Concat(stern[start:], stern[:start])) {
			covered += face.B.Sub(face.A).Cross(face.C.Sub(face.A)).Length() / 2
		}
		expect.Near(t, "area covered", covered, 2*4+(2+10)+10*2, 1e-9)
	}
}

// The second cut by each plane finds faces that lie in it, give or take rounding.
func TestCuttingTwiceByTheSamePlanesChangesNothing(t *testing.T) {
	hull, random := NewSolid(wigley(21, 9)), rand.New(rand.NewPCG(3, 3))
	for range 50 {
		b := hull.Bounds()
		near := func(from, to Vec) Vec { return from.Towards(to, 0.3*random.Float64()) }
		region := Box(Bounds{near(b.Min, b.Max), near(b.Max, b.Min)}).Region()
		once := NewSolid(hull.Within(region))
		expect.Near(t, "volume", once.Within(region).Volume(), once.Volume(), 1e-6)
		expect.Near(t, "volume", hull.Within(slices.Concat(region, region)).Volume(), once.Volume(), 1e-6)
	}
}

// A hull from a file of single-precision numbers misses a tank's round figures by a hair.
func TestPlanesThatGrazeTheFaces(t *testing.T) {
	hull := NewSolid(barge())
	for hair := 1e-12; hair < 1e-5; hair *= 1.1 {
		inset := Vec{1.3, 1.7, 2.1}.Scale(hair)
		tank := Box(Bounds{hull.Bounds().Min.Add(inset), hull.Bounds().Max.Sub(inset)})
		expect.Near(t, "volume", hull.Within(tank.Region()).Volume(), 60*12*6, 0.5)
	}
}
