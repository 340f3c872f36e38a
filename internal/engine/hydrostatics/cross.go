package hydrostatics

import (
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
)

// CrossCurves are KN about the keel, at a trim and at the displacement of each row.
// A hull gives every 5° to 90° with free trim, and a booklet its own angles. Rows that cannot be had are left out.
func (c *Curves) CrossCurves(ctx context.Context, rows []Row) (model.CrossCurves, error) {
	var cross model.CrossCurves
	levers := c.bookletLevers
	if c.Method == model.DirectMethod {
		levers = c.hullLevers
		for heel := 0.0; heel <= 90; heel += 5 {
			cross.Heel = append(cross.Heel, heel)
		}
	} else {
		cross.Heel = slices.Clone(c.Ship.Vessel.Booklet.CrossCurves.Heel)
	}
	for _, row := range rows {
		if err := ctx.Err(); err != nil {
			return model.CrossCurves{}, err
		}
		if kn := levers(row, cross.Heel); len(kn) == len(cross.Heel) {
			cross.Rows = append(cross.Rows, model.CrossCurveRow{TrimByStern: row.TrimByStern, Displacement: row.Displacement, KN: kn})
		}
	}
	return cross, nil
}

func (c *Curves) bookletLevers(row Row, heels []float64) []float64 {
	table := c.Ship.Tables.CrossCurves
	if _, _, ok := table.Covers(row.TrimByStern, row.Displacement); !ok {
		return nil
	}
	kn := table.At(row.TrimByStern, row.Displacement)
	for i, heel := range heels {
		kn[i] += c.Ship.Vessel.Booklet.CrossCurves.PoleHeight * math.Sin(geometry.Radians(heel))
	}
	return kn
}

// hullLevers puts G over B at a usual height, which matters only to how she
// trims as she heels. Each lever is the lesser of the two sides'.
func (c *Curves) hullLevers(row Row, heels []float64) []float64 {
	p := c.particulars()
	kg := 0.6 * p.Depth
	g := geometry.Vec{X: row.LCB + (kg-row.KB)*row.TrimByStern/p.Lpp, Z: kg}
	w := &weights.Weights{Mass: row.Displacement, Moment: g.Scale(row.Displacement), WaterDensity: c.Density}
	toPort := make([]float64, len(heels))
	for i, heel := range heels {
		toPort[i] = -heel
	}
	starboard, port := c.Ship.Hull.Heeled(w, heels...), c.Ship.Hull.Heeled(w, toPort...)
	kn := make([]float64, min(len(starboard), len(port)))
	for i := 1; i < len(kn); i++ {
		kn[i] = min(starboard[i].GZ, -port[i].GZ) + kg*math.Sin(geometry.Radians(heels[i]))
	}
	return kn
}
