package setup

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/shipdata/booklets"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s rulesPage) lack() words.Message {
	if len(s.Rules) == 0 {
		return words.M("She needs at least one rule set.")
	}
	return words.Message{}
}

func (s rulesPage) view(c *kit.Context) g.Node {
	v := s.vessel
	on := s.judgedBy
	limits := cmp.Or(v.Limits, &model.OwnLimits{})
	limit := func(kind tables.Kind, rows []model.LimitRow) g.Node {
		name := c.Say(booklets.Name(kind))
		return s.tableView(c, kind, name, c.T("The limit, by draught or by displacement."), limitPlot(c, name, rows))
	}
	return g.Group{
		widgets.Hint(c.T("Choose what her booklet was approved to. Any loading can be tried against the others too.")),
		widgets.Panel("", h.Div(h.Class("setup-rules"), g.Map(rules.Sets, func(set rules.Set) g.Node {
			return h.Div(widgets.Switch(c.Say(set.Name()), actionRule, set.ID, on(set.ID)), widgets.Hint(c.T("about."+set.ID)))
		}))),
		g.If(on("cn-1960", "cn-2020", "naval-wind"), widgets.Panel(c.T("Wind"), h.Div(h.Class("fields"),
			g.If(on("cn-1960", "cn-2020"), s.choiceField(areaKey, c.T("Service area"), s.base.Particulars.ServiceArea, widgets.ServiceAreas(c.Lang, "–")...)),
			g.If(on("naval-wind"), s.numberFields(c, navalFields())),
		))),
		g.If(s.carriesPassengers(), widgets.Panel(c.T("Passengers"), h.Div(h.Class("fields"),
			s.numberField(c, count(passengersKey, words.M("Certified number")),
				float64(cmp.Or(s.base.Passengers, &model.Passengers{}).Count)),
			s.numberFields(c, passengerFields()),
		), s.form(c, s.holderOf(deckRows()), deckRows()))),
		g.If(s.tows(), widgets.Panel(c.T("Towing gear"), h.Div(h.Class("fields"),
			s.numberFields(c, towingFields()),
			s.choiceField(driveKey, c.T("Drive"), string(cmp.Or(s.base.Towing, &model.Towing{}).Drive), widgets.Option{Label: "–"},
				widgets.Option{Value: string(model.ShaftDrive), Label: c.T("Shafts")}, widgets.Option{Value: string(model.SternAzimuth), Label: c.T("Azimuthing, aft")},
				widgets.Option{Value: string(model.Tractor), Label: c.T("Tractor")}),
		))),
		widgets.Panel(c.T("Her booklet's own limits, if it has any"), h.Div(h.Class("fields"), s.numberFields(c, limitFields()))),
		h.Div(h.Class("columns"), limit(tables.MaximumKG, limits.MaximumKG), limit(tables.MinimumGM, limits.MinimumGM)),
		s.subjectsView(c, s.ruleSubjects()),
	}
}
