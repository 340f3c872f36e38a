package windage

import (
	"slices"

	"plimsoll/internal/engine/model"
)

// Beaufort is the force of a speed in m/s, on the scale that ends at 12.
func Beaufort(speed model.Figure) model.Figure {
	from := []float64{0.3, 1.6, 3.4, 5.5, 8, 10.8, 13.9, 17.2, 20.8, 24.5, 28.5, 32.7}
	force, _ := slices.BinarySearch(from, speed.Value+1e-9)
	return model.Figure{Value: float64(force), Known: speed.Known}
}
