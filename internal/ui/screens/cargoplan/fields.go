package cargoplan

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/cargoplan"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// fields draws the form.
type fields struct {
	*kit.Context
	*form
}

func (f fields) figure(place, label, unit, blank string, takes widgets.Range) g.Node {
	return f.Number(widgets.Number{
		Action: "figure", Arg: place, Label: label, Unit: unit, Placeholder: blank,
		Value: kit.FigureAt(&f.Asked, place), Decimals: -1, Takes: takes,
	})
}

// fold names beside its title what has been entered in it, so that nothing out of sight can surprise.
func fold(title string, entered []string, children ...g.Node) g.Node {
	entered = slices.DeleteFunc(entered, func(text string) bool { return text == "" })
	return h.Details(h.Summary(h.Span(g.Text(title)), h.Small(g.Text(strings.Join(entered, " · ")))),
		h.Div(h.Class("stack"), g.Group(children)))
}

// entered words a figure of the form, or is "" if it is blank.
func (f fields) entered(place string, say func(float64) words.Message) string {
	if value := kit.FigureAt(&f.Asked, place); value.Known {
		return f.Say(say(value.Value))
	}
	return ""
}

func (f fields) all() g.Node {
	mode, cargo := "whole", f.parcels
	if f.Trimming {
		mode, cargo = "trim", f.lastPours
	}
	voyage := f.Condition.VoyageOrBlank()
	return widgets.Panel("", h.Data("cargo", "question"),
		g.If(f.Trimming || len(idsFor(f.Context, f.Asked.Parcels[0])) > 1, widgets.Tabs(f.T("cargoplan.title"), "mode", mode,
			widgets.Option{Value: "whole", Label: f.T("cargoplan.whole")},
			widgets.Option{Value: "trim", Label: f.T("cargoplan.trim-with")})),
		cargo(),
		h.Div(h.Class("cargo-folds"),
			f.leaving(), f.arriving(), f.kept(),
			fold(f.T("Voyage"), []string{voyage.Number, voyage.From, voyage.To, voyage.Cargo}, panels.VoyageFields(f.Context))),
		widgets.Button(f.T("cargoplan.plan"), widgets.On("plan", ""), widgets.Primary),
	)
}

func (f fields) parcels() g.Node {
	var all g.Group
	several := len(f.Asked.Parcels) > 1
	for i, p := range f.Asked.Parcels {
		arg, name := strconv.Itoa(i), f.T("cargoplan.parcel", i+1)
		all = append(all, h.Div(h.Class("stack cargo-parcel"),
			g.If(several, widgets.Row(
				widgets.TextField(widgets.Text{
					Action: "name", Arg: arg, Label: f.T("cargoplan.name-of", name), Value: p.Name, Placeholder: name, Bare: true,
				}),
				widgets.IconButton("close", f.T("cargoplan.remove", name), widgets.On("remove-parcel", arg)))),
			widgets.Fields(f.stowage(i, ""), f.quantity(fmt.Sprintf("parcels[%d].mass", i), f.T("cargoplan.mass"))),
			f.spaces(arg, p)))
	}
	return append(all, g.If(len(f.Asked.Parcels) < cargoplan.MostParcels,
		widgets.Button(f.T("cargoplan.add-parcel"), widgets.On("add-parcel", ""), widgets.Quiet)))
}

func (f fields) quantity(place, label string) g.Node {
	return f.figure(place, label, "t", f.T("cargoplan.the-most"), widgets.Between(0.1, 1e6))
}

// stowage is how a parcel stows, and what it is where there is a choice.
func (f fields) stowage(i int, blank string) g.Node {
	p, place := f.Asked.Parcels[i], fmt.Sprintf("parcels[%d].", i)
	var kinds []widgets.Option
	for _, kind := range model.Cargoes {
		if len(idsFor(f.Context, model.Parcel{Cargo: kind})) > 0 {
			kinds = append(kinds, widgets.Option{Value: string(kind), Label: f.Say(kind.Name())})
		}
	}
	kind := g.If(len(kinds) > 1, widgets.Select(widgets.Choice{
		Action: "kind", Arg: strconv.Itoa(i), Label: f.T("cargoplan.kind"), Value: string(kindOf(f.Context, p)), Options: kinds,
	}))
	if kindOf(f.Context, p) == model.LiquidCargo {
		takes := widgets.Between(cargoplan.LeastDensity, cargoplan.MostDensity).Saying(words.M("cargoplan.density-range"))
		return g.Group{f.figure(place+"density", f.T("cargoplan.density"), "t/m³", blank, takes), kind}
	}
	takes := widgets.Between(cargoplan.LeastFactor, cargoplan.MostFactor).Saying(words.M("cargoplan.factor-range"))
	return g.Group{f.figure(place+"stowageFactor", f.T("Stowage factor"), "m³/t", blank, takes), kind}
}

func (f fields) spaces(arg string, p model.Parcel) g.Node {
	ids, chosen := idsFor(f.Context, p), p.Spaces
	if len(chosen) == 0 || len(chosen) == len(ids) {
		chosen = []string{f.T("cargoplan.all")}
	}
	return g.If(len(ids) > 1, fold(f.T("cargoplan.may-use"), slices.Clone(chosen),
		h.Div(h.Class("cargo-switches"), g.Map(ids, func(id string) g.Node {
			last := g.If(slices.Equal(p.Spaces, []string{id}), h.Disabled())
			return widgets.Switch(f.Ship.Space(id).Name, "space", arg+id, mayUse(p, id), last)
		}))))
}

