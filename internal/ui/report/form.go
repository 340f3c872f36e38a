package report

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/guidance"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/shipcurves"
	"plimsoll/internal/words"
)

// blankForm is for working a loading by hand. It gives the lightship, and the centre of each space when full.
func (w writer) blankForm(ship *stability.Ship) g.Node {
	const spareRows = 6
	t := &table{name: w.T("Blank form"), class: "blank", head: []column{
		{title: w.T("Item")}, {title: w.T("Mass"), unit: "t"}, {title: "VCG", unit: "m"}, {title: w.T("Vertical moment"), unit: "t·m"},
		{title: "LCG", unit: "m"}, {title: w.T("Longitudinal moment"), unit: "t·m"}, {title: w.T("Free-surface moment"), unit: "t·m"},
	}}
	light := ship.Vessel.Lightship
	t.add("", w.T("Lightship"), words.Fixed(light.Mass, 1), words.Fixed(light.VCG, 3), words.Fixed(light.Mass*light.VCG, 0),
		words.Fixed(light.LCG, 3), words.Fixed(light.Mass*light.LCG, 0))
	for _, space := range ship.Spaces {
		if space.Kind != model.Void {
			full := space.Holding(space.Capacity).Centre
			t.add("", spaceName(space), "", words.Fixed(full.Z, 2), "", words.Fixed(full.X, 2))
		}
	}
	for range spareRows {
		t.add("", "…")
	}
	t.add("total", w.T("Displacement"))

	steps := &table{name: w.T("Working by hand"), class: "blank", head: []column{{title: w.T("Working by hand")}, {title: "m"}}}
	for _, step := range [...]string{
		w.T("KG = vertical moment / displacement"),
		w.T("KM, from the annex"),
		w.T("Free-surface correction = free-surface moment / displacement"),
		w.T("GM = KM − KG − free-surface correction"),
		w.T("Critical GM, from part 7"),
		w.T("LCG = longitudinal moment / displacement"),
		w.T("Trim by the stern = displacement × (LCB − LCG) / (100 × MTC)"),
		w.T("Draught aft = draught from the annex + trim × LCF / Lpp"),
		w.T("Draught forward = draught aft − trim"),
	} {
		steps.add("", step)
	}
	return g.Group{lead(w.T("The centres are those of full spaces. For one that is partly filled, they are on the safe side for GM.")), t, together(steps)}
}

func (w writer) annex(s *guidance.Study) g.Node {
	if len(s.Hydrostatics) == 0 {
		return paragraph(w.T("state.outside-tables"))
	}
	var multiples g.Group
	for _, c := range shipcurves.HydrostaticCharts(w.Language, s.Hydrostatics) {
		multiples = append(multiples, c)
	}
	cross := shipcurves.CrossCurveChart(w.Language, s.CrossCurves)
	cross.Width, cross.Height = 620, 300
	return g.Group{
		lead(w.T("Upright and on an even keel, in water of %.3f t/m³.", s.Density)),
		shipcurves.HydrostaticTable(w.Language, s.Hydrostatics), h.Div(h.Class("multiples"), multiples),
		g.If(len(s.CrossCurves.Rows) > 0, together(
			subheading(cross.Name), cross, h.Div(h.Class("fine"), shipcurves.CrossCurveTable(w.Language, s.CrossCurves)),
		)),
	}
}
