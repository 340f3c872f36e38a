package inclining

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/words"
)

// state is the ship as she floated before any weight was moved.
type state struct {
	displacement, kmt float64
	tonnesAMetre      float64 // of draught; NaN if it is not known
	// centre gives LCG and TCG, which the draughts fix only once the height of G is known.
	centre func(kg, gm float64) (model.Figure, float64)
}

func (r *Result) findState(t Test, ship *stability.Ship) (state, error) {
	if t.Draughts != nil {
		return r.surveyState(t, ship)
	}
	if t.Lpp != nil && t.LCG != nil && math.Abs(*t.LCG / *t.Lpp - 0.5) > 0.25 {
		r.warn(model.Caution, "incline-lcg", *t.LCG, *t.Lpp)
	}
	return state{
		displacement: *t.Displacement, kmt: *t.KMT,
		tonnesAMetre: numeric.Or(t.WaterDensity, model.SeaWater) * numeric.Or(t.WaterplaneArea, math.NaN()),
		centre: func(_, _ float64) (model.Figure, float64) {
			return model.Known(numeric.Or(t.LCG, math.NaN())), numeric.Or(t.TCG, 0)
		},
	}, nil
}

func (r *Result) surveyState(t Test, ship *stability.Ship) (state, error) {
	if ship == nil {
		return state{}, validate.At("draughts", words.M("incline.needs-vessel"))
	}
	if t.Vessel != "" && t.Vessel != ship.Vessel.ID {
		return state{}, validate.At("vessel", words.M("incline.other-vessel", t.Vessel, ship.Vessel.ID))
	}
	// A survey is made against a loading. Hers is what the test is to find, so only what concerns the readings is kept.
	empty, err := ship.Calculate(model.Condition{
		Vessel: ship.Vessel.ID, WaterDensity: *t.WaterDensity, Rules: []string{},
	})
	if err != nil {
		return state{}, err
	}
	observed := t.Draughts.Survey()
	observed.DockDensity = t.WaterDensity
	report, err := survey.Check(empty, observed)
	if err != nil {
		return state{}, err
	}
	if r.Survey = report.Draughts; r.Survey == nil {
		return state{}, validate.At("draughts", report.Doubts()[0].Message)
	}
	r.Warnings = append(r.Warnings, slices.DeleteFunc(report.Warnings, func(w model.Warning) bool {
		return !slices.Contains([]string{
			"survey-no-marks", "survey-bent", "survey-twisted", "survey-inclined", "water-density",
		}, w.Code)
	})...)

	d, lpp, curves := r.Survey, ship.Vessel.Particulars.Lpp, hydrostatics.Of(ship, "")
	row, err := curves.At(d.QuarterMean, d.TrimByStern)
	if err != nil {
		return state{}, validate.At("draughts", words.M("%s", err))
	}
	if curves.TrimBeyondTables(d.TrimByStern) > 0.01*lpp {
		r.warn(model.Doubt, "incline-trim", words.Trim(d.TrimByStern))
	}
	if math.Abs(d.Heel) > 0.5 {
		r.warn(model.Caution, "incline-list", words.Heel(d.Heel))
	}
	return state{
		displacement: d.Displacement, kmt: row.KMT, tonnesAMetre: 100 * row.TPC * *t.WaterDensity / curves.Density,
		centre: func(kg, gm float64) (model.Figure, float64) {
			lcg := row.LCB
			if row.KB != 0 { // G is on the true vertical through B
				lcg += (kg - row.KB) * d.TrimByStern / lpp
			}
			return model.Known(lcg), gm*math.Tan(geometry.Radians(d.Heel)) + 0
		},
	}, nil
}
