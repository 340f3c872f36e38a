package curve

import "plimsoll/internal/engine/geometry"

// Spline joins levers by the cubic spline that has a given slope at the first
// of them. Its last piece is a parabola: a natural end would flatten the curve
// just where booklets stop, near the peak.
func Spline(heels, levers []float64, firstSlope float64) Curve {
	n := len(heels)
	width := func(i int) float64 { return geometry.Radians(heels[i+1] - heels[i]) }
	chord := func(i int) float64 { return (levers[i+1] - levers[i]) / width(i) }

	// Each row of the tridiagonal system is reduced to slope[i] + upper[i]·slope[i+1] = right[i].
	upper, right := make([]float64, n), make([]float64, n)
	right[0] = firstSlope
	for i := 1; i < n-1; i++ {
		before, after := width(i-1), width(i)
		pivot := 2*(before+after) - after*upper[i-1]
		upper[i] = before / pivot
		right[i] = (3*(after*chord(i-1)+before*chord(i)) - after*right[i-1]) / pivot
	}
	slope := (2*chord(n-2) - right[n-2]) / (1 - upper[n-2])

	c := make(Curve, n)
	c[n-1] = Node{heels[n-1], levers[n-1], slope}
	for i := n - 2; i >= 0; i-- {
		slope = right[i] - upper[i]*slope
		c[i] = Node{heels[i], levers[i], slope}
	}
	return c
}
