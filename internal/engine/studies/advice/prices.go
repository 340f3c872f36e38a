package advice

import "math"

// prices make plans comparable, in tonnes pumped.
type prices struct {
	// tank is for each tank that is touched, and slack for each that is made slack.
	tank, slack float64
}

// pricesFor scales with the ship: on one of 40,000 t, a slack tank is as bad as 40 t more to pump.
func pricesFor(displacement float64) prices {
	return prices{tank: 0.0005 * displacement, slack: 0.001 * displacement}
}

// perTonne counts a tonne that is transferred once, though it changes two tanks.
func perTonne(t *tank) float64 {
	if t.pool == 0 {
		return 1
	}
	return 0.5
}

// of is the cost of bringing a tank to a level.
func (p prices) of(t *tank, level float64) float64 {
	if math.Abs(level-t.rest) <= hair {
		return 0
	}
	return perTonne(t)*math.Abs(level-t.rest) + p.fixed(t, t.slackAt(level))
}

func (p prices) fixed(t *tank, endsSlack bool) float64 {
	switch wasSlack := t.slackAt(t.rest); {
	case endsSlack && !wasSlack:
		return t.count() * (p.tank + p.slack)
	case wasSlack && !endsSlack:
		return t.count() * p.tank / 2 // welcome, but no reason to touch it
	}
	return t.count() * p.tank
}

// within is the cost at the bottom of a range that lies to one side of the tank's level, and for each tonne above that.
func (p prices) within(t *tank, low, high float64) (atLow, rate float64) {
	const lean = 2 * preferred
	switch {
	case low == high:
		return p.of(t, low), 0
	case low >= t.pressed-hair: // only a need, and no mere preference, stops it short of the top
		return p.of(t, t.top) + lean*(t.top-low), -lean
	}
	return perTonne(t)*math.Abs(low-t.rest) + p.fixed(t, true), math.Copysign(perTonne(t), (low+high)/2-t.rest)
}
