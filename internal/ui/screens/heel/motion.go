package heel

import (
	"math"

	"plimsoll/internal/engine/curve"
	"plimsoll/internal/engine/studies/heeling"
)

// motion is how she lies, and where she is going.
type motion struct {
	heel float64
	held float64 // where the hand last left her, and so where a gust finds her

	resting  float64 // where she is easing to
	easing   bool
	capsizes bool // she has no rest, and is shown where her curve ends

	swing   *heeling.Swing
	balance *heeling.Balance // of the last release
}

func (m *motion) moving() bool { return m.easing || m.swing != nil }

func (m *motion) stop() { m.easing, m.swing = false, nil }

func (m *motion) hold(heel float64) { *m = motion{heel: heel, held: heel, resting: heel} }

// settle lets her find her rest on a new curve. A short way is gone at once, so that she keeps up with the finger.
func (m *motion) settle(gz curve.Curve) {
	const atOnce = 4 // degrees
	from := m.resting
	if m.capsizes {
		from = 0
	}
	rest, found := heeling.RestFrom(gz, from)
	*m = motion{heel: m.heel, held: m.held, resting: rest, easing: true, capsizes: !found}
	if math.Abs(rest-m.heel) < atOnce {
		m.heel, m.easing = rest, false
	}
}

func (m *motion) release(gz curve.Curve, from, lever float64) {
	*m = motion{heel: from, held: m.held, swing: heeling.NewSwing(gz, from, lever), balance: new(heeling.Release(gz, from, lever))}
}

func (m *motion) advance(seconds float64) {
	const longestFrame, lag, arrived = 0.1, 0.14, 0.05
	seconds = min(seconds, longestFrame)
	switch {
	case m.swing != nil:
		m.swing.Advance(seconds)
		m.heel, m.resting, m.capsizes = m.swing.Heel, m.swing.Heel, m.swing.Capsized
		if !m.swing.Moving() {
			m.swing = nil
		}
	case m.easing:
		m.heel += (m.resting - m.heel) * (1 - math.Exp(-seconds/lag))
		if math.Abs(m.resting-m.heel) < arrived {
			m.heel, m.easing = m.resting, false
		}
	}
}

// swungTo is how far her first swing has come.
func (m *motion) swungTo() float64 {
	if m.swing != nil && !m.swing.Turned {
		return m.heel
	}
	return m.balance.Furthest.Or(m.heel)
}
