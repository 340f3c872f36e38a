package hydrostatics

import (
	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// hullAt takes GML as BML in MTC, as booklets do, since no KG is known.
func (c *Curves) hullAt(draught, trimByStern float64) (Row, error) {
	lpp := c.particulars().Lpp
	water := buoyancy.Attitude{DraughtMid: draught, TrimByStern: trimByStern}.Water(lpp)
	cut := c.Ship.Solid.Cut(water)
	if !cut.HasFace() || !(cut.Volume > 1e-9) {
		bounds := c.Ship.Solid.Bounds()
		return Row{}, words.M("hydrostatics.clear-of-hull", draught, bounds.Min.Z, bounds.Max.Z)
	}
	b, inertia, density := cut.Centre(), cut.Inertia(), c.Density*c.shell()
	return Row{
		HydrostaticRow: model.HydrostaticRow{
			TrimByStern: trimByStern, Draught: draught, Displacement: cut.Volume * density,
			LCB: b.X, KB: b.Z, LCF: cut.FaceCentre(water).X,
			KMT: b.Z + water.Up.Z*inertia.Transverse/cut.Volume,
			TPC: cut.Area * density / 100, MTC: inertia.Longitudinal * density / (100 * lpp),
		},
		Volume: cut.Volume, WaterplaneArea: cut.Area, KML: b.Z + water.Up.Z*inertia.Longitudinal/cut.Volume,
	}, nil
}
