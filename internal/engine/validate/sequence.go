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
		c.withinIfGiven(at, "waterDensity", steps[i].WaterDensity, 0.5, 2)
		c.mark(at, steps[i].LoadLine)
		c.withinIfGiven(at, "maxDraughtAtStart", steps[i].MaxDraughtAtStart, 0.1, 100)
		c.withinIfGiven(at, "maxDraughtAtEnd", steps[i].MaxDraughtAtEnd, 0.1, 100)
		seen := make([]bool, len(known.byID))
		for k, was := range steps[i].PlannedFrom {
			c.find(at.item("plannedFrom", k), known, was.Space, seen)
			c.finite(at.item("plannedFrom", k), was.Mass)
		}
		var loads []model.Load
		condition, loads = condition.After(steps[i], known.vessel)
		c.loads(at, known, loads)
	}
}

func (c *checker) berth(berth model.Berth) {
	c.withinIfGiven(root("berth"), "maxDraught", berth.MaxDraught, 0.1, 50)
	c.withinIfGiven(root("berth"), "maxAirDraught", berth.MaxAirDraught, 0.1, 100)
}

// Stow gives the first fault in the loads that a question would have a valid condition end with.
func Stow(v *model.Vessel, condition model.Condition, loads []model.Load) error {
	c := &checker{}
	_, loads = condition.After(model.Step{Loads: loads}, v)
	c.loads(root("advice"), newSpaceIndex(v), loads)
	return c.err
}
