package exercises

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/classroom"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (p *class) view(c *kit.Context) g.Node {
	return g.Group{
		heading(c, p.Set.Title, h.Span(h.Class("hint"), g.Text(c.T("Set %s", p.code)))),
		h.Div(h.Class("stack no-print"),
			widgets.Panel(c.T("Give it to your students"),
				widgets.Row(
					widgets.Button(c.T("Copy its link"), widgets.On("share-link", ""), widgets.Primary),
					widgets.Button(c.T("Save the students' file"), widgets.On("share-file", ""))),
				classroom.ShownLink(c, "set-link", p.link),
				g.If(p.link != "", widgets.Hint(c.T("exercise.link-hint")))),
			widgets.Panel(c.T("The class's results"), p.results(c))),
		h.Div(h.Class("exercise-key"), widgets.Panel(c.T("Answer key"), p.keyView(c))),
		h.Div(h.Class("columns no-print"),
			widgets.Panel(c.T("What this cannot prevent"), h.P(g.Text(c.T("exercise.limits")))),
			widgets.Panel(c.T("Your copy"),
				widgets.Hint(c.T("exercise.own-copy")),
				widgets.Row(
					widgets.Button(c.T("Save the teacher's copy"), widgets.On("own-copy", "")),
					widgets.Button(c.T("Make a new set from it"), widgets.On("copy", "")),
					widgets.Button(c.T("Delete it and its results"), widgets.On("delete", ""), widgets.Destructive)))),
	}
}

func (p *class) results(c *kit.Context) g.Node {
	caution := func(m words.Message) g.Node { return widgets.Callout(model.Caution, c.Say(m)) }
	filled := p.table != nil && len(p.table.Rows) > 0
	nodes := g.Group{
		widgets.Row(widgets.FileButton(c.T("Collect result files"), "results", "", ".json", h.Multiple()),
			widgets.Button(c.T("Save the table as CSV"), widgets.On("csv", ""), g.If(!filled, h.Disabled()))),
		widgets.Hint(c.T(
			"Choose many at once, or a zip of them. Each answer is marked again here, from the student's own figures.")),
		g.Map(p.refused, caution),
		g.If(p.table == nil, c.Awaiting(marking, c.T("Marking"), c.T("Mark them"), "mark")),
	}
	if !filled {
		return nodes
	}
	t := &widgets.Table{
		Name: c.T("The class's results"), Class: "exercise-results",
		Head: widgets.Columns(c.T("Student"), c.T("Right first time"), c.T("Right in the end")),
	}
	questions := &widgets.Table{Name: c.T("Questions"), Head: []widgets.Column{
		{Title: c.T("Questions")}, {Title: c.T("Right first time")}, {Title: c.T("Commonest mistake"), Text: true},
	}}
	for i, item := range p.Set.Questions {
		t.Head = append(t.Head, widgets.Column{Title: strconv.Itoa(i + 1)})
		right, mistake, times := p.table.Commonest(i)
		if times > 0 {
			mistake = words.M("%d × %s", times, mistake)
		}
		questions.Add("", c.T("%d. %s", i+1, item.Title()), c.T("%d / %d", right, len(p.table.Rows)), c.Say(mistake))
	}
	for i, row := range p.table.Rows {
		cells := g.Group{
			g.Group{
				widgets.Button(row.Paper.Student, widgets.On("row", strconv.Itoa(i)), widgets.Quiet),
				g.If(row.Disputed, h.Small(g.Text(c.T("%s: %s", c.T("Files disagree"), row.File)+" "+row.Paper.Saved))),
			},
			g.Textf("%d / %d", row.FirstTime, len(row.Scores)), g.Textf("%d / %d", row.InAll, len(row.Scores)),
		}
		for _, score := range row.Scores {
			cells = append(cells, scoreSign(c, score))
		}
		t.AddNodes(nil, cells...)
	}
	return append(nodes, g.Map(p.table.Notes, caution), t,
		widgets.Hint(c.T("A number beside a tick is the attempt that was right. Tap a name for that student's answers.")),
		questions)
}

func (p *class) keyView(c *kit.Context) g.Node {
	nodes := g.Group{h.Div(h.Class("row no-print"),
		widgets.TextField(widgets.Text{Action: "student", Label: c.T("Student"), Value: p.student}),
		widgets.Button(c.T("Print"), widgets.On("print", ""), g.If(p.key == nil, h.Disabled())),
		g.If(p.row != nil, widgets.Button(c.T("Take this file out"), widgets.On("drop", ""), widgets.Destructive)),
	)}
	if p.key == nil {
		return append(nodes, widgets.Hint(c.T(
			"Type a name to see the figures and answers of that student's first attempt.")))
	}
	nodes = append(nodes, h.H3(h.Class("only-print"), g.Text(p.student)))
	for i, q := range p.key {
		var given g.Node
		if p.row != nil && len(p.row.Scores[i].Answers) > 0 {
			score := p.row.Scores[i]
			given = h.P(scoreSign(c, score),
				g.Text(c.T("First answer: %s. %s", q.Say(score.Answers[0], -1), score.First.Mistake)))
		}
		nodes = append(nodes, h.Div(h.Class("stack exercise-text"),
			h.H3(g.Text(c.T("%d. %s", i+1, p.Set.Questions[i].Title()))), statement(c, q),
			h.P(h.B(g.Text(c.T("%s: %s", q.Name, q.Answer()))), g.Text(" "), h.Small(g.Text(c.Say(q.Allowance())))), given))
	}
	return nodes
}
