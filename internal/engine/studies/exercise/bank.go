package exercise

import (
	_ "embed"
	"encoding/json"
	"math"
	"slices"
	"strings"
	"sync"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/arithmetic"
	"plimsoll/internal/engine/studies/problem"
	"plimsoll/internal/words"
)

//go:embed bank.json
var bankFile []byte

// bundled is one exercise of the bank. Its title, text, name and note are in the catalogues under its id, and take
// its figures in order and then the answer. Old results are marked again, so its Figures may never change:
// add another exercise at the end of its subject instead.
type bundled struct {
	ID, Subject string
	// Figures each read "NAME LOW HIGH STEP", or "_NAME FORMULA STEP" for one that is worked out and not given.
	// A question that runs backwards asks for such a figure, since searching for it would make marking a class slow.
	Figures []string
	// Problem has a text "=FORMULA" in place of each figure that varies.
	Problem json.RawMessage
	// Ask is one of a solution's figures; or a formula of them, which then has a Unit and a name of its own.
	Ask, Unit string
	Tolerance float64
	Also      []string // the answers by other methods. Here and in Slips, A is the answer.
	Slips     []string // each reads "MISTAKE FORMULA"
	Note      string   // "before" or "after", if the working needs a line of its own there
	Lines     string   // the symbols of the lines to show, if the whole working has much that is beside the point
}

var bank = sync.OnceValue(func() (all []bundled) {
	_ = json.Unmarshal(bankFile, &all) // it is compiled in, and tested
	return all
})

func find(id string) *bundled {
	if i := slices.IndexFunc(bank(), func(e bundled) bool { return e.ID == id }); i >= 0 {
		return &bank()[i]
	}
	return nil
}

// Subjects are in the order of the course.
func Subjects() (ids []string) {
	for _, e := range bank() {
		ids = append(ids, e.Subject)
	}
	return slices.Compact(ids)
}

// SubjectTitle names a subject.
func SubjectTitle(id string) words.Message { return words.M("exercise.subject." + id) }

// Question is an exercise with one student's figures.
type Question struct {
	Target
	Text     []words.Message // its paragraphs, which hold every figure that is needed
	Problem  problem.Problem
	Solution *problem.Solution
	// Before and After go round the solution's working.
	Before, After words.Message
}

// figures are the values that a formula may name.
type figures map[string]float64

// value works out a formula of the bank, which has no spaces. One with a fault gives NaN, which the bank's tests find.
func (f figures) value(formula string) float64 {
	value, err := arithmetic.Work(formula, f)
	if err != nil {
		return math.NaN()
	}
	return value
}

func (e *bundled) draw(roll func(most int) int) (*Question, error) {
	known, shown := figures{}, []any{}
	for _, line := range e.Figures {
		part := strings.Fields(line)
		low, step := known.value(part[1]), part[len(part)-1]
		value := pick(roll, low, known.value(part[len(part)-2]), known.value(step))
		_, decimals, _ := strings.Cut(step, ".")
		known[strings.TrimPrefix(part[0], "_")], shown = value, append(shown, words.Fixed(value, len(decimals)))
	}
	parts := strings.Split(string(e.Problem), `"=`)
	for i, part := range parts[1:] {
		formula, rest, _ := strings.Cut(part, `"`)
		parts[i+1] = words.Fixed(numeric.Tidy(known.value(formula)), -1) + rest
	}
	q := &Question{}
	err := json.Unmarshal([]byte(strings.Join(parts, "")), &q.Problem)
	if err == nil {
		q.Solution, err = problem.Solve(q.Problem)
	}
	if err != nil {
		return nil, err
	}
	key := "exercise." + e.ID
	q.Target = Target{Name: words.M(key + ".name"), Unit: e.Unit}
	for _, line := range answers(q.Solution) {
		if known[line.Key] = line.Value; line.Key == e.Ask && e.Unit == "" {
			q.Target = targetOf(line, q.Solution)
		}
	}
	known["A"] = known.value(e.Ask)
	q.Tolerance, q.Right = e.Tolerance, []float64{known["A"]}
	for _, formula := range e.Also {
		q.Right = append(q.Right, known.value(formula))
	}
	for _, slip := range e.Slips {
		name, formula, _ := strings.Cut(slip, " ")
		q.mistakes = append(q.mistakes, mistake{name, known.value(formula)})
	}
	e.shorten(q.Solution)
	if slices.ContainsFunc(e.Figures, func(line string) bool { return strings.HasPrefix(line, "_"+e.Ask+" ") }) {
		withhold(q.Solution, known["A"])
	}
	shown = append(shown, words.Fixed(known["A"], q.Decimals()))
	q.Text = []words.Message{words.M(key+".text", shown...)}
	switch note := words.M(key+".note", shown...); e.Note {
	case "before":
		q.Before = note
	case "after":
		q.After = note
	}
	return q, nil
}

// withhold keeps the answer to a question that runs backwards out of what its steps say is given.
func withhold(s *problem.Solution, answer float64) {
	for i := 1; i < len(s.Stages); i++ {
		s.Stages[i].Given = slices.DeleteFunc(s.Stages[i].Given, func(line problem.Line) bool {
			return line.Value == numeric.Tidy(answer)
		})
	}
}

func (e *bundled) shorten(s *problem.Solution) {
	if e.Lines == "" {
		return
	}
	idle := func(line problem.Line) bool { return !slices.Contains(strings.Fields(e.Lines), line.Symbol) }
	for i, stage := range s.Stages {
		s.Stages[i].Lines, s.Stages[i].Notes = slices.DeleteFunc(stage.Lines, idle), nil
	}
	if s.Simpson != nil {
		s.Simpson.Lines = slices.DeleteFunc(s.Simpson.Lines, idle)
	}
}
