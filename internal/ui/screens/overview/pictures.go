package overview

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/placing"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/screens/overview/loadlist"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

// loading stays the same while the rest of its verdict comes in, which changes no drawing.
type loading struct {
	ship  *stability.Ship
	alone *stability.Analysis
}

func loadingOf(c *kit.Context) loading {
	if c.Analysis == nil {
		return loading{ship: c.Ship}
	}
	return loading{c.Ship, c.Analysis.Alone()}
}

// shipCard keeps its height while there is no result, or the list would move under the user's fingers.
func (s *screen) shipCard(c *kit.Context) g.Node {
	type shown struct {
		loading          loading
		chosen           string
		strength, advice bool
	}
	key := shown{loadingOf(c), s.list.Chosen(), s.strength, needsAdvice(c)}
	return widgets.Unhurried("section", "ship-card", key, func() g.Node { return s.ship(c) },
		h.Class("card"), h.Aria("label", c.T("The ship")), g.If(s.strength, h.Data("tall", "")))
}

func (s *screen) ship(c *kit.Context) g.Node {
	a := c.Analysis
	hasStrength := a != nil && len(a.Result.Strength) > 0
	var picture g.Node = drawing.Sheet{
		ID: "ship", Language: c.Lang, Analysis: a, Ship: c.Ship, Fitted: true,
		Action: loadlist.SpaceAction, Chosen: []string{s.list.Chosen()},
	}
	picture = g.Group{picture, section(c)}
	if s.strength && hasStrength {
		picture = plots.Strength("girder", a, c.Lang)
	}
	return g.Group{picture, s.corner(c, hasStrength), g.If(needsAdvice(c), adviceCorner(c))}
}

// corner has her strength curves. A fishing vessel or a tug has more use for the way to place a load.
func (s *screen) corner(c *kit.Context, hasStrength bool) g.Node {
	if v := c.Ship.Vessel; !placing.IsWorkboat(v) || v.StrengthLimits != nil || s.strength {
		return g.If(hasStrength || s.strength, cornerSwitch(c.T("Strength"), actionStrength, s.strength))
	}
	return h.Button(h.Type("button"), h.Class("corner"), kit.GoTo("place"), h.Span(g.Text(c.T("Place a load"))))
}

func needsAdvice(c *kit.Context) bool {
	return c.Analysis != nil && c.Analysis.Result.Status == model.Fail && len(c.Condition.Damage) == 0 &&
		c.Condition.Aground == nil
}

// adviceCorner is for a phone, where the findings and their button are out of sight.
func adviceCorner(c *kit.Context) g.Node {
	return h.Button(h.Type("button"), h.Class("corner to-advice"), kit.GoTo("advice", "goal", string(model.MakePass)),
		h.Span(g.Text(c.T("What can I do?"))))
}

// section shows her list. A ship that is lost or lolls has a larger picture beside the curve.
func section(c *kit.Context) g.Node {
	a := c.Analysis
	if a == nil || !a.Result.State.Afloat() {
		return widgets.Region("figure", "midship")
	}
	return widgets.Region("figure", "midship",
		drawing.AtRest("midship-section", a, c.Lang),
		h.FigCaption(h.B(g.Text(widgets.Worded(c.Lang, a.Result.Heel, words.Heel))), h.Span(g.Text(c.T("seen from astern")))),
	)
}

func cornerSwitch(label, action string, on bool) g.Node {
	return h.Button(h.Type("button"), h.Class("corner"), widgets.On(action, ""), h.Aria("pressed", strconv.FormatBool(on)), h.Span(g.Text(label)))
}

func (s *screen) plot(c *kit.Context) plots.GZ {
	return plots.GZ{Analysis: c.Analysis, Criterion: s.criterion, Cursor: s.cursor, Width: 450, Height: 190}
}

// curveCard is the GZ curve, with a picture of a ship that has sunk, capsized or lolled.
func (s *screen) curveCard(c *kit.Context) g.Node {
	type shown struct {
		loading   loading
		criterion string
		cursor    model.Figure
		dynamic   bool
	}
	key := shown{loadingOf(c), s.criterion, s.cursor, s.dynamic}
	return widgets.Unhurried("div", "curve", key, func() g.Node { return s.curve(c) })
}

func (s *screen) curve(c *kit.Context) g.Node {
	a, plot := c.Analysis, s.plot(c)
	state := drawing.State("state-picture", a, c.Lang)
	if state != nil {
		plot.Width = 290
		state = h.Figure(h.Class("named-state"), state, h.FigCaption(g.Text(c.T("state."+string(a.Result.State)))))
	}
	if a != nil && !plots.HasCurve(a) && state != nil {
		return state
	}
	if plots.HasCurve(a) {
		plot.Attrs = g.Group{
			widgets.OnDrag(actionCursor, ""), widgets.OnKeys(actionCursor, "ArrowLeft ArrowRight Escape"), h.Role("slider"), h.TabIndex("0"),
			h.Aria("valuemin", "-180"), h.Aria("valuemax", "180"), h.Aria("valuenow", words.Fixed(s.cursor.Or(0), 0)),
		}
	}
	draw, hasDynamic := plot.Chart, plots.HasCurve(a) && plot.HasDynamic()
	if s.dynamic && hasDynamic {
		draw = plot.Dynamic
	}
	return g.Group{draw(c.Lang), state, g.If(hasDynamic, cornerSwitch(c.T("Dynamic curve"), actionDynamic, s.dynamic))}
}
