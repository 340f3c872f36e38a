package hydrostatics

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

// ScaleRow is one line of the deadweight scale, on an even keel. Displacement, TPC and MTC are in sea water.
type ScaleRow struct {
	Draught, Freeboard          float64
	Displacement, TPC, MTC      float64
	Deadweight, FreshDeadweight float64 // negative above the lightship's waterline
}

// DeadweightScale has a line for each even-keel row.
func (c *Curves) DeadweightScale(rows []Row) []ScaleRow {
	light, salt := c.Ship.Vessel.Lightship.Mass, model.SeaWater/c.Density
	scale := make([]ScaleRow, len(rows))
	for i, row := range rows {
		scale[i] = ScaleRow{
			Draught: row.Draught, Freeboard: c.particulars().Depth - row.Draught,
			Displacement: row.Displacement * salt, TPC: row.TPC * salt, MTC: row.MTC * salt,
			Deadweight: row.Displacement*salt - light, FreshDeadweight: row.Displacement/c.Density - light,
		}
	}
	return scale
}

// Graduation is a round value of a scale, at the draught where it is reached.
type Graduation struct {
	Value, Draught float64
	Numbered       bool
}

// Graduate marks one column of the scale. Numbers are kept apart where the column changes quickly or turns back.
func Graduate(rows []ScaleRow, of func(ScaleRow) float64) (marks []Graduation) {
	const numbers, between = 14, 5
	low, high := math.Inf(1), math.Inf(-1)
	for _, row := range rows {
		low, high = min(low, of(row)), max(high, of(row))
	}
	if !(high-low > 1e-6*math.Abs(high)) {
		return nil // as for a box's TPC
	}
	step := numeric.RoundStep(high-low, numbers) / between
	room, lastNumbered := (rows[len(rows)-1].Draught-rows[0].Draught)/(2*numbers), math.Inf(-1)
	for i := 1; i < len(rows); i++ {
		from, to := of(rows[i-1])/step, of(rows[i])/step
		way := math.Copysign(1, to-from)
		for n := way * (math.Floor(way*from+1e-9) + 1); way*n <= way*to+1e-9; n += way {
			mark := Graduation{
				Value:   numeric.Round(n*step, 9),
				Draught: numeric.Between(rows[i-1].Draught, rows[i].Draught, (n-from)/(to-from)),
			}
			if math.Mod(n, between) == 0 && mark.Draught > lastNumbered+room {
				mark.Numbered, lastNumbered = true, mark.Draught
			}
			marks = append(marks, mark)
		}
	}
	return marks
}
