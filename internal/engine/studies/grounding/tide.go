package grounding

import (
	"cmp"
	"context"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/words"
)

// Level is the ship when the water has fallen by some metres.
type Level struct{ Fall, Reaction, GM, Heel float64 }

// Ebb is what a falling tide does to her. Falls count from the condition's depth, and err on the early side.
type Ebb struct {
	// Levels end where she can no longer be followed, which Ends then explains.
	Levels []Level
	Ends   words.Message
	// GMGone is the fall at which she has no GM left, and Capsizes the one at which she is tipped over before that.
	GMGone, Capsizes model.Figure
	// Stable is the fall up to which she is known to keep some.
	Stable float64
	// Fails is the first fall at which the loading fails, and Why the reason. It is not known if she fails already.
	Fails model.Figure
	Why   words.Message
}

// Fallen is the condition of a ship that is aground, after the water has fallen. Her tanks hold what they do now.
// It is of that moment alone, with no fall still to come.
func Fallen(a *stability.Analysis, fall float64) model.Condition {
	condition, at := sequence.Pinned(a), *a.Condition.Aground
	at.Depth, at.Fall = max(0, numeric.Tidy(at.Depth-fall)), 0
	condition.Aground = &at
	return condition
}

// FollowTide lets the water fall by some metres, or with zero until her GM is gone. The condition must be aground.
func FollowTide(ctx context.Context, a *stability.Analysis, fall float64) (*Ebb, error) {
	const steps, precision = 20, 0.002
	ship, w, start := a.Ship, a.Afloat().Weights, *a.Condition.Aground
	var lost model.State
	level := func(fall float64) (l Level, found bool) {
		at := start
		if at.Depth -= fall; pace.Yield(ctx) != nil {
			return l, false
		}
		footing := ship.Ground(a.Condition, w, at)
		f := footing.Floating
		if found = footing.Found && f.State.Afloat() && f.Unreliable.IsZero(); !found {
			if lost = f.State; !f.Unreliable.IsZero() {
				lost = model.OutsideTables
			}
		}
		return Level{fall, footing.Reaction, f.GM, f.Rest.Heel}, found
	}
	stable := func(fall float64) bool { l, found := level(fall); return found && l.GM > 0 }

	// She is followed until she has dried out, however little the tide is to fall.
	ebb, last := &Ebb{}, 0.0
	if stable(0) {
		next := start.Depth / steps
		for ; next < start.Depth && stable(next); next += start.Depth / steps {
			last = next
		}
		last, next = numeric.Bisect(last, min(next, start.Depth), precision, stable)
		const nextToNone = 0.02 // m of GM
		before, _ := level(last)
		if after, found := level(next); found && after.GM <= 0 || before.GM < nextToNone {
			ebb.GMGone = model.Known(last)
		} else if !found && lost == model.Capsized {
			ebb.Capsizes = model.Known(last)
		}
	} else if a.Result.GM.Or(1) <= 0 {
		ebb.GMGone = model.Known(0)
	}
	ebb.Stable = last
	reach := min(start.Depth, cmp.Or(fall, max(0.2, 1.15*last)))
	if fall == 0 && !ebb.GMGone.Known && !ebb.Capsizes.Known {
		// A barge keeps her GM until she dries, when it grows without bound.
		reach = min(reach, start.Depth/2)
	}
	if a.Alone().Result.Status != model.Fail {
		ebb.findFailure(ctx, a, max(reach, last+2*precision), precision)
	}
	if fall == 0 {
		reach = max(reach, min(last, 1.15*ebb.Fails.Or(0)))
	}
	for i := 0; i <= steps; i++ {
		l, found := level(reach * float64(i) / steps)
		if !found {
			ebb.endAt(cmp.Or(lost, model.Unsolved))
			break
		}
		ebb.Levels = append(ebb.Levels, l)
	}
	return ebb, pace.Yield(ctx)
}

// endAt says why there are no more levels, by her state beyond the last.
func (ebb *Ebb) endAt(state model.State) {
	reached := ebb.Stable
	if len(ebb.Levels) > 0 {
		reached = max(reached, ebb.Levels[len(ebb.Levels)-1].Fall)
	}
	switch reached = numeric.Floor(reached, 2); {
	case ebb.Capsizes.Known:
	case state.Afloat():
		ebb.Ends = words.M("aground.falls-over", reached)
	default:
		ebb.Ends = words.M("aground.cannot-follow", reached, words.M("state."+string(state)))
	}
}

// findFailure goes by the whole calculation, since her strength or an opening may give out before her GM does.
func (ebb *Ebb) findFailure(ctx context.Context, a *stability.Analysis, reach, precision float64) {
	const steps = 8
	holds := func(fall float64) bool {
		if pace.Yield(ctx) != nil {
			return true
		}
		fallen, err := a.Ship.Calculate(Fallen(a, fall))
		if err != nil || fallen.Result.Status != model.Fail {
			return true
		}
		ebb.Why = fallen.Result.Reason
		return false
	}
	for i := 1.0; i <= steps; i++ {
		if !holds(reach * i / steps) {
			last, _ := numeric.Bisect(reach*(i-1)/steps, reach*i/steps, precision, holds)
			ebb.Fails = model.Known(last)
			return
		}
	}
}
