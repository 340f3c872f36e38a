package survey

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s *screen) View(c *kit.Context) g.Node {
	var paper, flags g.Node
	if s.made != nil {
		paper, flags = s.made.Paper(c.Lang), widgets.Warnings(c.Lang, s.made.Flags())
	}
	begun := s.record.Ends != [2]*model.Condition{}
	return g.Group{
		h.Div(h.Class("stack no-print"),
			s.standing(c),
			h.Div(h.Class("columns"), s.endPanel(c, 0), s.endPanel(c, 1)),
			widgets.Region("div", "survey-flags", flags),
			g.If(begun, s.details(c)),
			g.If(s.record.Before != nil, widgets.Row(widgets.Button(c.T("survey.go-back"), widgets.On("go-back", "")))),
		),
		widgets.Region("div", "survey-paper", h.Class("report-screen"), paper),
	}
}

func (s *screen) standing(c *kit.Context) g.Node {
	b := panels.Banner{Look: "note", Headline: c.T("survey.ask"), Detail: c.T("survey.how")}
	switch made := s.made; {
	case c.Fields.Mistyped():
		b.Look, b.Headline, b.Detail = "doubt", c.T("survey.no-cargo-yet"), c.T("Correct the marked entry first.")
	case made == nil:
	case made.Cargo.Cargo.Known:
		b.Headline = c.T("%s: %s", made.Worked(), words.Fixed(made.Cargo.Cargo.Value, 1)+" t")
		b.Detail = c.T("survey.constant-is", made.Constant.Value)
	case made.Constant.Known:
		b.Headline, b.Detail = c.T("survey.constant-is", made.Constant.Value), c.T("survey.now-finish")
	default:
		b.Detail = c.T("survey.now-read")
	}
	if s.made != nil && len(s.made.Flags()) > 0 {
		b.Doubt(c, s.made.Flags())
		if s.made.Status != model.Pass && s.made.Cargo.Cargo.Known {
			b.Headline += " · " + c.T("In doubt")
		}
	}
	return b.View("survey", panels.PaperButtons(c, s.made != nil))
}

func (s *screen) endPanel(c *kit.Context, end int) g.Node {
	title := [2]string{c.T("survey.start"), c.T("survey.finish")}[end]
	prefix, condition := endNames[end]+".", s.record.Ends[end]
	record := widgets.On(prefix+actionRecord, "")
	if condition == nil {
		label := [2]string{c.T("survey.record-start"), c.T("survey.record-finish")}[end]
		next := end == 0 || s.record.Ends[0] != nil
		return widgets.Panel(title,
			widgets.Hint([2]string{c.T("survey.start-hint"), c.T("survey.finish-hint")}[end]),
			widgets.Button(label, record, g.If(next, widgets.Primary)),
			widgets.Hint(c.T("survey.present", c.NameOf(c.Condition))))
	}
	field := func(n widgets.Number) g.Node {
		n.Action, n.Value, n.Small = prefix+actionObserved, kit.FigureAt(condition, "survey."+n.Arg), true
		if n.Bare {
			n.Label = c.T("%s: %s", title, n.Label)
		}
		return c.Number(n)
	}
	return widgets.Panel(title,
		widgets.TextField(widgets.Text{Action: prefix + actionTaken, Label: c.T("survey.taken"),
			Value: s.record.Taken[end]}),
		panels.DraughtFields(c, field), panels.DockFields(c, field),
		g.If(s.ends[end].problem != nil, widgets.Callout(model.Doubt, c.Say(s.ends[end].problem))),
		widgets.Disclosure(c.T("survey.tanks-from", c.NameOf(*condition)), s.tanks(c, end, title)),
		widgets.Button(c.T("survey.take-again"), record),
		g.Iff(s.asking == endNames[end], func() g.Node {
			return g.Group{
				widgets.Callout(model.Caution,
					c.T("survey.ask-replace", title, c.NameOf(*condition), c.NameOf(c.Condition))),
				widgets.Row(widgets.Button(c.T("survey.keep-tanks"), widgets.On(prefix+actionKeep, ""), widgets.Primary),
					widgets.Button(c.T("survey.replace-tanks"), widgets.On(prefix+actionReplace, ""))),
			}
		}),
	)
}

