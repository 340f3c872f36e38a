package ullage

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/ullage"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s *screen) View(c *kit.Context) g.Node {
	if len(s.report.Tanks) == 0 {
		return widgets.Callout(model.Note, c.T("ullage.no-tanks"))
	}
	var paper, flags g.Node
	if s.made != nil {
		paper, flags = s.made.Paper(c.Lang), widgets.Warnings(c.Lang, widgets.Grave(s.report.Warnings))
	}
	return g.Group{
		h.Div(h.Class("stack no-print"),
			s.standing(c),
			widgets.Panel(c.T("ullage.tanks"), s.tanks(c), widgets.Row(
				widgets.Switch(c.T("ullage.fahrenheit"), "fahrenheit", "", s.fahrenheit),
				widgets.Hint(c.T("ullage.tanks-hint")))),
			widgets.Panel(c.T("ullage.grades"), s.grades(c), s.choices(c)),
			widgets.Region("div", "ullage-flags", flags),
			widgets.Panel(c.T("paper.details"), panels.VoyageFields(c),
				widgets.Disclosure(c.Say(ullage.ResidueName(s.report.Discharge)), s.residues(c)),
				widgets.Disclosure(c.T("%s: %s", c.T("ullage.experience"),
					widgets.Fixed(s.report.Experience.Factor, 4)),
					s.voyages(c))),
		),
		widgets.Region("div", "ullage-paper", h.Class("report-screen"), paper),
	}
}

func (s *screen) standing(c *kit.Context) g.Node {
	b := panels.Banner{Look: "note", Headline: c.T("ullage.ask"), Detail: c.T("ullage.how")}
	if total := s.report.Total; s.made != nil {
		b.Headline = c.T("ullage.headline", total.MassInAir)
		b.Detail = c.T("ullage.detail", total.Standard, total.Barrels)
		b.Doubt(c, widgets.Grave(s.report.Warnings))
		if s.report.Status() != model.Pass {
			b.Headline += " · " + c.T("In doubt")
		}
	} else if c.Analysis == nil {
		b.Look, b.Detail = "doubt", c.T("There is no result. %s", c.Say(c.Problem))
	}
	return b.View("ullage", panels.PaperButtons(c, s.made != nil))
}

// row draws the fields of one line of a table.
type row struct {
	c         *kit.Context
	arg, name string
}

func rowOf(c *kit.Context, tank ullage.Tank) row {
	return row{c, tank.Space, cmp.Or(tank.Load.Space.Name, tank.Space)}
}

func (r row) label(column string) string { return r.name + " · " + column }

// number takes any quantity, unless the field says what it takes.
func (r row) number(action, column string, n widgets.Number) g.Node {
	n.Action, n.Arg, n.Label, n.Bare, n.HideUnit = action, r.arg, r.label(column), true, true
	if n.Takes.Most == 0 {
		n.Takes = widgets.Between(0, validate.Largest)
	}
	return r.c.Number(n)
}

func (r row) stated(action, column, unit string, value *float64) g.Node {
	return r.number(action, column, widgets.Number{Unit: unit, Value: widgets.Optional(value), Decimals: -1})
}

// worked is a figure that stands only while the loading has a result.
func (s *screen) worked(value float64) g.Node {
	return g.Text(widgets.Fixed(model.Figure{Value: value, Known: s.made != nil}, 2))
}

