package aground

import (
	"context"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/grounding"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/words"
)

func followTide(fall float64) task {
	return func(ctx context.Context, a *stability.Analysis, found *findings) (low *model.Condition, err error) {
		if found.ebb, err = grounding.FollowTide(ctx, a, fall); fall > 0 {
			low = new(grounding.Fallen(a, fall))
		}
		return low, err
	}
}

// alongHer takes a point of contact.
func alongHer(c *kit.Context) widgets.Range {
	lpp := c.Ship.Vessel.Particulars.Lpp
	return widgets.Between(-lpp/10, lpp+lpp/10).Saying(words.M("That point is not under the ship."))
}

// ofWater takes a depth, a draught or a change of tide.
func ofWater(c *kit.Context) widgets.Range {
	most := max(20, 2*c.Ship.Vessel.Particulars.Depth)
	return widgets.Between(0, most).Saying(words.M("Give it in metres, from 0 to %.0f.", most))
}

func (s *screen) groundView(c *kit.Context) g.Node {
	at, half := c.Condition.Aground, c.Ship.Vessel.Particulars.Breadth/2
	field := func(name string, n widgets.Number) g.Node {
		if n.Action, n.Arg, n.Value, n.Decimals = "contact", name, s.entries.Get(name), -1; at != nil {
			n.Value, n.OfLoading, n.Needed = kit.FigureAt(at, name), true, name == "x" || name == "depth"
			n.Value.Known = name != "fall" || at.Fall > 0
		}
		return c.Number(n)
	}
	contact := widgets.Panel(c.T("Where her keel touches"),
		h.Div(h.Class("fields"),
			field("x", widgets.Number{Label: c.T("Point of contact"), Takes: alongHer(c)}.Along(c.Ruler(), c.Lang)),
			field("y", widgets.Number{
				Label: c.T("To starboard (− to port)"), Unit: "m", Signed: true, Placeholder: "0",
				Takes: widgets.Between(-half, half).Saying(words.M("That point is not under the ship.")),
			}),
			field("depth", widgets.Number{Label: c.T("Depth of water there"), Unit: "m", Takes: ofWater(c)}),
		),
		g.If(at == nil, widgets.Hint(
			c.T("Give the point and the depth to put her aground. If you do not know them, read her draughts."))),
		g.If(at == nil && c.Fields.Mistyped(), widgets.Callout(model.Doubt, c.Say(c.Fields.Mistake()))),
		g.If(at != nil, widgets.Button(c.T("Take the ground away"), widgets.On("remove", ""))),
		g.Iff(at != nil && c.Analysis != nil, func() g.Node {
			return g.Group{figures(c, &c.Analysis.Result), widgets.Warnings(c.Lang, grave(c.Analysis.Result.Warnings))}
		}),
	)
	return g.Group{
		h.Div(h.Class("columns"), contact, picture(c, c.Analysis)),
		g.Iff(at != nil, func() g.Node {
			return widgets.Panel(c.T("As the tide falls"),
				h.Div(h.Class("fields"),
					field("fall", widgets.Number{Label: c.T("Fall still to come"), Unit: "m", Takes: ofWater(c)})),
				s.outcome(c, func(found *findings) g.Node { return tideView(c, found) }))
		}),
	}
}

// grave are her dangers, and what is said of the ground.
func grave(all []model.Warning) (shown []model.Warning) {
	for _, w := range all {
		if w.Severity == model.Danger || w.IsOfGround() {
			shown = append(shown, w)
		}
	}
	return shown
}

func figures(c *kit.Context, r *model.Result) g.Node {
	return widgets.Figures(
		widgets.Figure(c.T("aground.reaction"), "", r.GroundReaction, 1, "t"),
		widgets.Figure("GM", "", r.GM, 3, "m"),
		widgets.FigureText(c.T("Heel"), "", widgets.Worded(c.Lang, r.Heel, words.Heel), ""),
		widgets.Figure(c.T("Draught aft"), "", r.DraughtAft, 2, "m"),
		widgets.Figure(c.T("Draught fwd"), "", r.DraughtFwd, 2, "m"),
		widgets.FigureText(c.T("Trim"), "", widgets.Worded(c.Lang, r.TrimByStern, words.Trim), ""),
	)
}

