package hydrostatics

import "plimsoll/internal/engine/model"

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
