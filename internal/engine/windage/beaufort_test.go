package windage

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

func TestBeaufortForces(t *testing.T) {
	for speed, force := range map[float64]float64{0.2: 0, 10.7: 5, 10.8: 6, 26: 10, 70: 12} {
		expect.Near(t, "Beaufort force", Beaufort(model.Known(speed)).Value, force, 0)
	}
}
