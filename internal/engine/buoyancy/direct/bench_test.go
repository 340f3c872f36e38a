package direct

import (
	"context"
	"fmt"
	"testing"
	"time"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/files"
)

// curvesInATurn keeps each method from being timed only on caches that the other has just emptied.
const curvesInATurn = 5

// BenchmarkCurve solves 19 angles with free trim on DTMB 5415, as published and
// subdivided. The tree and plain clipping take turns under the same solver.
func BenchmarkCurve(b *testing.B) {
	vessel, err := files.ReadVessel(context.Background(), reference.Read(b, "dtmb5415/vessel.json"))
	if err != nil {
		b.Fatal(err)
	}
	w := weights.Weigh(vessel, nil, model.Condition{WaterDensity: model.SeaWater}, nil, geometry.EvenKeel)
	heels := make([]float64, 19)
	for i := range heels {
		heels[i] = 5 * float64(i)
	}
	for _, split := range []int{1, 6} {
		mesh := geometry.MeshOf(*vessel.Hull, nil).Subdivided(split)
		solid := geometry.NewSolid(mesh)
		hulls := [2]*Hull{New(vessel, solid, nil), New(vessel, geometry.NewPlain(mesh), nil)}
		b.Run(fmt.Sprintf("%d-triangles", len(mesh)), func(b *testing.B) {
			var spent [2]time.Duration
			for b.Loop() {
				for i, hull := range hulls {
					start := time.Now()
					for range curvesInATurn {
						if len(hull.Heeled(w, heels...)) != len(heels) {
							b.Fatal("an angle was not solved")
						}
					}
					spent[i] += time.Since(start) / curvesInATurn
				}
			}
			water := hulls[0].Heeled(w, 30)[0].Water
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(spent[0].Seconds()*1000/float64(b.N), "tree-ms")
			b.ReportMetric(spent[1].Seconds()*1000/float64(b.N), "plain-ms")
			b.ReportMetric(float64(spent[1])/float64(spent[0]), "times-faster")
			b.ReportMetric(testing.AllocsPerRun(10, func() { solid.Cut(water) }), "allocs/cut")
		})
	}
}
