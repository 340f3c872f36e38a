package evaluate

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// BenchmarkAdviseALollingTanker is the slowest question of the fleet's samples.
func BenchmarkAdviseALollingTanker(b *testing.B) {
	a := fleettest.Sample(b, "product-tanker", "loll")
	for b.Loop() {
		if _, err := Advise(b.Context(), a, model.Question{Goal: model.MakePass}); err != nil {
			b.Fatal(err)
		}
	}
}
