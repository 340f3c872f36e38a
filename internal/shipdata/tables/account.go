package tables

import (
	"slices"
	"strconv"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/words"
)

// account is how a reading went: what was settled and why, what was noticed, and the first fault or question.
// After a fault the steps of a reading go on harmlessly, so that they need not each check for one.
type account struct {
	answers files.Answers

	err     error
	settled []files.Settled
	notes   []words.Message
	slips   []Fault
}

func (a *account) fail(err error) {
	if a.err == nil {
		a.err = err
	}
}

func (a *account) note(note words.Message) {
	const most = 40
	if len(a.notes) > most || slices.ContainsFunc(a.notes, func(m words.Message) bool {
		return m.Error() == note.Error()
	}) {
		return
	}
	if len(a.notes) == most {
		note = words.M("There are more notes than these.")
	}
	a.notes = append(a.notes, note)
}

// finding is what the file gives for a convention. The zero finding is that it gives nothing.
type finding struct {
	value   string
	why     words.Message
	assumed bool
}

func stated(value string) finding { return finding{value, words.M("the file says so"), false} }

func proven(value string, why words.Message) finding { return finding{value, why, false} }

func assumed(value string, why words.Message) finding { return finding{value, why, true} }

// settle gives the user's answer, or else what was found, or else asks.
func (a *account) settle(q files.Question, found finding) string {
	if answer, ok := a.answer(q); ok {
		found = proven(answer, files.AsChosen())
	}
	if found.value == "" {
		a.fail(q)
	} else if a.err == nil && !slices.ContainsFunc(a.settled, func(s files.Settled) bool { return s.Flag == q.Flag }) {
		a.settled = append(a.settled, files.Settled{
			Question: q, Value: found.value, Why: found.why, Assumed: found.assumed,
		})
	}
	return found.value
}

func (a *account) answer(q files.Question) (string, bool) {
	if len(q.Choices) > 0 {
		return a.answers.To(q)
	}
	_, ok := numbers.Exact(a.answers[q.Flag])
	return a.answers[q.Flag], ok
}

// settleNumber is settle for a question whose answer is a figure.
func (a *account) settleNumber(q files.Question, found finding) float64 {
	value, _ := strconv.ParseFloat(a.settle(q, found), 64)
	return value
}

// derive fills the blanks of a series from other columns, where they allow.
func (a *account) derive(s series, from words.Message, value func(row int) float64) {
	derived := false
	for i := range s.values {
		if blank(s.values[i]) {
			s.values[i] = value(i)
			derived = derived || !blank(s.values[i])
		}
	}
	if derived {
		a.note(words.M("%s was worked out from %s.", s.quantity.Label(), from))
	}
}
