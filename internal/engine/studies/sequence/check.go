// Package sequence checks a voyage or a ballast exchange at its steps and
// between them, where slack tanks often make the worst moment.
package sequence

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/words"
)

// Record is how a sequence goes.
type Record struct {
	Status  model.Status `json:"status"` // of the worst moment
	Worst   Moment       `json:"worst"`
	Steps   []StepRecord `json:"steps"`
	Moments []Moment     `json:"moments"` // in order of time, from the start

	States []State `json:"-"` // the start, then one after each step
	// Overfilled has a caution for each space that a step fills too far, at its first such step.
	Overfilled []model.Warning `json:"-"`
	steps      []model.Step
}

// StepRecord is how one step goes.
type StepRecord struct {
	Name  words.Message `json:"name"`
	End   Moment        `json:"end"`
	Worst Moment        `json:"worst"`
	// Checks are the areas that do not pass, each at its own worst moment of the step. Reason names them all.
	Checks []model.Check `json:"checks,omitempty"`
	Reason words.Message `json:"reason,omitzero"`
}

// Loading is the condition at a moment of the record.
func (r *Record) Loading(m Moment) model.Condition {
	if m.Step == 0 {
		return r.States[0].Condition
	}
	return Between(r.States[m.Step-1], r.States[m.Step], r.steps[m.Step-1], m.Share)
}

// Check follows steps from a calculated loading.
func Check(ctx context.Context, a *stability.Analysis, steps []model.Step) (*Record, error) {
	a = a.Alone()
	planned := a.Condition
	planned.Sequence = &model.Sequence{Steps: steps}
	if err := validate.Condition(a.Ship.Vessel, planned); err != nil {
		return nil, err
	}
	states, err := States(a, steps)
	if err != nil {
		return nil, validate.At("sequence", words.M("%s", err))
	}
	start := momentOf(&a.Result, 0, 1)
	r := &Record{Worst: start, Steps: []StepRecord{}, Moments: []Moment{start}, States: states, steps: steps}
	for i := range steps {
		moments, err := r.follow(ctx, a.Ship, i+1)
		if err != nil {
			return nil, err
		}
		end := &moments[len(moments)-1]
		if err := end.withDamageCases(ctx, a.Ship, states[i+1]); err != nil {
			return nil, err
		}
		if why := r.outdated(i); !why.IsZero() {
			end.add(model.Check{Area: model.PlanArea, Status: model.Unknown, Reason: why})
		}
		record := StepRecord{Name: r.title(i), End: *end, Worst: moments[worstOf(moments)]}
		record.Reason = record.Worst.Governing
		for _, f := range faultsOf(moments) {
			record.Checks = append(record.Checks, f.Check)
		}
		if len(record.Checks) > 0 {
			record.Reason = reasonOf(record.Checks)
		}
		r.Steps = append(r.Steps, record)
		r.Moments = append(r.Moments, moments...)
	}
	r.Worst = r.Moments[worstOf(r.Moments)]
	r.Status = r.Worst.Status
	return r, nil
}

// follow judges a step at its telling shares, and then closes in on the worst of them from both sides.
func (r *Record) follow(ctx context.Context, ship *stability.Ship, step int) ([]Moment, error) {
	const closings = 3
	var moments []Moment
	shares := tellingShares(r.States[step-1], r.States[step], r.steps[step-1])
	for range closings + 1 {
		for _, share := range shares {
			if err := pace.Yield(ctx); err != nil {
				return nil, err
			}
			a, err := ship.Calculate(r.Loading(Moment{Step: step, Share: share}))
			if err != nil {
				return nil, validate.At(fmt.Sprintf("sequence.steps[%d]", step-1), words.M("%s", err))
			}
			m := momentOf(&a.Result, step, share)
			m.alongside(a, r.steps[step-1])
			m.inPort(&a.Result, r.steps[step-1])
			r.noteOverfilled(&a.Result, step)
			moments = append(moments, m)
		}
		if isIdle(r.steps[step-1]) {
			break
		}
		slices.SortFunc(moments, func(a, b Moment) int { return cmp.Compare(a.Share, b.Share) })
		// A dip in GM can hide between the shares while a steadier criterion governs.
		tenderest := slices.MinFunc(moments, func(a, b Moment) int { return cmp.Compare(a.GM.Or(0), b.GM.Or(0)) })
		shares = slices.Concat(beside(moments, moments[worstOf(moments)].Share), beside(moments, tenderest.Share))
		slices.Sort(shares)
		shares = slices.Compact(shares)
	}
	return moments, nil
}

// beside gives the shares half way from a moment to its neighbours, unless they are near enough already.
func beside(moments []Moment, share float64) (shares []float64) {
	const nearEnough = 0.02
	before, next := 0.0, 1.0
	for _, m := range moments {
		if m.Share < share {
			before = m.Share
		} else if m.Share > share {
			next = min(next, m.Share)
		}
	}
	for _, neighbour := range [2]float64{before, next} {
		if math.Abs(neighbour-share) > nearEnough {
			shares = append(shares, (neighbour+share)/2)
		}
	}
	return shares
}

func worstOf(moments []Moment) int {
	worst := 0
	for i, m := range moments {
		if m.WorseThan(moments[worst]) {
			worst = i
		}
	}
	return worst
}
