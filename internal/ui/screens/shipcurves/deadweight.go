package shipcurves

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

type scaleRow = hydrostatics.ScaleRow

// scaleColumn is one rule of the deadweight scale.
type scaleColumn struct {
	id, name, unit string
	decimals       int
	of             func(scaleRow) float64
}

func (s *screen) deadweightView(c *kit.Context) g.Node {
	columns := []scaleColumn{
		{"draught", c.T("Draught"), "m", 2, func(r scaleRow) float64 { return r.Draught }},
		{"displacement", c.T("Displacement"), "t", 0, func(r scaleRow) float64 { return r.Displacement }},
		{"deadweight", c.T("Deadweight, salt"), "t", 0, func(r scaleRow) float64 { return r.Deadweight }},
		{"fresh", c.T("Deadweight, fresh"), "t", 0, func(r scaleRow) float64 { return r.FreshDeadweight }},
		{"tpc", "TPC", "t/cm", 2, func(r scaleRow) float64 { return r.TPC }},
		{"mtc", "MTC", "t·m/cm", 1, func(r scaleRow) float64 { return r.MTC }},
		{"freeboard", c.T("Freeboard"), "m", 2, func(r scaleRow) float64 { return r.Freeboard }},
	}
	rows := s.book.scale
	if len(rows) < 2 {
		return nil
	}
	down := func(draught float64) float64 {
		return 100 * (rows[len(rows)-1].Draught - draught) / (rows[len(rows)-1].Draught - rows[0].Draught)
	}
	return widgets.Panel("",
		widgets.Scrolling(c.T("Deadweight scale"), h.Div(h.Class("deadweight-scale"), g.Map(columns, func(column scaleColumn) g.Node {
			m := new(chart.Markup).Raw(`<svg aria-hidden="true">`)
			level := func(class string, draught float64) {
				m.Raw(`<line class="`+class+`" x2="100%"`).Percent("y1", down(draught)).Percent("y2", down(draught)).Raw("/>")
			}
			level("summer", c.Ship.Vessel.Particulars.SummerDraught)
			level("water", s.draught)
			for _, mark := range hydrostatics.Graduate(rows, column.of) {
				if mark.Value < 0 {
					continue // lighter than her lightship
				}
				y := down(mark.Draught)
				if !mark.Numbered {
					m.Raw(`<line x2="8"`).Percent("y1", y).Percent("y2", y).Raw("/>")
					continue
				}
				m.Raw(`<line x2="18"`).Percent("y1", y).Percent("y2", y).Raw(`/><text x="24" dy="0.35em"`).Percent("y", y)
				m.Raw(">").Text(words.Fixed(mark.Value, -1)).Raw("</text>")
			}
			return h.Div(widgets.Figure(column.name, "curves-"+column.id, model.Known(column.of(s.here.scale)), column.decimals, column.unit), m.Raw("</svg>"))
		}))),
		widgets.Hint(c.T("Read straight across from a draught. The solid line is the chosen one, and the dashed line the summer draught. Salt water is 1.025 t/m³, and fresh 1.000.")))
}
