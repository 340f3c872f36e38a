package loadlist

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// CargoChoice is the arg of a CargoAction.
func CargoChoice(space string, cargo model.Cargo) string { return string(cargo) + " " + space }

// CargoButtons offer each kind of cargo for a hold, with the one that it carries pressed.
func CargoButtons(c *kit.Context, load model.Load, attrs ...g.Node) g.Node {
	return g.Map(model.Cargoes, func(cargo model.Cargo) g.Node {
		return widgets.Button(c.Say(cargo.Name()), widgets.On(CargoAction, CargoChoice(load.Space, cargo)),
			h.Aria("pressed", strconv.FormatBool(cargo == kit.CargoOf(load))), g.Group(attrs))
	})
}

// UnstatedHolds counts the loaded holds that do not say what they carry.
func UnstatedHolds(c *kit.Context) int {
	return len(slices.DeleteFunc(loadedHolds(c), func(l model.Load) bool { return kit.CargoOf(l) != "" }))
}

func (f detailsForm) cargo() g.Node {
	label := f.c.T("It carries")
	return h.Div(h.Class("field"), h.Role("group"), h.Aria("label", label), h.Span(h.Class("label"), g.Text(label)),
		h.Div(h.Class("answers"), CargoButtons(f.c, f.entry, fieldOf(f.space, cargo))))
}

// allCargo sets the cargo of every loaded hold at once.
func allCargo(c *kit.Context) g.Node {
	type shown struct {
		cargo            model.Cargo
		loaded, unstated int
	}
	holds := loadedHolds(c)
	now := shown{commonCargo(holds), len(holds), UnstatedHolds(c)}
	return widgets.Remembered("div", "all-cargo", now, func() g.Node {
		none := c.T("Mixed cargo")
		if now.unstated == now.loaded {
			none = c.T("Set the cargo")
		}
		options := widgets.CargoOptions(c.Lang, none)
		if now.cargo != "" {
			options = options[1:]
		}
		return g.If(now.loaded > 0, widgets.Select(widgets.Choice{
			Action: AllCargoAction, Label: c.T("Cargo of every loaded hold"), Bare: true,
			Value: string(now.cargo), Options: options,
		}))
	})
}

func (l *List) stateCargo(c *kit.Context, e kit.Event) {
	chosen, holds := e.Value, loadedHolds(c)
	switch e.Action {
	case UnstatedCargoAction:
		holds = slices.DeleteFunc(holds, func(load model.Load) bool { return kit.CargoOf(load) != "" })
	case CargoAction:
		var id string
		if chosen, id, _ = strings.Cut(e.Arg, " "); c.Ship.Space(id) == nil {
			return
		}
		load, _ := c.Condition.Load(id)
		if statedIn(&load) == "" {
			load = load.WithMass(0)
		}
		holds, l.chosen = []model.Load{load}, id
	}
	cargo, condition := model.Cargo(chosen), c.Condition
	if !slices.Contains(model.Cargoes, cargo) || len(holds) == 0 {
		return
	}
	for _, load := range holds {
		condition = condition.WithLoad(kit.WithCargo(load, cargo))
	}
	c.Commit(condition)
	// A change to or from a liquid changes the density, which the user must see.
	for _, load := range holds {
		if (load.Cargo == model.LiquidCargo) != (cargo == model.LiquidCargo) {
			l.chosen, l.open = load.Space, load.Space
			c.Page.Reveal(rowOf(c, load.Space))
			return
		}
	}
}

// likeTheOthers gives a hold that is newly loaded the cargo of the other loaded holds, if they all agree.
func likeTheOthers(c *kit.Context, load model.Load) model.Load {
	others := loadedHolds(c)
	cargo := commonCargo(others)
	if cargo == "" || load.Cargo != "" || load.Grain != nil || cargo == model.LiquidCargo && load.IsStowed() {
		return load
	}
	if cargo == model.LiquidCargo && load.Density == nil {
		load.Density = others[0].Density
	}
	return kit.WithCargo(load, cargo)
}

func loadedHolds(c *kit.Context) (holds []model.Load) {
	holds = make([]model.Load, 0, 8)
	for _, load := range c.Condition.Loads {
		if space := c.Ship.Space(load.Space); space != nil && space.Kind == model.Hold && !isEmpty(load) {
			holds = append(holds, load)
		}
	}
	return holds
}

// commonCargo is "" unless all the holds say the same.
func commonCargo(holds []model.Load) model.Cargo {
	differs := func(l model.Load) bool { return kit.CargoOf(l) != kit.CargoOf(holds[0]) }
	if len(holds) == 0 || slices.ContainsFunc(holds, differs) {
		return ""
	}
	return kit.CargoOf(holds[0])
}

func isEmpty(load model.Load) bool {
	stated, value := model.AmountOf(&load)
	return amount(stated) != ullage && value == 0
}
