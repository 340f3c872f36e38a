package curve

import (
	"math"
	"math/rand/v2"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/expect"
)

// doubleSine is GZ = sin 2θ, from −90° to 120°.
func doubleSine() Curve {
	var c Curve
	for heel := -90.0; heel <= 120; heel += 5 {
		sin, cos := math.Sincos(geometry.Radians(2 * heel))
		c = append(c, Node{heel, sin, 2 * cos})
	}
	return c
}

func TestAreasPeakAndCrossingsOfASine(t *testing.T) {
	c := doubleSine()
	work := func(heel float64) float64 { return math.Pow(math.Sin(geometry.Radians(heel)), 2) }
	expect.Near(t, "area", c.Area(3.3, 41.7), work(41.7)-work(3.3), 2e-6)
	expect.Near(t, "area backwards", c.Area(30, 20), 0, 0)
	expect.Near(t, "dynamic lever to port", c.Dynamic(-22), work(22), 2e-6)
	heel, gz := c.Max(1, 88)
	expect.Near(t, "peak", heel, 45, 1e-3)
	expect.Near(t, "greatest lever", gz, 1, 1e-9)
	heel, _ = c.FirstPeak(1, 120)
	expect.Near(t, "first peak", heel, 45, 1e-3)
	heel, _ = c.Rises(0.6, 0, 90)
	expect.Near(t, "first crossing", heel, geometry.Degrees(math.Asin(0.6))/2, 1e-3)
	heel, _ = c.Falls(0.6, 0, 90)
	expect.Near(t, "second crossing", heel, 90-geometry.Degrees(math.Asin(0.6))/2, 1e-3)
	if _, found := c.Rises(1.001, 0, 120); found {
		t.Error("the curve rose above its peak")
	}
}

func TestAHumpBetweenTwoNodesIsFound(t *testing.T) {
	c := Curve{{0, 0, 4}, {geometry.Degrees(1), 0, -4}} // 4θ(1 − θ)
	heel, found := c.Rises(0.99, 0, c.End())
	if !found {
		t.Fatal("the hump was missed")
	}
	expect.Near(t, "crossing", geometry.Radians(heel), 0.45, 1e-9)
}

func TestRestIsWhereTheHeelingLeverIsMet(t *testing.T) {
	for _, tcg := range []float64{0.4, -0.4} {
		heel, _ := doubleSine().Shifted(tcg, 0).Rest() // 2·sin θ = tcg
		expect.Near(t, "list", heel, geometry.Degrees(math.Asin(tcg/2)), 1e-3)
	}
	if _, found := doubleSine()[:37].Shifted(0, 2.5).Rest(); found {
		t.Error("a ship with no righting lever came to rest")
	}
}

func TestSplineReproducesAnyParabola(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 50 {
		slope, bend := random.NormFloat64(), random.NormFloat64()
		parabola := func(heel float64) float64 { x := geometry.Radians(heel); return x * (slope + bend*x) }
		heels, levers := []float64{0}, []float64{0}
		for range 1 + random.IntN(8) {
			next := heels[len(heels)-1] + 1 + 12*random.Float64()
			heels, levers = append(heels, next), append(levers, parabola(next))
		}
		c := Spline(heels, levers, slope)
		heel := c.End() * random.Float64()
		expect.Near(t, "lever", c.At(heel), parabola(heel), 1e-12)
	}
}
