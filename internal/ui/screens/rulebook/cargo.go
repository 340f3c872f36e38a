package rulebook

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

func editCargo(e kit.Event, condition *model.Condition) bool {
	if load, found := condition.Load(e.Arg); e.Action == actionCargo || e.Action == actionGrainMoment {
		if e.Action == actionCargo {
			load = kit.WithCargo(load, model.Cargo(e.Value))
		} else {
			load.GrainMoment = widgets.Stated(e.Number)
		}
		*condition = condition.WithLoad(load)
		return found
	}
	i, found := kit.Index(e.Arg, len(condition.Weights))
	condition.Weights = slices.Clone(condition.Weights)
	return found && editWeight(e, &condition.Weights[i])
}

func editWeight(e kit.Event, w *model.Weight) bool {
	switch e.Action {
	case actionPipes, actionWeightMoment:
		kit.SetFigure(w, e.Action, e.Number)
	case actionTimber:
		if w.Timber = nil; e.On() {
			w.Timber = &model.Timber{}
		}
	case actionStowBreadth, actionStowHeight, actionAbsorbed:
		kit.SetFigure(w, "timber."+strings.ToLower(strings.TrimPrefix(e.Action, "stow")), e.Number)
	case actionStowLength:
		w.Aft, w.Fwd = nil, nil
		if length := e.Number.Value; length > 0 {
			w.Aft, w.Fwd = new(w.LCG-length/2), new(w.LCG+length/2)
		}
	default:
		return false
	}
	return true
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
			Takes: upTo(largestMoment),
		}),
	)
}

func weightRow(c *kit.Context, index string, w model.Weight) g.Node {
	field := func(action, label, unit string, value, most float64, decimals int) g.Node {
		return c.Number(widgets.Number{
			Action: action, Arg: index, Label: label, Unit: unit, Value: unlessZero(value), Decimals: decimals,
			Takes: upTo(most),
		})
	}
	stow := w.Timber
	return cargoRow(w.Name,
		widgets.Switch(c.T("Timber on deck"), actionTimber, index, stow != nil),
		g.If(stow == nil || w.PipeVolume != 0, field(actionPipes, c.T("Stack of pipes"), "m³", w.PipeVolume, 1e6, -1)),
		g.If(stow == nil || w.GrainHeelingMoment != 0,
			field(actionWeightMoment, c.T("Moment of a grain shift"), "t·m", w.GrainHeelingMoment, largestMoment, -1)),
		g.Iff(stow != nil, func() g.Node {
			return widgets.Fields(
				field(actionStowLength, c.T("Length of the stow"), "m",
					widgets.Optional(w.Fwd).Value-widgets.Optional(w.Aft).Value, 1000, 2),
				field(actionStowBreadth, c.T("Breadth of the stow"), "m", stow.Breadth, 200, 2),
				field(actionStowHeight, c.T("Height of the stow"), "m", stow.Height, 100, 2),
				c.Number(widgets.Number{
					Action: actionAbsorbed, Arg: index, Label: c.T("Water taken up"), Unit: "%",
					Value: widgets.Optional(stow.Absorbed), Decimals: -1, Placeholder: "10", Takes: upTo(100),
				}),
			)
		}),
	)
}
