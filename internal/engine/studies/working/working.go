// Package working shows how each figure of a result was reached: a formula
// whose terms have workings of their own, down to table rows or a cut of the hull.
package working

import (
	"strings"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/buoyancy/direct"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Term is a figure with its name. Its id is its name in the result, or one such as "gz@30" or "load@WB1".
type Term struct {
	ID       string
	Name     words.Message
	Value    model.Figure
	Over     bool // the value is only a bound, at the end of her curve
	Unit     string
	Decimals int
}

// Part is a piece of a formula: a term, or else the signs and constants between two.
type Part struct {
	Signs string
	Term  *Term
}

// Step is one figure's working.
type Step struct {
	Term
	Formula []Part
	// Estimate is what the formula gives, where it is only the hand method for a figure that was solved exactly.
	Estimate model.Figure
	Notes    []words.Message
	Table    *Table
	Related  []Term
	// Criterion is set where the figure is one.
	Criterion *model.Criterion
	// Cursor is the heel to mark on the GZ curve, if the figure is read from it.
	Cursor model.Figure

	formula string // with the ids of its terms in braces
	related []string
}

// Table is the rows behind a figure.
type Table struct {
	Caption words.Message
	Columns []Column
	Rows    []Row
	Total   *Row
}

// Column heads a column of figures.
type Column struct {
	Name     words.Message
	Unit     string
	Decimals int
}

// Row is one line. Figure is the id of its own working, if it has one.
type Row struct {
	Label  words.Message
	Figure string
	Cells  []model.Figure
}

// Explain gives a figure's working, and false for an id that names nothing.
func Explain(a *stability.Analysis, id string) (Step, bool) {
	s := newSheet(a)
	step, found := s.step(id)
	for rest := step.formula; rest != ""; {
		signs, after, hasTerm := strings.Cut(rest, "{")
		if signs = strings.TrimSpace(signs); signs != "" {
			step.Formula = append(step.Formula, Part{Signs: signs})
		}
		var name string
		if name, rest, _ = strings.Cut(after, "}"); hasTerm {
			step.Formula = append(step.Formula, Part{Term: new(s.term(name))})
		}
	}
	for _, name := range step.related {
		step.Related = append(step.Related, s.term(name))
	}
	return step, found
}

// Read gives a figure without its working.
func Read(a *stability.Analysis, id string) (Term, bool) {
	step, found := newSheet(a).step(id)
	return step.Term, found
}

// sheet is the loading whose working is shown.
type sheet struct {
	*stability.Analysis
	r     *model.Result
	w     *weights.Weights
	f     *buoyancy.Floating
	lpp   float64
	along ruler.Ruler  // in metres. A step is filled with x, and then restated by it.
	hull  *direct.Hull // nil by the booklet method
}

func newSheet(a *stability.Analysis) sheet {
	return sheet{
		Analysis: a, r: &a.Result, w: a.Weights, f: a.Floating, lpp: a.Ship.Vessel.Particulars.Lpp, hull: a.Hull(),
		along: ruler.Of(a.Ship.Vessel).InMetres(),
	}
}

func (s sheet) term(id string) Term {
	step, _ := s.step(id)
	return step.Term
}

func (s sheet) step(id string) (Step, bool) {
	name, arg, _ := strings.Cut(id, "@")
	form, known := forms[name]
	if !known {
		return s.criterion(id, strings.TrimPrefix(id, "criterion@"))
	}
	step := Step{Term: Term{ID: id, Name: words.M("term." + name), Unit: form.unit, Decimals: form.decimals}}
	if form.needs == curveNeeded && s.f.GZ == nil || form.needs == restNeeded && !s.r.State.Afloat() {
		step.Notes = []words.Message{words.M("how.no-figure", words.M("state."+string(s.r.State)))}
		step.related = []string{"displacement", "kg"}
		return step, true
	}
	found := form.fill(s, &step, name, arg)
	s.restate(&step)
	if !s.f.Unreliable.IsZero() && form.needs != nothingNeeded {
		step.Notes = append(step.Notes, s.f.Unreliable)
	}
	return step, found
}

func (step *Step) is(value float64, formula string) {
	step.Value, step.formula = model.Known(value), formula
}

func (step *Step) note(m words.Message) { step.Notes = append(step.Notes, m) }

func column(name string) Column {
	form := forms[name]
	return Column{words.M("term." + name), form.unit, form.decimals}
}

func columns(names ...string) []Column {
	all := make([]Column, len(names))
	for i, name := range names {
		all[i] = column(name)
	}
	return all
}

func cells(values ...float64) []model.Figure {
	all := make([]model.Figure, len(values))
	for i, value := range values {
		all[i] = model.Known(value)
	}
	return all
}

// named keeps a user's text from being taken for a key.
func named(name string) words.Message { return words.M("%s", name) }
