package widgets

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// RuleFigure is one figure of a rule set's working. Name is its place in the result.
type RuleFigure struct {
	Name     string
	Label    words.Message
	Value    model.Figure
	Decimals int
	Unit     string
	Over     bool // the value is only a bound, at the end of her curve
}

// Digits is the value without its unit.
func (f RuleFigure) Digits() words.Message {
	return model.Reading{Figure: f.Value, Over: f.Over}.Bare(f.Decimals)
}

// RuleFigures lists those of a rule set that are known.
func RuleFigures(r *model.Result, set string) []RuleFigure {
	var all []RuleFigure
	working, place := r.Rules[set], "rules."+set+"."
	if set == "imo-weather" && r.Weather != nil {
		working, place = r.Weather, "weather."
	}
	ofSet := func(k model.Criterion) bool { return k.RuleSet == set }
	add := func(name string, value model.Figure, decimals int, unit string) {
		// A set's first criterion is the one that is worked from the capsizing lever.
		over := (name == "capsizingLever" || name == "limitingWindSpeed") && r.Criteria[slices.IndexFunc(r.Criteria, ofSet)].Over
		all = append(all, RuleFigure{place + name, words.M("rule-figure." + name), value, decimals, unit, over})
	}
	roll := func(period, angle model.Figure) {
		add("rollPeriod", period, 1, "s")
		add("rollAngle", angle, 1, "°")
	}
	switch f := working.(type) {
	case *model.Weather:
		add("windLever", f.WindLever, 3, "m")
		add("gustLever", f.GustLever, 3, "m")
		roll(f.RollPeriod, f.RollAngle)
	case *model.Capsizing:
		add("windPressure", f.WindPressure, 0, "Pa")
		add("windLever", f.WindLever, 3, "m")
		roll(f.RollPeriod, f.RollAngle)
		add("capsizingLever", f.CapsizingLever, 3, "m")
		add("crowdingMoment", f.CrowdingMoment, 1, "t·m")
		add("turningMoment", f.TurningMoment, 1, "t·m")
		add("towlineLever", f.TowlineLever, 3, "m")
	case *model.NavalWindResult:
		add("limitingWindSpeed", f.LimitingWindSpeed, 1, "m/s")
		add("rollAngle", model.Known(f.RollAngle), 1, "°")
		add("capsizingLever", f.CapsizingLever, 3, "m")
		add("heightFactor", model.Known(f.HeightFactor), 3, "")
	case *model.Grain:
		add("heelingMoment", model.Known(f.HeelingMoment), 1, "t·m")
		add("lever", model.Known(f.Lever), 3, "m")
	}
	return slices.DeleteFunc(all, func(f RuleFigure) bool { return !f.Value.Known })
}

// AsLoaded labels a figure of her GZ curve, so that it is not taken for one of a curve that a rule set has redrawn.
func AsLoaded(l words.Language, r *model.Result, label string) string {
	if slices.ContainsFunc(r.Warnings, func(w model.Warning) bool { return w.Code == "own-curve" }) {
		return l.T("own-method.as-loaded", label)
	}
	return label
}
