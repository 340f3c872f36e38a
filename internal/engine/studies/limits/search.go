// Package limits finds how high G may be: for one loading, and as curves against displacement.
//
// Raising G takes rise·sin(heel) off GZ and changes nothing else but the trim,
// slightly. So a search floats the ship once, and only judges her again.
package limits

import (
	"context"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/stability"
)

const (
	// leastGM is where every search ends: below it she lolls, which fails whatever the rules.
	leastGM = 1e-6
	// precision is that of a limit in metres. It errs on the passing side.
	precision = 1e-5
)

// trial judges one floating ship at any GM.
type trial struct {
	ctx  context.Context
	ship *rules.Ship
	sets []rules.Set
}

// judge gives nothing once the work is cancelled, so that every search runs out at once.
func (t trial) judge(gm float64) []model.Criterion {
	if pace.Yield(t.ctx) != nil {
		return nil
	}
	sides := t.ship.Raised(t.ship.Floating.GM - gm).Sides()
	var criteria []model.Criterion
	for _, set := range t.sets {
		criteria = append(criteria, set.Apply(sides).Criteria...)
	}
	return criteria
}

// stiffest is her GM with G on the keel.
func (t trial) stiffest() float64 { return t.ship.Floating.GM + t.ship.Weights.Centre().Z }

func (t trial) limit(gm float64) stability.Limit {
	return stability.Limit{GM: gm, KG: t.stiffest() - gm, FluidKG: t.ship.Floating.KMT - gm}
}

// ladder is so many steps from one GM to another, which are finest at the start. Criteria need
// not improve steadily with GM, since a stiff ship rolls further, so a search steps before it bisects.
func ladder(from, to float64, steps int) []float64 {
	rungs := make([]float64, steps+1)
	for i := range rungs {
		share := float64(i) / float64(steps)
		rungs[i] = from + (to-from)*share*share
	}
	return rungs
}

// tooStiff lowers G from a GM that passes, and is nil if she still passes with G on the keel.
func (t trial) tooStiff(from float64) *Stiffness {
	const steps = 12
	fails := func(gm float64) bool { return !passes(t.judge(gm)) }
	rungs := ladder(from, t.stiffest(), steps)
	first := slices.IndexFunc(rungs, fails)
	if first <= 0 {
		return nil
	}
	good, bad := numeric.Bisect(rungs[first-1], rungs[first], precision, func(gm float64) bool { return !fails(gm) })
	for _, c := range t.judge(bad) {
		if c.Status != model.Pass {
			return &Stiffness{good, c.Name}
		}
	}
	return nil
}
