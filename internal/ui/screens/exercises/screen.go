// Package exercises is the screen where a student answers first and is marked, and where a teacher makes a set
// and collects its results. Nothing here touches the user's loading.
package exercises

import (
	"context"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/studies/exercise"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/strictjson"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// View is the screen's name in a route.
const View = "exercises"

// The route's parameters.
const (
	subjectParam  = "subject"
	linkParam     = "set"   // a set packed in a link
	workParam     = "work"  // the code of a set that a student is answering
	classParam    = "class" // the code of a teacher's set
	makeParam     = "make"
	questionParam = "q" // from 1
)

// page is one of the screen's four: the list, a student's work, the making of a set, and its results.
type page interface {
	update(c *kit.Context, e kit.Event)
	view(c *kit.Context) g.Node
	changed(c *kit.Context) bool // by another tab
}

type screen struct {
	page page
	held *exercise.Set // until its page opens
}

// New makes the screen.
func New() kit.Screen { return &screen{page: &home{}} }

func (*screen) StandsAlone() {}

// FollowOtherTab leaves a second tab no first attempt of its own.
func (s *screen) FollowOtherTab(c *kit.Context) {
	if s.page.changed(c) {
		s.open(c)
	}
}

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch {
	case e.Kind == kit.Opened:
		s.open(c)
	case e.Action == "":
	case s.page.changed(c):
		if s.open(c); e.Kind == kit.File { // anything else was meant for what has gone
			s.page.update(c, e)
		}
	case e.Action == "finish":
		if d, making := s.page.(*desk); making && d.fault == nil {
			s.hold(c, d.finish(c))
		}
	case e.Action == "set-file":
		if set, err := readSet(e.Data); err != nil {
			c.Notices.Complain(words.M("%s: %s", e.Value, err))
		} else {
			s.hold(c, set)
		}
	default:
		s.page.update(c, e)
	}
}

func (s *screen) open(c *kit.Context) {
	c.Jobs.Cancel(marking)
	held, err := s.held, error(nil)
	s.held = nil
	switch param := c.Router.Param; {
	case param(linkParam) != "":
		var data []byte
		if data, err = files.UnpackLink(param(linkParam)); err == nil {
			held, err = readSet(data)
		}
		if err == nil {
			s.page, err = openWork(c, held.Code(), held.ForStudents())
		}
	case param(subjectParam) != "":
		s.page, err = openPractice(c, param(subjectParam))
	case param(workParam) != "":
		s.page, err = openWork(c, param(workParam), held)
	case param(classParam) != "":
		s.page, err = openClass(c, param(classParam), held)
	case param(makeParam) != "":
		s.page = openDesk(c)
	default:
		s.page = openHome(c)
	}
	if err != nil {
		c.Notices.Complain(err)
		s.page = openHome(c)
	}
}

func readSet(data []byte) (*exercise.Set, error) {
	set := &exercise.Set{}
	if err := files.Read(context.Background(), data, exercise.SetFormat, set); err != nil {
		return nil, err
	}
	return set, set.Check()
}

// hold goes to a set that storage may lack: the teacher's copy at its results, and the students' at its questions.
func (s *screen) hold(c *kit.Context, set *exercise.Set) {
	s.held = set
	if set.TeacherKey != "" {
		c.Router.Go(View, classParam, set.Code())
	} else {
		c.Router.Go(View, workParam, set.Code())
	}
}

func (s *screen) View(c *kit.Context) g.Node {
	return h.Div(h.Class("exercises stack"), s.page.view(c))
}

func heading(c *kit.Context, title string, more ...g.Node) g.Node {
	return h.Div(h.Class("exercise-head"), h.H2(g.Text(title)), g.Group(more),
		widgets.Button(c.T("All exercises"), kit.GoTo(View), widgets.Quiet, h.Class("no-print")))
}

func download(c *kit.Context, name string, value any) {
	if data, err := strictjson.Encode(value); err != nil {
		c.Notices.Complain(err)
	} else {
		c.Page.Download(name+".json", "application/json", data)
	}
}
