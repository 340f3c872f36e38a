package ullage

import (
	"cmp"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

func byOperation(discharge bool, loading, discharging words.Message) words.Message {
	if discharge {
		return discharging
	}
	return loading
}

// Gauged says when the tanks were read.
func Gauged(discharge bool) words.Message {
	return byOperation(discharge, words.M("ullage.after-loading"), words.M("ullage.before-discharge"))
}

// Moved names the ship's figure.
func Moved(discharge bool) words.Message {
	return byOperation(discharge, words.M("ullage.loaded"), words.M("ullage.discharged"))
}

// ResidueName is "On board before" or "Remaining on board".
func ResidueName(discharge bool) words.Message {
	return byOperation(discharge, words.M("ullage.before"), words.M("ullage.remaining"))
}

// ResidueSign is the same for a narrow column.
func ResidueSign(discharge bool) words.Message {
	return byOperation(discharge, words.M("%s", "OBQ"), words.M("%s", "ROB"))
}

// UnitOf names a measure.
func UnitOf(measure model.Measure) words.Message {
	return words.M("measure." + string(cmp.Or(measure, model.CubicMetres)))
}
