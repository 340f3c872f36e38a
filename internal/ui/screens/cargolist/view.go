package cargolist

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/intake"
	"plimsoll/internal/ui/state/watch"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s *screen) View(c *kit.Context) g.Node {
	return h.Div(h.Class("stack cargo-list"),
		widgets.Panel(c.T("A cargo list, a gauge read-out or a stowage plan"),
			g.If(!s.listsBoxes(), g.Group{
				widgets.Hint(c.T("One row for each tank or hold, with its name and its tonnes, volume, per cent, sounding or ullage. A row with its own LCG and VCG is a free weight.")),
				widgets.Hint(c.T("For containers: the terminal's BAPLIE file, or one row for each box, with its slot, type and gross mass.")),
			}),
			intake.Opener(c, c.T("Open a file"), actionFile, "", false),
			c.Progress(jobRead, c.T("Reading the table")),
			g.If(s.file.ID == "", example(c)),
			g.If(s.file.ID == "" && len(c.Condition.Containers) > 0,
				widgets.Row(widgets.Button(c.T("Save the boxes on board as BAPLIE"), widgets.On(actionSaveBoxes, "")))),
		),
		g.Iff(s.file.Table != nil, func() g.Node {
			if s.listsBoxes() {
				return s.boxesView(c)
			}
			return h.Div(h.Class("columns"),
				g.Iff(s.file.Ready(), func() g.Node { return s.outcome(c) }),
				widgets.Panel(s.file.Name, s.kindChoice(c), s.file.Trouble(c), s.file.Account(c)),
			)
		}),
	)
}

// example is a list for this very ship.
func example(c *kit.Context) g.Node {
	t := &widgets.Table{Class: "cargo-example", Caption: c.T("For example"), Head: []widgets.Column{
		{Title: c.T("Tank or hold"), Text: true}, {Title: c.T("Mass") + " (t)"},
	}}
	for _, space := range c.Ship.Vessel.Spaces[:min(len(c.Ship.Spaces), 3)] {
		t.Add("", space.Name, words.Fixed(c.Ship.Space(space.ID).Capacity/2, 0))
	}
	return t
}

func (s *screen) outcome(c *kit.Context) g.Node {
	return widgets.Panel(c.T("What it will change"),
		widgets.Switch(c.T("Discharge the cargo and weights that are not listed"), actionReplaces, "", s.replaces),
		g.If(s.unplaced, widgets.Row(
			c.Number(widgets.Number{Action: actionStowage, Label: c.T("Stowage factor"), Unit: "m³/t", Value: s.stowage, Decimals: -1}),
			widgets.Hint(c.T("The list does not say how high the cargo stands in its holds.")),
		)),
		g.If(s.problem != nil && (!s.unplaced || s.stowage.Known), widgets.Callout(model.Doubt, c.Say(s.problem))),
		g.Iff(s.after != nil, func() g.Node { return s.standing(c) }),
		s.readFirst(c, s.file.Name),
		widgets.Button(c.T("Put it in the loading"), widgets.On(actionApply, ""), widgets.Primary, g.If(s.after == nil, h.Disabled())),
		s.changes(c),
	)
}

// standing is how she would float.
func (s *screen) standing(c *kit.Context) g.Node {
	r := &s.after.Result
	return g.Group{widgets.Standing(c.Lang, r), g.If(!r.Checking, widgets.Hint(c.Say(r.Summary()))), widgets.Figures(
		widgets.Figure(c.T("Displacement"), "", model.Known(r.Displacement), 1, "t"),
		widgets.Figure(c.T("Draught amidships"), "", r.DraughtMid, 2, "m"),
		widgets.Figure("GM", "", r.GM, 3, "m"),
	), g.If(!s.listsBoxes(), slipsIn(c, r))}
}

func (s *screen) readFirst(c *kit.Context, heading string) g.Node {
	return g.If(len(s.file.Table.Slips)+len(s.file.Table.Notes) > 0, widgets.Callout(model.Caution, c.T(
		"First read what is said under %s. Likely slips: %d. Notes: %d.",
		heading, len(s.file.Table.Slips), len(s.file.Table.Notes))))
}

// slipsIn shows the entries that cannot be right, such as a gauge at 131%, before they are put in the loading.
func slipsIn(c *kit.Context, r *model.Result) (callouts g.Group) {
	const most = 10
	for _, w := range r.Warnings {
		if w.Area == model.DataArea && w.Severity != model.Note && w.Path != "" && !w.InVessel {
			callouts = append(callouts, widgets.Callout(w.Severity, c.Say(w.Message)))
		}
	}
	return g.Group{callouts[:min(len(callouts), most)], widgets.AndMore(c.Lang, len(callouts)-most)}
}

func (s *screen) changes(c *kit.Context) g.Node {
	const most = 300
	t := &widgets.Table{Head: widgets.Columns(c.T("Name"), c.T("As listed"), c.T("Now (t)"), c.T("Then (t)"))}
	for _, load := range s.file.Table.Loads {
		now, then := massIn(c.Analysis, load.Space), massIn(s.after, load.Space)
		t.Add("", c.Ship.Space(load.Space).Name, asListed(c, load), widgets.Fixed(now, 1), widgets.Fixed(then, 1))
	}
	for _, w := range s.file.Table.Weights[:min(len(s.file.Table.Weights), most)] {
		before := 0.0
		if i := slices.IndexFunc(c.Condition.Weights, func(old model.Weight) bool { return old.Name == w.Name }); i >= 0 {
			before = c.Condition.Weights[i].Mass
		}
		place := c.Say(c.Ruler().Say(w.LCG, 2)) + " · y " + words.Fixed(w.TCG, 2) + " · z " + words.Fixed(w.VCG, 2) + " m"
		t.Add("", w.Name, place, words.Fixed(before, 1), words.Fixed(w.Mass, 1))
	}
	return widgets.Scrolling(c.T("What it will change"), t, widgets.AndMore(c.Lang, len(s.file.Table.Weights)-most))
}

func asListed(c *kit.Context, load model.Load) string {
	key, amount := model.AmountOf(&load)
	if unit := map[string]string{"mass": " t", "volume": " m³", "percent": "%"}[key]; unit != "" {
		return words.Fixed(amount, 1) + unit
	}
	gauge := map[string]string{"sounding": c.T("Sounding"), "ullage": c.T("Ullage"), "sensorHead": c.T("Sensor head")}
	return gauge[key] + " " + words.Fixed(amount, 3) + " m"
}

func massIn(a *stability.Analysis, space string) model.Figure {
	return model.Figure{Value: watch.Contents(a, space).Mass, Known: a != nil}
}