func (s *screen) tanks(c *kit.Context) g.Node {
	degrees, heat := "°C", widgets.Between(-60, 200)
	if s.fahrenheit {
		degrees, heat = "°F", widgets.Between(-76, 392)
	}
	t := &widgets.Table{Name: c.T("ullage.tanks"), Class: "papers-entry", Head: []widgets.Column{
		{Title: c.T("ullage.tank")}, {Title: c.T("ullage.grade"), Text: true}, {Title: c.T("Ullage"), Unit: "m"},
		{Title: c.T("Volume"), Unit: "m³"}, {Title: c.T("Temperature"), Unit: degrees},
		{Title: c.T("oil.free-water"), Unit: "m³"}, {Title: c.T("ullage.in-air"), Unit: "t"},
	}}
	options := []widgets.Option{{Label: c.T("ullage.no-grade")}}
	for _, grade := range s.report.Grades {
		if grade.Name != "" {
			options = append(options, widgets.Option{Value: grade.Name, Label: grade.Name})
		}
	}
	options = append(options, widgets.Option{Value: newGrade, Label: c.T("ullage.new-grade")})
	for _, tank := range s.report.Tanks {
		r, entry := rowOf(c, tank), tank.Load.Entry
		temperature := widgets.Optional(entry.Temperature)
		if s.fahrenheit {
			temperature.Value = 32 + 1.8*temperature.Value
		}
		volume := model.Figure{Value: tank.TotalObserved, Known: tank.TotalObserved != 0}
		t.AddNodes(nil, g.Text(r.name),
			widgets.Select(widgets.Choice{
				Action: actionGrade, Arg: r.arg, Label: r.label(c.T("ullage.grade")), Bare: true,
				Value: weights.GradeOf(entry), Options: options,
			}),
			r.number(actionUllage, c.T("Ullage"), widgets.Number{
				Unit: "m", Decimals: 3, Value: tank.Ullage, Disabled: model.LacksSoundings(tank.Load.Space.Space),
			}),
			r.number(actionVolume, c.T("Volume"), widgets.Number{
				Unit: "m³", Decimals: 2, Value: cmp.Or(widgets.Optional(entry.Volume), volume),
			}),
			r.number(actionTemperature, c.T("Temperature"), widgets.Number{
				Unit: degrees, Small: true, Signed: true, Decimals: 1, Value: temperature, Takes: heat,
			}),
			r.number(actionWater, c.T("oil.free-water"), widgets.Number{
				Unit: "m³", Decimals: -1, Value: widgets.Optional(entry.FreeWater), Takes: widgets.Between(0, 1e6),
			}),
			s.worked(tank.MassInAir))
	}
	return t
}

func (s *screen) grades(c *kit.Context) g.Node {
	unit := c.Say(ullage.UnitOf(s.report.Measure))
	t := &widgets.Table{Name: c.T("ullage.grades"), Class: "papers-entry", Head: []widgets.Column{
		{Title: c.T("ullage.grade"), Text: true}, {Title: c.T("ullage.kind"), Text: true},
		{Title: c.T("Density at 15 °C"), Unit: "t/m³"}, {Title: c.T("ullage.or-api")},
		{Title: c.T("paper.shore"), Unit: unit}, {Title: c.Say(ullage.Moved(s.report.Discharge)), Unit: unit},
	}}
	kinds := widgets.Options(model.Oil("").Choices(), func(oil string) string { return c.T("oil." + oil) })
	for _, grade := range s.report.Grades {
		first := grade.Tanks[0].Load
		r, name := row{c, first.Space.ID, c.Say(grade.Title())}, grade.Name
		if s.naming.tank == r.arg {
			name = s.naming.text
		}
		// A figure that its tanks do not share is left blank.
		shared := func(place string) model.Figure {
			figure := kit.FigureAt(&first.Entry, place)
			figure.Known = figure.Known && !slices.ContainsFunc(grade.Tanks, func(t ullage.Tank) bool {
				return kit.FigureAt(&t.Load.Entry, place) != figure
			})
			return figure
		}
		t.AddNodes(nil,
			widgets.TextField(widgets.Text{
				Action: actionName, Arg: r.arg, Label: r.label(c.T("ullage.name")), Value: name, Bare: true,
				Placeholder: c.T("ullage.name"),
				Attrs:       g.If(s.naming.tank == r.arg && s.naming.refused, h.Aria("invalid", "true")),
			}),
			widgets.Select(widgets.Choice{
				Action: actionOil, Arg: r.arg, Label: r.label(c.T("ullage.kind")), Bare: true, Options: kinds,
				Value: string(first.Entry.OilIn(first.Space.Kind)),
			}),
			r.number(actionDensity, c.T("Density at 15 °C"), widgets.Number{
				Unit: "t/m³", Decimals: 4, Value: shared(actionDensity), Takes: panels.LiquidDensity(),
				Placeholder: words.Fixed(grade.Tanks[0].Density, 4),
			}),
			r.number(actionAPI, c.T("oil.api"), widgets.Number{
				Small: true, Decimals: -1, Value: shared(actionAPI), Takes: widgets.Between(-10, 100),
			}),
			r.number(actionShore, c.T("paper.shore"),
				widgets.Number{Decimals: -1, Value: grade.Shore, Takes: shoreFigures()}),
			s.worked(grade.Moved))
	}
	return g.Group{t, g.If(s.naming.tank != "" && s.naming.refused, widgets.Hint(c.T("ullage.name-taken")))}
}

func shoreFigures() widgets.Range { return widgets.Between(0.001, validate.Largest) }

