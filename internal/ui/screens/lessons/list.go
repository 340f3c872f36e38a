package lessons

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/classroom"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// solvedKey, with a lesson's id after it, is in storage once that lesson has been solved.
const solvedKey = "lessons/1/solved/"

func recordSolved(c *kit.Context, id string) {
	if err := c.Storage.Set(solvedKey+id, "yes"); err != nil {
		c.Notices.Notify(words.M("Your progress cannot be kept on this device: %s", err))
	}
}

// sumsKey, with a lesson's id after it, holds the right answers so far of a lesson that is not yet solved.
const sumsKey = "lessons/1/sums/"

func recordSums(c *kit.Context, id, answers string) {
	held, _ := c.Storage.Get(sumsKey + id)
	if _, solved := c.Storage.Get(solvedKey + id); solved {
		answers = ""
	}
	if answers == held {
		return
	}
	if answers == "" {
		c.Storage.Delete(sumsKey + id)
	} else if err := c.Storage.Set(sumsKey+id, answers); err != nil {
		c.Notices.Notify(words.M("Your progress cannot be kept on this device: %s", err))
	}
}

func (s *screen) forgetProgress(c *kit.Context) {
	keys := c.Storage.Keys(solvedKey)
	for _, key := range keys {
		c.Storage.Delete(key)
	}
	sums := map[string]string{}
	for _, key := range c.Storage.Keys(sumsKey) {
		sums[key[len(sumsKey):]], _ = c.Storage.Get(key)
		c.Storage.Delete(key)
	}
	s.solved = nil
	c.Notices.NotifyUndo(words.M("No lesson is marked as solved now."), func() {
		for _, key := range keys {
			recordSolved(c, key[len(solvedKey):])
		}
		for id, answers := range sums {
			recordSums(c, id, answers)
		}
		s.solved = c.Storage.Keys(solvedKey)
	})
}

func (s *screen) list(c *kit.Context) g.Node {
	var cards g.Group
	solved, view := 0, c.Router.Route().View
	var next g.Node
	for i, lesson := range s.course {
		badge, state := g.Text(strconv.Itoa(i+1)), g.Node(nil)
		if slices.Contains(s.solved, solvedKey+lesson.ID) {
			solved++
			badge, state = widgets.Icon("pass"), h.Span(h.Class("status-text"), g.Text(" · "+c.T("Solved")))
		} else if next == nil {
			next = widgets.Button(c.T("Begin lesson %d: %s", i+1, lesson.Title.In(c.Lang)),
				kit.GoTo(view, lessonParam, lesson.ID), widgets.Primary, h.ID("lesson-next"))
		}
		cards = append(cards, h.Li(g.If(state != nil, h.Class("pass")),
			h.Button(h.Type("button"), h.Class("lesson-card"), h.Data("lesson", lesson.ID), kit.GoTo(view, lessonParam, lesson.ID),
				h.Span(h.Class("lesson-number"), badge),
				h.Span(h.B(g.Text(lesson.Title.In(c.Lang))), state, h.Small(g.Text(lesson.Summary.In(c.Lang)))))))
	}
	return h.Div(h.Class("lessons stack"),
		c.Progress(opening, c.T("Opening the task")),
		h.Div(h.Class("panel lesson-welcome"), h.H2(g.Text(c.T("Learn ship stability"))),
			h.P(g.Text(c.T("In each lesson you read a little, work a sum, and then try your answer on a ship."))),
			widgets.Row(next, widgets.Button(c.T("Practise with exercises"), kit.GoTo("exercises")),
				widgets.Button(c.T("Work a question from your book"), kit.GoTo("problem")))),
		widgets.Row(h.P(g.Text(c.T("%d of %d solved. Your loading is left alone.", solved, len(s.course)))),
			g.If(solved > 0, widgets.Button(c.T("Clear the ticks"), widgets.On("forget", ""), widgets.Quiet))),
		h.Ol(h.Class("lesson-cards"), cards),
		h.Div(h.Class("columns"),
			widgets.Panel(c.T("A task from your teacher"), h.Div(h.Class("row lesson-open"),
				widgets.FileButton(c.T("Open a task file"), "file", "", ".json"),
				classroom.PasteLink(c, s.pasted))),
			widgets.Panel(c.T("For teachers"), widgets.Row(
				widgets.Button(c.T("Make a task"), kit.GoTo(view, makeParam, "task")),
				widgets.Hint(c.T("It starts from the ship and loading that are open."))))),
	)
}
