// Package guidance works out the tables and curves of a stability report that
// hold for any loading: parts 5 to 9 of appendix 2 of the 1960 code.
package guidance

import (
	"cmp"
	"context"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/engine/studies/limits"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Study is for the upright ship on an even keel.
type Study struct {
	Density float64 // of the water
	// Columns are the few waterlines at which the tables are given, from light to loaded.
	Columns []hydrostatics.Row

	Immersion []Immersion
	// NoFlooding says why there are no flooding angles.
	NoFlooding  words.Message
	FreeSurface []SlackTank
	Limits      limits.Curves
	// CriticalGM is that at each column.
	CriticalGM []model.Figure
	Ballast    []BallastTank
	// BallastGM is the GM, at each column, to which the gains by ballast apply.
	BallastGM []float64
	Scale     []DraughtScale
	// Windage is her own side item by item, and Wind its whole at each column. Both are empty without windage.
	Windage model.WindageItems
	Wind    []Wind

	Hydrostatics []hydrostatics.Row
	CrossCurves  model.CrossCurves
	// TPCFitted says that her booklet gives no TPC, so it is found from the displacements.
	TPCFitted bool
}

// Immersion is the heel at which things go under at one displacement, on the worse side.
type Immersion struct {
	Displacement, Draught float64
	Flooding, DeckEdge    model.Figure
	Opening               string
	// Door is where a superstructure floods, and stops counting under the 1960 code.
	Door model.Figure
}

// Of studies a ship by the method, rule sets and deck cargo of one loading. The only error is the context's.
func Of(ctx context.Context, a *stability.Analysis) (*Study, error) {
	const tableRows, fineRows, columns, immersions = 22, 200, 5, 13
	curves := hydrostatics.Of(a.Ship, a.Ship.Method(a.Condition))
	s := &Study{Density: curves.Density, TPCFitted: curves.FitsTPC()}
	fine, err := curves.Table(ctx, 0, fineRows)
	if err == nil {
		s.Hydrostatics, err = curves.Table(ctx, 0, tableRows)
	}
	if err == nil {
		s.CrossCurves, err = curves.CrossCurves(ctx, s.Hydrostatics)
	}
	if err == nil {
		s.Limits, err = limits.LimitCurves(ctx, a, limits.Upright)
	}
	if err != nil {
		return nil, err
	}
	w := newWaterlines(curves, fine)
	s.Columns = w.inService(columns)
	for _, row := range w.inService(immersions) {
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		s.addImmersion(a, row)
	}
	for _, row := range s.Columns {
		critical := s.criticalGM(row.Displacement)
		s.CriticalGM = append(s.CriticalGM, critical)
		s.BallastGM = append(s.BallastGM, critical.Or(max(0, a.Result.GM.Value)))
		s.Scale = append(s.Scale, DraughtScale{row, a.Ship.Vessel.Particulars.Lpp})
	}
	s.addWind(a)
	for _, space := range a.Ship.Spaces {
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		s.addTank(space, cmp.Or(space.Density, a.Weights.In(space).Density, model.SeaWater), w)
	}
	return s, nil
}

// level loads her to a waterline, with nothing on deck. The height of G matters only to her trim as she heels.
func (s *Study) level(a *stability.Analysis, row hydrostatics.Row) *weights.Weights {
	g := geometry.Vec{X: row.LCB, Z: min(0.6*a.Ship.Vessel.Particulars.Depth, 0.8*row.KMT)}
	return &weights.Weights{Mass: row.Displacement, Moment: g.Scale(row.Displacement), WaterDensity: s.Density}
}

func (s *Study) addImmersion(a *stability.Analysis, row hydrostatics.Row) {
	f := a.Ship.Float(a.Condition, s.level(a, row))
	if f.GZ == nil || !f.Unreliable.IsZero() {
		return
	}
	if s.NoFlooding.IsZero() {
		s.NoFlooding = f.Flooding.Missing
	}
	flooding, door := f.Flooding.Least(), model.Figure{}
	if v := a.Ship.Vessel; len(v.SuperstructureDoors)+len(v.SuperstructureCurves) > 0 {
		if ship := a.Refloated(s.level(a, row)); ship != nil {
			door = model.Known(ship.DoorAngle())
		}
	}
	s.Immersion = append(s.Immersion, Immersion{
		row.Displacement, row.Draught, model.Known(flooding.Heel), model.Known(f.DeckEdge.Least().Heel), flooding.Name,
		door,
	})
}

// criticalGM reads the governing curve, which says nothing beyond its ends or next to a gap.
func (s *Study) criticalGM(displacement float64) model.Figure {
	const slack = 0.05 // of a step, for the rounding of a column
	points := s.Limits.Governing
	if len(points) < 2 {
		return model.Figure{}
	}
	i, j, t := numeric.Locate(len(points), func(k int) float64 { return points[k].Displacement }, displacement)
	if t < -slack || t > 1+slack || !points[i].Found || !points[j].Found {
		return model.Figure{}
	}
	return model.Known(numeric.Between(points[i].GM, points[j].GM, t))
}
