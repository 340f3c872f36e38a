// Package lessons is the screen of the course and of teachers' tasks. A task has
// its own ship and loading, and never touches the user's.
package lessons

import (
	"cmp"
	"context"
	"slices"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/task"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/lessons"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/classroom"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// The route's parameters: a lesson's id with the answers so far, a task packed in a link, or the teacher's desk.
const (
	lessonParam  = "lesson"
	answersParam = "answers"
	taskParam    = "task"
	makeParam    = "make"
)

const opening = "lessons-open"

type screen struct {
	course   []lessons.Lesson
	language words.Language // of the names in the course
	solved   []string       // the keys of the lessons that have been solved
	pasted   string
	bench    *bench // nil unless a task is in hand
	desk     *desk  // nil unless a teacher is making one
}

// New makes the screen.
func New() kit.Screen { return &screen{} }

func (*screen) StandsAlone() {}

// FollowOtherTab keeps the ticks and a teacher's task the same in every tab.
func (s *screen) FollowOtherTab(c *kit.Context) {
	s.solved = c.Storage.Keys(solvedKey)
	if s.desk != nil && s.bench == nil {
		s.desk.follow(c)
	}
}

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch {
	case e.Kind == kit.Opened:
		s.follow(c)
	case e.Kind == kit.Closed:
		c.Jobs.Cancel(opening)
		if s.bench != nil {
			s.bench.take(s.bench.attempt) // not half way through a roll
		}
	case e.Action == "leave" && s.desk != nil && s.bench != nil:
		s.bench = nil
		s.desk.follow(c)
		s.desk.review(c)
	case e.Action == "leave":
		c.Router.Go(c.Router.Route().View)
	case s.bench != nil:
		s.bench.update(c, e)
	case s.desk != nil && e.Action == "try" && s.desk.start != nil:
		s.bench = newBench(s.desk.start, "")
	case s.desk != nil:
		s.desk.update(c, e)
	case e.Action == "file":
		s.open(c, e.Value, e.Data)
	case e.Action == "paste":
		s.pasted = e.Value
	case e.Action == "open-link":
		if classroom.OpenLink(c, s.pasted, taskParam) {
			s.pasted = ""
		} else {
			c.Notices.Complain(words.M("That is not a link to a task."))
		}
	case e.Action == "forget":
		s.forgetProgress(c)
	}
}

func (s *screen) follow(c *kit.Context) {
	s.solved = c.Storage.Keys(solvedKey)
	if s.course == nil || s.language != c.Lang {
		var err error
		s.language = c.Lang
		if s.course, err = lessons.Course(c.Lang); err != nil {
			c.Notices.Complain(err)
		}
	}
	id := c.Router.Param(lessonParam)
	if id != "" && s.bench != nil && s.bench.id == id {
		return
	}
	s.bench, s.desk = nil, nil
	c.Jobs.Cancel(opening)
	switch {
	case id != "":
		s.begin(c, id)
	case c.Router.Param(taskParam) != "":
		if data, err := files.UnpackLink(c.Router.Param(taskParam)); err != nil {
			c.Notices.Complain(err)
		} else {
			s.open(c, c.T("The link"), data)
		}
	case c.Router.Param(makeParam) != "":
		s.desk = newDesk(c)
	}
}

func (s *screen) place(id string) int {
	return slices.IndexFunc(s.course, func(l lessons.Lesson) bool { return l.ID == id })
}

func (s *screen) begin(c *kit.Context, id string) {
	i := s.place(id)
	if i < 0 {
		c.Notices.Complain(words.M("There is no lesson “%s”.", id))
		return
	}
	start, err := beginOwn(context.Background(), s.course[i].Task)
	if err != nil {
		c.Notices.Complain(err)
		return
	}
	s.bench = newBench(start, id)
	kept, _ := c.Storage.Get(sumsKey + id)
	s.bench.sums.resume(cmp.Or(c.Router.Param(answersParam), kept))
}

// beginOwn begins a task that carries its vessel.
func beginOwn(ctx context.Context, t *task.Task) (*task.Attempt, error) {
	ship, err := stability.Prepare(ctx, t.Vessel)
	if err != nil {
		return nil, words.M("%s: %s", "vessel", err)
	}
	return task.Begin(t, ship)
}

// open reads a teacher's task in the background, since it may carry a large vessel.
func (s *screen) open(c *kit.Context, name string, data []byte) {
	c.Jobs.Start(opening, func(ctx context.Context) func() {
		var start *task.Attempt
		t, err := lessons.Read(ctx, data)
		if err == nil && t.Vessel != nil {
			start, err = beginOwn(ctx, t)
		}
		return func() {
			if err == nil && start == nil {
				start, err = beginOnDevice(c, t)
			}
			if err != nil {
				c.Notices.Complain(words.M("%s: %s", name, err))
				return
			}
			s.bench = newBench(start, "")
		}
	})
}

func beginOnDevice(c *kit.Context, t *task.Task) (*task.Attempt, error) {
	ship, err := c.Vessels.Find(t.Condition.Vessel)
	if err != nil {
		return nil, err
	}
	return task.Begin(t, ship)
}

func (s *screen) View(c *kit.Context) g.Node {
	switch {
	case s.bench != nil:
		return s.bench.view(c, s.wayOn(c))
	case s.desk != nil:
		return s.desk.view(c)
	}
	return s.list(c)
}

// wayOn gives the labels and the next step of the task in hand.
func (s *screen) wayOn(c *kit.Context) way {
	w, i := way{back: c.T("All lessons")}, s.place(s.bench.id)
	if s.desk != nil {
		w.back = c.T("Back to my task")
	}
	if i >= 0 {
		w.number = c.T("Lesson %d of %d", i+1, len(s.course))
		w.practice = widgets.Button(c.T("Exercises on this subject"), kit.GoTo("exercises", "subject", s.bench.id))
	}
	if i >= 0 && i+1 < len(s.course) {
		w.next = widgets.Button(c.T("Next lesson"), kit.GoTo(c.Router.Route().View, lessonParam, s.course[i+1].ID), widgets.Primary)
	}
	return w
}
