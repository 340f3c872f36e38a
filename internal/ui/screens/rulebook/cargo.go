package rulebook

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// The Arg of the first two is a space's id, and of the rest a weight's index.
const (
	actionCargo       = "cargo"
	actionGrainMoment = "grainMoment"

	actionTimber       = "timber"
	actionStowLength   = "stowLength"
	actionStowBreadth  = "stowBreadth"
	actionStowHeight   = "stowHeight"
	actionAbsorbed     = "absorbed"
	actionPipes        = "pipeVolume"
	actionWeightMoment = "grainHeelingMoment"
)

const largestMoment = 1e8

func editCargo(c *kit.Context, e kit.Event, condition *model.Condition) bool {
	if e.Action == actionCargo || e.Action == actionGrainMoment {
		load, found := condition.Load(e.Arg)
		edited := found && editHold(c, e, &load)
		*condition = condition.WithLoad(load)
		return edited
	}
	i, found := kit.Index(e.Arg, len(condition.Weights))
	if !found {
		return false
	}
	condition.Weights = slices.Clone(condition.Weights)
	return editWeight(c, e, &condition.Weights[i])
}

func editHold(c *kit.Context, e kit.Event, load *model.Load) bool {
	if e.Action == actionCargo {
		*load = kit.WithCargo(*load, model.Cargo(e.Value))
		return true
	}
	_, usable := within(c, e, 0, largestMoment)
	load.GrainMoment = widgets.Stated(e.Number)
	return usable
}

func editWeight(c *kit.Context, e kit.Event, w *model.Weight) (edited bool) {
	switch e.Action {
	case actionPipes:
		w.PipeVolume, edited = within(c, e, 0, 1e6)
	case actionWeightMoment:
		w.GrainHeelingMoment, edited = within(c, e, 0, largestMoment)
	case actionTimber:
		if w.Timber, edited = nil, true; e.On() {
			w.Timber = &model.Timber{}
		}
	default:
		if w.Timber != nil {
			w.Timber = new(*w.Timber)
			edited = editStow(c, e, w)
		}
	}
	return edited
}

func editStow(c *kit.Context, e kit.Event, w *model.Weight) (edited bool) {
	switch e.Action {
	case actionStowBreadth:
		w.Timber.Breadth, edited = within(c, e, 0, 200)
	case actionStowHeight:
		w.Timber.Height, edited = within(c, e, 0, 100)
	case actionAbsorbed:
		_, edited = within(c, e, 0, 100)
		w.Timber.Absorbed = widgets.Stated(e.Number)
	case actionStowLength:
		var length float64
		length, edited = within(c, e, 0, 1000)
		if w.Aft, w.Fwd = nil, nil; length > 0 {
			w.Aft, w.Fwd = new(w.LCG-length/2), new(w.LCG+length/2)
		}
	}
	return edited
}

func cargoView(c *kit.Context) g.Node {
	var holds, weights g.Group
	for _, load := range c.Condition.Loads {
		if space := c.Ship.Space(load.Space); space != nil && space.Kind == model.Hold {
			holds = append(holds, holdRow(c, space.Name, load))
		}
	}
	for i, w := range c.Condition.Weights {
		weights = append(weights, weightRow(c, strconv.Itoa(i), w))
	}
	return g.Group{
		withheld(c),
		widgets.Panel(c.T("Grain in the holds"),
			widgets.Hint(c.T("Grain in a hold brings in the Grain Code.")),
			widgets.Hint(c.T("A moment from her grain manual replaces the one from the hold's table or shape.")),
			listOr(holds, c.T("No hold is loaded.")),
		),
		widgets.Panel(c.T("Cargo entered as weights"),
			widgets.Hint(c.T("A timber stow takes up water, catches the wind and may add buoyancy. A stack of pipes traps the sea.")),
			listOr(weights, c.T("This loading has no free weights.")),
		),
	}
}

func listOr(rows g.Group, none string) g.Node {
	if len(rows) == 0 {
		return h.P(g.Text(none))
	}
	return h.Div(h.Class("rule-cargo"), rows)
}

func cargoRow(name string, controls ...g.Node) g.Node {
	return h.Div(h.Role("group"), h.Aria("label", name), h.H3(g.Text(name)), g.Group(controls))
}

func holdRow(c *kit.Context, name string, load model.Load) g.Node {
	cargo := kit.CargoOf(load)
	return cargoRow(name,
		widgets.Select(widgets.Choice{
			Action: actionCargo, Arg: load.Space, Label: c.T("It carries"), Value: string(cargo),
			Options: widgets.CargoOptions(c.Lang, c.T("Not stated")),
		}),
		c.Number(widgets.Number{
			Action: actionGrainMoment, Arg: load.Space, Label: c.T("Volumetric moment"), Unit: "m⁴",
			Value: widgets.Optional(load.GrainMoment), Decimals: -1, Disabled: cargo != "" && cargo != model.GrainCargo,
		}),
	)
}

func weightRow(c *kit.Context, index string, w model.Weight) g.Node {
	field := func(action, label, unit string, value float64, decimals int) g.Node {
		return c.Number(widgets.Number{Action: action, Arg: index, Label: label, Unit: unit, Value: unlessZero(value), Decimals: decimals})
	}
	stow := w.Timber
	return cargoRow(w.Name,
		widgets.Switch(c.T("Timber on deck"), actionTimber, index, stow != nil),
		g.If(stow == nil || w.PipeVolume != 0, field(actionPipes, c.T("Stack of pipes"), "m³", w.PipeVolume, -1)),
		g.If(stow == nil || w.GrainHeelingMoment != 0, field(actionWeightMoment, c.T("Moment of a grain shift"), "t·m", w.GrainHeelingMoment, -1)),
		g.Iff(stow != nil, func() g.Node {
			return h.Div(h.Class("fields"),
				field(actionStowLength, c.T("Length of the stow"), "m", widgets.Optional(w.Fwd).Value-widgets.Optional(w.Aft).Value, 2),
				field(actionStowBreadth, c.T("Breadth of the stow"), "m", stow.Breadth, 2),
				field(actionStowHeight, c.T("Height of the stow"), "m", stow.Height, 2),
				c.Number(widgets.Number{
					Action: actionAbsorbed, Arg: index, Label: c.T("Water taken up"), Unit: "%",
					Value: widgets.Optional(stow.Absorbed), Decimals: -1, Placeholder: "10",
				}),
			)
		}),
	)
}
