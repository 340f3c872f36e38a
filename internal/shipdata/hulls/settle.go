package hulls

import (
	"math"
	"slices"

	"plimsoll/internal/engine/validate"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/words"
)

// finding is the answer that a file's own contents give, if any.
type finding struct {
	value string
	why   words.Message
}

// likely is a finding that is only likely, which the user should look at.
func (r *reader) likely(flag, value string, why words.Message) finding {
	r.assumed = append(r.assumed, flag)
	return finding{value, why}
}

// TakesNumber reports whether a question may be answered with a number of metres, besides any choices that it has.
func TakesNumber(q files.Question) bool {
	return len(q.Choices) == 0 || slices.Contains([]string{"unit", "origin", "baseline", "transom"}, q.Flag)
}

// settle takes the user's answer, or else the finding. With neither, the question is the error.
func (r *reader) settle(q files.Question, found finding) (string, error) {
	if answer, valid := r.Answers.To(q); answer != "" {
		if _, isNumber := number(answer); !valid && (!isNumber || !TakesNumber(q)) {
			q.Ask = words.M("%q is not an answer here. %s", answer, q.Ask)
			return "", q
		}
		found = finding{answer, files.AsChosen()}
	}
	if found.value == "" {
		return "", q
	}
	r.Settled = append(r.Settled, files.Settled{
		Question: q, Value: found.value, Why: found.why,
		Assumed: r.Answers[q.Flag] == "" && slices.Contains(r.assumed, q.Flag),
	})
	return found.value, nil
}

func number(text string) (float64, bool) {
	value, ok := numbers.Bare(text)
	return value, ok && math.Abs(value) <= validate.Largest
}
