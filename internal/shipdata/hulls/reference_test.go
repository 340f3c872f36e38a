package hulls

import (
	"slices"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
)

func TestDTMB5415(t *testing.T) {
	data := reference.Read(t, "imports/dtmb5415.stl")
	hull := read(t, data, with(0))
	mesh := geometry.MeshOf(hull.Shape, nil)
	if len(mesh) != 3436 {
		t.Errorf("%d triangles, want the file's 3436", len(mesh))
	}
	for name, data := range map[string][]byte{
		"as it is": data, "inside out": textSTL(turned(mesh, 1)),
		"starboard half": textSTL(without(mesh, func(p vec) bool { return p.Y < 0 })),
		"port half":      binarySTL(without(mesh, func(p vec) bool { return p.Y > 0 })),
		"cut in half":    binarySTL(geometry.NewSolid(mesh).Within([]geometry.HalfSpace{{Normal: vec{Y: -1}}})),
		"no deck": binarySTL(slices.DeleteFunc(slices.Clone(mesh), func(t geometry.Triangle) bool {
			return t.Normal().Z > 0.7*t.Normal().Length() && t.A.Z > 8
		})),
		"a few triangles lost": binarySTL(slices.Concat(mesh[:500], mesh[501:1500], mesh[1501:2500], mesh[2501:])),
		"in millimetres":       binarySTL(moved(mesh, func(p vec) vec { return p.Scale(1000) })),
	} {
		t.Run(name, func(t *testing.T) {
			expect.Near(t, "volume at 6.15 m", below(read(t, data, with(142)), 6.15).Volume, 8386.5, 0.1)
		})
	}
	expect.Error(t, refusal(binarySTL(mesh[:len(mesh)/3]), with(142, "forward=x+", "up=z+", "unit=m", "origin=ap", "baseline=zero", "half=no")), "cannot be closed")
	asks(t, binarySTL(moved(mesh, func(p vec) vec { p.X = 142 - p.X; return p })), with(142), "forward")
	asks(t, binarySTL(moved(mesh, func(p vec) vec { p.Z = 13 - p.Z; return p })), with(142), "up")
}

func TestKVLCC2HalfHull(t *testing.T) {
	for _, lpp := range []float64{0, 320} {
		hull := read(t, reference.Read(t, "imports/kvlcc2-half-hull.stl"), with(lpp))
		reports(t, hull, "Mirrored", "open deck", "open transom")
		expect.Near(t, "volume against the published one", below(hull, 20.8).Volume/312622, 1, 0.005)
	}
}

func TestGHSHull(t *testing.T) {
	hull := read(t, reference.Read(t, "imports/ghs-hull.gf"), with(0))
	size := geometry.MeshOf(hull.Shape, nil).Bounds().Size()
	expect.Near(t, "length", size.X, 100, 0.001)
	expect.Near(t, "breadth", size.Y, 20, 0.001)
	// By the trapezoid rule on the areas of the file's own sections.
	for draught, volume := range map[float64]float64{5: 5029.5, 8: 9376.6, 20: 14658.2} {
		expect.Near(t, "volume against the sections'", below(hull, draught).Volume/volume, 1, 0.01)
	}
}

func TestTextbookOffsets(t *testing.T) {
	hull := read(t, reference.Read(t, "textbook-offsets.csv"), with(45))
	reports(t, hull, "poop edge")
	// The trapezoid rule on the table's column at 2800, with stations 4.5 m apart.
	halfBreadths := 0.85/2 + 2.4 + 3.55 + 4.17 + 4.25 + 4.25 + 4 + 3.34 + 2.34 + 1.09 + 0.07/2
	expect.Near(t, "waterplane", below(hull, 2.8).Area, 2*4.5*halfBreadths, 1)
}
