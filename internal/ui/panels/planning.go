package panels

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/cargoplan"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// The pieces that the screens which plan have in common.

// PortFields are the load line and the water of the loading on screen. The screen hands its events to ChangePort.
func PortFields(c *kit.Context, decimals int) g.Node {
	return g.Group{
		widgets.Select(widgets.Choice{
			Action: "zone", Label: c.T("Load line"), Value: string(cmp.Or(c.Condition.LoadLine, model.Summer)),
			Options: widgets.MarkOptions(c.Lang, c.Ship.Vessel, c.Condition.LoadLine),
		}),
		c.Number(widgets.Number{
			Action: "water", Label: c.T("Water density"), Unit: "t/m³", Value: model.Known(c.Condition.WaterDensity),
			Decimals: decimals, Takes: PortWaters(), Needed: true, OfLoading: true,
		}),
	}
}

// PortWaters are the densities that a port's water may have.
func PortWaters() widgets.Range { return widgets.Between(cargoplan.LeastWater, cargoplan.MostWater) }

// ChangePort reports whether an event gave a load line or a density, and puts it in a condition.
func ChangePort(e kit.Event, condition *model.Condition) bool {
	switch {
	case e.Action == "zone":
		if condition.LoadLine = model.LoadLineMark(e.Value); condition.LoadLine == model.Summer {
			condition.LoadLine = ""
		}
	case e.Action == "water" && e.Number.Known:
		condition.WaterDensity = e.Number.Value
	default:
		return false
	}
	return true
}

// DeeperEnd goes with the size of a trim. It sends the action "trim-end", with "head" or "stern".
func DeeperEnd(c *kit.Context, byHead bool) widgets.Choice {
	return widgets.Either("trim-end", c.T("Deeper end"), byHead,
		widgets.Option{Value: "stern", Label: c.T("by the stern")},
		widgets.Option{Value: "head", Label: c.T("by the head")})
}

// Headline says whether what was asked for can be had.
func Headline(status model.Status, text string) g.Node {
	return h.H2(h.Class("advice-headline "+string(status)), widgets.Icon(string(status)), g.Text(text))
}

// Reasons lists what stands in the way of a plan, or what goes with it.
func Reasons(c *kit.Context, all []words.Message) g.Node {
	items := g.Map(all, func(m words.Message) g.Node { return h.Li(g.Text(c.Say(m))) })
	return g.If(len(all) > 0, h.Ul(h.Class("advice-reasons"), items))
}

// Cautions makes each of them stand out.
func Cautions(c *kit.Context, all []words.Message) g.Group {
	return g.Map(all, func(m words.Message) g.Node { return widgets.Callout(model.Caution, c.Say(m)) })
}

// NoResult is kit.Context.NoResult for a screen on which the cause can be put right.
func NoResult(c *kit.Context) g.Node {
	return widgets.Callout(model.Doubt, c.T("There is no result. %s", c.Say(c.Problem)))
}

// CheckingSteps stands for the verdict of a sequence until that is known.
func CheckingSteps(c *kit.Context) g.Node {
	return h.Div(h.Class("progress"), h.Label(h.Span(g.Text(c.T("verdict.checking-sequence"))), h.Progress()))
}

// AllTheWay words the verdict of a sequence.
func AllTheWay(c *kit.Context, status model.Status) string {
	if status != model.Pass {
		return c.T("She does not pass all the way")
	}
	return c.T("She passes all the way")
}

// Standing is the verdict of a loading that is not the one in the header, with its reason.
func Standing(c *kit.Context, r *model.Result) g.Node {
	return h.Div(h.Class("standing-line"), widgets.Standing(c.Lang, r), h.P(g.Text(c.Say(r.Summary()))))
}

// Proposal is a card with some moves, and the verdict that she would have after them.
func Proposal(c *kit.Context, title string, moves []words.Message, after *model.Result, more ...g.Node) g.Node {
	return h.Section(h.Class("panel proposal"), h.H2(g.Text(title)),
		h.Ol(g.Map(moves, func(move words.Message) g.Node { return h.Li(g.Text(c.Say(move))) })),
		Standing(c, after), g.Group(more))
}
