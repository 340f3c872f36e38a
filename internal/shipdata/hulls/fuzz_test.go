package hulls

import (
	"testing"

	"plimsoll/internal/engine/geometry"
)

// fuzz holds that any file is either refused, or gives a closed hull that the engine takes.
func fuzz(f *testing.F, name string, seeds ...[]byte) {
	for _, seed := range seeds {
		f.Add(seed, false)
		f.Add(seed, true)
	}
	f.Fuzz(func(t *testing.T, data []byte, answered bool) {
		o := with(20)
		if answered { // so that odd shapes get past the questions
			o = with(20, "unit=m", "forward=x+", "up=z+", "origin=ap", "baseline=zero", "handed=right", "station-step=2", "waterline-step=0.001", "decimal=point")
		}
		hull, err := Read(t.Context(), name, data, o)
		if err != nil {
			return
		}
		checkValid(t, hull.Shape)
		if volume := geometry.MeshOf(hull.Shape, nil).Volume(); !(volume > 0) {
			t.Errorf("volume = %g", volume)
		}
	})
}

func FuzzBinarySTL(f *testing.F) {
	fuzz(f, "hull.stl", binarySTL(barge(1)), binarySTL(without(barge(2), func(p vec) bool { return p.Z > 4.9 || p.Y < 0 })))
}

func FuzzTextSTL(f *testing.F) { fuzz(f, "hull.stl", textSTL(barge(1)), textSTL(barge(1)[2:])) }

func FuzzOBJ(f *testing.F) { fuzz(f, "hull.obj", []byte(bargeOBJ)) }

func FuzzGHS(f *testing.F) { fuzz(f, "hull.gf", []byte(bargeGHS)) }

func FuzzOffsets(f *testing.F) {
	fuzz(f, "hull.csv", []byte(wedge), []byte("x,y,z\n0,0,0\n0,3,2\n20,0,0\n20,3,2\n"),
		[]byte("WL,0,5,FP\n0,0,0,0\n1000,1500,1500,\n2000,3000,3000,10\n"),
		[]byte("station,500,1000,buttock 400,keel,deck,deck height\nstern,,900,800,,2000,2100\n0,750,1500,200,0,3000,2000\n9½,9,9,,,9,2000\n"))
}
