package survey

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// How far out the roll factor may be, as a share of it. GM goes as its square.
const codeFactorAccuracy, ownFactorAccuracy = 0.10, 0.05

// Roll is GM as her period of roll gives it: T = f·B/√GM.
type Roll struct {
	Period float64 `json:"period"`
	Factor float64 `json:"factor"`
	GM     float64 `json:"gm"`
	GMLow  float64 `json:"gmLow"`
	GMHigh float64 `json:"gmHigh"`
	// CalculatedGM is the loading's, and ExpectedPeriod what that would give.
	CalculatedGM   float64      `json:"calculatedGm"`
	ExpectedPeriod model.Figure `json:"expectedPeriod,omitzero"`

	Working []Line `json:"-"`
}

func (r *Report) timeRoll(a *stability.Analysis, s model.Survey) {
	f, ship := a.Floating, a.Ship.Vessel.Particulars
	if f.GZ == nil || f.Upright.DraughtMid <= 0 {
		r.warn(model.Doubt, "survey-not-afloat")
		return
	}
	rolls := numeric.Or(s.Rolls, 1)
	roll := &Roll{Period: *s.RollTime / rolls, CalculatedGM: f.GM}
	roll.Working = []Line{
		{words.M("survey.period"), words.M("%.1f / %g", *s.RollTime, rolls), words.Fixed(roll.Period, 2) + " s"},
	}

	length, accuracy := a.Wind.WaterlineLength, codeFactorAccuracy
	if !(length > 0) {
		length = ship.Lpp
	}
	roll.Factor = 2 * (0.373 + 0.023*ship.Breadth/f.Upright.DraughtMid - 0.043*length/100) // IS Code A 2.3.4
	source := words.M("2 × (0.373 + 0.023 × %.2f / %.3f − 0.043 × %.1f / 100)",
		ship.Breadth, f.Upright.DraughtMid, length)
	if s.RollFactor != nil {
		roll.Factor, accuracy, source = *s.RollFactor, ownFactorAccuracy, words.M("survey.own-factor")
	}
	gm := func(factor float64) float64 {
		root := factor * ship.Breadth / roll.Period
		return root * root
	}
	roll.GM, roll.GMLow, roll.GMHigh = gm(roll.Factor), gm(roll.Factor*(1-accuracy)), gm(roll.Factor*(1+accuracy))
	roll.ExpectedPeriod = model.Known(roll.Factor * ship.Breadth / math.Sqrt(f.GM))
	roll.Working = append(roll.Working,
		Line{words.M("survey.factor"), source, words.Fixed(roll.Factor, 3)},
		Line{
			words.M("survey.roll-gm"), words.M("(%.3f × %.2f / %.2f)²", roll.Factor, ship.Breadth, roll.Period),
			words.Fixed(roll.GM, 2) + " m",
		},
	)
	r.Roll = roll
	r.judgeRoll(a)
}

func (r *Report) judgeRoll(a *stability.Analysis) {
	const leastTrusted = 0.2 // m of GM, below which the period says little
	roll := r.Roll
	rise := roll.CalculatedGM - roll.GM
	switch {
	case roll.CalculatedGM > roll.GMHigh:
		r.warn(model.Doubt, "roll-tender", roll.GM, roll.CalculatedGM, rise)
	case roll.CalculatedGM < roll.GMLow:
		r.warn(model.Caution, "roll-stiff", roll.GM, roll.CalculatedGM)
	}
	unmet := func(c model.Criterion) bool { return c.Status != model.Pass }
	if rise > 0 && !slices.ContainsFunc(a.Result.Criteria, unmet) {
		w := a.Weights.Shifted(geometry.Vec{Z: rise})
		if slices.ContainsFunc(a.Rejudged(w).Result.Criteria, unmet) {
			r.warn(model.Caution, "roll-would-fail", roll.GM)
		}
	}
	if roll.GM < leastTrusted {
		r.warn(model.Caution, "roll-unreliable")
	}
}
