// Package export writes a vessel's tables as CSV, with headings that leave no unit, origin or sign in doubt.
package export

import (
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/words"
)

// Options are all optional.
type Options struct {
	// Trims are those at which a hull is cut. A booklet's rows are written as they stand.
	Trims    []float64
	Progress func(share float64)
}

// Rows are close enough for straight lines between them to stay well within 10 mm of the hull.
const draughtSteps, rowsToACrossCurve, soundingSteps = 200, 4, 100

// eachTrim gives a hull's rows at each trim:
// by default, round ones from 2% of her length by the head to 4% by the stern.
func eachTrim(ctx context.Context, curves *hydrostatics.Curves, o Options, visit func([]hydrostatics.Row) error) error {
	trims := slices.Compact(slices.Sorted(slices.Values(o.Trims)))
	if lpp := curves.Ship.Vessel.Particulars.Lpp; len(trims) == 0 {
		trims = numeric.RoundValues(-0.02*lpp, 0.04*lpp, 32)
	}
	for i, trim := range trims {
		rows, err := curves.Table(ctx, trim, draughtSteps)
		if err == nil {
			err = visit(rows)
		}
		if err != nil {
			return err
		}
		if o.Progress != nil {
			o.Progress(float64(i+1) / float64(len(trims)))
		}
	}
	return nil
}

// Table writes the one of a kind: "hydrostatics", "cross-curves", "flooding-angles",
// "deck-edge-angles", or else the tanks.
func Table(ctx context.Context, kind string, curves *hydrostatics.Curves, o Options) ([]byte, error) {
	switch kind {
	case "hydrostatics":
		return Hydrostatics(ctx, curves, o)
	case "cross-curves":
		return CrossCurves(ctx, curves, o)
	case "flooding-angles":
		return FloodingAngles(ctx, curves, o)
	case "deck-edge-angles":
		return DeckEdgeAngles(ctx, curves, o)
	}
	return Tanks(ctx, curves.Ship, o)
}

// Caution is what whoever takes a table must be told, if anything.
func Caution(ctx context.Context, kind string, curves *hydrostatics.Curves) (words.Message, error) {
	if kind == "tanks" {
		return words.Message{}, nil
	}
	sides, err := curves.Asymmetry(ctx)
	return sides.Finding, err
}

// Hydrostatics has a row for each trim and draught amidships.
func Hydrostatics(ctx context.Context, curves *hydrostatics.Curves, o Options) ([]byte, error) {
	s := newSheet(curves.Density, "Trim by stern (m)", "Draught (m)", "Displacement (t)",
		"LCB from AP (m)", "LCF from AP (m)", "KB (m)", "KMt (m)", "TPC (t/cm)", "MTC (t·m/cm)")
	write := func(r model.HydrostaticRow) {
		s.figures(r.TrimByStern, r.Draught, r.Displacement, r.LCB,
			r.LCF).stated(r.KB).figures(r.KMT).stated(r.TPC).figures(r.MTC).endRow()
	}
	if curves.Method == model.BookletMethod {
		for _, row := range curves.Ship.Vessel.Booklet.Hydrostatics {
			write(row)
		}
		return s.text, nil
	}
	err := eachTrim(ctx, curves, o, func(rows []hydrostatics.Row) error {
		for _, row := range rows {
			write(row.HydrostaticRow)
		}
		return nil
	})
	return s.text, err
}

// CrossCurves has KN about the keel, for each trim and displacement. A lopsided hull has none.
func CrossCurves(ctx context.Context, curves *hydrostatics.Curves, o Options) ([]byte, error) {
	if sides, err := curves.Asymmetry(ctx); err != nil {
		return nil, err
	} else if sides.Lopsided {
		return nil, sides.Finding
	}
	var cross model.CrossCurves
	if curves.Method == model.BookletMethod {
		cross = curves.Ship.Vessel.Booklet.CrossCurves
	} else if err := eachTrim(ctx, curves, o, func(rows []hydrostatics.Row) error {
		atTrim, err := curves.CrossCurves(ctx, thinned(rows))
		cross.Heel, cross.Rows = atTrim.Heel, append(cross.Rows, atTrim.Rows...)
		return err
	}); err != nil {
		return nil, err
	}
	headings := []string{"Trim by stern (m)", "Displacement (t)"}
	for _, heel := range cross.Heel {
		headings = append(headings, "KN "+words.Fixed(heel, -1)+"° (m)")
	}
	s := newSheet(curves.Density, headings...)
	for _, row := range cross.Rows {
		s.figures(row.TrimByStern, row.Displacement)
		for i, kn := range row.KN {
			s.figures(kn + cross.PoleHeight*math.Sin(geometry.Radians(cross.Heel[i])))
		}
		s.endRow()
	}
	return s.text, nil
}

// thinned are the rows at which she is heeled.
func thinned(rows []hydrostatics.Row) (chosen []hydrostatics.Row) {
	for i, row := range rows {
		if i%rowsToACrossCurve == 0 || i == len(rows)-1 {
			chosen = append(chosen, row)
		}
	}
	return chosen
}
