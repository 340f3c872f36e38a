package advice

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
)

// What a proposal may be out by, when it is recalculated.
const (
	uprightWithin = 0.05  // degrees
	trimWithin    = 0.005 // m
	// stillCentred is how far G may go towards a lolling ship's high side, in metres: no more than rounding.
	stillCentred = 2e-4
)

// safeGM is what lowering G aims for, and bareGM is the least that is called positive.
const safeGM, bareGM = 0.15, 0.02

// passingList is a little inside the list that a ship can pass with.
const passingList = model.GreatestList - 0.2

// lowerG is never asked for. It is what a lolling ship gets where her goal is out of reach.
const lowerG model.Goal = "lower-g"

// aim is all that a proposal must achieve and respect.
type aim struct {
	start *stability.Analysis
	goal  model.Goal
	trim  float64
	// heel is the most that she may be left with: what she has now, unless she is to come upright.
	heel    float64
	leastGM float64
	// lowSide is zero unless she has lost her initial stability.
	lowSide model.Side
	// stepwise says that each step is kept off her high side as it is taken, and so the whole need not be.
	stepwise bool
}

func newAim(start *stability.Analysis, goal model.Goal, trim float64) *aim {
	const heelAfterRescue = 5 // for a ship that has no heel to keep within
	f := start.Floating
	aim := &aim{start: start, goal: goal, trim: trim, heel: heelAfterRescue, leastGM: bareGM}
	if goal == model.BringUpright {
		aim.heel = 0
	} else if f.State.Afloat() {
		aim.heel = math.Abs(f.Rest.Heel)
	}
	if goal == model.MakePass && !start.HasListLimit() {
		aim.heel = min(aim.heel, passingList)
	}
	if f.GZ != nil && f.GM < 0 {
		aim.leastGM, aim.lowSide = safeGM, model.Side(math.Copysign(1, start.OffCentre()))
		if f.State == model.Lolling {
			aim.lowSide = model.Side(math.Copysign(1, f.Rest.Heel))
		}
	}
	return aim
}

// reserve is the margin that a proposal aims for. A limit such as the load line is worked close to.
func reserve(c model.Criterion) float64 {
	if c.RuleSet == model.Limits {
		return 0.0005
	}
	return 0.01
}

// duty is what a proposal must do for a criterion.
type duty int

const (
	nothing  duty = iota
	noWorse       // it fails, and is not what was asked about
	keepMet       // it passes
	makeGood      // it must come to pass
)

// dutyTo gives the duty to a criterion, and its margin at the start.
func (aim *aim) dutyTo(c model.Criterion) (duty, float64) {
	was, _ := model.FindCriterion(aim.start.Result.Criteria, c.ID)
	switch {
	case was.Status == model.Pass:
		return keepMet, was.SureMargin().Or(math.Inf(1))
	case aim.goal == model.MakePass:
		return makeGood, 0
	// A lolling ship's curve is judged from her angle of loll, so its margins are no yardstick.
	case !was.Margin.Known, aim.lowSide != 0 && c.RuleSet != model.Limits && !isStrength(c):
		return nothing, 0
	}
	return noWorse, was.SureMargin().Value
}

// honours reports whether a criterion of a changed loading is as it should be.
func (aim *aim) honours(c model.Criterion) bool {
	switch duty, margin := aim.dutyTo(c); {
	case c.Status == model.Pass, duty == nothing:
		return true
	case duty == noWorse:
		return c.Margin.Known && c.SureMargin().Value >= margin-reserve(c)/5
	}
	return false
}

// reached reports whether the goal itself is met, whatever the cost.
func (aim *aim) reached(a *stability.Analysis) bool {
	r := &a.Result
	switch aim.goal {
	case model.BringUpright:
		return r.State == model.Upright
	case model.ReachTrim:
		return r.State.Afloat() && r.State != model.Lolling && math.Abs(r.TrimByStern.Value-aim.trim) <= trimWithin
	case lowerG:
		return r.State.Afloat() && r.GM.Value >= aim.leastGM
	}
	return r.Status == model.Pass
}

// met is the test that every proposal passes, on the engine's own result.
func (aim *aim) met(a *stability.Analysis) bool {
	start, f := aim.start, a.Floating
	switch {
	case !aim.reached(a), !f.Unreliable.IsZero(), !f.State.Afloat():
		return false
	case start.Result.Status == model.Pass && a.Result.Status != model.Pass:
		return false
	case math.Abs(f.Rest.Heel) >= aim.heel+uprightWithin:
		return false
	case aim.lowSide != 0 && !aim.stepwise &&
		float64(aim.lowSide)*(a.Weights.Moment.Y-start.Weights.Moment.Y) < -stillCentred*a.Weights.Mass:
		return false
	}
	for _, warning := range a.Result.Warnings {
		// A ship that failed may be left with a question that her failure had made needless.
		doubt := warning.Severity == model.Doubt &&
			(start.Result.Status != model.Fail || warning.Area == model.DataArea)
		grave := warning.Severity == model.Danger || doubt
		if grave && !slices.ContainsFunc(start.Result.Warnings, func(w model.Warning) bool {
			return w.Code == warning.Code
		}) {
			return false
		}
	}
	return !slices.ContainsFunc(a.Result.Criteria, func(c model.Criterion) bool { return !aim.honours(c) })
}
