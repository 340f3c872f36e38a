package intake

import (
	"errors"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// Opener is where a table is opened, dropped or pasted. It sends its action as a File or a Paste event.
func Opener(c *kit.Context, label, action, arg string, several bool) g.Node {
	return h.Div(h.Class("opener"), widgets.OnDrop(action, arg),
		widgets.FileButton(label, action, arg, "", g.If(several, h.Multiple())),
		widgets.TextField(widgets.Text{
			Action: "intake-typed", Arg: arg, Label: c.T("Drop a file here, or paste a table"), Placeholder: c.T("Drop a file here, or paste a table"),
			Bare: true, Attrs: g.Attr("data-paste", action),
		}),
	)
}

// Trouble is the open question or the fault, and then the likely slips. It is empty for a file that is in order.
func (f File) Trouble(c *kit.Context) g.Node {
	const mostSlips = 12
	if f.Table == nil {
		return nil
	}
	if q, ok := errors.AsType[files.Question](f.Problem); ok {
		return h.Div(h.Class("intake-trouble"), h.Role("alert"), f.question(c, q))
	}
	if fault, ok := errors.AsType[tables.Fault](f.Problem); ok {
		return h.Div(h.Role("alert"), f.fault(c, fault, model.Doubt))
	}
	if f.Problem != nil {
		return widgets.Callout(model.Doubt, words.Capital(c.Say(f.Problem)), h.Role("alert"))
	}
	slips := f.Table.Slips
	return g.Group{
		g.Map(slips[:min(len(slips), mostSlips)], func(slip tables.Fault) g.Node { return f.fault(c, slip, model.Caution) }),
		widgets.AndMore(c.Lang, len(slips)-mostSlips),
	}
}

func (f File) question(c *kit.Context, q files.Question) g.Node {
	switch q.Flag {
	case "lpp":
		return widgets.Callout(model.Doubt, c.T("Enter her length between perpendiculars in the particulars, and this file will be read."))
	case "hydrostatics", "column":
		return widgets.Callout(model.Doubt, c.Say(q.Ask))
	}
	return g.Group{
		widgets.Callout(model.Doubt, c.Say(q.Ask)),
		widgets.Row(g.Map(q.Choices, func(choice files.Choice) g.Node {
			return widgets.Button(c.Say(choice.Label), widgets.On(actionPick, f.arg(q.Flag, choice.Value)))
		}), g.If(len(q.Choices) == 0, f.numberAnswer(c, q, "", true))),
	}
}

func (f File) numberAnswer(c *kit.Context, q files.Question, standing string, bare bool) g.Node {
	text, changed := f.typedOr(q.Flag, standing)
	return widgets.Row(
		c.Number(widgets.Number{
			Action: actionNumber, Arg: f.arg(q.Flag), Label: c.Say(q.Ask), Value: state.ParseNumber(text), Decimals: -1, Bare: bare,
			Small:  strings.HasSuffix(q.Form, "METRES") || q.Form == "T/M3",
			Signed: q.Flag != "density", Attrs: widgets.OnKeys(actionUse, "Enter"),
		}),
		g.If(changed || bare, widgets.Button(c.T("Use this"), widgets.On(actionUse, f.arg(q.Flag)), g.If(!changed, h.Disabled()))),
	)
}

// fault names a row, and lets the user retype it or leave it out without going back to the spreadsheet.
func (f File) fault(c *kit.Context, fault tables.Fault, severity model.Severity) g.Node {
	leaveOut := c.T("Leave this row out")
	if fault.Last > fault.Row {
		leaveOut = c.T("Leave these rows out")
	}
	return h.Div(h.Class("intake-trouble"),
		widgets.Callout(severity, words.Capital(c.Say(fault)), widgets.Button(leaveOut, widgets.On(actionPick, f.arg(fault.LeaveOut(), "yes")))),
		g.If(len(fault.Cells) > 0, widgets.Disclosure(c.T("Retype it"), h.Div(h.Class("fields"),
			g.Map(fault.Cells, func(cell tables.Cell) g.Node {
				text, _ := f.typedOr(cell.Flag, cell.Text)
				return widgets.TextField(widgets.Text{Action: actionType, Arg: f.arg(cell.Flag), Label: cell.Heading, Value: text, Attrs: widgets.OnKeys(actionUse, "Enter")})
			}),
			widgets.Button(c.T("Use these figures"), widgets.On(actionUse, f.arg(fault.LeaveOut())), g.If(len(f.typed) == 0, h.Disabled())),
		))),
	)
}
