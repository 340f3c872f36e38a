package sequence

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Tied gives steps that remember the loading from which their amounts were worked out.
func Tied(w *weights.Weights, steps []model.Step) []model.Step {
	steps = slices.Clone(steps)
	for i := range steps {
		steps[i].PlannedFrom = nil
		for _, load := range steps[i].Loads {
			mass := numeric.Round(w.Load(load.Space).Mass, 3)
			steps[i].PlannedFrom = append(steps[i].PlannedFrom, model.PlannedFrom{Space: load.Space, Mass: mass})
		}
	}
	return steps
}

// Untied is a step whose amount in a space no longer depends on the loading.
func Untied(step model.Step, space string) model.Step {
	step.PlannedFrom = slices.DeleteFunc(slices.Clone(step.PlannedFrom), func(was model.PlannedFrom) bool {
		return was.Space == space
	})
	return step
}

// TiedExchange is Tied for an exchange, in which a tank that is emptied is emptied whatever it held.
func TiedExchange(w *weights.Weights, steps []model.Step) []model.Step {
	steps = Tied(w, steps)
	for i, step := range steps {
		for _, load := range step.Loads {
			if _, amount := model.AmountOf(&load); amount == 0 {
				steps[i] = Untied(steps[i], load.Space)
			}
		}
	}
	return steps
}

// change is how much more a space holds than a step was planned from. A sounding moves a little with her trim,
// which is no change.
func (r *Record) change(was model.PlannedFrom) float64 {
	start := r.States[0]
	if more := start.Load(was.Space).Mass - was.Mass; math.Abs(more) > max(0.01, 1e-5*start.Weights.Mass) {
		return more
	}
	return 0
}

func placeIn(step model.Step, space string) int {
	return slices.IndexFunc(step.Loads, func(l model.Load) bool { return l.Space == space })
}

// outdated says why a step does not belong to the loading any more, or else nothing.
func (r *Record) outdated(i int) words.Message {
	for _, was := range r.steps[i].PlannedFrom {
		if more := r.change(was); more != 0 && placeIn(r.steps[i], was.Space) >= 0 {
			return words.M("sequence.outdated", r.States[i+1].Load(was.Space).Space.Name, was.Mass+more, was.Mass)
		}
	}
	return words.Message{}
}

// Outdated says why the steps do not belong to the loading any more, or else nothing.
func (r *Record) Outdated() (why words.Message) {
	for i := 0; i < len(r.steps) && why.IsZero(); i++ {
		why = r.outdated(i)
	}
	return why
}

// Updated gives steps that use and take in the same tonnes as were planned, from the loading as it is now.
// A tank that would then be less than empty, or more than full, goes there all the same, and the verdict says so.
func (r *Record) Updated() []model.Step {
	steps := slices.Clone(r.steps)
	for i := range steps {
		step := &steps[i]
		step.Loads, step.PlannedFrom = slices.Clone(step.Loads), slices.Clone(step.PlannedFrom)
		for k, was := range step.PlannedFrom {
			if more, at := r.change(was), placeIn(*step, was.Space); more != 0 && at >= 0 {
				step.Loads[at] = step.Loads[at].WithMass(numeric.Round(r.States[i+1].Load(was.Space).Mass+more, 3))
				step.PlannedFrom[k].Mass = numeric.Round(was.Mass+more, 3)
			}
		}
	}
	return steps
}
