package state

import (
	"errors"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/words"
)

// OnScreen words a fault in the loading as the page names things, where the engine
// speaks of the condition file. Any other error, and nil, is left as it is.
func (e *Editor) OnScreen(err error) error {
	fault, placed := errors.AsType[validate.Fault](err)
	if !placed {
		return err
	}
	at := ParsePlace(fault.Place)
	place := e.placeName(at)
	if place == nil {
		return plainCause(fault.Cause)
	}
	if field := fieldName(at.Field); !field.IsZero() {
		place = words.M("%s · %s", place, field)
	}
	return words.M("%s: %s", place, plainCause(fault.Cause))
}

// placeName is text or a message, or nil for a place that the page has no name for.
func (e *Editor) placeName(at Place) any {
	k := e.Condition
	top, _, _ := strings.Cut(at.List, ".")
	switch {
	case at.List == "advice.trimByStern":
		return words.M("term.trimByStern")
	case at.List == "advice.stowageFactor":
		return words.M("Stowage factor")
	case at.List == "advice.loads" && k.Advice != nil && at.Index >= 0 && at.Index < len(k.Advice.Loads):
		if space := e.Ship.Space(k.Advice.Loads[at.Index].Space); space != nil {
			return space.Name
		}
	case top == "berth":
		return words.M("Limits of the berth")
	case at.List == "sequence.steps" && at.Index >= 0 && at.Index < model.MostSteps:
		return words.M("Step %d", at.Index+1)
	case top == "loads" && at.Index >= 0 && at.Index < len(k.Loads):
		if space := e.Ship.Space(k.Loads[at.Index].Space); space != nil {
			return space.Name
		}
	case top == "weights" && at.Index >= 0 && at.Index < len(k.Weights):
		if name := k.Weights[at.Index].Name; name != "" {
			return name
		}
		return words.M("Weight %d", at.Index+1)
	case !fieldName(top).IsZero():
		return fieldName(top)
	}
	return nil
}

// fieldName is the label that a field of the condition has on the page, or the zero message.
func fieldName(key string) words.Message {
	return map[string]words.Message{
		"waterDensity":  words.M("Water density"),
		"method":        words.M("Calculate from"),
		"rules":         words.M("Rule sets"),
		"damage":        words.M("Damage"),
		"survey":        words.M("Draught check"),
		"sequence":      words.M("Sequences"),
		"advice":        words.M("Advice"),
		"weights":       words.M("Weights"),
		"serviceArea":   words.M("Service area"),
		"passengers":    words.M("Passengers"),
		"density":       words.M("Density"),
		"temperature":   words.M("Temperature"),
		"api":           words.M("oil.api"),
		"freeWater":     words.M("oil.free-water"),
		"stowageFactor": words.M("Stowage factor"),
		"readAt.heel":   words.M("Heel to starboard"),
	}[key]
}

// plainCause stands in for the causes that name keys of the file.
func plainCause(cause words.Message) words.Message {
	ofEnds := len(cause.Args) > 0 && cause.Args[0] == "aft"
	switch {
	case cause.Key == "invalid.no-cargo-height":
		return words.M("give the cargo's stowage factor or the height of its centre, or let it fill the hold")
	case cause.Key == "invalid.no-stowage-factor":
		return words.M("give the cargo's stowage factor, or its tonnes")
	case cause.Key == "invalid.no-density":
		return words.M("give the density of what it holds")
	case cause.Key == "invalid.no-sensor":
		return words.M("the vessel's data has no sensor in this space")
	case cause.Key == "invalid.one-amount":
		return words.M("say how much it holds in one way only")
	case cause.Key == "invalid.method-needs":
		return words.M("the vessel has no data for this method")
	case cause.Key == "invalid.not-both" && len(cause.Args) > 0 && cause.Args[0] == "density":
		return words.M("give a density or a stowage factor, not both")
	case cause.Key == "invalid.both-or-neither" && ofEnds:
		return words.M("give both its ends, or neither")
	case cause.Key == "invalid.not-ordered" && ofEnds:
		return words.M("its forward end must lie forward of its aft end")
	}
	return cause
}
