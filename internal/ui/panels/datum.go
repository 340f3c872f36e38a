package panels

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

const actionDatum = "datum"

// DatumField chooses how positions along the ship on screen are typed and shown.
func DatumField(c *kit.Context) g.Node {
	along := c.Ruler()
	return widgets.Select(widgets.Choice{
		Action: actionDatum, Label: c.T("ruler.positions"), Value: string(along.Datum()),
		Options: widgets.DatumOptions(c.Lang, along.HasFrames()),
	})
}

// ChooseDatum reports whether an event was from that field, and acts on it.
func ChooseDatum(c *kit.Context, e kit.Event) bool {
	if e.Action == actionDatum {
		c.Vessels.SetDatum(model.Datum(e.Value))
	}
	return e.Action == actionDatum
}
