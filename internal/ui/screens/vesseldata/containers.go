package vesseldata

import (
	"cmp"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// deckCargoData is what limits her stow: her stacks, her greatest GM and the view from her bridge.
func deckCargoData(c *kit.Context) g.Node {
	v := c.Ship.Vessel
	var figures []g.Node
	add := func(label string, value float64, decimals int, unit string) {
		figures = append(figures, widgets.Figure(label, "", model.Known(value), decimals, unit))
	}
	if v.Limits != nil && v.Limits.MaximumGM > 0 {
		add(c.T("Greatest GM, from her securing manual"), v.Limits.MaximumGM, 2, "m")
	}
	if len(v.ContainerStacks) > 0 {
		add(c.T("A box's centre, as a share of its height"), cmp.Or(v.ContainerCentre, 0.5), 2, "")
	}
	if b := v.Bridge; b != nil {
		figures = append(figures, widgets.Position(c.Lang, c.Ruler(), c.T("Eye on the bridge"), "", model.Known(b.Eye.X), 2))
		add(c.T("Eye above base"), b.Eye.Z, 2, "m")
		figures = append(figures, widgets.Position(c.Lang, c.Ruler(), c.T("Top of the bow"), "", model.Known(b.Bow.X), 2))
		add(c.T("Top of the bow above base"), b.Bow.Z, 2, "m")
		for _, edge := range b.Obstructions {
			add(c.T("%s, above base", edge.Name), edge.Z, 2, "m")
		}
	}
	if figures == nil {
		return nil
	}
	return widgets.Panel(c.T("Deck cargo and the view ahead"), widgets.Figures(figures...))
}
