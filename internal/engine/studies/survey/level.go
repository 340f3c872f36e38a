package survey

import (
	"math"

	"plimsoll/internal/engine/buoyancy/booklet"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
)

// level is the hydrostatic table that a survey is worked from: the booklet's
// sheet nearest to an even keel, or the hull cut on an even keel.
type level struct {
	density, trimByStern float64
	shallowest, deepest  float64
	at                   func(draught float64) row
}

type row struct{ displacement, tpc, lcf, mtc float64 }

func levelOf(ship *stability.Ship, method model.Method) level {
	if method == model.DirectMethod {
		return hullLevel(ship)
	}
	return bookletLevel(ship.Vessel.Booklet)
}

func hullLevel(ship *stability.Ship) level {
	const film = 0.01
	body, lpp := ship.Hull.Body(), ship.Vessel.Particulars.Lpp
	return level{
		density: model.SeaWater, shallowest: max(0, body.Bounds().Min.Z) + film,
		deepest: min(body.Bounds().Max.Z, ship.Vessel.Particulars.Depth) - film,
		at: func(draught float64) row {
			water := geometry.Plane{Frame: geometry.EvenKeel, Level: draught}
			cut := body.Cut(water)
			return row{
				displacement: model.SeaWater * cut.Volume, tpc: model.SeaWater * cut.Area / 100,
				lcf: cut.FaceCentre(water).X, mtc: model.SeaWater * cut.Inertia().Longitudinal / (100 * lpp),
			}
		},
	}
}

func bookletLevel(b *model.Booklet) level {
	l := level{density: b.Density, trimByStern: math.Inf(1)}
	for _, r := range b.Hydrostatics {
		if math.Abs(r.TrimByStern) < math.Abs(l.trimByStern) {
			l.trimByStern = r.TrimByStern
		}
	}
	table := booklet.NewTable(b.Hydrostatics, func(r model.HydrostaticRow) (float64, float64, []float64) {
		return r.TrimByStern, r.Draught, []float64{r.Displacement, r.TPC, r.LCF, r.MTC}
	})
	l.shallowest, l.deepest, _ = table.Covers(l.trimByStern, 0)
	l.at = func(draught float64) row {
		values, rows := table.At(l.trimByStern, draught), table.Shares(l.trimByStern, draught)
		found := row{values[0], values[1], values[2], values[3]}
		if low, high := rows[0], rows[1]; low.Values[1] == 0 || high.Values[1] == 0 {
			found.tpc = (high.Values[0] - low.Values[0]) / (100 * (high.Key - low.Key))
		}
		return found
	}
	return l
}

func (l level) nearest(draught float64) float64 {
	return numeric.Clamp(draught, l.shallowest, l.deepest)
}

// mtcChange is over the metre about a draught, or in proportion where the table ends within it.
func (l level) mtcChange(draught float64) float64 {
	low, high := l.nearest(draught-0.5), l.nearest(draught+0.5)
	return (l.at(high).mtc - l.at(low).mtc) / (high - low)
}
