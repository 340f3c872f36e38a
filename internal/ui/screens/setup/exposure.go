package setup

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
)

func (s *screen) hasFloodingData() bool {
	return len(s.vessel.Openings)+len(s.booklet().FloodingAngle) > 0
}

func (s *screen) hasWindage() bool { return len(s.vessel.Windage)+len(s.booklet().Windage) > 0 }

func (s *screen) openingsView(c *kit.Context) g.Node {
	b, openings := s.booklet(), s.vessel.Openings
	angles := func(kind tables.Kind, hint string, plot g.Node) g.Node {
		return s.tableView(c, kind, c.Say(tableName(kind)), hint, plot)
	}
	return g.Group{
		widgets.Hint(c.T("Criteria stop at the angle where she floods. Give the booklet's table of that angle, or the openings themselves.")),
		g.If(s.vessel.Hull == nil || s.vessel.Booklet != nil, h.Div(h.Class("columns"),
			angles(tables.FloodingAngles, c.T("The angle, by draught or by displacement."), anglePlot(c, c.T("Flooding angle"), b.FloodingAngle)),
			angles(tables.DeckEdgeAngles, c.T("The angle, by draught or by displacement. The weather criterion needs it."), anglePlot(c, c.T("Deck-edge angle"), b.DeckEdgeAngle)),
		)),
		s.tableView(c, tables.Openings, c.T("Openings that cannot be closed weathertight"), c.T("A list with a name, x, y and z for each."), g.Group{
			g.If(len(openings) > 0, panels.OpeningTable(c, openings, func(i int) g.Node {
				return g.If(i < len(s.Openings), widgets.IconButton("remove", c.T("Take out %s", openings[i].Name), widgets.On(actionRemoveOpening, strconv.Itoa(i))))
			})),
			s.formView(c, openingForm, c.T("Add on both sides"), nil),
		}),
	}
}

func (s *screen) windageView(c *kit.Context) g.Node {
	var blocks g.Group
	for i, part := range s.Profile {
		blocks = append(blocks, h.Li(g.Text(part.Name), widgets.IconButton("remove", c.T("Take out %s", part.Name), widgets.On(actionRemoveBlock, strconv.Itoa(i)))))
	}
	return g.Group{
		widgets.Hint(c.T("The wind criteria need her side area. Give the booklet's table, or build her profile from blocks.")),
		g.If(s.vessel.Hull == nil || s.vessel.Booklet != nil, s.tableView(c, tables.Windage, c.T("The booklet's table"),
			c.T("The area above water and the height of its centre, by draught."), windagePlots(c, s.booklet().Windage))),
		widgets.Panel(c.T("Or her profile"),
			widgets.Hint(c.T("Her hull counts already. Add what stands on it: forecastle, hatches, house, funnel, cranes.")),
			g.If(len(blocks) > 0, g.Group{s.profilePlot(c), h.Ul(h.Class("setup-chips"), blocks)}),
			s.formView(c, blockForm, c.T("Add the block"), nil),
		),
	}
}

func (s *screen) profilePlot(c *kit.Context) g.Node {
	p := s.vessel.Particulars
	plot := chart.Chart{
		Name: c.T("Her profile"), Width: 720, Height: 180, X: chart.Axis{Title: c.T("From AP (m)")}, Y: chart.Axis{Title: c.T("Above base (m)"), Zero: true},
		Rules: []chart.Rule{{Label: c.T("Summer draught"), At: p.SummerDraught, Level: true}},
	}
	for _, part := range slices.Concat(s.Profile, adding(nil, block("", 0, p.Lpp, 0, p.Depth))) {
		var outline []chart.XY
		for _, corner := range part.Outline {
			outline = append(outline, chart.XY{X: corner[0], Y: corner[1]})
		}
		plot.Areas = append(plot.Areas, chart.Area{Outline: outline})
		plot.Series = append(plot.Series, chart.Series{Points: append(outline, outline[:min(len(outline), 1)]...), Style: chart.Style{Tone: chart.Ink, Weight: chart.Thin}})
	}
	return plot
}