// tanks has a row for each one that may be deducted.
func (s *screen) tanks(c *kit.Context, end int, title string) g.Node {
	t := &widgets.Table{Name: c.T("%s: %s", title, c.T("survey.deductibles")), Class: "papers-entry",
		Head: []widgets.Column{
			{Title: c.T("ullage.tank")}, {Title: c.T("Sounding"), Unit: "m"}, {Title: c.T("Density"), Unit: "t/m³"},
			{Title: c.T("Mass"), Unit: "t"},
		}}
	for _, space := range c.Ship.Spaces {
		entry, _ := s.record.Ends[end].Load(space.ID)
		load := weights.Load{Space: space, Entry: entry}
		if !survey.IsSounded(load) {
			continue
		}
		if worked := s.ends[end].End; worked != nil {
			load.Mass, load.Sounding = worked.Load(space.ID).Mass, worked.Load(space.ID).Sounding
		}
		t.AddNodes(nil, tankCells(c, endNames[end]+".", title, space, load)...)
	}
	return t
}

func tankCells(c *kit.Context, prefix, title string, space *spaces.Space, load weights.Load) []g.Node {
	name := cmp.Or(space.Name, space.ID)
	cell := func(action, label string, n widgets.Number) g.Node {
		n.Action, n.Arg, n.Label, n.Bare, n.HideUnit = prefix+action, space.ID, title+" · "+name+" · "+label, true, true
		return c.Number(n)
	}
	shown := func(stated *float64, worked float64) model.Figure {
		return cmp.Or(widgets.Optional(stated), model.Figure{Value: worked, Known: load.Mass != 0})
	}
	amount := widgets.Between(0, validate.Largest)
	return []g.Node{
		g.Text(name),
		cell(actionSounding, c.T("Sounding"), widgets.Number{
			Unit: "m", Decimals: 2, Value: shown(load.Entry.Sounding, load.Sounding), Takes: amount,
			Disabled: model.LacksSoundings(space.Space),
		}),
		cell(actionDensity, c.T("Density"), widgets.Number{
			Unit: "t/m³", Decimals: -1, Value: widgets.Optional(load.Entry.Density), Takes: panels.LiquidDensity(),
			Placeholder: words.Fixed(weights.Density(space.Space, load.Entry), 3),
		}),
		cell(actionMass, c.T("Mass"), widgets.Number{
			Unit: "t", Decimals: 1, Value: shown(load.Entry.Mass, load.Mass), Takes: amount,
		}),
	}
}

func (s *screen) details(c *kit.Context) g.Node {
	claim := func(place, label, placeholder string) g.Node {
		return c.Number(widgets.Number{
			Action: "claim", Arg: place, Label: label, Unit: "t", Decimals: -1, Placeholder: placeholder,
			Value: kit.FigureAt(&s.record.Claims, place), Takes: widgets.Between(0, validate.Largest),
		})
	}
	declared := ""
	if s.made != nil && s.made.Declared.Known {
		declared = words.Fixed(s.made.Declared.Value, 1)
	}
	return widgets.Panel(c.T("paper.details"),
		panels.FieldsOfVoyage(c, s.record.Voyage),
		widgets.Fields(claim("shore", c.T("paper.shore"), ""),
			claim("constant", c.T("survey.declared"), declared)),
		widgets.TextField(widgets.Text{
			Action: "remarks", Label: c.T("paper.remarks"), Value: s.record.Remarks, Lines: 2,
			Placeholder: c.T("survey.remarks-hint"),
		}),
		widgets.Row(
			widgets.Button(c.T("survey.clear"), widgets.On("clear", "")),
			g.If(s.record.Ends[1] != nil, widgets.Button(c.T("survey.carry-on"), widgets.On("carry-on", ""))),
		),
	)
}
