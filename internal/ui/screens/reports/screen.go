// Package reports is the screen that makes, prints and saves a report.
package reports

import (
	"context"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/standard"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

// The route's parameters, and their values.
const (
	paramKind       = "kind"
	paramConditions = "conditions"
	paramType       = "type"
	paramPrint      = "print"

	departureKind, loadingKind, stabilityKind            = "departure", "loading", "stability"
	printedConditions                                    = "printed"
	standardConditions, savedConditions, thisLoadingOnly = "standard", "saved", "current"
)

const job = "report"

type screen struct {
	// made is the report of the loading as it is now, or nil.
	made    *report.Report
	problem error
	stamp   report.Stamp
	// renamedAt is the revision that only changed the voyage, which needs no new study.
	renamedAt int
}

// New makes the screen of reports.
func New() kit.Screen { return &screen{} }

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch {
	case e.Kind == kit.Closed:
		c.Jobs.Cancel(job)
		s.made = nil
	case e.Kind == kit.LoadingChanged && s.made != nil && s.renamedAt == c.Revision:
		s.made = s.made.Renamed(c.Condition)
	case e.Refreshes(), e.Action == "make":
		s.start(c)
	case e.Action == paramKind:
		c.Router.SetParam(paramKind, e.Arg)
		s.start(c)
	case e.Action == printedConditions:
		c.Router.SetParam(paramKind, stabilityKind)
		c.Router.SetParam(paramConditions, printedConditions)
		s.start(c)
	case e.Action == paramConditions, e.Action == paramType:
		c.Router.SetParam(e.Action, e.Value)
		s.start(c)
	case panels.EditVoyage(c, e):
		if e.Arg != "cargo" { // its name can put the verdict in doubt
			s.renamedAt = c.Revision
		}
	case e.Action == "role":
		setRole(c, e)
	case s.made == nil:
	case e.Action == "print", e.Action == "save":
		s.made.Stamp.Time = c.Page.Now()
		panels.Issue(c, e, paper.File(s.made))
	case e.Action == "keep":
		s.keep(c)
	}
}

func kindOf(c *kit.Context) string {
	if chosen := c.Router.Param(paramKind); chosen == departureKind || chosen == stabilityKind {
		return chosen
	}
	return loadingKind
}

func conditionsOf(c *kit.Context) string {
	chosen, printed := c.Router.Param(paramConditions), len(c.Ship.Vessel.TestConditions) > 0
	if chosen == savedConditions || chosen == thisLoadingOnly || chosen == printedConditions && printed {
		return chosen
	}
	return standardConditions
}

func typeOf(c *kit.Context) standard.Type {
	if chosen := standard.Type(c.Router.Param(paramType)); slices.Contains(standard.Types, chosen) {
		return chosen
	}
	return standard.TypeOf(c.Analysis)
}

// start makes the report anew. Only what is slow goes to the background, so that the browser's own print finds a loading report ready.
func (s *screen) start(c *kit.Context) {
	c.Jobs.Cancel(job)
	s.made, s.problem = nil, nil
	printing := c.Router.Param(paramPrint) != ""
	c.Router.SetParam(paramPrint, "")
	if c.Analysis == nil {
		return
	}
	s.stamp.Renew(c.Ship.Vessel, c.Page.Now())
	o := orderOf(c)
	work := func(ctx context.Context) func() {
		m, err := o.make(ctx)
		return func() {
			if s.problem = err; err == nil {
				s.made, m.Stamp = m, s.stamp
				m.Stamp.Time = c.Page.Now()
			}
			if printing && err == nil {
				c.Print()
			}
		}
	}
	if o.stability || c.Condition.Sequence != nil {
		c.Jobs.Study(job, work)
	} else {
		work(context.Background())()
	}
}

func (s *screen) keep(c *kit.Context) {
	var conditions []model.Condition
	for _, loading := range report.Permitted(s.made.Loadings) {
		conditions = append(conditions, loading.Named(c.Lang))
	}
	added, err := c.Library.Add(conditions...)
	if err != nil {
		c.Notices.Complain(err)
		return
	}
	c.Notices.Post(state.Notice{Message: words.M("Added to the saved conditions: %d", added), Offer: words.M("Show them"), Do: func() { c.Router.Go("conditions") }})
}

func setRole(c *kit.Context, e kit.Event) {
	if i, found := kit.Index(e.Arg, len(c.Condition.Weights)); found && slices.Contains(model.Role("").Choices(), e.Value) {
		c.Commit(panels.WithWeight(c.Condition, i, func(w *model.Weight) { w.Role = model.Role(e.Value) }))
	}
}
