package intake

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// pages says which pages of a PDF were read, and lets the user name others.
func (f File) pages(c *kit.Context) g.Node {
	if f.Book == nil || f.Book.Printed == nil {
		return nil
	}
	text, changed := f.typed[tables.PagesFlag]
	if !changed {
		text = f.Table.Printed.Pages.String()
	}
	left := tables.Printed{Unused: f.Table.Printed.Unused, Unread: f.Table.Printed.Unread}
	return h.Div(h.Class("intake-convention"),
		widgets.Row(
			widgets.TextField(widgets.Text{
				Action: actionType, Arg: f.arg(tables.PagesFlag), Label: c.T("Pages, as a PDF viewer counts them"),
				Value: text, Placeholder: "3-8, 12", Attrs: widgets.OnKeys(actionUse, "Enter"),
			}),
			g.If(changed, widgets.Button(c.T("Read these pages"), widgets.On(actionUse, f.arg(tables.PagesFlag)))),
		),
		g.Map(left.Messages(), func(m words.Message) g.Node { return widgets.Hint(c.Say(m)) }),
	)
}
