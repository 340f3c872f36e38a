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
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/words"
)

// MostSteps bounds the work that a file can ask for.
const MostSteps = 200

// Record is how a sequence goes.
type Record struct {
	Status  model.Status `json:"status"` // of the worst moment
	Worst   Moment       `json:"worst"`
	Steps   []StepRecord `json:"steps"`
	Moments []Moment     `json:"moments"` // in order of time, from the start

	States []State `json:"-"` // the start, then one after each step
	steps  []model.Step
}

// StepRecord is how one step goes.
type StepRecord struct {
	Name  words.Message `json:"name"`
	End   Moment        `json:"end"`
	Worst Moment        `json:"worst"`
}

// Moment is the ship at one time in a sequence.
type Moment struct {
	Step   int          `json:"step"`  // from 1; the start is 0
	Share  float64      `json:"share"` // of the step that is done
	Status model.Status `json:"status"`
	State  model.State  `json:"state"`
	// Governing is the criterion with the least margin, or the warning that decides the status.
	Governing    words.Message `json:"governing,omitzero"`
	Margin       model.Figure  `json:"margin,omitzero"`
	Displacement float64       `json:"displacement"`
	GM           model.Figure  `json:"gm,omitzero"`
	Heel         model.Figure  `json:"heel,omitzero"`
	TrimByStern  model.Figure  `json:"trimByStern,omitzero"`
	DraughtMid   model.Figure  `json:"draughtMid,omitzero"`
}

// Time counts steps from the start: 1.5 is half way through the second.
func (m Moment) Time() float64 { return float64(m.Step-1) + m.Share }

// When reads "40% through step 2".
func (m Moment) When() words.Message {
	switch percent := math.Round(100 * m.Share); {
	case m.Step == 0:
		return words.M("sequence.at-start")
	case m.Share >= 1:
		return words.M("sequence.at-end", m.Step)
	case percent == 0:
		return words.M("sequence.beginning", m.Step)
	case percent == 100:
		return words.M("sequence.finishing", m.Step)
	default:
		return words.M("sequence.part-way", percent, m.Step)
	}
}

// WorseThan orders by verdict, then by margin, then by GM.
func (m Moment) WorseThan(other Moment) bool {
	if m.Status != other.Status {
		return m.Status.WorseThan(other.Status)
	}
	none := math.Inf(-1)
	return cmp.Or(cmp.Compare(m.Margin.Or(none), other.Margin.Or(none)), cmp.Compare(m.GM.Or(none), other.GM.Or(none))) < 0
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
	if err := usable(a, steps); err != nil {
		return nil, err
	}
	states, err := States(a, steps)
	if err != nil {
		return nil, validate.At("sequence", words.M("%s", err))
	}
	start := momentOf(&a.Result, 0, 1)
	r := &Record{Worst: start, Steps: []StepRecord{}, Moments: []Moment{start}, States: states, steps: steps}
	for i, step := range steps {
		moments, err := r.follow(ctx, a.Ship, i+1)
		if err != nil {
			return nil, err
		}
		worst := moments[worstOf(moments)]
		r.Steps = append(r.Steps, StepRecord{Title(step, states[i], states[i+1]), moments[len(moments)-1], worst})
		r.Moments = append(r.Moments, moments...)
	}
	r.Worst = r.Moments[worstOf(r.Moments)]
	r.Status = r.Worst.Status
	return r, nil
}

func usable(a *stability.Analysis, steps []model.Step) error {
	if len(steps) > MostSteps {
		return validate.At("sequence.steps", words.M("sequence.too-long", len(steps), MostSteps))
	}
	for i, step := range steps {
		if density := step.WaterDensity; density != nil && !(*density >= 0.5 && *density <= 2) {
			return validate.At(fmt.Sprintf("sequence.steps[%d].waterDensity", i), words.M("invalid.out-of-range", *density, 0.5, 2.0))
		}
	}
	condition := a.Condition
	condition.Sequence = &model.Sequence{Steps: steps}
	return validate.Condition(a.Ship.Vessel, condition)
}

// follow judges a step at its telling shares, and then closes in on the worst of them from both sides.
func (r *Record) follow(ctx context.Context, ship *stability.Ship, step int) ([]Moment, error) {
	const closings, nearEnough = 3, 0.01
	var moments []Moment
	shares := tellingShares(r.States[step-1], r.States[step], r.steps[step-1])
	for range closings + 1 {
		for _, share := range shares {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			a, err := ship.Calculate(r.Loading(Moment{Step: step, Share: share}))
			if err != nil {
				return nil, validate.At(fmt.Sprintf("sequence.steps[%d]", step-1), words.M("%s", err))
			}
			moments = append(moments, momentOf(&a.Result, step, share))
		}
		slices.SortFunc(moments, func(a, b Moment) int { return cmp.Compare(a.Share, b.Share) })
		worst := worstOf(moments)
		before, at, next := 0.0, moments[worst].Share, moments[min(worst+1, len(moments)-1)].Share
		if worst > 0 {
			before = moments[worst-1].Share
		}
		shares = slices.DeleteFunc([]float64{(before + at) / 2, (at + next) / 2}, func(s float64) bool { return math.Abs(s-at) < nearEnough })
	}
	return moments, nil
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

func momentOf(r *model.Result, step int, share float64) Moment {
	m := Moment{
		Step: step, Share: share, Status: r.Status, State: r.State, Displacement: r.Displacement,
		GM: r.GM, Heel: r.Heel, TrimByStern: r.TrimByStern, DraughtMid: r.DraughtMid,
	}
	least, found := r.LeastMargin()
	switch {
	case found && least.Status == r.Status:
		m.Governing, m.Margin = least.Name, least.Margin
	case r.Status != model.Pass && len(r.Warnings) > 0:
		m.Governing = r.Warnings[0].Message
	}
	return m
}
