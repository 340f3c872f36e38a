package widgets

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/words"
)

// Position is Figure for an x. The label gains the datum.
func Position(l words.Language, r ruler.Ruler, label, name string, x model.Figure, decimals int) g.Node {
	text, unit := PositionText(r, x, decimals)
	return FigureText(l.Say(r.Label(label)), name, text, unit)
}

// PositionText is Fixed for an x, with the unit that follows it. The datum must stand beside it.
func PositionText(r ruler.Ruler, x model.Figure, decimals int) (text, unit string) {
	if !x.Known {
		return Fixed(x, decimals), ""
	}
	return r.Figure(x.Value, decimals), r.Symbol()
}

// PositionColumn heads the Figures of a ruler.
func PositionColumn(l words.Language, r ruler.Ruler, title string) Column {
	return Column{Title: title, Unit: l.Say(r.Unit()), Figure: true}
}

// DatumOptions are the datums that a ship can use.
func DatumOptions(l words.Language, hasFrames bool) (options []Option) {
	for _, datum := range model.FromAP.Choices() {
		if hasFrames || model.Datum(datum) != model.ByFrame {
			options = append(options, Option{Value: datum, Label: l.T("ruler.choice." + datum)})
		}
	}
	return options
}
