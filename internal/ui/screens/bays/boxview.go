package bays

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

const massField = `#bay-box [data-arg="mass"]`

// usualTypes are offered in a list. Any other code can be typed.
const usualTypes = "22G1 25G1 22R1 22T1 22U1 22P1 42G1 45G1 45R1 42U1 42P1 L5G1"

// boxPanel is the chosen box or free square, with what can be done there.
func (s *screen) boxPanel(c *kit.Context) g.Node {
	var title string
	var body g.Node
	closing := widgets.IconButton("close", c.T("Close"), widgets.On(actionClose, ""))
	if s.box != noBox {
		title, body = strings.TrimSpace(s.plan.Cell(s.box).String()+" "+s.plan.Containers[s.box].ID), s.chosenBox(c)
	} else if s.empty != (stowage.Cell{}) {
		title = c.T("%s, free", s.empty.String())
		body = widgets.Button(c.T("Add a box"), widgets.On(actionAdd, ""), widgets.Primary)
	} else {
		return widgets.Region("section", "bay-box", g.Attr("hidden"))
	}
	if d := s.form.draft; d != nil {
		body, closing = d.view(c), nil
	}
	return widgets.Region("section", "bay-box", h.Class("panel no-print"), h.TabIndex("-1"), h.Aria("label", title),
		h.Div(h.Class("bay-box-head"), h.H2(g.Text(title)), closing), body)
}

func (s *screen) chosenBox(c *kit.Context) g.Node {
	if s.moving {
		return widgets.Callout(model.Note, c.T("bays.how-to-move"),
			widgets.Button(c.T("Cancel"), widgets.On(actionMove, "")))
	}
	return g.Group{
		h.P(g.Text(c.Say(describe(&s.plan.Containers[s.box])))),
		g.Map(s.plan.ProblemsOf(s.box), func(p stowage.Problem) g.Node {
			return widgets.Callout(p.Fault.Severity(), c.Say(s.plan.Say(p)))
		}),
		widgets.Row(
			g.If(len(s.plan.Bays) > 0,
				widgets.Button(c.T("Move or swap"), widgets.On(actionMove, ""), widgets.Primary)),
			widgets.Button(c.T("Edit"), widgets.On(actionEdit, "")),
			widgets.Button(c.T("Remove"), widgets.On(actionRemove, ""), widgets.Destructive)),
	}
}

func describe(box *model.Container) words.Message {
	parts := []words.Message{typeName(box.Type), words.M("%.2f t", box.Mass)}
	add := func(has bool, part words.Message) {
		if has {
			parts = append(parts, part)
		}
	}
	add(box.Verified, words.M("verified mass"))
	add(box.Empty, words.M("empty box"))
	add(box.LoadPort+box.DischargePort != "",
		words.M("%s → %s", cmp.Or(box.LoadPort, "?"), cmp.Or(box.DischargePort, "?")))
	add(box.Temperature != nil, words.M("%g °C", widgets.Optional(box.Temperature).Value))
	for _, goods := range box.DangerousGoods {
		add(true, words.M("class %s, UN %s", cmp.Or(goods.Class, "?"), cmp.Or(goods.UNNumber, "?")))
	}
	add(box.Oversize != nil, words.M("oversize"))
	add(box.Operator != "", words.M("%s", box.Operator))
	return words.Join(" · ", parts...)
}

// typeName reads "45R1: 40 ft, high cube, reefer".
func typeName(code string) words.Message {
	size := stowage.SizeOf(code)
	if !size.IsKnown() {
		return words.M("%s: %s", cmp.Or(code, "?"), stowage.UnknownType.Name())
	}
	var height words.Message
	if size.Height > stowage.Standard {
		height = words.M("high cube")
	}
	kind := map[stowage.Kind]words.Message{
		stowage.Reefer: words.M("box-kind.reefer"), stowage.OpenTop: words.M("box-kind.open-top"),
		stowage.Platform: words.M("box-kind.platform"), stowage.Tank: words.M("box-kind.tank"),
	}[size.Kind]
	return words.M("%s: %s", code, words.Join(", ", words.M("%d ft", size.Feet), height, kind))
}

func (d *draft) view(c *kit.Context) g.Node {
	box := &d.Box
	goods := goodsOf(box)
	texts := textsOf(box, goods)
	text := func(name, label string) g.Node {
		return widgets.TextField(widgets.Text{
			Action: actionText, Arg: name, Label: label, Value: *texts[name],
			Attrs: g.Attr("autocapitalize", "characters"),
		})
	}
	figure := func(place, label, unit string, takes widgets.Range) g.Node {
		value := kit.FigureAt(box, place)
		value.Known = value.Known && (value.Value != 0 || takes.Least < 0)
		return c.Number(widgets.Number{
			Action: actionFigure, Arg: place, Label: label, Unit: unit, Value: value, Decimals: -1, Takes: takes,
			Signed: takes.Least < 0,
		})
	}
	types := strings.Fields(usualTypes)
	if !slices.Contains(types, box.Type) {
		types = append(types, box.Type)
	}
	mass := widgets.Between(0, 120).Saying(words.M("Enter the gross mass in tonnes, not kilograms."))
	if box.BreakBulk {
		mass.Most = 1500
	}
	over := widgets.Between(0, 15).Saying(words.M("Enter how far the cargo stands out in metres, not centimetres."))
	var dangerous g.Group
	for i := range goods {
		dangerous = append(dangerous,
			text("class"+strconv.Itoa(i), c.T("IMDG class")), text("un"+strconv.Itoa(i), c.T("UN number")))
	}
	return g.Group{
		widgets.Fields(
			figure("mass", c.T("Gross mass"), "t", mass), text("to", c.T("Port of discharge")),
			widgets.Select(widgets.Choice{
				Action: actionText, Arg: "type", Label: c.T("Size and type"), Value: box.Type,
				Options: widgets.Options(types, func(code string) string { return c.Say(typeName(code)) }),
			}),
			text("number", c.T("Container number"))),
		widgets.Disclosure(c.T("Reefer, dangerous goods and more"), widgets.Fields(
			figure("temperature", c.T("Reefer set to"), "°C", widgets.Between(-80, 60)),
			text("from", c.T("Port of loading")),
			dangerous, text("code", c.T("Any other ISO type code")), text("operator", c.T("Operator")),
			widgets.Switch(c.T("Empty box"), actionFlag, "empty", box.Empty),
			widgets.Switch(c.T("Verified gross mass"), actionFlag, "verified", box.Verified),
			figure("oversize.left", c.T("Over-width, left"), "m", over),
			figure("oversize.right", c.T("Over-width, right"), "m", over),
			figure("oversize.front", c.T("Over-length, front"), "m", over),
			figure("oversize.back", c.T("Over-length, back"), "m", over),
			figure("oversize.top", c.T("Over-height"), "m", over))),
		h.Div(h.Class("row bay-box-foot"),
			widgets.Button(c.T("Apply"), widgets.On(actionApply, ""), widgets.Primary),
			widgets.Button(c.T("Cancel"), widgets.On(actionCancel, ""))),
	}
}