func (s *screen) choices(c *kit.Context) g.Node {
	return widgets.Row(
		widgets.Select(widgets.Either(actionOperation, c.T("ullage.gauged"), s.report.Discharge,
			widgets.Option{Value: "load", Label: c.Say(ullage.Gauged(false))},
			widgets.Option{Value: "discharge", Label: c.Say(ullage.Gauged(true))})),
		widgets.Select(widgets.Choice{
			Action: actionMeasure, Label: c.T("ullage.measure"), Value: string(s.report.Measure),
			Options: widgets.Options(model.Measure("").Choices(), func(m string) string {
				return c.Say(ullage.UnitOf(model.Measure(m)))
			}),
		}),
	)
}

func (s *screen) residues(c *kit.Context) g.Node {
	entered := ullage.Entered(c.Condition)
	t := &widgets.Table{Name: c.Say(ullage.ResidueName(entered.Discharge)), Class: "papers-entry",
		Head: []widgets.Column{
			{Title: c.T("ullage.tank")}, {Title: c.T("ullage.dip"), Unit: "m"},
			{Title: c.T("ullage.from-aft"), Unit: "m"}, {Title: c.T("Volume"), Unit: "m³"},
		}}
	for _, tank := range s.report.Tanks {
		r, residue := rowOf(c, tank), ullage.ResidueIn(entered, tank.Space)
		t.AddNodes(nil, g.Text(r.name), r.stated(actionDip, c.T("ullage.dip"), "m", residue.Dip),
			r.number(actionFromAft, c.T("ullage.from-aft"), widgets.Number{
				Unit: "m", Decimals: -1, Value: widgets.Optional(residue.FromAft),
				Placeholder: words.Fixed(ullage.DipPoint(tank.Load.Space), 1),
			}),
			r.number(actionResidue, t.Name, widgets.Number{
				Unit: "m³", Decimals: 2,
				Value: model.Figure{Value: tank.Residue, Known: cmp.Or(residue.Volume, residue.Dip) != nil},
			}))
	}
	return h.Div(h.Class("stack"), widgets.Hint(c.T("ullage.residue-hint")),
		widgets.Row(c.Number(widgets.Number{
			Action: actionTrim, Label: c.T("ullage.residue-trim"), Unit: "m", Decimals: 2, Signed: true,
			Value: widgets.Optional(entered.ResidueTrim), Takes: widgets.Between(-30, 30),
		})), t)
}

func (s *screen) voyages(c *kit.Context) g.Node {
	t := &widgets.Table{Name: c.T("ullage.past"), Class: "papers-entry", Head: []widgets.Column{
		{Title: c.T("ullage.past"), Text: true}, {Title: c.T("ullage.ship"), Unit: "m³"},
		{Title: c.T("paper.shore"), Unit: "m³"},
		{Title: c.T("ullage.ratio")}, {Title: c.T("ullage.left-out"), Text: true}, {},
	}}
	for i, v := range s.report.Experience.Voyages {
		r := row{c, strconv.Itoa(v.Index), c.T("ullage.past") + " " + strconv.Itoa(i+1)}
		t.AddNodes(nil,
			widgets.TextField(widgets.Text{Action: actionVoyageName, Arg: r.arg, Label: r.name, Value: v.Name,
				Bare: true}),
			r.stated(actionVoyageShip, c.T("ullage.ship"), "m³", v.Ship),
			r.stated(actionVoyageShore, c.T("paper.shore"), "m³", v.Shore),
			g.Text(widgets.Fixed(v.Ratio, 5)), g.Text(c.Say(v.LeftOut)),
			widgets.IconButton("remove", r.label(c.T("ullage.remove")), widgets.On(actionRemoveVoyage, r.arg)))
	}
	filed := s.report.Experience.Filed()
	recall := len(s.remembered) > len(ullage.Entered(c.Condition).Voyages)
	return h.Div(h.Class("stack"), widgets.Hint(c.T("ullage.voyages-hint")), g.If(len(t.Rows) > 0, t), widgets.Row(
		widgets.Button(c.T("ullage.add-voyage"), widgets.On(actionAddVoyage, "")),
		g.If(recall, widgets.Button(c.T("ullage.recall", len(s.remembered)), widgets.On(actionRecall, ""))),
		widgets.Button(c.T("ullage.close"), widgets.On(actionClose, ""),
			g.If(s.made == nil || !s.report.ShoreTotal.Known || filed, h.Disabled())),
		g.If(filed, widgets.Button(c.T("ullage.next"), widgets.On(actionNext, ""))),
	))
}
