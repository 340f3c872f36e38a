package loadlist

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

const containersID = "containers"

func (s sums) ofContainers() (totals model.ContainerTotals, mass model.Figure) {
	if s.weighed != nil && s.weighed.Containers != nil {
		totals = s.weighed.Containers.Totals
	}
	return totals, model.Figure{Value: totals.Mass, Known: s.weighed != nil}
}

// containersLine is all her boxes as one line, which leads to the bay plan.
func containersLine(c *kit.Context, s sums) g.Node {
	if !c.CarriesContainers() {
		return nil
	}
	type shown struct {
		totals model.ContainerTotals
		mass   model.Figure
		count  int
	}
	totals, mass := s.ofContainers()
	count := len(c.Condition.Containers)
	return widgets.Remembered("div", containersID, shown{totals, mass, count}, func() g.Node {
		centre := c.T("LCG %s %s · TCG %.2f m · VCG %.2f m",
			c.Ruler().Figure(totals.LCG, 2), c.Ruler().Unit(), totals.TCG, totals.VCG)
		return g.Group{revealAtTop(), h.Button(h.Type("button"), kit.GoTo("bays"),
			h.Span(g.Text(c.T("Containers (%d)", count)), g.If(totals.Mass > 0, h.Small(g.Text(centre)))),
			h.B(g.Text(tonnes(mass, 1))), h.Span(h.Class("way"), g.Text(c.T("Bay plan")), widgets.Icon("next")))}
	})
}
