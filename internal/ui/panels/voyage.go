package panels

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

const actionVoyage = "voyage"

// VoyageFields edit the voyage of the loading on screen. The screen hands its events to EditVoyage.
func VoyageFields(c *kit.Context) g.Node {
	voyage := c.Condition.VoyageOrBlank()
	field := func(key, label, value string) g.Node {
		return widgets.TextField(widgets.Text{Action: actionVoyage, Arg: key, Label: label, Value: value})
	}
	return h.Div(h.Class("fields"),
		field("number", c.T("voyage.number"), voyage.Number),
		field("from", c.T("voyage.from"), voyage.From),
		field("to", c.T("voyage.to"), voyage.To),
		field("cargo", c.T("voyage.cargo"), voyage.Cargo),
	)
}

// EditVoyage reports whether an event was from those fields, and commits it.
func EditVoyage(c *kit.Context, e kit.Event) bool {
	if e.Action != actionVoyage {
		return false
	}
	condition, voyage := c.Condition, c.Condition.VoyageOrBlank()
	switch e.Arg {
	case "number":
		voyage.Number = e.Value
	case "from":
		voyage.From = e.Value
	case "to":
		voyage.To = e.Value
	case "cargo":
		voyage.Cargo = e.Value
	}
	if condition.Voyage = &voyage; voyage == (model.Voyage{}) {
		condition.Voyage = nil
	}
	c.Commit(condition)
	return true
}
