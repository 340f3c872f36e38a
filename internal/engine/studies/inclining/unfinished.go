package inclining

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// weighUnfinished looks at what is taken off and put on, whose masses and heights are estimates that the test
// cannot check. Appendix 1 §5 of the 1960 code allows little of it, though its own worked test has 4.7%.
func (r *Result) weighUnfinished(t Test) {
	const guess = 0.1 // of the lightship: an error of a tenth in the items is then 1% of her
	items := slices.Concat(slices.DeleteFunc(slices.Clone(t.Remove), isMeasured), t.Add)
	estimated := numeric.Sum(items, func(item Item) float64 { return math.Abs(item.Mass) })
	light, allowed := r.Lightship.Mass, 5.0
	if light <= 1000 {
		allowed = 0.003 * light
	}
	switch {
	case estimated > guess*light:
		r.warn(model.Doubt, "incline-unfinished", estimated, 100*estimated/light, 100*guess)
	case estimated > allowed:
		r.warn(model.Caution, "incline-surplus", estimated, 100*estimated/light, allowed)
	}
}

// isMeasured tells by its name what belongs to the test: the weights, which are weighed, and ballast, which is sounded.
func isMeasured(item Item) bool {
	return words.Contains(item.Name, "test weight", "inclining weight", "ballast", "试验重", "移动重", "压载")
}
