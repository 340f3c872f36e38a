// Package worked sets out the solution of a problem as a document, for the screen and for the terminal.
package worked

import (
	"io"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/problem"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// Working is every stage of a solution: what is given, the table of moments, the lines, and what they assume.
func Working(l words.Language, s *problem.Solution) g.Node {
	return g.Map(s.Stages, func(each problem.Stage) g.Node { return Stage(l, each, s.Units) })
}

// Stage is the working of one step.
func Stage(l words.Language, s problem.Stage, units problem.Units) g.Node {
	if s.Moments != nil {
		return stage(l, s, units, moments(l, s.Moments, units))
	}
	return g.If(len(s.Given) > 0 || s.Lines != nil || s.Found != nil, stage(l, s, units, nil))
}

func stage(l words.Language, s problem.Stage, units problem.Units, table g.Node) g.Node {
	var given []words.Message
	for _, line := range s.Given {
		given = append(given, words.M("%s", line.AsGiven(units)))
	}
	return paper.Part(l.Say(s.Title), g.If(given != nil, paper.Paragraph(l.T("problem.given", words.List(given...)))),
		found(l, s.Found, units), table, g.If(s.Lines != nil, Lines{l, units, s.Lines}),
		g.Map(s.Notes, func(note words.Message) g.Node { return paper.Remark(l.Say(note)) }))
}

// found keeps a figure that was worked backwards to apart from those that are given.
func found(l words.Language, line *problem.Line, units problem.Units) g.Node {
	if line == nil {
		return nil
	}
	if line.Formula == "" {
		return paper.Paragraph(l.T("problem.found.by-trial", line.Equation(units)))
	}
	return g.Group{
		paper.Paragraph(l.T("problem.found.rearranged")), Lines{l, units, []problem.Line{*line}},
		g.If(strings.Contains(line.Formula, "₁"), paper.Remark(l.T("problem.found.final"))),
		paper.Paragraph(l.T("problem.found.proof")),
	}
}

// Lines is a node: lines of working, each under the name of what it finds.
type Lines struct {
	Language words.Language
	Units    problem.Units
	Lines    []problem.Line
}

// Render writes the lines as HTML. A line that is too long breaks before an equals sign.
func (w Lines) Render(out io.Writer) error {
	return h.Dl(h.Class("worked-lines"), g.Map(w.Lines, func(line problem.Line) g.Node {
		equals := func(text string) g.Node { return g.If(text != "", h.Span(g.Text(" = "+text))) }
		return h.Div(h.Dt(g.Text(w.Language.Say(line.Name(w.Units)))), h.Dd(
			h.Span(g.Text(line.Sign(w.Units)), g.If(line.Formula != "", g.Text(" = "+line.Formula))),
			g.If(line.Figures != line.Formula, equals(line.Figures)),
			h.B(equals(line.Format(line.Value, w.Units)))))
	})).Render(out)
}

// moments leaves out the columns about an axis that no weight has a place on.
func moments(l words.Language, weights []problem.Weight, units problem.Units) *widgets.Table {
	cell := func(f model.Figure, measure problem.Measure) string {
		if !f.Known {
			return "?"
		}
		return words.Fixed(f.Value, measure.Decimals)
	}
	t := &widgets.Table{Name: l.T("problem.moments"), Class: "worked-moments", Head: []widgets.Column{
		{Title: l.T("problem.weight")}, {Title: l.T("problem.mass"), Unit: problem.Mass.In(units)},
	}}
	for _, w := range weights {
		t.Add("", l.Say(w.Name), cell(w.Mass, problem.Mass))
	}
	for axis, title := range []string{"KG", "TCG", "LCG"} {
		placed := func(w problem.Weight) bool { return w.Arms[axis].Known && (axis != 1 || w.Arms[axis].Value != 0) }
		if !slices.ContainsFunc(weights[1:], placed) || axis == 2 && !weights[0].Arms[axis].Known {
			continue
		}
		t.AddColumn(widgets.Column{Title: title, Unit: problem.Length.In(units)},
			func(i int) string { return cell(weights[i].Arms[axis], problem.Length) })
		t.AddColumn(widgets.Column{Title: l.T("problem.moment"), Unit: problem.Moment.In(units)},
			func(i int) string { return cell(weights[i].Moments[axis], problem.Moment) })
	}
	t.Rows[len(weights)-1].Kind = "total"
	return t
}
