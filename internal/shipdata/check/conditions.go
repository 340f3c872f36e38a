package check

import (
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// Answer is a figure that a booklet may print for a test condition.
type Answer struct {
	Name      string // as in the result
	Label     words.Message
	Unit      string
	Decimals  int
	Booklet   **float64 // its field in the test condition
	Ours      model.Figure
	tolerance Tolerance
}

// Answers pairs each figure that can be expected with the result's.
func Answers(e *model.Expected, r *model.Result) []Answer {
	return []Answer{
		{"displacement", words.M("Displacement"), "t", 1, &e.Displacement, model.Known(r.Displacement), Mass},
		{"lcg", words.M("LCG"), "m", 3, &e.LCG, r.LCG, Lengthwise},
		{"kg", words.M("KG"), "m", 3, &e.KG, r.KG, Height},
		{"draughtAft", words.M("Draught aft"), "m", 3, &e.DraughtAft, r.DraughtAft, Height},
		{"draughtMid", words.M("Draught amidships"), "m", 3, &e.DraughtMid, r.DraughtMid, Height},
		{"draughtFwd", words.M("Draught forward"), "m", 3, &e.DraughtFwd, r.DraughtFwd, Height},
		{"heel", words.M("Heel"), "°", 1, &e.Heel, r.Heel, RestingAngle},
		{"kmt", words.M("KMT"), "m", 3, &e.KMT, r.KMT, Height},
		{"gmSolid", words.M("GM solid"), "m", 3, &e.GMSolid, r.GMSolid, Height},
		// 2% of a correction of a few centimetres is less than booklets print, so it has their rounding too.
		{"freeSurfaceCorrection", words.M("Free-surface correction"), "m", 3, &e.FreeSurfaceCorrection, r.FreeSurfaceCorrection, Tolerance{Mass.Share, 0.005}},
		{"gm", words.M("GM"), "m", 3, &e.GM, r.GM, Height},
		{"floodingAngle", words.M("Flooding angle"), "°", 1, &e.FloodingAngle, r.FloodingAngle, FloodingAngle},
		{"deckEdgeAngle", words.M("Deck-edge angle"), "°", 1, &e.DeckEdgeAngle, r.DeckEdgeAngle, FloodingAngle},
		{"areaTo30", words.M("Area to 30°"), "m·rad", 4, &e.AreaTo30, r.AreaTo30, Area},
		{"areaTo40", words.M("Area to 40°"), "m·rad", 4, &e.AreaTo40, r.AreaTo40, Area},
	}
}

// Comparison is one of the booklet's answers beside ours.
type Comparison struct {
	Name      string        `json:"name"`
	Label     words.Message `json:"label"`
	Unit      string        `json:"unit"`
	Decimals  int           `json:"-"`
	Booklet   float64       `json:"booklet"`
	Ours      model.Figure  `json:"ours,omitzero"`
	Tolerance float64       `json:"tolerance"`
	Within    bool          `json:"within"`
}

// Difference is ours less the booklet's.
func (c Comparison) Difference() model.Figure { return model.Known(c.Ours.Or(math.NaN()) - c.Booklet) }

// Trial is one test condition, rerun.
type Trial struct {
	Name        string        `json:"name"`
	Reproduces  bool          `json:"reproduces"`
	Problem     words.Message `json:"problem,omitzero"` // why it proves nothing
	Comparisons []Comparison  `json:"comparisons,omitempty"`
}

// Rerun calculates each of her test conditions, and holds it to the wider reading of the tolerances.
func Rerun(ctx context.Context, ship *stability.Ship) (trials []Trial) {
	for _, test := range ship.Vessel.TestConditions {
		if ctx.Err() == nil {
			trials = append(trials, rerun(ship, test))
		}
	}
	return trials
}

// Reproduced reports that no trial disagrees with the booklet.
func Reproduced(trials []Trial) bool {
	return !slices.ContainsFunc(trials, func(t Trial) bool { return !t.Reproduces })
}

func rerun(ship *stability.Ship, test model.TestCondition) Trial {
	trial := Trial{Name: test.Condition.Name}
	analysis, err := ship.Calculate(test.Condition)
	if err != nil {
		trial.Problem = words.M("%s", err)
		return trial
	}
	answers := Answers(&test.Expected, &analysis.Result)
	for _, lever := range test.Expected.GZ {
		answer := Answer{"gz", words.M("GZ at %s°", words.Fixed(lever.Heel, -1)), "m", 3, new(&lever.GZ), model.Figure{}, Lever}
		if curve := analysis.Floating.GZ; curve != nil && curve[0].Heel <= lever.Heel && lever.Heel <= curve.End() {
			answer.Ours = model.Known(curve.At(lever.Heel))
		}
		answers = append(answers, answer)
	}
	trial.Reproduces = true
	for _, a := range answers {
		if *a.Booklet == nil {
			continue
		}
		c := Comparison{a.Name, a.Label, a.Unit, a.Decimals, **a.Booklet, a.Ours, a.tolerance.Wider(**a.Booklet), false}
		c.Within = math.Abs(c.Difference().Or(math.Inf(1))) <= c.Tolerance
		trial.Comparisons, trial.Reproduces = append(trial.Comparisons, c), trial.Reproduces && c.Within
	}
	if len(trial.Comparisons) == 0 {
		trial.Reproduces, trial.Problem = false, words.M("it has none of the booklet's answers to compare with")
	}
	return trial
}
