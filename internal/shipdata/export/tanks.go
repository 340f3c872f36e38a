package export

import (
	"context"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/words"
)

// Tanks has a row for each sounding of each tank and hold, upright and on an even keel. Where any has tables for
// trim and heel, or a height for its ullages, three more columns give those.
func Tanks(ctx context.Context, ship *stability.Ship, o Options) ([]byte, error) {
	if len(ship.Spaces) == 0 {
		return nil, words.M("this vessel has no tanks or holds")
	}
	headings := []string{"Space", "Name", "Kind", "Density (t/m³)", "Sounding (m)",
		"Volume (m³)", "LCG from AP (m)", "TCG to starboard (m)", "VCG (m)", "Inertia (m⁴)"}
	calibrated := slices.ContainsFunc(ship.Spaces, func(space *spaces.Space) bool {
		return space.UllageHeight != 0 || space.Solid == nil &&
			(len(space.HeelCorrections) > 0 || len(space.Table) < len(space.Space.Table))
	})
	if calibrated {
		headings = append(headings, "Ullage (m)", "Trim by the stern (m)", "Heel to starboard (deg)")
	}
	s := newSheet(model.SeaWater, headings...)
	for i, space := range ship.Spaces {
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		add := func(r model.CapacityRow, heel float64) {
			s.texts(space.ID, space.Name, string(space.Kind)).stated(space.Density).figures(r.Sounding, r.Volume)
			if r.TrimByStern == 0 && heel == 0 {
				s.figures(r.LCG, r.TCG, r.VCG, r.Inertia)
			} else {
				s.texts("", "", "", "")
			}
			switch {
			case calibrated && model.LacksSoundings(space.Space):
				s.cell("").figures(0, 0)
			case calibrated:
				s.figures(space.UllageDatum()-r.Sounding, r.TrimByStern, heel)
			}
			s.endRow()
		}
		for _, r := range hydrostatics.TankTable(space, soundingSteps) {
			add(r, 0)
		}
		if space.Solid == nil {
			inclinedRows(space, add)
		}
		if o.Progress != nil {
			o.Progress(float64(i+1) / float64(len(ship.Spaces)))
		}
	}
	return s.text, nil
}

// inclinedRows gives the volume that each sounding shows at the tabulated trims and heels.
func inclinedRows(space *spaces.Space, add func(row model.CapacityRow, heel float64)) {
	for _, row := range space.Space.Table {
		if row.TrimByStern != 0 {
			add(row, 0)
		}
	}
	for _, c := range space.HeelCorrections {
		if c.Heel != 0 {
			add(model.CapacityRow{Sounding: c.Sounding, Volume: space.AtSounding(c.Sounding).Volume + c.Volume}, c.Heel)
		}
	}
}
