package guidance

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/hydrostatics"
)

// waterlines reads the hydrostatics by displacement.
type waterlines struct {
	curves  *hydrostatics.Curves
	draught numeric.Table
}

func newWaterlines(curves *hydrostatics.Curves, rows []hydrostatics.Row) waterlines {
	w := waterlines{curves: curves}
	for _, row := range rows {
		w.draught = append(w.draught, [2]float64{row.Displacement, row.Draught})
	}
	return w
}

func (w waterlines) at(displacement float64) (hydrostatics.Row, bool) {
	if len(w.draught) == 0 || displacement < w.draught[0][0] || displacement > w.draught[len(w.draught)-1][0] {
		return hydrostatics.Row{}, false
	}
	row, err := w.curves.At(w.draught.At(displacement), 0)
	row.Displacement = displacement
	return row, err == nil
}

// inService gives waterlines at even steps from the lightship's to the load line, as far as her tables go.
func (w waterlines) inService(count int) []hydrostatics.Row {
	if len(w.draught) == 0 {
		return nil
	}
	ship := w.curves.Ship
	light, deep := ship.DisplacementRange(model.Condition{Method: w.curves.Method, WaterDensity: w.curves.Density})
	deep = min(deep, w.draught[len(w.draught)-1][0])
	light = max(min(light, 0.9*deep), w.draught[0][0])
	round := numeric.RoundStep(deep-light, 100)
	var rows []hydrostatics.Row
	for i := range count {
		row, ok := w.at(roundedWithin(numeric.Between(light, deep, float64(i)/float64(count-1)), round, light, deep))
		if ok {
			rows = append(rows, row)
		}
	}
	return rows
}

func roundedWithin(value, step, low, high float64) float64 {
	return step * numeric.Clamp(math.Round(value/step), math.Ceil(low/step), math.Floor(high/step))
}
