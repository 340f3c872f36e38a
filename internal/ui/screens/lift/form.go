package lift

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// A binder draws the field for the figure at a place in some record.
type binder func(place string, n widgets.Number) g.Node

// drafting binds fields to the entries of a record that is not yet in the loading.
func (s *screen) drafting(c *kit.Context, action string) binder {
	return func(place string, n widgets.Number) g.Node {
		n.Action, n.Arg, n.Value, n.Decimals = action, place, s.entries.Get(action+"."+place), -1
		return c.Number(n)
	}
}

// confirm is the button that puts such a record in the loading.
func (s *screen) confirm(label, action string, places []string) g.Node {
	return widgets.Button(label, widgets.On(action, ""), widgets.Primary, g.If(!s.hasAll(action, places), h.Disabled()))
}

func massField(c *kit.Context, field binder, label string) g.Node {
	most := c.Ship.Vessel.Lightship.Mass
	why := words.M("Give it in tonnes, up to her lightship of %.0f t.", most)
	return field("mass", widgets.Number{
		Label: label, Unit: "t", Needed: true, Takes: widgets.Between(0, most).Saying(why),
	})
}

// pointFields are those of a point, by the places of its three figures.
func pointFields(c *kit.Context, field binder, x, y, z string) g.Node {
	lpp := c.Ship.Vessel.Particulars.Lpp
	far := words.M("That is too far from the ship. Give it in metres.")
	within := func(least, most float64) widgets.Range { return widgets.Between(least*lpp, most*lpp).Saying(far) }
	return h.Div(h.Class("fields"),
		field(x, widgets.Number{Label: c.T("Along her"), Needed: true, Takes: within(-1, 2)}.Along(c.Ruler(), c.Lang)),
		field(y, widgets.Number{
			Label: c.T("To starboard (− to port)"), Unit: "m", Signed: true, Needed: true, Takes: within(-2, 2),
		}),
		field(z, widgets.Number{Label: c.T("Above the keel"), Unit: "m", Needed: true, Takes: within(0, 3)}),
	)
}

func loadFields(c *kit.Context, field binder, more g.Node) g.Node {
	return g.Group{
		h.Div(h.Class("fields"), massField(c, field, c.T("Load, with hook and slings")), more),
		h.H3(g.Text(c.T("The crane's head, where the load acts"))),
		pointFields(c, field, "lcg", "tcg", "vcg"),
	}
}

func (s *screen) newLoadPanel(c *kit.Context) g.Node {
	return widgets.Panel(c.T("Enter a lift"), loadFields(c, s.drafting(c, "new-load"), nil),
		widgets.Hint(
			c.T("Enter the worst position: farthest out and highest. The load is added to her weights, so if it is already aboard, take it out of the loading list.")),
		widgets.Callout(model.Note, c.T("lift.not-yet")),
		s.confirm(c.T("Lift it"), "new-load", loadFigures))
}

func loadPanel(c *kit.Context, i int) g.Node {
	load := c.Condition.Weights[i]
	field := func(place string, n widgets.Number) g.Node {
		n.Action, n.Arg, n.Value, n.Decimals, n.OfLoading = "load", loadArg(i, place), kit.FigureAt(&load, place), -1, true
		return c.Number(n)
	}
	side := field("windage.area", widgets.Number{
		Label: c.T("Its side area in the wind"), Unit: "m²", Takes: widgets.Between(0, 1e5),
	})
	return widgets.Panel(load.Name, loadFields(c, field, side))
}

func (s *screen) operationPanel(c *kit.Context) g.Node {
	op := operationOf(c)
	field := func(place string, n widgets.Number) g.Node {
		n.Action, n.Arg, n.Value, n.Decimals, n.OfLoading = "operation", place, kit.FigureAt(&op, place), -1, true
		n.Value.Known = n.Needed || n.Value.Value != 0
		return c.Number(n)
	}
	method, waters := cmp.Or(op.Method, model.BasicLift), "exposed"
	if op.Sheltered {
		waters = "sheltered"
	}
	return widgets.Panel(c.T("The crane and the waters"),
		h.Div(h.Class("fields lift-operation"),
			widgets.Select(widgets.Choice{
				Action: "method", Label: c.T("Method"), Value: string(method),
				Options: widgets.Options(method.Choices(), func(m string) string { return c.T("lift.method." + m) }),
			}),
			widgets.Select(widgets.Choice{Action: "waters", Label: c.T("Waters"), Value: waters, Options: []widgets.Option{
				{Value: "exposed", Label: c.T("Exposed")}, {Value: "sheltered", Label: c.T("Sheltered: fetch to 6 miles")},
			}}),
			field("heelLimit", widgets.Number{Label: c.T("Crane's limit of heel"), Unit: "°", Takes: widgets.Between(0, 30)}),
			g.Iff(method == model.BasicLift && !op.Sheltered, func() g.Node {
				return field("waveHeight", widgets.Number{
					Label: c.T("Significant wave height"), Unit: "m", Placeholder: "≤ 1", Takes: widgets.Between(0, 30),
				})
			}),
			g.Iff(method == model.WeatherLift, func() g.Node {
				return field("windSpeed", widgets.Number{
					Label: c.T("Strongest wind"), Unit: "m/s", Takes: widgets.Between(0, 100),
				})
			}),
		),
		s.jibView(c, op.Jib, func(place string, n widgets.Number) g.Node { return field("jib."+place, n) }),
		widgets.Switch(c.T("Judge her by the lifting criteria"), "judged", "",
			slices.Contains(c.Ship.RuleSets(c.Condition), rules.LiftingID)),
		widgets.Button(c.T("Take the lift out"), widgets.On("remove", "")),
	)
}

func (s *screen) jibView(c *kit.Context, jib *model.Jib, field binder) g.Node {
	title, button := c.T("The jib's own mass is counted"),
		widgets.Button(c.T("Leave the jib out"), widgets.On("no-jib", ""))
	if jib == nil {
		title, field = c.T("The jib's own mass is not counted"), s.drafting(c, "new-jib")
		button = s.confirm(c.T("Count the jib"), "new-jib", jibFigures)
	}
	return widgets.Disclosure(title, h.Div(h.Class("stack"),
		h.Div(h.Class("fields"), massField(c, field, c.T("Mass that moves"))),
		h.H3(g.Text(c.T("Its centre when stowed, as in her lightship"))),
		pointFields(c, field, "stowed.x", "stowed.y", "stowed.z"),
		h.H3(g.Text(c.T("Its centre at work"))),
		pointFields(c, field, "working.x", "working.y", "working.z"),
		button))
}
