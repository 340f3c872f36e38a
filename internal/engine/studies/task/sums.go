package task

import (
	"math"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/arithmetic"
	"plimsoll/internal/engine/studies/working"
	"plimsoll/internal/words"
)

// Given is a figure that the student is told. It is either read from the ship, or stated.
type Given struct {
	Symbol string `json:"symbol"`
	Label  Text   `json:"label,omitzero"`
	Figure string `json:"figure,omitempty"`
	// With reads the figure with the controls at these settings, and Intact reads it without her damage.
	With   []float64 `json:"with,omitempty"`
	Intact bool      `json:"intact,omitempty"`
	Value  *float64  `json:"value,omitempty"`
	Unit   string    `json:"unit,omitempty"`
}

// Sum is a question whose answer is a number.
type Sum struct {
	Ask    Text   `json:"ask"`
	Symbol string `json:"symbol"`
	// Working gives the answer from the symbols of the givens and of earlier sums, such as "KM − KG".
	Working  string  `json:"working"`
	Unit     string  `json:"unit,omitempty"`
	Decimals int     `json:"decimals" file:"optional"`
	Within   float64 `json:"within"` // how far from the answer is still right
}

// Sheet is a task's sums, worked. A working can use no figure but those of the sheet, and takes each as it is shown.
type Sheet struct {
	Givens  []working.Term // one for each given
	Answers []Answer       // one for each sum
}

// Answer is a sum that has been worked.
type Answer struct {
	Sum
	Value float64
	// InFigures is the working with each symbol's figure in its place.
	InFigures string
}

// Accepts reports whether a student's number is right.
func (a Answer) Accepts(number float64) bool {
	return numeric.Tidy(math.Abs(number-a.Value)) <= a.Within
}

func newSheet(start *Attempt) (*Sheet, error) {
	sheet, known := &Sheet{}, symbols{}
	for i, given := range start.Task.Givens {
		term, err := given.read(start)
		if err == nil {
			err = known.define(given.Symbol, term.Value.Value, term.Decimals)
		}
		if err != nil {
			return nil, at("givens", i, words.M("%s", err))
		}
		sheet.Givens = append(sheet.Givens, term)
	}
	for i, sum := range start.Task.Sums {
		if !(sum.Within > 0) || sum.Decimals < 0 || sum.Decimals > 6 {
			return nil, at("sums", i, words.M("task.sum-form"))
		}
		value, inFigures, err := known.work(sum.Working)
		if err == nil {
			err = known.define(sum.Symbol, value, sum.Decimals)
		}
		if err != nil {
			return nil, at("sums", i, words.M("%s", err))
		}
		sheet.Answers = append(sheet.Answers, Answer{sum, numeric.Round(value, sum.Decimals), inFigures})
	}
	return sheet, nil
}

func (g Given) read(a *Attempt) (term working.Term, err error) {
	switch {
	case (g.Figure == "") == (g.Value == nil), g.Value != nil && g.Label == Text{}:
		return term, words.M("task.given-form")
	case g.Value != nil:
		term.Value.Value, term.Value.Known, term.Unit, term.Decimals = *g.Value, true, g.Unit, -1
		return term, nil
	case len(g.With) > 0 && len(g.With) != len(a.Settings):
		return term, words.M("task.given-with")
	}
	for control, value := range g.With {
		if a, err = a.Set(control, value); err != nil {
			return term, err
		}
	}
	from := a.Standing
	if g.Intact {
		whole := from.Analysis.Condition
		whole.Damage = nil
		if from.Analysis, err = from.Analysis.Ship.Calculate(whole); err != nil {
			return term, err
		}
	}
	term, found := from.Read(g.Figure)
	switch {
	case !found:
		err = words.M("task.unknown-figure", g.Figure)
	case !term.Value.Known || math.IsInf(term.Value.Value, 0):
		err = words.M("task.no-value", g.Figure)
	}
	return term, err
}

// symbols has each figure as it is written.
type symbols map[string]string

func (s symbols) define(symbol string, value float64, decimals int) error {
	if _, taken := s[symbol]; taken || !arithmetic.IsSymbol(symbol) {
		return words.M("task.bad-symbol", symbol)
	}
	s[symbol] = words.Fixed(value, decimals)
	return nil
}

// work puts the figures in a working, and then does just what that text says.
func (s symbols) work(working string) (value float64, inFigures string, err error) {
	const longest = 400 // which also bounds the depth of brackets
	if len(working) > longest {
		return 0, "", words.M("task.bad-working", "…")
	}
	for _, token := range arithmetic.Tokens(working) {
		if figure, isSymbol := s[token]; isSymbol && figure[0] == '-' {
			token = "(−" + figure[1:] + ")"
		} else if isSymbol {
			token = figure
		}
		inFigures += token
	}
	value, err = arithmetic.Work(inFigures, nil)
	return value, inFigures, err
}
