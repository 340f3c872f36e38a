package panels

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

const actionVoyage = "voyage"

// VoyageFields edit the voyage of the loading on screen. The screen hands its events to EditVoyage.
func VoyageFields(c *kit.Context) g.Node { return FieldsOfVoyage(c, c.Condition.VoyageOrBlank()) }

// FieldsOfVoyage are those for a voyage that a screen keeps itself, with ChangeVoyage.
func FieldsOfVoyage(c *kit.Context, voyage model.Voyage) g.Node {
	texts := textsOfVoyage(&voyage)
	return widgets.Fields(g.Map([]string{"number", "from", "to", "cargo"}, func(key string) g.Node {
		return widgets.TextField(widgets.Text{
			Action: actionVoyage, Arg: key, Label: c.T("voyage." + key), Value: *texts[key],
		})
	}))
}

func textsOfVoyage(v *model.Voyage) map[string]*string {
	return map[string]*string{"number": &v.Number, "from": &v.From, "to": &v.To, "cargo": &v.Cargo}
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
	if text := textsOfVoyage(voyage)[e.Arg]; text != nil {
		*text = e.Value
	}
	return true
}
