package rulebook

import (
	"math"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// The actions are named as the condition's fields are.
const (
	actionIcing         = "icing"
	actionIcingStandard = "icingStandard"
	actionIcingFactor   = "icingFactor"
	actionServiceArea   = "serviceArea"
	actionPassengers    = "passengers"
	actionDerrick       = "catchOnDerrick"
	actionCurrent       = "currentSpeed"
	actionExemptions    = "freeSurfaceExemptions"
	actionHalfFull      = "halfFullLever"
)

func editSwitches(c *kit.Context, e kit.Event, condition *model.Condition) bool {
	switch e.Action {
	case actionIcing:
		condition.Icing = e.On()
	case actionIcingStandard:
		condition.IcingStandard = model.IcingStandard(e.Value)
	case actionServiceArea:
		condition.ServiceArea = e.Value
	case actionDerrick:
		condition.CatchOnDerrick = e.On()
	case actionExemptions:
		condition.FreeSurfaceExemptions = e.On()
	case actionHalfFull:
		condition.HalfFullLever = e.On()
	case actionWind:
		if e.Arg == inKnots {
			e.Number.Value *= model.Knot
		}
		condition.WindSpeed = numeric.Round(e.Number.Value, 3)
	case actionPassengers:
		if e.Number.Value != math.Trunc(e.Number.Value) {
			c.Fields.Refuse(e.Action, e.Arg)
			return false
		}
		fallthrough
	case actionIcingFactor, actionCurrent:
		kit.SetFigure(condition, e.Action, e.Number)
	default:
		return false
	}
	return true
}

// switchesPanel offers a switch where a chosen rule set would heed it, or where it is already set.
func switchesPanel(c *kit.Context) g.Node {
	vessel, now := c.Ship.Vessel, c.Condition
	old := isChosen(c, "cn-1960")
	explained := func(offered bool, label, action string, on bool, hint string) g.Node {
		return g.If(offered || on, h.Div(widgets.Switch(label, action, "", on), widgets.Hint(hint)))
	}
	return widgets.Panel(c.T("In this condition"),
		widgets.Switch(c.T("Iced up"), actionIcing, "", now.Icing),
		g.Iff(now.Icing, func() g.Node { return icing(c) }),
		g.If(old || isChosen(c, "cn-2020") || now.ServiceArea != "", serviceArea(c)),
		g.If(vessel.Passengers != nil || now.Passengers != nil, passengers(c)),
		g.If(old && vessel.Towing != nil || now.CurrentSpeed != 0, c.Number(widgets.Number{
			Action: actionCurrent, Label: c.T("Current where she tows"), Unit: "m/s", Value: unlessZero(now.CurrentSpeed), Decimals: 1,
			Takes: upTo(20),
		})),
		explained(old && rules.IsFishingVessel(vessel), c.T("Catch on the derrick"), actionDerrick, now.CatchOnDerrick,
			c.T("This eases the wind. Enter the catch itself as a weight at the derrick's head.")),
		explained(old, c.T("own-method.exemptions"), actionExemptions, now.FreeSurfaceExemptions,
			c.T("own-method.exemptions-hint")),
		explained(isChosen(c, "naval-wind"), c.T("own-method.half-full"), actionHalfFull, now.HalfFullLever,
			c.T("own-method.half-full-hint")),
		effects(c),
	)
}

func icing(c *kit.Context) g.Node {
	label := func(standard string) string { return c.T("icing." + standard) }
	options := widgets.Options(c.Condition.IcingStandard.Choices(), label,
		widgets.Option{Label: c.T("As the rule sets")})
	return h.Div(h.Class("rule-icing"),
		widgets.Select(widgets.Choice{Action: actionIcingStandard, Label: c.T("Masses of ice"), Value: string(c.Condition.IcingStandard), Options: options}),
		c.Number(widgets.Number{
			Action: actionIcingFactor, Label: c.T("Icing factor"), Value: unlessZero(c.Condition.IcingFactor),
			Decimals: -1, Placeholder: "1", Small: true, Takes: upTo(100),
		}),
	)
}

func serviceArea(c *kit.Context) g.Node {
	own, chosen := c.T("Her own: %s", c.Ship.Vessel.Particulars.ServiceArea), c.Condition.ServiceArea
	if c.Ship.Vessel.Particulars.ServiceArea == "" {
		own = c.T("None is stated")
	}
	options := widgets.ServiceAreas(c.Lang, own)
	if chosen != "" && !slices.Contains(rules.ServiceAreas, chosen) {
		options = append(options, widgets.Option{Value: chosen, Label: chosen})
	}
	return widgets.Select(widgets.Choice{Action: actionServiceArea, Label: c.T("Service area"), Value: chosen, Options: options})
}

func passengers(c *kit.Context) g.Node {
	field := widgets.Number{
		Action: actionPassengers, Label: c.T("Passengers who may crowd to one side"),
		Value: kit.FigureAt(&c.Condition, actionPassengers), Takes: upTo(100_000),
	}
	if p := c.Ship.Vessel.Passengers; p != nil && p.Count > 0 {
		field.Placeholder = strconv.Itoa(p.Count)
	}
	return c.Number(field)
}

// effects says what those choices, and her superstructure, have done to her curve and added to her weights.
func effects(c *kit.Context) g.Node {
	if withheld(c) != nil {
		return nil
	}
	said := g.Map(c.Analysis.OwnMethods, func(w model.Warning) g.Node { return widgets.Hint(c.Say(w.Message)) })
	for _, a := range c.Analysis.Result.Allowances {
		text := c.T("%v adds %s t, at a height of %s m.", a.Name, words.Fixed(a.Mass, 1), words.Fixed(a.VCG, 2))
		said = append(said, h.P(h.Class("hint"), h.Data("allowance", ""), g.Text(text)))
	}
	return said
}
