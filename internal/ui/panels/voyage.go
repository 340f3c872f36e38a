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
func VoyageFields(c *kit.Context) g.Node { return FieldsOfVoyage(c, c.Condition.VoyageOrBlank()) }

// FieldsOfVoyage are those for a voyage that a screen keeps itself, with ChangeVoyage.
func FieldsOfVoyage(c *kit.Context, voyage model.Voyage) g.Node {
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
	condition, voyage := c.Condition, c.Condition.VoyageOrBlank()
	if !ChangeVoyage(e, &voyage) {
		return false
	}
	if condition.Voyage = &voyage; voyage == (model.Voyage{}) {
		condition.Voyage = nil
	}
	c.Commit(condition)
	return true
}

// ChangeVoyage reports whether an event was from those fields, and puts its text in a voyage.
func ChangeVoyage(e kit.Event, voyage *model.Voyage) bool {
	if e.Action != actionVoyage {
		return false
	}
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
	return true
}
