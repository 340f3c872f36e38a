package geometry

import (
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
