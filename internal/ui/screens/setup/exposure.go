package setup

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/shipdata/booklets"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

const profileKey, mostBlocksListed = "windage", 200

func profileRows() entry {
	kinds := func(_ *screen, c *kit.Context) []widgets.Option {
		return []widgets.Option{
			{Label: c.T("Structure")}, {Value: "rail", Label: c.T("Rail")}, {Value: "mast", Label: c.T("Mast")}, {Value: "rigging", Label: c.T("Rigging")},
		}
	}
	return rows(profileKey, words.M("Her profile"), text("name", words.M("Name")), choice("kind", words.M("Kind"), kinds),
		figure("solidity", words.M("Share that takes the wind"), "").or("1"),
		rows("outline", words.M("Corners"), position("0", words.M("Position")).need(), signed("1", words.M("Above base"), "m").need()).need())
}

func openingEntries() []entry {
	return slices.Concat([]entry{text("name", words.M("Name"))}, pointEntries(), []entry{toggle("weathertight", words.M("Weathertight"))})
}

func (s exposurePage) hasFloodingData() bool {
	floods := func(o model.Opening) bool { return !o.Weathertight }
	return slices.ContainsFunc(s.vessel.Openings, floods) || len(s.booklet().FloodingAngle) > 0
}

func (s exposurePage) hasWindage() bool { return len(s.vessel.Windage)+len(s.booklet().Windage) > 0 }

func (s exposurePage) openingsView(c *kit.Context) g.Node {
	b, openings := s.booklet(), s.vessel.Openings
	angles := func(kind tables.Kind, hint string, plot g.Node) g.Node {
		return s.tableView(c, kind, c.Say(booklets.Name(kind)), hint, plot)
	}
	return g.Group{
		widgets.Hint(c.T("Criteria stop at the angle where she floods. Give the booklet's table of that angle, or the openings themselves.")),
		g.If(s.vessel.Hull == nil || s.vessel.Booklet != nil, h.Div(h.Class("columns"),
			angles(tables.FloodingAngles, c.T("The angle, by draught or by displacement."), anglePlot(c, c.T("Flooding angle"), b.FloodingAngle)),
			angles(tables.DeckEdgeAngles, c.T("The angle, by draught or by displacement. The weather criterion needs it."), anglePlot(c, c.T("Deck-edge angle"), b.DeckEdgeAngle)),
		)),
		s.tableView(c, tables.Openings, c.T("Openings that cannot be closed weathertight"), c.T("A list with a name, x, y and z for each."), g.Group{
			g.If(len(openings) > 0, panels.OpeningTable(c, ruler.Of(s.vessel), openings, func(i int) g.Node {
				return h.Div(h.Class("row setup-heading"), s.leadsTo(c, i), g.If(i < len(s.Openings), g.Group{
					widgets.Switch(c.T("Weathertight"), actionWeathertight, strconv.Itoa(i), openings[i].Weathertight),
					widgets.IconButton("remove", c.T("Take out %s", openings[i].Name),
						widgets.On(actionRemoveOpening, strconv.Itoa(i))),
				}))
			})),
			s.formView(c, openingForm, c.T("Add on both sides"), nil),
		}),
	}
}

// leadsKey is where the draft keeps the space behind an opening, which may come from a file and so have no entry.
func leadsKey(o model.Opening) string {
	return "leads:" + words.Fixed(o.X, 2) + ":" + words.Fixed(o.Y, 2) + ":" + o.Name
}

// leadOpenings needs her spaces. An opening into one that has been taken out leads nowhere known.
func (d *draft) leadOpenings(v *model.Vessel) {
	v.Openings = slices.Clone(v.Openings)
	for i := range v.Openings {
		o := &v.Openings[i]
		o.LeadsTo = d.text(leadsKey(*o), o.LeadsTo)
		if _, found := v.Space(o.LeadsTo); !found {
			o.LeadsTo = ""
		}
	}
}

// leadsTo offers the spaces that have a shape, since no other can be flooded.
func (s exposurePage) leadsTo(c *kit.Context, opening int) g.Node {
	o := s.vessel.Openings[opening]
	options := widgets.SpaceOptions(s.vessel, func(space model.Space) bool { return space.Shape != nil },
		widgets.Option{Label: c.T("Leads into: not known")})
	return g.If(s.vessel.Hull != nil && len(options) > 1, widgets.Select(widgets.Choice{
		Action: actionLeadsTo, Arg: strconv.Itoa(opening), Label: c.T("The space that %s leads into", o.Name),
		Value: o.LeadsTo, Options: options, Bare: true,
	}))
}

func (s exposurePage) windageView(c *kit.Context) g.Node {
	var blocks g.Group
	profile := s.part(profileKey)
	count := len(rowsOf(profile.value))
	for i := range min(count, mostBlocksListed) {
		part := profile.to(strconv.Itoa(i))
		name := cmp.Or(part.to("name").text(), strconv.Itoa(i+1))
		blocks = append(blocks, h.Li(widgets.Button(name, widgets.On(actionShowBlock, strconv.Itoa(i)), widgets.Quiet),
			widgets.IconButton("remove", c.T("Take out %s", name), widgets.On(actionRemoveRow, part.address))))
	}
	_, chosen := kit.Index(s.chosenBlock, count)
	return g.Group{
		widgets.Hint(c.T("The wind criteria need her side area. Give the booklet's table, or build her profile from blocks.")),
		g.If(s.vessel.Hull == nil || s.vessel.Booklet != nil, s.tableView(c, tables.Windage, c.T("The booklet's table"),
			c.T("The area above water and the height of its centre, by draught."), windagePlots(c, s.booklet().Windage))),
		widgets.Panel(c.T("Or her profile"),
			widgets.Hint(c.T("Her hull counts already. Add what stands on it: forecastle, hatches, house, funnel, cranes.")),
			g.If(len(blocks) > 0, g.Group{s.profilePlot(c), h.Ul(h.Class("setup-chips"), blocks), widgets.AndMore(c.Lang, count-mostBlocksListed),
				widgets.Hint(c.T("Tap a block's name to change its corners, or to say that it is a rail, a mast or rigging."))}),
			g.Iff(chosen, func() g.Node {
				return h.Div(h.Class("stack setup-block"), s.form(c, profile.to(s.chosenBlock), profileRows().of...))
			}),
			s.formView(c, blockForm, c.T("Add the block"), nil),
		),
	}
}

func (s exposurePage) profilePlot(c *kit.Context) g.Node {
	p := s.vessel.Particulars
	plot := chart.Chart{
		Name: c.T("Her profile"), Width: 720, Height: 180, X: chart.Along(c.Lang, ruler.Of(s.vessel), 0, 0), Y: chart.Axis{Title: c.T("Above base (m)"), Zero: true},
		Rules: []chart.Rule{{Label: c.T("Summer draught"), At: p.SummerDraught, Level: true}},
	}
	for _, part := range slices.Concat(s.vessel.Windage, adding(nil, block("", 0, p.Lpp, 0, p.Depth))) {
		var outline []chart.XY
		for _, corner := range part.Outline {
			outline = append(outline, chart.XY{X: corner[0], Y: corner[1]})
		}
		plot.Areas = append(plot.Areas, chart.Area{Outline: outline})
		plot.Series = append(plot.Series, chart.Series{Points: append(outline, outline[:min(len(outline), 1)]...), Style: chart.Style{Tone: chart.Ink, Weight: chart.Thin}})
	}
	return plot
}
