package heeling

import (
	"math"

	"plimsoll/internal/engine/curve"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

// RestFrom is where she settles when she is eased away from a heel. A lolling ship
// keeps to her side for as long as she can. One that capsizes ends where her curve does.
func RestFrom(gz curve.Curve, heel float64) (rest float64, found bool) {
	way := 1.0
	if gz.At(heel) > curve.Balanced {
		gz, way = gz.Mirrored(), -1
	}
	if rest, found = gz.Rises(curve.Balanced, heel*way, gz.End()); !found {
		rest = gz.End()
	}
	return rest * way, found
}

// Balance is the energy of a ship that is let go at one heel under a steady heeling lever.
type Balance struct {
	Start, Lever float64
	// Steady is where GZ equals the lever, and Furthest where her reserve has used up the work done on the way there.
	// She capsizes if there is no Furthest.
	Steady, Furthest model.Figure
	// Work is the area between the lever and the curve from Start to Steady, in m·rad.
	Work float64
}

// Release finds where the areas balance. The lever heels her to starboard.
func Release(gz curve.Curve, start, lever float64) Balance {
	b := Balance{Start: start, Lever: lever}
	net, way := gz.Lowered(lever), 1.0
	if net.At(start) > 0 {
		net, way = net.Mirrored(), -1
	}
	from := start * way
	steady, found := net.Rises(0, from, net.End())
	if !found {
		return b
	}
	b.Steady, b.Work = model.Known(steady*way), -net.Area(from, steady)
	// She may ride over a hump, as a lolling ship does over upright, so each rise of the area is tried in turn.
	for low := steady; found; low, found = net.Rises(0, low+1e-6, net.End()) {
		high, falls := net.Falls(0, low, net.End())
		if !falls {
			high = net.End()
		}
		if net.Area(from, high) >= 0 {
			b.Furthest = model.Known(way * net.SwingEnd(from, low, high))
			break
		}
		if low = high; !falls {
			break
		}
	}
	return b
}

// Swing is her roll in time. Her first swing is undamped, as the rules take it, and then she settles.
type Swing struct {
	Heel float64
	// Turned is set once she has reached the end of her first swing.
	Turned, Settled, Capsized bool

	gz          curve.Curve
	lever, rate float64 // m, and radians a second
	response    float64 // g/k², with k the radius of gyration
}

const (
	// period is that of a small roll, in seconds. A real ship may take five times as long, which no class would watch.
	period    = 4.0
	frequency = 2 * math.Pi / period
	damping   = 1.1 // per second
)

// NewSwing lets her go from rest.
func NewSwing(gz curve.Curve, start, lever float64) *Swing {
	_, greatest := gz.Max(gz.Start(), gz.End())
	stiffness := max(gz.NodeAt(0).Slope, greatest, 0.05)
	return &Swing{Heel: start, gz: gz, lever: lever, response: frequency * frequency / stiffness}
}

// Moving reports that there is more to watch.
func (s *Swing) Moving() bool { return !s.Settled && !s.Capsized }

// Advance moves her on by the leapfrog method, which keeps her energy.
func (s *Swing) Advance(seconds float64) {
	const longest, still = 0.004, 2e-3
	steps := math.Ceil(seconds / longest)
	for i := 0.0; i < steps && s.Moving(); i++ {
		dt, before := seconds/steps, s.rate
		s.rate += s.acceleration() * dt / 2
		s.Heel += geometry.Degrees(s.rate * dt)
		s.rate += s.acceleration() * dt / 2
		s.Turned = s.Turned || before*s.rate < 0
		if s.Turned {
			s.rate *= 1 - damping*dt
		}
		s.Capsized = !s.gz.Covers(s.Heel)
		s.Settled = math.Abs(s.rate) < still && math.Abs(s.acceleration()) < still && s.gz.NodeAt(s.Heel).Slope > 0
	}
	s.Heel = numeric.Clamp(s.Heel, s.gz.Start(), s.gz.End())
}

func (s *Swing) acceleration() float64 { return s.response * (s.lever - s.gz.At(s.Heel)) }
