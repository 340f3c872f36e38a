package kit

import (
	"cmp"
	"errors"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/words"
)

// OnScreen names the place of a fault in the loading as the page does, where the engine
// gives its place in the condition file. Any other error, and nil, is left as it is.
func (c *Context) OnScreen(err error) error {
	fault, placed := errors.AsType[validate.Fault](err)
	if !placed {
		return err
	}
	list, rest, _ := strings.Cut(fault.Place, "[")
	index, _, _ := strings.Cut(rest, "]")
	var place any
	switch k := c.Condition; list {
	case "waterDensity":
		place = words.M("Water density")
	case "advice.trimByStern":
		place = words.M("term.trimByStern")
	case "advice.stowageFactor":
		place = words.M("Stowage factor")
	case "loads":
		if i, found := Index(index, len(k.Loads)); found && c.Ship.Space(k.Loads[i].Space) != nil {
			place = c.Ship.Space(k.Loads[i].Space).Name
		}
	case "weights":
		if i, found := Index(index, len(k.Weights)); found {
			place = cmp.Or(k.Weights[i].Name, fault.Place)
		}
	case "sequence.steps":
		if i, found := Index(index, model.MostSteps); found {
			place = words.M("Step %d", i+1)
		}
	}
	if place == nil {
		return err
	}
	return words.M("%s: %s", place, fault.Cause)
}
