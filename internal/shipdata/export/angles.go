package export

import (
	"context"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/words"
)

// FloodingAngles has the heel at which her first opening goes under, for each trim and draught.
func FloodingAngles(ctx context.Context, curves *hydrostatics.Curves, o Options) ([]byte, error) {
	own := func(b *model.Booklet) []model.AngleRow { return b.FloodingAngle }
	rows, err := angleRows(ctx, curves, o, own, curves.FloodingAngles)
	s := newSheet(model.SeaWater, "Trim by stern (m)", "Draught (m)", "Flooding angle (°)", "Opening")
	for _, row := range rows {
		s.figures(row.TrimByStern, row.Draught, row.Angle).texts(row.Opening).endRow()
	}
	return s.text, err
}

// DeckEdgeAngles has the heel at which her deck edge goes under, for each trim and draught.
func DeckEdgeAngles(ctx context.Context, curves *hydrostatics.Curves, o Options) ([]byte, error) {
	own := func(b *model.Booklet) []model.AngleRow { return b.DeckEdgeAngle }
	rows, err := angleRows(ctx, curves, o, own, curves.DeckEdgeAngles)
	s := newSheet(model.SeaWater, "Trim by stern (m)", "Draught (m)", "Deck edge angle (°)")
	for _, row := range rows {
		s.figures(row.TrimByStern, row.Draught, row.Angle).endRow()
	}
	return s.text, err
}

func angleRows(
	ctx context.Context, curves *hydrostatics.Curves, o Options, own func(*model.Booklet) []model.AngleRow,
	ofHull func(context.Context, []hydrostatics.Row) ([]model.AngleRow, error),
) (all []model.AngleRow, err error) {
	if curves.Method == model.BookletMethod {
		if all = own(curves.Ship.Vessel.Booklet); len(all) == 0 {
			return nil, words.M("her booklet has no table of these angles")
		}
		return all, nil
	}
	err = eachTrim(ctx, curves, o, func(rows []hydrostatics.Row) error {
		atTrim, err := ofHull(ctx, thinned(rows))
		all = append(all, atTrim...)
		return err
	})
	return all, err
}