// picture is her profile and her section. Without an analysis she is drawn out of the water.
func picture(c *kit.Context, a *stability.Analysis) g.Node {
	section := drawing.State("aground-section", a, c.Lang)
	if section == nil && a != nil && a.Result.State.Afloat() {
		section = drawing.AtRest("aground-section", a, c.Lang)
	}
	return h.Section(h.Class("panel aground-picture"),
		drawing.Sheet{ID: "aground", Language: c.Lang, Ship: c.Ship, Analysis: a, ProfileOnly: true},
		g.If(section != nil, h.Figure(section, h.FigCaption(h.Class("hint"), g.Text(c.T("seen from astern"))))))
}

func tideView(c *kit.Context, found *findings) g.Node {
	ebb := found.ebb
	gone, fails := numeric.Floor(ebb.GMGone.Value, 2), numeric.Floor(ebb.Fails.Value, 2)
	failsFirst := ebb.Fails.Known && (!ebb.GMGone.Known || fails < gone-0.015)
	plot := func(title string, read func(grounding.Level) float64) g.Node {
		line := chart.Through(ebb.Levels, func(l grounding.Level) (x, y float64) {
			return l.Fall, numeric.Round(read(l), 3)
		})
		p := chart.Chart{
			Name: title, Width: 300, Height: 170,
			Series: []chart.Series{{Points: line, Style: chart.Style{Weight: chart.Bold}}},
			X:      chart.Axis{Title: c.T("Fall of tide (m)"), Max: line[len(line)-1].X}, Y: chart.Axis{Title: title, Zero: true},
		}
		mark := func(label string, at float64, dash chart.Dash) {
			if at <= p.X.Max {
				p.Rules = append(p.Rules, chart.Rule{Label: label, At: at, Style: chart.Style{Tone: chart.Bad, Dash: dash}})
			}
		}
		if ebb.GMGone.Known {
			mark(c.T("no GM"), gone, chart.Dashed)
		}
		if failsFirst {
			mark(c.T("she fails"), fails, chart.Dotted)
		}
		return p
	}
	return g.Group{
		g.If(failsFirst, widgets.Callout(model.Caution,
			c.T("She fails after a fall of %.2f m. %s", fails, c.Say(ebb.Why)))),
		g.If(ebb.GMGone.Known && gone > 0,
			widgets.Callout(model.Caution, c.T("Her GM is gone after a fall of %.2f m.", gone))),
		g.If(ebb.GMGone.Known && gone == 0, widgets.Callout(model.Danger, c.T("Her GM is already gone."))),
		g.If(ebb.Capsizes.Known, widgets.Callout(model.Caution,
			c.T("She is tipped over after a fall of %.2f m.", numeric.Floor(ebb.Capsizes.Value, 2)))),
		g.If(!ebb.GMGone.Known && !ebb.Capsizes.Known && ebb.Stable > 0, widgets.Callout(model.Note,
			c.T("She keeps some GM for the first %.2f m of the fall. Beyond that it is not known.",
				numeric.Floor(ebb.Stable, 2)))),
		g.If(!ebb.Ends.IsZero(), widgets.Callout(model.Doubt, c.Say(ebb.Ends))),
		g.Iff(len(ebb.Levels) > 1, func() g.Node {
			return h.Div(h.Class("aground-plots"),
				plot(c.T("Ground reaction (t)"), func(l grounding.Level) float64 { return l.Reaction }),
				plot("GM (m)", func(l grounding.Level) float64 { return l.GM }),
				plot(c.T("Heel to starboard (°)"), func(l grounding.Level) float64 { return l.Heel }))
		}),
		g.Iff(found.then != nil, func() g.Node {
			r := &found.then.Result
			return g.Group{h.H3(g.Text(c.T("At low water"))), panels.Standing(c, r), figures(c, r)}
		}),
		widgets.Hint(c.T("She is taken to rest on this one point, and nowhere else, however she trims and heels.")),
	}
}
