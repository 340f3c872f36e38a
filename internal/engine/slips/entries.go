package slips

import (
	"fmt"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// entries flags the figures of a loading that are probably slips. They stay in the sums.
func (c *Checker) entries(l *Loading) (warnings []model.Warning) {
	var suspects []suspect
	// Open seas stop at 1.030, so a density just over that is more often 1.025 mistyped.
	water := l.Condition.WaterDensity
	odd := model.Warn(doubtIf(!seaOrRiver.hold(water)), "water-density", water).In(model.DataArea).At("waterDensity")
	if !seaOrRiver.hold(water) {
		warnings = append(warnings, odd)
	} else if water > 1.033 {
		suspects = append(suspects, suspect{odd, words.M("slip.hangs.water"), func(meant *model.Condition) {
			meant.WaterDensity = model.SeaWater
		}})
	}
	for _, load := range l.Weights.Loads {
		warnings = append(warnings, c.load(l, load)...)
	}
	ofWeights, more := c.weights(l)
	return slices.Concat(warnings, ofWeights, c.trySuspects(l.Condition, slices.Concat(suspects, c.hotOils(l), more)))
}

// hotOils are the temperatures that may be in °F. Heat makes an oil lighter, and so flatters her.
func (c *Checker) hotOils(l *Loading) (suspects []suspect) {
	const usual, hottest = 75, 150 // °C
	for i, load := range l.Condition.Loads {
		if t := load.Temperature; t != nil && *t > usual {
			space, _ := c.Vessel.Space(load.Space)
			e, celsius := entry{name: space.Name, list: "loads", index: i, space: space.ID}, (*t-32)/1.8
			e.flag(model.Caution, "temperature", "temperature", *t)
			if *t <= hottest && space.Kind == model.Fuel {
				continue // settling and service tanks are kept that hot
			}
			suspects = append(suspects, suspect{e.warnings[0], words.M("slip.hangs.fahrenheit", celsius), func(meant *model.Condition) {
				meant.Loads[i].Temperature = &celsius
			}})
		}
	}
	return suspects
}

func doubtIf(impossible bool) model.Severity {
	if impossible {
		return model.Doubt
	}
	return model.Caution
}

// entry gathers the warnings about one item of a condition's list.
type entry struct {
	name, list, space string
	index             int
	datum             model.Datum // that its positions were typed from
	warnings          []model.Warning
}

// flag gives a warning whose sentence starts with the entry's name.
func (e *entry) flag(severity model.Severity, code, field string, args ...any) {
	e.add(field, model.Warn(severity, code, append([]any{e.name}, args...)...))
}

// bound reports whether a figure is within its bounds, and doubts it if not.
func (e *entry) bound(code, field string, q quantity, value float64, b bounds) bool {
	if b.hold(value) {
		return true
	}
	f := q.finding(value, b)
	if q.unit == positionUnit && e.datum != model.FromAP {
		f.Guess = words.Message{} // it would be of a figure that nobody typed
	}
	e.add(field, model.Warning{Code: code, Severity: model.Doubt, Message: sentence(named(e.name), f.Cause, f.Guess)})
	return false
}

func (e *entry) add(field string, w model.Warning) {
	w.Space = e.space
	e.warnings = append(e.warnings, w.In(model.DataArea).At(fmt.Sprintf("%s[%d].%s", e.list, e.index, field)))
}

func (e *entry) isDoubted() bool {
	return slices.ContainsFunc(e.warnings, func(w model.Warning) bool { return w.Severity == model.Doubt })
}

var windageHeight = metres(words.M("slip.name.windage-height"))
