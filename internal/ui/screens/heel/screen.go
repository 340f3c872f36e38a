// Package heel is the screen on which a class heels the ship by hand. It plays
// with a copy of the loading, and changes nothing.
package heel

import (
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/heeling"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/classroom"
	"plimsoll/internal/ui/widgets/plots"
)

// The experiments, as the route's parameter "try" names them.
const (
	byHand      = "heel"
	movingG     = "g"
	withWeight  = "weight"
	withDerrick = "derrick"
	inGust      = "gust"
)

type screen struct {
	experiment string
	revision   int // of the loading that is played with

	loaded *stability.Analysis // with nothing moved
	played *stability.Analysis
	rig    rig
	motion
	pose heeling.Pose
	grip grip
}

// New makes the screen.
func New() kit.Screen { return &screen{experiment: byHand} }

func (s *screen) Update(c *kit.Context, e kit.Event) {
	if e.Refreshes() {
		s.refresh(c)
	}
	if !plots.HasCurve(s.loaded) {
		return
	}
	if e.Kind != kit.Input && e.Kind != kit.Tick {
		classroom.ForgetTyping(c)
	}
	before := s.rig.changes()
	s.act(c, e)
	if s.rig.changes() != before {
		s.replay(c)
	}
	if !plots.HasCurve(s.played) {
		s.stop()
		return
	}
	if s.moving() {
		c.Page.Animate()
	}
	s.pose = heeling.Hold(s.played, s.heel)
	if s.experiment == inGust && e.Kind != kit.Tick {
		s.rig.windSpeed = s.played.Sides()[0].GustSpeed(s.rig.lever)
	}
}

func (s *screen) refresh(c *kit.Context) {
	if s.loaded != nil && s.revision == c.Revision {
		return
	}
	*s = screen{experiment: s.experiment, revision: c.Revision}
	if c.Analysis != nil {
		s.loaded, _ = heeling.Play(c.Ship, c.Condition, heeling.Changes{}) // it has been weighed before
	}
	if plots.HasCurve(s.loaded) {
		s.reset()
	}
}

func (s *screen) reset() {
	s.played, s.rig, s.motion = s.loaded, newRig(s.loaded), motion{}
	s.settle(s.loaded.Floating.GZ)
	s.hold(s.resting)
}

func (s *screen) act(c *kit.Context, e kit.Event) {
	switch {
	case e.Refreshes():
		s.choose(c, c.Router.Param("try"))
	case e.Action == "try":
		s.choose(c, e.Arg)
	case e.Action == "reset":
		s.reset()
		s.choose(c, byHand)
	case e.Action == "lift":
		s.rig.lifted = e.On()
	case e.Kind == kit.Input:
		s.turn(c, e)
	case e.Kind == kit.DragStart, e.Kind == kit.Drag, e.Kind == kit.DragEnd:
		s.drag(c, e)
	case !plots.HasCurve(s.played):
	case e.Action == "let-go":
		s.release(s.played.Floating.GZ, s.heel, 0)
	case e.Action == "gust":
		s.release(s.played.Floating.GZ, s.held, s.rig.lever)
	case e.Kind == kit.Tick:
		s.advance(e.Seconds)
	}
}

// choose starts an experiment. A weight stays aboard for her to be heeled with, but not while G is set by hand.
func (s *screen) choose(c *kit.Context, experiment string) {
	switch experiment {
	case byHand, movingG, withWeight, withDerrick, inGust:
		s.experiment = experiment
	}
	c.Router.SetParam("try", s.experiment)
	switch s.experiment {
	case withWeight, withDerrick:
		s.rig.aboard = s.experiment
	case movingG:
		s.rig.aboard = ""
	}
	if s.balance = nil; s.experiment != byHand && plots.HasCurve(s.played) {
		s.settle(s.played.Floating.GZ)
		s.held = s.resting
	}
}

func (s *screen) replay(c *kit.Context) {
	s.played, _ = heeling.Play(c.Ship, c.Condition, s.rig.changes())
	if plots.HasCurve(s.played) {
		s.settle(s.played.Floating.GZ)
	}
}
