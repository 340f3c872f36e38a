package rules

import (
	"math"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

const (
	loadLineGrace = 0.005 // m
	capacityLimit = 101   // per cent
	// lightestWater bounds the allowance, so that a mistyped density cannot buy draught.
	lightestWater = 0.995
)

// LoadLine limits the upright draught amidships to the summer draught,
// with the allowance for water lighter than the sea.
func LoadLine(ship model.Particulars, w *weights.Weights, f *buoyancy.Floating) model.Criterion {
	draught, allowance := math.NaN(), 0.0
	if f.GZ != nil {
		draught = f.Upright.DraughtMid
		// The Convention takes her TPC in the sea.
		freshWater := w.Mass / (4000 * f.TPC * model.SeaWater / w.WaterDensity)
		density := numeric.Clamp(w.WaterDensity, lightestWater, model.SeaWater)
		// A ship with her deck awash has hardly any waterplane, and her TPC says nothing of that at her marks.
		allowance = min(freshWater, ship.SummerDraught/40) * (model.SeaWater - density) / (model.SeaWater - 1)
	}
	limit := ship.SummerDraught + allowance + loadLineGrace
	c := atMost(model.LoadLine, "ICLL 12", limit, draught, model.Metres)
	c.RuleSet, c.Area = model.Limits, model.MarksArea
	c.Working = []words.Message{words.M("working.load-line", ship.SummerDraught, allowance, loadLineGrace, limit)}
	return c
}

// Capacity limits the fullest space.
func Capacity(w *weights.Weights) model.Criterion {
	fullest := 0.0
	var working []words.Message
	for _, l := range w.Loads {
		if percent := l.Percent(); percent > fullest {
			fullest = percent
			working = []words.Message{words.M("working.fullest", l.Space.Name, l.Volume, l.Space.Capacity)}
		}
	}
	fullest = numeric.Round(fullest, 9) // 101% that was typed as such must not fail by rounding
	c := atMost("tank-capacity", "Plimsoll", capacityLimit, fullest, model.Percent)
	c.RuleSet, c.Area, c.Working = model.Limits, model.DataArea, working
	return c
}

// RoomToMarks is how far she is from her load line, which is known where its criterion has figures. Within
// the grace she is at her marks.
func RoomToMarks(loadLine model.Criterion, f *buoyancy.Floating) (metres, tonnes model.Figure) {
	if !loadLine.Actual.Known || !loadLine.Required.Known {
		return metres, tonnes
	}
	room := loadLine.Required.Value - loadLineGrace - loadLine.Actual.Value
	if room >= -loadLineGrace {
		room = max(0, room)
	}
	return model.Known(room), model.Known(100 * room * f.TPC)
}
