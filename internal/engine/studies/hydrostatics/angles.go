package hydrostatics

import (
	"context"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
)

// FloodingAngles are a hull's at each row, on the worse side.
func (c *Curves) FloodingAngles(ctx context.Context, rows []Row) ([]model.AngleRow, error) {
	return c.angles(ctx, rows, func(f *buoyancy.Floating) buoyancy.Immersion { return f.Flooding })
}

// DeckEdgeAngles are a hull's at each row, on the worse side.
func (c *Curves) DeckEdgeAngles(ctx context.Context, rows []Row) ([]model.AngleRow, error) {
	return c.angles(ctx, rows, func(f *buoyancy.Floating) buoyancy.Immersion { return f.DeckEdge })
}

// angles gives the end of her curve where nothing goes under before it.
func (c *Curves) angles(
	ctx context.Context, rows []Row, of func(*buoyancy.Floating) buoyancy.Immersion,
) ([]model.AngleRow, error) {
	var angles []model.AngleRow
	for _, row := range rows {
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		f := c.Ship.Hull.Float(c.loadedTo(row))
		if f.GZ == nil {
			continue
		}
		if missing := of(f).Missing; !missing.IsZero() {
			return nil, missing
		}
		first := of(f).Least()
		angles = append(angles, model.AngleRow{
			TrimByStern: row.TrimByStern, Draught: row.Draught, Opening: first.Name,
			Angle: min(first.Heel, f.GZ.End(), -f.GZ.Start()),
		})
	}
	return angles, nil
}
