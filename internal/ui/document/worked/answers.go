package worked

import (
	"math"
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/problem"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// Answer is a figure in words, as "0.800 m by the stern".
type Answer struct{ Key, Name, Text string }

// sides are the words for the two signs of a figure that has a direction.
var sides = map[string]string{
	"heel": "side", "wallSidedHeel": "side", "turnHeel": "side", "trimByStern": "end", "changeOfTrim": "end",
}

// withInches also gives in feet and inches what is read from her marks.
func withInches(q problem.Quantity, value float64, units problem.Units) string {
	text, tenths := q.Format(value, units), math.Round(math.Abs(value)*120)
	onMarks := strings.HasPrefix(q.Key, "draught") ||
		slices.Contains(strings.Fields("trimByStern changeOfTrim sinkage freshWaterAllowance freeboard"), q.Key)
	if units != problem.Feet || !onMarks || tenths == 0 {
		return text
	}
	marks := words.Fixed(math.Mod(tenths, 120)/10, -1) + "″"
	if tenths >= 120 {
		marks = words.Fixed(math.Floor(tenths/120), 0) + "′\u00a0" + marks
	}
	if value < 0 {
		marks = "−" + marks
	}
	return text + " (" + marks + ")"
}

func answer(l words.Language, q problem.Quantity, value float64, units problem.Units) Answer {
	a := Answer{q.Key, l.Say(q.Name(units)), withInches(q, value, units)}
	if kind, directed := sides[q.Key]; directed {
		a.Name = l.T("problem.plain." + q.Key)
		if size := withInches(q, math.Abs(value), units); size == q.Format(0, units) {
			a.Text = size
		} else if value > 0 {
			a.Text = l.T("problem."+kind+".positive", size)
		} else {
			a.Text = l.T("problem."+kind+".negative", size)
		}
	}
	return a
}

// Answers are the final ship's figures: those that a question usually asks for, and the rest.
func Answers(l words.Language, s *problem.Solution) (chief, rest []Answer) {
	usual := strings.Fields(`displacement groundReaction kg kmt gm gmByMetacentre lollAngle rightingLever rightingMoment
		draughtAft draughtFwd rollPeriod`)
	unlessZero := strings.Fields("freeSurfaceCorrection heel trimByStern sinkage")
	if !s.Figure("draughtAft").Known {
		usual = append(usual, "draught")
	}
	if slices.ContainsFunc(s.Stages, func(stage problem.Stage) bool { return stage.Kind == "water" }) {
		usual = append(usual, "freshWaterAllowance")
	}
	for _, q := range problem.Answers() {
		switch value, known := s.Figures[q.Key]; {
		case !known:
		case slices.Contains(usual, q.Key), slices.Contains(unlessZero, q.Key) && value != 0:
			chief = append(chief, answer(l, q, value, s.Units))
		default:
			rest = append(rest, answer(l, q, value, s.Units))
		}
	}
	return chief, rest
}

// AnswersOf words the answers of Simpson's rules.
func AnswersOf(l words.Language, lines []problem.Line, units problem.Units) (answers []Answer) {
	for _, line := range lines {
		answers = append(answers, answer(l, *line.Quantity, line.Value, units))
	}
	return answers
}

// Facts sets answers in a list.
func Facts(answers []Answer) (facts paper.Facts) {
	for _, a := range answers {
		facts.Add(a.Name, a.Text)
	}
	return facts
}

// Found is the sentence that answers a problem which is worked backwards, or "".
func Found(l words.Language, s *problem.Solution) string {
	if s.Found == nil {
		return ""
	}
	f := s.Found
	return l.T("problem.found", f.Name, withInches(*f.Quantity, f.Value, s.Units), f.Aim.Equation(s.Units))
}

// Exact sets the answers from her true shape beside those of the formulas. It is nothing for an upright, level ship.
func Exact(l words.Language, s *problem.Solution) g.Node {
	if s.Exact["heel"] == 0 && s.Exact["trimByStern"] == 0 && s.Exact["rightingLever"] == 0 {
		return nil
	}
	t := &widgets.Table{
		Name: l.T("problem.exact-title"), Head: widgets.Columns("", l.T("problem.textbook"), l.T("problem.exact")),
	}
	for _, q := range problem.Answers() {
		if value, known := s.Exact[q.Key]; known {
			exact, textbook := answer(l, q, value, s.Units), widgets.Missing
			if value, known := s.Figures[q.Key]; known {
				textbook = answer(l, q, value, s.Units).Text
			}
			t.Add("", exact.Name, textbook, exact.Text)
		}
	}
	return paper.Part(t.Name, t, paper.Remark(l.T("problem.exact-note")))
}

// Missing says which figures would unlock more.
func Missing(l words.Language, s *problem.Solution) g.Node {
	var lines g.Group
	for _, missing := range s.Missing {
		lines = append(lines, paper.Paragraph(l.Say(missing.Message(s.Units))))
	}
	return g.If(lines != nil, paper.Part(l.T("problem.missing"), lines...))
}

// Simpson is the table of products, and the lines that follow from its sums.
func Simpson(l words.Language, in *problem.Integral, units problem.Units) g.Node {
	t := &widgets.Table{Name: l.T("problem.simpson"), Head: widgets.Columns(l.T("problem.simpson.station"),
		l.T("problem.simpson.ordinate"), l.T("problem.simpson.multiplier"), l.T("problem.simpson.lever"))}
	inputs := len(t.Head)
	sums := append([]string{"Σ"}, make([]string, inputs-1)...)
	for _, sum := range in.Sums {
		t.Head = append(t.Head, widgets.Column{Title: l.Say(sum.Name(units)), Unit: sum.Symbol})
		sums = append(sums, words.Fixed(sum.Value, 2))
	}
	for _, row := range in.Rows {
		var cells []string
		for i, value := range row {
			if cells = append(cells, words.Fixed(value, 2)); i < inputs {
				cells[i] = words.Fixed(numeric.Round(value, 4), -1)
			}
		}
		t.Add("", cells...)
	}
	t.Add("total", sums...)
	return stage(l, in.Stage, units, t)
}

// Criteria lists what a GZ table meets, for the terminal.
func Criteria(l words.Language, criteria []model.Criterion) *widgets.Table {
	t := &widgets.Table{Head: widgets.Columns(l.T("Criterion"), l.T("Required"), l.T("Actual"), l.T("Verdict"))}
	for _, c := range criteria {
		t.AddNoted("", l.Say(c.Reason), l.Say(c.Name), widgets.Required(c), l.Say(c.Reading()), paper.Status(l, c.Status))
	}
	return t
}
