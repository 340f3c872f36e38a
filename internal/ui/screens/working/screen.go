// Package working is the screen that shows how any figure of the result was reached.
package working

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/working"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

type screen struct {
	trail  panels.Trail
	groups []group
}

// group is a heading of the list of figures.
type group struct {
	title words.Message
	terms []working.Term
}

// New makes the screen. The route's parameter "figure" is the id of the one to explain.
func New() kit.Screen { return &screen{} }

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch {
	case e.Kind == kit.Opened:
		s.trail.Start(cmp.Or(c.Router.Param("figure"), "gm"))
	case e.Action == "figure":
		s.trail.Start(e.Arg)
		c.Page.Reveal(".working-crumbs")
	case e.Kind == kit.Closed:
		return
	}
	if e.Refreshes() && c.Analysis != nil {
		s.groups = index(c.Analysis)
	}
	s.trail.Update(c, e, c.Analysis)
	c.Router.SetParam("figure", s.trail.Current())
}

func (s *screen) View(c *kit.Context) g.Node {
	if c.Analysis == nil {
		return c.NoResult()
	}
	return h.Div(h.Class("working-screen"),
		widgets.Panel("", s.trail.View(c)),
		widgets.Remembered("nav", "working-index", [2]string{strconv.Itoa(c.Revision), s.trail.First()}, func() g.Node {
			return g.Group{h.Class("panel working-index"), h.Aria("label", c.T("Figures")), g.Map(s.groups, func(of group) g.Node {
				return h.Div(h.H2(g.Text(c.Say(of.title))), g.Map(of.terms, func(t working.Term) g.Node {
					return panels.TermButton(c, t, widgets.On("figure", t.ID), h.Aria("pressed", strconv.FormatBool(t.ID == s.trail.First())))
				}))
			})}
		}),
	)
}

func index(a *stability.Analysis) []group {
	read := func(ids ...string) (terms []working.Term) {
		for _, id := range ids {
			if term, found := working.Read(a, id); found {
				terms = append(terms, term)
			}
		}
		return terms
	}
	levers := strings.Fields("gm gmSolid freeSurfaceCorrection kmt gz maxGz range floodingAngle deckEdgeAngle areaTo30 areaTo40")
	if a.Result.State == model.Lolling {
		levers = slices.Insert(levers, 1, "lollAngle")
	}
	groups := []group{
		{words.M("Weights"), read("displacement", "deadweight", "kg", "lcg", "tcg")},
		{words.M("How she floats"), read("draughtAft", "draughtMid", "draughtFwd", "trimByStern", "heel")},
		{words.M("Stability"), read(levers...)},
	}
	for i, c := range a.Result.Criteria {
		if i == 0 || c.RuleSet != a.Result.Criteria[i-1].RuleSet {
			groups = append(groups, group{title: words.M("rules." + c.RuleSet)})
		}
		last := &groups[len(groups)-1]
		last.terms = append(last.terms, read("criterion@"+c.ID)...)
	}
	return groups
}
