package exercises

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/exercise"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/answer"
	"plimsoll/internal/ui/widgets"
)

func (w *work) view(c *kit.Context) g.Node {
	if w.subject != "" {
		lesson := widgets.Button(c.T("The lesson"), kit.GoTo("lessons", "lesson", w.subject), widgets.Quiet)
		return g.Group{heading(c, c.Say(exercise.SubjectTitle(w.subject)), lesson), w.numbers(c), w.questionView(c)}
	}
	rules := c.T(
		"Each answer is marked at once. You may try again with new figures; your teacher sees which attempt was right.")
	if w.set.Exam {
		rules = c.T("This is an exam. Only your teacher sees the marks. You may change an answer until you hand in.")
	}
	if w.Student == "" {
		return g.Group{heading(c, w.set.Title), widgets.Panel("", h.P(g.Text(rules)),
			widgets.TextField(widgets.Text{
				Action: "name", Label: c.T("Your name or student number, as your teacher knows it"), Value: w.Name,
				Attrs: widgets.OnKeys("start", "Enter"),
			}),
			widgets.Button(c.T("Begin the set"), widgets.On("start", ""), widgets.Primary))}
	}
	answered := numeric.Sum(w.scores, func(s exercise.Score) int { return min(1, len(s.Answers)) })
	return g.Group{
		heading(c, w.set.Title), w.numbers(c), w.questionView(c),
		widgets.Panel(c.T("Hand in"),
			h.P(g.Text(c.T("%s has answered %d of %d. Save the result file, and send it to your teacher.",
				w.Student, answered, len(w.scores)))),
			widgets.Row(
				widgets.Button(c.T("Save my result file"), widgets.On("hand-in", ""),
					g.If(answered == len(w.scores), widgets.Primary)),
				widgets.Button(c.T("Another student"), widgets.On("other-student", ""), widgets.Quiet)),
			widgets.Hint(rules)),
	}
}

// numbers lead to each question, and show how it stands.
func (w *work) numbers(c *kit.Context) g.Node {
	var buttons g.Group
	for i, score := range w.scores {
		number, sign := strconv.Itoa(i+1), g.Node(nil)
		if len(score.Answers) > 0 && w.set.Exam {
			sign = signed("note", "papers", c.T("Answered"))
		} else if len(score.Answers) > 0 {
			sign = scoreSign(c, score)
		}
		buttons = append(buttons, widgets.Button(number, widgets.On("question", number), sign,
			h.Aria("pressed", strconv.FormatBool(i == w.at))))
	}
	return h.Div(h.Class("row exercise-numbers"), h.Role("group"), h.Aria("label", c.T("Questions")), buttons)
}

func signed(status model.Status, icon, meaning string, more ...g.Node) g.Node {
	return h.Span(h.Class("sign "+string(status)), h.Role("img"), h.Aria("label", meaning), h.Title(meaning),
		widgets.Icon(icon), g.Group(more))
}

// scoreSign is a tick or a cross. A tick that a later attempt earned has that attempt's number.
func scoreSign(c *kit.Context, score exercise.Score) g.Node {
	switch {
	case len(score.Answers) == 0:
		return signed("note", "not-checked", c.T("Not answered"))
	case score.RightAt == 0:
		return signed(model.Fail, "fail", c.T("Not right"))
	case score.RightAt == 1:
		return signed(model.Pass, "pass", c.T("Right first time"))
	}
	return signed(model.Unknown, "pass", c.T("Right at attempt %d", score.RightAt), h.Small(g.Textf("%d", score.RightAt)))
}

func (w *work) questionView(c *kit.Context) g.Node {
	q := w.question
	if q == nil {
		return nil
	}
	p, title := w.sheet()[w.at], c.Say(w.set.Questions[w.at].Title())
	if p.Again {
		title = c.T("%s, attempt %d", title, len(p.Answers)+1)
	}
	next := g.If(w.at+1 < len(w.scores), widgets.Button(c.T("Next question"), widgets.On("question", strconv.Itoa(w.at+2)),
		g.If(w.mark == nil || w.mark.Right, widgets.Primary)))
	var reply, working g.Node
	advice := g.If(w.mark == nil, widgets.Hint(c.T("exercise.decimals")))
	switch {
	case w.mark != nil:
		reply = g.Group{
			answer.Marked(c, q.Target, p.Answers[len(p.Answers)-1], *w.mark),
			widgets.Row(next, g.If(w.mayTryAgain(), widgets.Button(c.T("Try new figures"), widgets.On("again", ""),
				g.If(!w.mark.Right, widgets.Primary)))),
		}
		if working = widgets.Panel(c.T("The working"), workingOf(c, q)); w.mark.Right {
			working = widgets.Panel("", widgets.Disclosure(c.T("The working"), workingOf(c, q)))
		}
	case !w.set.Exam:
		reply = p.Entry.Form(c, q.Target, c.T("Mark my answer"))
	case len(p.Answers) == 0:
		reply = p.Entry.Form(c, q.Target, c.T("Give this answer"))
	default:
		reply = g.Group{
			h.Div(h.Class("answer-mark note"), h.Role("status"), h.TabIndex("-1"),
				g.Text(c.T("Your answer is %s.", q.Say(p.Answers[0], -1)))),
			next, widgets.Disclosure(c.T("Change my answer"), p.Entry.Form(c, q.Target, c.T("Give this answer"))),
		}
	}
	return g.Group{
		h.Section(h.Class("panel exercise"), h.ID("question-"+strconv.Itoa(w.at)),
			h.Div(h.Class("stack exercise-text"), h.H3(g.Text(title)), statement(c, q)),
			h.Div(h.Class("exercise-ship"), picture(c, q, w.mark != nil)),
			h.Div(h.Class("stack"), reply, advice)),
		working,
	}
}
