package pours

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/studies/pours"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s *screen) choice(action, label string, first ...widgets.Option) g.Node {
	for _, source := range s.sources {
		first = append(first, source.Option)
	}
	return widgets.Select(widgets.Choice{Action: action, Label: label, Options: first})
}

func (s *screen) stowPanel(c *kit.Context) g.Node {
	q := questionOf(c)
	var fields g.Group
	for _, line := range s.table.Stow {
		if !line.Space.ForCargo() {
			continue
		}
		load, _ := model.Condition{Loads: q.Loads}.Load(line.Space.ID)
		value := widgets.Optional(load.Mass)
		if line.Named {
			value = model.Known(line.Wanted.Mass)
		}
		fields = append(fields, c.Number(widgets.Number{
			Action: "finished", Arg: line.Space.ID, Label: line.Space.Name, Unit: "t", Value: value,
			Placeholder: words.Fixed(line.Arrival, 0), Takes: widgets.Between(0, 1e6),
		}))
	}
	return widgets.Panel(c.T("From arrival to the finished stow"),
		h.Div(h.Class("fields pours-sources"),
			s.choice("arrival", c.T("Arrival condition"),
				widgets.Option{Label: c.T("This loading: %s", c.NameOf(c.Condition))},
				widgets.Option{Value: inBallast, Label: c.T("No cargo, in ballast")}),
			s.choice("stow", c.T("Finished stow"),
				widgets.Option{Label: c.T("As below, or choose…")},
				widgets.Option{Value: dischargeAll, Label: c.T("Discharge all")},
				widgets.Option{Value: thisLoading, Label: c.T("This loading: %s", c.NameOf(c.Condition))}),
		),
		g.If(len(q.Loads) == 0 && s.hasCargo(),
			widgets.Hint(c.T("If this loading is already the finished stow, just choose the arrival condition."))),
		h.Div(h.Class("fields pours-stow"), fields, s.cargoFields(c, q)),
		s.finalBallast(c, q),
	)
}

func (s *screen) hasSpace(is func(*spaces.Space) bool) bool {
	return slices.ContainsFunc(s.holds, func(group []*spaces.Space) bool { return is(group[0]) })
}

// common is a figure that some loads share. Where they differ it is not known, and has a word in its place.
func common(c *kit.Context, loads []model.Load, place string) (value model.Figure, placeholder string) {
	for i := range loads {
		if value = kit.FigureAt(&loads[i], place); value != kit.FigureAt(&loads[0], place) {
			return model.Figure{}, c.T("several")
		}
	}
	return value, ""
}

// cargoFields show the cargo as it is judged, with whatever it takes from the one that is aboard.
func (s *screen) cargoFields(c *kit.Context, q model.Question) (fields g.Group) {
	dry, liquid := s.wanted(model.Hold), s.wanted(model.CargoTank)
	if s.problem != nil { // the table then has no stow, and these fields may be needed to mend it
		dry = slices.DeleteFunc(slices.Clone(q.Loads), func(l model.Load) bool { return !isOfKind(c, l, model.Hold) })
		liquid = slices.DeleteFunc(slices.Clone(q.Loads), func(l model.Load) bool { return !isOfKind(c, l, model.CargoTank) })
	}
	hasHolds := s.hasSpace(func(s *spaces.Space) bool { return s.Kind == model.Hold })
	if len(dry) > 0 || hasHolds && s.table.CargoWanted() >= 0 {
		factor, several := common(c, dry, "stowageFactor")
		if len(dry) == 0 {
			factor = widgets.Optional(q.StowageFactor)
		}
		fields = append(fields, c.Number(widgets.Number{
			Action: "stowage-factor", Label: c.T("Stowage factor"), Unit: "m³/t", Value: factor, Decimals: 2,
			Placeholder: several,
			Takes:       widgets.Between(0.05, 10).Saying(words.M("Give the stowage factor in m³/t. Divide ft³/t by 35.3.")),
		}))
	}
	if len(dry) > 0 {
		kind, unstated := kit.CargoOf(dry[0]), "–"
		if slices.ContainsFunc(dry, func(l model.Load) bool { return kit.CargoOf(l) != kind }) {
			kind, unstated = "", c.T("several")
		}
		fields = append(fields, widgets.Select(widgets.Choice{
			Action: "cargo", Label: c.T("Kind of cargo"), Value: string(kind), Options: widgets.CargoOptions(c.Lang, unstated),
		}))
	}
	if len(liquid) > 0 {
		density, several := common(c, liquid, "density")
		fields = append(fields, c.Number(widgets.Number{
			Action: "density", Label: c.T("Density"), Unit: "t/m³", Value: density, Decimals: 4, Placeholder: several,
			Takes: widgets.Between(0.3, 3),
		}))
	}
	return fields
}

func (s *screen) finalBallast(c *kit.Context, q model.Question) g.Node {
	if !slices.ContainsFunc(q.Loads, func(l model.Load) bool { return isOfKind(c, l, model.Ballast) }) {
		return widgets.Hint(c.T("Plimsoll chooses the final ballast, so that she passes for sea."))
	}
	tonnes := 0.0
	for _, line := range s.table.Stow {
		if line.Space.Kind == model.Ballast {
			tonnes += line.Wanted.Mass
		}
	}
	return h.Div(h.Class("row pours-bar"), widgets.Hint(c.T("She ends with the ballast of that stow: %.0f t.", tonnes)),
		widgets.Button(c.T("Let Plimsoll choose it"), widgets.On("free-ballast", ""), widgets.Quiet))
}

func (s *screen) ratesPanel(c *kit.Context) g.Node {
	q, berth := questionOf(c), cmp.Or(c.Condition.BerthLimits(), &model.Berth{})
	rate := func(place, label string) g.Node {
		return c.Number(widgets.Number{
			Action: "rate", Arg: place, Label: label, Unit: "t/h", Value: kit.FigureAt(&q, place),
			Takes: widgets.Between(pours.LeastRate, pours.MostRate),
		})
	}
	limit := func(place, label string, value *float64) g.Node {
		return c.Number(widgets.Number{
			Action: "berth", Arg: place, Label: label, Unit: "m", Value: widgets.Optional(value), Decimals: 2,
			Placeholder: c.T("pours.no-limit"), Takes: widgets.Between(0.1, 50),
		})
	}
	hatches := berth.MaxAirDraught != nil || s.hasSpace(func(s *spaces.Space) bool { return s.HatchTop > 0 })
	action := c.Progress(job, c.T("Planning the pours"))
	if action == nil {
		action = widgets.Button(c.T("Plan the pours"), widgets.On("plan", ""), g.If(!s.hasPlan(), widgets.Primary))
	}
	return widgets.Panel(c.T("At the berth"),
		h.Div(h.Class("fields pours-rates"),
			rate("loadingRate", c.T("Cargo rate, one loader")), rate("pumpRate", c.T("Ballast pumping rate")),
			panels.PortFields(c, 3),
			limit("maxDraught", c.T("Greatest draught"), berth.MaxDraught),
			g.Iff(hatches, func() g.Node { return limit("maxAirDraught", c.T("Greatest air draught"), berth.MaxAirDraught) }),
		),
		widgets.Disclosure(c.T("Voyage, for the paper"), panels.VoyageFields(c)),
		widgets.Row(action, g.If(!s.hasPlan() && s.problem == nil,
			widgets.Button(c.T("Write them by hand"), widgets.On("add", ""), widgets.Quiet))),
	)
}
