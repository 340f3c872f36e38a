// Package limits finds how high G may be: for one loading, and as curves against displacement.
//
// Raising G takes rise·sin(heel) off GZ and changes nothing else but the trim,
// slightly. So a search floats the ship once, and only judges her again.
package limits

import (
	"context"
	"math"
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

// A probe is her criteria at one GM.
type probe struct {
	gm       float64
	criteria []model.Criterion
}

func (t trial) probe(gm float64) probe { return probe{gm, t.judge(gm)} }

func (p probe) passes() bool { return passes(p.criteria) }

// closeIn narrows a GM that passes and one that does not to within the precision. Most margins are nearly straight
// in GM, so a few steps along them do what halving needs a dozen for. Halving ends what they leave.
func (t trial) closeIn(good, bad probe) (probe, probe) {
	const aimedSteps = 6
	for step := 0; math.Abs(good.gm-bad.gm) > precision; step++ {
		share := 0.5
		if aim, found := firstToFail(good, bad); found && step < aimedSteps {
			// A step of nearly the precision from either end may cross the limit, which ends the search.
			least := min(0.5, 0.9*precision/math.Abs(good.gm-bad.gm))
			share = numeric.Clamp(aim, least, 1-least)
		}
		if next := t.probe(numeric.Between(good.gm, bad.gm, share)); next.passes() {
			good = next
		} else {
			bad = next
		}
	}
	return good, bad
}

// firstToFail is the share of the way from good to bad at which the first margin would run out.
func firstToFail(good, bad probe) (share float64, found bool) {
	share = 1
	for i := range min(len(good.criteria), len(bad.criteria)) {
		left, short := good.criteria[i].Margin, bad.criteria[i].Margin
		if left.Known && short.Known && left.Value >= 0 && short.Value < 0 {
			share, found = min(share, left.Value/(left.Value-short.Value)), true
		}
	}
	return share, found
}
