// Package aground is the screen of a ship on the ground or in dock. The point of contact is part of the condition,
// so it is saved, reported and undone like any other entry.
package aground

import (
	"context"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/grounding"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// The tabs, as the route's parameter "tab" names them.
const (
	groundTab   = ""
	draughtsTab = "draughts"
	floatTab    = "float"
	dockTab     = "dock"
)

// view is the screen's name in the route.
const view = "aground"

// study is the key of the work behind the tab in view.
const study = "aground"

type screen struct {
	entries kit.Entries
	found   *findings // nil until the study has ended
}

// findings are what the study of a tab gives.
type findings struct {
	fault     error
	ebb       *grounding.Ebb
	contact   *grounding.Contact
	proposals []grounding.Proposal
	docking   *grounding.Docking
	// then is the ship that the tab is about: at low water, as her draughts place her, or at the critical moment.
	then *stability.Analysis
}

// New makes the screen.
func New() kit.Screen { return &screen{} }

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch {
	case e.Kind == kit.Closed:
		c.Jobs.Cancel(study)
		s.remind(c)
		return
	case e.Refreshes():
		c.Notices.Retract(view)
		s.entries.Refresh(c)
	case e.Action == "tab":
		c.Router.SetParam("tab", e.Arg)
	case e.Action == "entry":
		s.entries.Set(c, e.Arg, e.Number)
	case e.Action == "contact":
		s.editContact(c, e)
	case e.Action == "remove":
		c.Fields.ForgetAction("contact")
		commit(c, nil)
		c.Notices.NotifyUndo(words.M("The ground is taken away."), c.Undo)
	case e.Action == "take" && s.found != nil:
		s.take(c, e.Arg)
	case e.Action != "rerun":
		return
	}
	s.start(c)
}

// remind says, on leaving, that figures which may put her aground have not reached the verdict.
func (s *screen) remind(c *kit.Context) {
	_, complete := s.draughts()
	begun := s.entries.Get("aft").Known || s.entries.Get("fwd").Known
	switch {
	case begun && (!complete || c.Analysis == nil || !s.Objection(c).IsZero()):
		s.entries.Remind(c, words.M("aground.draughts-left"), state.NewRoute(view, "tab", draughtsTab))
	case c.Condition.Aground == nil && s.entries.Get("depth").Known:
		s.entries.Remind(c, words.M("aground.depth-left"), state.NewRoute(view))
	}
}

// editContact keeps the figures apart until there are enough of them to put her aground.
func (s *screen) editContact(c *kit.Context, e kit.Event) {
	if now := c.Condition.Aground; now != nil {
		at := *now
		if (e.Arg == "x" || e.Arg == "y") && !e.Refused { // so that an older point does not come back when the ground is taken away
			s.entries.Set(c, e.Arg, e.Number)
		}
		if kit.SetFigure(&at, e.Arg, e.Number); !e.Refused {
			commit(c, &at)
		}
		return
	}
	s.entries.Set(c, e.Arg, e.Number)
	x, y, depth := s.entries.Get("x"), s.entries.Get("y"), s.entries.Get("depth")
	if x.Known && depth.Known && !c.Fields.Mistyped() {
		// The point is kept, since a depth that is then refused takes this step back.
		s.entries.Set(c, "depth", model.Figure{})
		commit(c, &model.Aground{X: x.Value, Y: y.Value, Depth: depth.Value})
	}
}

func commit(c *kit.Context, at *model.Aground) {
	condition := c.Condition
	condition.Aground = at
	c.Commit(condition)
}

