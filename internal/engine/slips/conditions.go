package slips

import (
	"context"
	"fmt"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/ruler"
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
		{"displacement", words.M("slip.name.displacement"), "t", 1, &e.Displacement, model.Known(r.Displacement), Mass},
		{"lcg", words.M("slip.name.lcg"), "m", 3, &e.LCG, r.LCG, Lengthwise},
		{"kg", words.M("slip.name.kg"), "m", 3, &e.KG, r.KG, Height},
		{"draughtAft", words.M("slip.name.draught-aft"), "m", 3, &e.DraughtAft, r.DraughtAft, Height},
		{"draughtMid", words.M("slip.name.draught-mid"), "m", 3, &e.DraughtMid, r.DraughtMid, Height},
		{"draughtFwd", words.M("slip.name.draught-fwd"), "m", 3, &e.DraughtFwd, r.DraughtFwd, Height},
		{"heel", words.M("slip.name.heel"), "°", 1, &e.Heel, r.Heel, RestingAngle},
		{"kmt", words.M("slip.name.kmt"), "m", 3, &e.KMT, r.KMT, Height},
		{"gmSolid", words.M("slip.name.gm-solid"), "m", 3, &e.GMSolid, r.GMSolid, Height},
		// 2% of a correction of a few centimetres is less than booklets print, so it has their rounding too.
		{"freeSurfaceCorrection", words.M("slip.name.free-surface-correction"), "m", 3, &e.FreeSurfaceCorrection,
			r.FreeSurfaceCorrection, Tolerance{Mass.Share, 0.005}},
		{"gm", words.M("slip.name.gm"), "m", 3, &e.GM, r.GM, Height},
		{"floodingAngle", words.M("slip.name.flooding-angle"), "°", 1, &e.FloodingAngle, r.FloodingAngle, FloodingAngle},
		{"deckEdgeAngle", words.M("slip.name.deck-edge-angle"), "°", 1, &e.DeckEdgeAngle, r.DeckEdgeAngle, FloodingAngle},
		{"areaTo30", words.M("slip.name.area-to-30"), "m·rad", 4, &e.AreaTo30, r.AreaTo30, Area},
		{"areaTo40", words.M("slip.name.area-to-40"), "m·rad", 4, &e.AreaTo40, r.AreaTo40, Area},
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
	Ruler     ruler.Ruler   `json:"-"` // that writes it, if it is a position
	towards   float64       // the side of a lever: 1 for starboard, −1 for port
}

// IsPosition reports a comparison of two places along the ship.
func (c Comparison) IsPosition() bool { return c.Name == "lcg" }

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
func (c *Checker) Rerun(ctx context.Context) (trials []Trial) {
	for _, test := range c.Vessel.TestConditions {
		if pace.Yield(ctx) == nil {
			trials = append(trials, c.rerun(test))
		}
	}
	return trials
}

func (c *Checker) rerun(test model.TestCondition) Trial {
	trial := Trial{Name: test.Condition.Name}
	result, curve, err := c.Calculate(test.Condition)
	if err != nil {
		trial.Problem = words.M("%s", err)
		return trial
	}
	answers := Answers(&test.Expected, result)
	sides := map[**float64]float64{}
	for _, lever := range test.Expected.GZ {
		answer := Answer{"gz", words.M("slip.name.gz-at", words.Fixed(lever.Heel, -1)), "m", 3, new(&lever.GZ),
			model.Figure{}, Lever}
		if curve != nil && curve[0].Heel <= lever.Heel && lever.Heel <= curve.End() {
			answer.Ours = model.Known(curve.At(lever.Heel))
		}
		answers, sides[answer.Booklet] = append(answers, answer), math.Copysign(1, lever.Heel)
	}
	trial.Reproduces = true
	for _, a := range answers {
		if *a.Booklet == nil {
			continue
		}
		k := Comparison{a.Name, a.Label, a.Unit, a.Decimals, **a.Booklet, a.Ours, a.tolerance.Wider(**a.Booklet), false,
			ruler.Of(c.Vessel), sides[a.Booklet]}
		k.Within = math.Abs(k.Difference().Or(math.Inf(1))) <= k.Tolerance
		trial.Comparisons, trial.Reproduces = append(trial.Comparisons, k), trial.Reproduces && k.Within
	}
	if len(trial.Comparisons) == 0 {
		trial.Reproduces, trial.Problem = false, words.M("slip.no-answers")
	}
	return trial
}

// flatters reports an answer that is beyond its tolerance, and not on the safe side of the booklet's.
func (c Comparison) flatters() bool {
	if c.Within || !c.Ours.Known {
		return false
	}
	switch c.Name {
	case "kg", "freeSurfaceCorrection":
		return c.Ours.Value < c.Booklet
	case "kmt", "gmSolid", "gm", "floodingAngle", "deckEdgeAngle", "areaTo30", "areaTo40":
		return c.Ours.Value > c.Booklet
	case "gz":
		return c.Ours.Value*c.towards > c.Booklet*c.towards
	}
	return true
}

// testCondition is a finding where her data makes her look better than her booklet does.
func (c *Checker) testCondition(i int) []Finding {
	test := c.Vessel.TestConditions[i]
	answers := slices.DeleteFunc(c.rerun(test).Comparisons, func(k Comparison) bool { return !k.flatters() })
	if len(answers) == 0 {
		return nil
	}
	// The mark lapses when an answer moves by about its tolerance.
	var figures []float64
	for _, k := range answers {
		figures = append(figures, k.Booklet, math.Round(k.Difference().Value/k.Tolerance))
	}
	k, q := answers[0], quantity{unit: answers[0].Unit}
	var ours, hers any = q.text(k.Ours.Value, 4), q.text(k.Booklet, 5)
	if k.IsPosition() {
		ours, hers = ruler.At(k.Ours.Value, 2), ruler.At(k.Booklet, 2)
	}
	return []Finding{{
		Where: words.M("slip.name.test-condition", test.Condition.Name), Path: fmt.Sprintf("testConditions[%d]", i),
		Cause: words.M("slip.test-disagrees", k.Label, ours, hers), Row: -1,
		figures: figures,
	}}
}

// nearestTest is the test condition that is most like a loading, by the same method, or −1.
func (c *Checker) nearestTest(l *Loading) int {
	nearest, least := -1, math.Inf(1)
	for i, test := range c.Vessel.TestConditions {
		byHull := c.Tables == nil || test.Condition.Method == model.DirectMethod || len(test.Condition.Damage) > 0
		distance := 1.0
		if e := test.Expected; e.Displacement != nil {
			distance = math.Abs(*e.Displacement/l.Weights.Mass - 1)
		} else if e.DraughtMid != nil {
			distance = math.Abs(*e.DraughtMid-draughtOf(l)) / c.size.SummerDraught
		}
		if byHull == l.usesHull() && distance < least {
			nearest, least = i, distance
		}
	}
	return nearest
}
