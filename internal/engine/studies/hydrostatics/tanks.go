package hydrostatics

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
)

// TankTable is a space's own table, or for a shape its contents when empty,
// at about count round soundings, and when full.
func TankTable(space *spaces.Space, count int) []model.CapacityRow {
	if space.Solid == nil {
		return slices.SortedStableFunc(slices.Values(space.Table), func(a, b model.CapacityRow) int {
			return cmp.Compare(a.Sounding, b.Sounding)
		})
	}
	height := space.Height()
	var rows []model.CapacityRow
	for _, sounding := range withEnds(numeric.RoundValues(0, height, count), 0, height) {
		c := space.AtSounding(sounding)
		// At the floor and the top the surface is the one just inside,
		// so that reading between rows never makes it too small.
		switch sounding {
		case 0:
			c = space.Holding(0)
			c.Inertia = space.AtSounding(height * 1e-4).Inertia
		case height:
			c = space.Holding(space.Capacity)
			c.Inertia = space.AtSounding(height * (1 - 1e-4)).Inertia
		}
		rows = append(rows, model.CapacityRow{
			Sounding: sounding, Volume: c.Volume, LCG: c.Centre.X, TCG: c.Centre.Y, VCG: c.Centre.Z, Inertia: c.Inertia,
		})
	}
	return rows
}