// take makes the loading one that the tab has worked out: a proposal, or else the ship that it is about.
func (s *screen) take(c *kit.Context, proposal string) {
	after := s.found.then
	if i, found := kit.Index(proposal, len(s.found.proposals)); found {
		after = s.found.proposals[i].After
	}
	if after == nil {
		return
	}
	condition := after.Condition
	if now, then := c.Condition.Aground, condition.Aground; now != nil && then != nil {
		// The tide has still to fall, unless she has waited for it to rise.
		if risen := c.Router.Param("tab") == floatTab && then.Depth > now.Depth+0.001; !risen {
			condition.Aground = &model.Aground{X: then.X, Y: then.Y, Depth: then.Depth, Fall: now.Fall}
		}
	}
	// These were of the ship as she was.
	for _, name := range []string{"rise", "x", "y", "aft", "mid", "fwd", "list"} {
		s.entries.Set(c, name, model.Figure{})
	}
	c.Fields.ForgetAll()
	c.Router.SetParam("tab", groundTab)
	c.Commit(condition)
	c.Notices.NotifyUndo(words.M("The loading is changed."), c.Undo)
}

// start begins the work of the tab in view. What was worked out before goes, so that nothing stale is seen.
func (s *screen) start(c *kit.Context) {
	c.Jobs.Cancel(study)
	a, work := c.Analysis, s.work(c)
	if s.found = nil; work == nil {
		return
	}
	c.Jobs.Study(study, func(ctx context.Context) func() {
		found := &findings{}
		then, err := work(ctx, a, found)
		if err == nil && then != nil {
			found.then, err = evaluate.Judge(ctx, a.Ship, *then)
		}
		return func() { found.fault, s.found = c.OnScreen(err), found }
	})
}

// A task fills in its findings, and may give the condition of the ship that it is about.
type task func(ctx context.Context, a *stability.Analysis, found *findings) (*model.Condition, error)

// work is nil while the tab lacks something to work from.
func (s *screen) work(c *kit.Context) task {
	if c.Analysis == nil || c.Fields.Mistyped() {
		return nil
	}
	switch tab := c.Router.Param("tab"); {
	case tab == draughtsTab:
		return s.locate()
	case tab == dockTab:
		return s.dock()
	case c.Condition.Aground == nil:
		return nil
	case tab == floatTab:
		return refloat(c.Analysis, s.entries.Get("rise").Value)
	}
	return followTide(c.Condition.Aground.Fall)
}

func (s *screen) View(c *kit.Context) g.Node {
	tab := c.Router.Param("tab")
	body := map[string]func(*kit.Context) g.Node{
		draughtsTab: s.draughtsView, floatTab: s.floatView, dockTab: s.dockView,
	}[tab]
	if body == nil {
		tab, body = groundTab, s.groundView
	}
	return h.Div(h.Class("aground stack"),
		widgets.Tabs(c.T("Aground"), "tab", tab,
			widgets.Option{Value: groundTab, Label: c.T("On the ground")},
			widgets.Option{Value: draughtsTab, Label: c.T("From her draughts")},
			widgets.Option{Value: floatTab, Label: c.T("Float her")},
			widgets.Option{Value: dockTab, Label: c.T("Docking")}),
		g.If(tab == floatTab && c.Condition.Aground != nil && c.Condition.Aground.Fall > 0,
			widgets.Callout(model.Caution, c.T("aground.before-the-fall"))),
		body(c))
}

// entry is a field for a figure that is no part of the loading.
func (s *screen) entry(c *kit.Context, name string, n widgets.Number) g.Node {
	n.Action, n.Arg, n.Value, n.Decimals = "entry", name, s.entries.Get(name), -1
	return c.Number(n)
}

// outcome draws the findings once there are any, or says what is being waited for.
func (s *screen) outcome(c *kit.Context, draw func(*findings) g.Node) g.Node {
	switch {
	case c.Fields.Mistyped():
		return widgets.Callout(model.Doubt, c.Say(c.Fields.Mistake()))
	case c.Analysis == nil:
		return c.NoResult()
	case s.found == nil:
		return c.Awaiting(study, c.T("Working it out"), c.T("Run it again"), "rerun")
	case s.found.fault != nil:
		return widgets.Callout(model.Doubt, c.Say(s.found.fault))
	}
	return draw(s.found)
}
