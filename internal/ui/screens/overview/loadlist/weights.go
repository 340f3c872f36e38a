package loadlist

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/ui/widgets"
)

const weightsID = "weights"

// pageSize bounds the fields on the page, whatever the length of a cargo list.
const pageSize = 50

// weightList is the state of the free weights.
type weightList struct {
	page int
	open string // the index of the one that shows its details
}

// weightRow is all that a weight's line shows.
type weightRow struct {
	index               int
	name                string
	mass, lcg, tcg, vcg model.Figure
	open                bool
}

func weightID(index int) string { return "weight-" + strconv.Itoa(index) }

func (w *weightList) shown(count int) (from, to int) {
	from = min(w.page, max(0, count-1)/pageSize) * pageSize
	return from, min(count, from+pageSize)
}

func (w *weightList) view(c *kit.Context, s sums) g.Node {
	loading, typing := c.Loading(), c.Fields.Typing()
	all := loading.Condition.Weights
	from, to := w.shown(len(all))
	var lines g.Group
	for i := from; i < to; i++ {
		arg, figure := strconv.Itoa(i), func(field string, value float64) model.Figure { return finished(loading, i, field, value) }
		r := weightRow{i, all[i].Name, figure(string(mass), all[i].Mass), figure(lcg, all[i].LCG), model.Known(all[i].TCG), figure(vcg, all[i].VCG), w.open == arg}
		switch {
		case r.open:
			lines = append(lines, widgets.Region("div", weightID(i), r.view(c), weightDetails(c, loading, i)))
		case slices.Contains(typing, arg):
			lines = append(lines, widgets.Region("div", weightID(i), r.view(c)))
		default:
			lines = append(lines, widgets.Remembered("div", weightID(i), r, func() g.Node { return r.view(c) }))
		}
	}
	light := c.Ship.Vessel.Lightship
	return widgets.Region("section", weightsID, revealAtTop(), h.Data("datum", string(c.Ruler().Datum())),
		subtotal(weightsID, c.T("Weights"), s.ofWeights()),
		widgets.Remembered("div", "weight-columns", true, func() g.Node {
			along := h.Span(g.Text("LCG"), h.Small(g.Text(c.Say(c.Ruler().Unit()))))
			return g.Group{h.Class("line heads"), h.Span(), h.Span(g.Text(c.T("Tonnes"))), along, h.Span(g.Text("TCG m")), h.Span(g.Text("VCG m"))}
		}),
		lines,
		allowances(c, s),
		widgets.Remembered("div", "weight-tools", [3]int{from, to, len(all)}, func() g.Node { return weightTools(c, from, to, len(all)) }),
		widgets.Remembered("div", "lightship", c.Ship, func() g.Node {
			return fixedLine(c, model.Weight{Name: c.T("Lightship"), Mass: light.Mass, LCG: light.LCG, TCG: light.TCG, VCG: light.VCG})
		}),
	)
}

// finished is a figure of a weight, unless it has yet to be typed.
func finished(loading saved.Loading, index int, field string, value float64) model.Figure {
	return model.Figure{Value: value, Known: !slices.Contains(loading.Unfinished, saved.UnfinishedWeight{Index: index, Field: field})}
}

func (r weightRow) view(c *kit.Context) g.Node {
	arg, name := strconv.Itoa(r.index), cmp.Or(r.name, c.T("Weight %d", r.index+1))
	number := func(field, label, unit string, value model.Figure, decimals int) g.Node {
		if field != lcg {
			label += " (" + unit + ")"
		}
		return weightNumber(c, field, widgets.Number{
			Action: weightPrefix + field, Arg: arg, Label: name + ", " + label, Bare: true,
			Value: value, Decimals: decimals, Unit: unit, HideUnit: true, Signed: signed(field), Invalid: !value.Known,
			Attrs: g.Group{weightField(arg, field), stepKeys(weightPrefix + field), h.Class("stated")},
		})
	}
	return g.Group{h.Class("weight"), h.Div(h.Class("line"),
		h.Div(h.Class("named"),
			widgets.IconButton("next", c.T("More about %s", name), widgets.On(actionWeightDetails, arg), h.Aria("expanded", strconv.FormatBool(r.open))),
			widgets.TextField(widgets.Text{Action: weightPrefix + conditionName, Arg: arg, Label: c.T("Name of weight %d", r.index+1), Value: r.name, Bare: true, Attrs: weightField(arg, conditionName)}),
		),
		number(string(mass), c.T("Mass"), "t", r.mass, 1),
		number(lcg, "LCG", "m", r.lcg, 2),
		number(tcg, c.T("TCG to starboard"), "m", r.tcg, 2),
		number(vcg, c.T("VCG above base"), "m", r.vcg, 2),
	)}
}

func weightNumber(c *kit.Context, field string, n widgets.Number) g.Node {
	if field == lcg || field == aft || field == fwd {
		n = n.Along(c.Ruler(), c.Lang)
	}
	return c.Number(n)
}

func weightField(index, field string) g.Node {
	return g.Group{h.Data("weight", index), h.Data("field", field)}
}

// allowances are the weights that the rules add, such as ice.
func allowances(c *kit.Context, s sums) g.Node {
	if s.weighed == nil {
		return nil
	}
	var lines g.Group
	for i := len(c.Condition.Weights); i < len(s.weighed.Free); i++ {
		if s.weighed.IsLump(i) {
			continue
		}
		allowance := s.weighed.Free[i]
		allowance.Name = c.Say(s.weighed.FreeName(i))
		lines = append(lines, h.Div(fixedLine(c, allowance)))
	}
	return widgets.Region("div", "allowances", lines)
}

func fixedLine(c *kit.Context, w model.Weight) g.Node {
	cell := func(value float64, decimals int) g.Node {
		return h.Span(g.Text(widgets.Fixed(model.Known(value), decimals)))
	}
	place := h.Span(g.Text(c.Ruler().Figure(w.LCG, 2)))
	return g.Group{h.Class("line fixed"), h.Span(g.Text(w.Name)), cell(w.Mass, 1), place, cell(w.TCG, 2), cell(w.VCG, 2)}
}

func weightTools(c *kit.Context, from, to, count int) g.Node {
	page := from / pageSize
	return g.Group{
		h.Class("row"),
		h.Button(h.Type("button"), widgets.Quiet, widgets.On(actionAddWeight, ""), widgets.Icon("add"), g.Text(c.T("Add a weight"))),
		g.If(count > pageSize, g.Group{
			widgets.IconButton("back", c.T("Earlier weights"), widgets.On(actionWeightPage, strconv.Itoa(page-1)), g.If(from == 0, h.Disabled())),
			h.Span(g.Text(c.T("%d to %d of %d", from+1, to, count))),
			widgets.IconButton("next", c.T("Later weights"), widgets.On(actionWeightPage, strconv.Itoa(page+1)), g.If(to == count, h.Disabled())),
		}),
	}
}
