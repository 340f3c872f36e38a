package validate

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// sequence checks each step's loads with what they keep from the steps before.
func (c *checker) sequence(known spaceIndex, condition model.Condition) {
	top, steps := root("sequence"), condition.Sequence.Steps
	if len(steps) > model.MostSteps {
		c.fail(top.field("steps"), words.M("sequence.too-long", len(steps), model.MostSteps))
	}
	for i := 0; i < len(steps) && c.err == nil; i++ {
		at := top.item("steps", i)
		if density := steps[i].WaterDensity; density != nil {
			c.within(at, "waterDensity", *density, 0.5, 2)
		}
		c.mark(at, steps[i].LoadLine)
		var loads []model.Load
		condition, loads = condition.After(steps[i], known.vessel)
		c.loads(at, known, loads)
	}
}
