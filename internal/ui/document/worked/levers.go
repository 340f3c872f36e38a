package worked

import (
	"slices"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/problem"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// LeverAnswers words the answers of a GZ table, and marks those that lie beyond her flooding angle.
func LeverAnswers(l words.Language, j *problem.Judged, units problem.Units) []Answer {
	answers := AnswersOf(l, j.Answers, units)
	for i, a := range answers {
		at := map[string]string{"maxGz": "maxGzAngle", "maxGzAngle": a.Key, "vanishingAngle": a.Key}[a.Key]
		flooded := func(line problem.Line) bool { return line.Key == at && line.Value > j.FloodsAt }
		if slices.ContainsFunc(j.Answers, flooded) {
			answers[i].Name = l.T("problem.gz.if-watertight", a.Name)
		}
	}
	return answers
}

// LeverWorking is how the typed levers become GZ, and each area by Simpson's rules.
func LeverWorking(l words.Language, j *problem.Judged, units problem.Units) g.Node {
	parts := g.Group{corrections(l, j, units)}
	for _, a := range j.Areas {
		name := l.Say(a.Name(units))
		t := &widgets.Table{Name: name, Head: []widgets.Column{
			{Title: "θ", Unit: "°"}, {Title: "GZ", Unit: problem.Length.In(units)},
			{Title: l.T("problem.simpson.multiplier")}, {Title: l.T("problem.sumForArea")},
		}}
		for _, row := range a.Rows {
			t.Add("", brief(row[0]), words.Fixed(row[1], 3), brief(row[2]), words.Fixed(row[3], 3))
		}
		t.Add("total", "Σ", "", "", words.Fixed(a.Sum, 3))
		parts = append(parts, paper.Part(name, g.If(a.ReadOff, paper.Remark(l.T("problem.gz.read-off"))), t,
			Lines{l, units, []problem.Line{a.Line}},
			paper.Paragraph(l.T("problem.gz.by-hand", a.Format(a.Value, units), a.Format(a.Faired, units)))))
	}
	return parts
}

func brief(value float64) string { return words.Fixed(numeric.Round(value, 3), -1) }

func corrections(l words.Language, j *problem.Judged, units problem.Units) g.Node {
	if !j.FromKN && j.TCG == 0 {
		return nil
	}
	t := &widgets.Table{
		Name: l.T("problem.gz.corrected"), Class: "worked-moments", Head: []widgets.Column{{Title: "θ", Unit: "°"}},
	}
	for _, row := range j.Rows {
		t.Add("", brief(row.Heel))
	}
	column := func(title string, of func(problem.LeverRow) float64) {
		head := widgets.Column{Title: title, Unit: problem.Length.In(units)}
		t.AddColumn(head, func(i int) string { return words.Fixed(of(j.Rows[i]), 3) })
	}
	typed := map[bool]string{true: "KN", false: l.T("problem.gz.typed")}[j.FromKN]
	formula, notes := "GZ = "+typed, g.Group{}
	column(typed, func(row problem.LeverRow) float64 { return row.Typed })
	if j.FromKN {
		formula += " − KG × sin θ"
		notes = append(notes, paper.Remark(l.T("problem.gz.kg-is", problem.Length.Format(j.KG, units))))
		column("KG × sin θ", func(row problem.LeverRow) float64 { return row.ForHeight })
	}
	if j.TCG != 0 {
		formula += " − TCG × cos θ"
		notes = append(notes, paper.Remark(l.T("problem.gz.tcg-is", problem.Length.Format(j.TCG, units))))
		column("TCG × cos θ", func(row problem.LeverRow) float64 { return row.ForList })
	}
	column("GZ", func(row problem.LeverRow) float64 { return row.GZ })
	return paper.Part(t.Name, paper.Paragraph(formula), notes, t)
}