func (f fields) lastPours() g.Node {
	ids := idsFor(f.Context, f.Asked.Parcels[0])
	options := widgets.SpaceOptions(f.Ship.Vessel, func(s model.Space) bool { return slices.Contains(ids, s.ID) })
	var two g.Group
	for i, id := range f.trimmers(f.Context) {
		two = append(two, widgets.Select(widgets.Choice{
			Action: "trim-with", Arg: strconv.Itoa(i), Label: f.T("cargoplan.trimmer", i+1), Value: id, Options: options,
		}))
	}
	return g.Group{
		widgets.Hint(f.T("cargoplan.trim-hint")), widgets.Fields(two), f.trim(),
		widgets.Fields(f.stowage(0, f.T("as loaded")), f.quantity("mass", f.T("cargoplan.still-to-load"))),
	}
}

func (f fields) trim() g.Node {
	most := f.Ship.Vessel.Particulars.Lpp / 20
	return widgets.Fields(
		f.figure("trimByStern", f.T("Trim wanted"), "m", f.T("cargoplan.any"), widgets.Between(0, most)),
		widgets.Select(panels.DeeperEnd(f.Context, f.ByHead)),
		widgets.Select(widgets.Either("trim-at", f.T("cargoplan.when"), f.Asked.TrimOnArrival,
			widgets.Option{Value: "leaving", Label: f.T("cargoplan.leaving")},
			widgets.Option{Value: "arrival", Label: f.T("Arrival")})),
	)
}

func (f fields) draught(place string) g.Node {
	return f.figure(place, f.T("cargoplan.max-draught"), "m", f.T("cargoplan.none"), widgets.Between(0.1, cargoplan.MostDraught))
}

func deepest(metres float64) words.Message { return words.M("≤ %.2f m", metres) }
func water(density float64) words.Message  { return words.M("%.3f t/m³", density) }

func (f fields) leaving() g.Node {
	k := f.Condition
	trim := f.entered("trimByStern", func(size float64) words.Message {
		if f.ByHead {
			size = -size
		}
		if f.Asked.TrimOnArrival {
			return words.M("cargoplan.on-arrival", words.Trim(size))
		}
		return words.Trim(size)
	})
	return fold(f.T("cargoplan.load-port"),
		[]string{f.Say(k.LoadLine.Name()), f.Say(water(k.WaterDensity)), f.entered("maxDraught", deepest), trim},
		widgets.Fields(panels.PortFields(f.Context, -1), f.draught("maxDraught")),
		g.Iff(!f.Trimming, f.trim),
		widgets.Hint(f.T("cargoplan.port-hint")))
}

func (f fields) arriving() g.Node {
	port, same, daily := cmp.Or(f.Asked.Arrival, &model.ArrivalPort{}), f.T("cargoplan.the-same"), widgets.Between(0, 1000)
	days := f.entered("daysAtSea", func(days float64) words.Message { return words.M("cargoplan.days", words.Fixed(days, -1)) })
	entered := []string{cmp.Or(days, f.T("cargoplan.tenth-left")), "",
		f.entered("arrival.waterDensity", water), f.entered("arrival.maxDraught", deepest)}
	if port.LoadLine != "" {
		entered[1] = f.Say(port.LoadLine.Name())
	}
	return fold(f.T("cargoplan.passage"), entered,
		widgets.Fields(
			f.figure("daysAtSea", f.T("cargoplan.days-at-sea"), "", "", widgets.Between(0, 365)),
			f.figure("dailyUse.fuel", f.T("cargoplan.daily", f.T("kind.fuel")), "t", "", daily),
			f.figure("dailyUse.diesel", f.T("cargoplan.daily", f.T("kind.diesel")), "t", "", daily),
			f.figure("dailyUse.freshWater", f.T("cargoplan.daily", f.T("kind.fresh-water")), "t", "", daily),
		),
		widgets.Fields(
			widgets.Select(widgets.Choice{
				Action: "arrival-zone", Label: f.T("cargoplan.arrival-zone"), Value: string(port.LoadLine),
				Options: widgets.MarkOptions(f.Lang, f.Ship.Vessel, port.LoadLine, widgets.Option{Label: same}),
			}),
			g.Iff(port.LoadLine != "", func() g.Node {
				return f.figure("arrival.zoneAfterDays", f.T("cargoplan.zone-after"), "", f.T("Arrival"), widgets.Between(0, 365))
			}),
			f.figure("arrival.waterDensity", f.T("Water density"), "t/m³", same, panels.PortWaters()),
			f.draught("arrival.maxDraught"),
		))
}

func (f fields) kept() g.Node {
	var switches g.Group
	var locked []string
	if f.Asked.KeepBallast {
		locked = append(locked, f.T("kind.ballast"))
	}
	for _, space := range f.Ship.Spaces {
		if model.ForCargo(space.Kind) || space.Kind == model.Ballast && !f.Asked.KeepBallast {
			load, _ := f.Condition.Load(space.ID)
			if switches = append(switches, widgets.Switch(space.Name, "lock", space.ID, load.Locked)); load.Locked {
				locked = append(locked, space.ID)
			}
		}
	}
	return fold(f.T("cargoplan.stays"), locked, widgets.Hint(f.T("cargoplan.stays-hint")),
		widgets.Switch(f.T("cargoplan.keep-ballast"), "keep-ballast", "", f.Asked.KeepBallast),
		h.Div(h.Class("cargo-switches"), switches))
}
