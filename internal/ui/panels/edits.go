package panels

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
)

// LoadOrEmpty is a space's load, or one of no tonnes if the condition does not list the space.
func LoadOrEmpty(condition model.Condition, space string) model.Load {
	load, listed := condition.Load(space)
	if !listed {
		return load.WithMass(0)
	}
	return load
}

// Lock says whether advice and plans must leave a space as it is.
func Lock(c *kit.Context, space string, locked bool) {
	load := LoadOrEmpty(c.Condition, space)
	load.Locked = locked
	c.Commit(c.Condition.WithLoad(load))
}

// WithWeight is a copy of a condition with one of its weights changed.
func WithWeight(condition model.Condition, index int, change func(*model.Weight)) model.Condition {
	condition.Weights = slices.Clone(condition.Weights)
	change(&condition.Weights[index])
	return condition
}

// SetSteps gives the loading a sequence, or takes it away if there are no steps.
func SetSteps(c *kit.Context, steps []model.Step) {
	condition := c.Condition
	if condition.Sequence = nil; len(steps) > 0 {
		condition.Sequence = &model.Sequence{Steps: steps}
	}
	c.Commit(condition)
}
