package setup

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

func (s strengthPage) view(c *kit.Context) g.Node {
	limits, blocks, gap := s.limits(), s.vessel.Lightship.Distribution, s.gap()
	optional := func(title string, given bool, kind tables.Kind, view func() g.Node) g.Node {
		return s.optionalPanel(string(kind), title, given || len(s.filesOf(kind)) > 0, view)
	}
	return g.Group{
		s.tableView(c, tables.StrengthLimits, c.T("Limits at sea"),
			c.T("The permissible still-water shear and bending at each station, from her loading manual. The file may hold the harbour limits too."),
			s.limitsView(c, seaKey, limits.Sea)),
		optional(c.T("Limits in harbour"), len(limits.Harbour) > 0, tables.HarbourLimits, func() g.Node {
			return s.tableView(c, tables.HarbourLimits, c.T("Limits in harbour"),
				c.T("Without them, her limits at sea hold in harbour too."), s.limitsView(c, harbourKey, limits.Harbour))
		}),
		s.tableView(c, tables.Distribution, c.Say(distributionRows().label),
			c.T("The two ends and the mass of each block. Blocks may overlap."),
			g.Group{s.partRows(c, distributionRows()), g.Iff(len(blocks) > 0, func() g.Node { return s.distributionPlot(c) })}),
		g.Iff(s.vessel.Booklet != nil || len(s.filesOf(tables.Bonjean)) > 0, func() g.Node {
			return optional(c.T("Bonjean curves"), s.vessel.Hull == nil || s.booklet().Bonjean != nil, tables.Bonjean, func() g.Node {
				return s.tableView(c, tables.Bonjean, c.T("Bonjean curves"),
					c.T("The area of each station's whole section at each draught. With a hull she does not need them."), s.bonjeanView(c))
			})
		}),
		g.Iff(len(s.tabledSpaces()) > 0, func() g.Node {
			return s.optionalPanel("ends", c.T("The ends of her tanks and holds"), false, func() g.Node {
				return widgets.Panel(c.T("The ends of her tanks and holds"),
					widgets.Hint(c.T("A load is spread between them. Without them, the length is estimated from the table.")),
					s.spaceRows(c, c.T("The ends of her tanks and holds"), s.tabledSpaces(), spaceEnds))
			})
		}),
		g.If(!gap.IsZero(), widgets.Callout(model.Caution, c.Say(gap))),
		s.page.marks.massCurvesView(c),
	}
}

func (s strengthPage) limitsView(c *kit.Context, key string, limits []model.StrengthLimit) g.Node {
	shear, bending := lacksSigns(limits)
	offer := func(column string, label words.Message) g.Node {
		return widgets.Callout(model.Caution, c.T("“%s” has no minus at any station. Booklets often print it without one.", label),
			widgets.Button(c.T("Make them negative"), widgets.On(actionSignLimits, under(key, column))))
	}
	return g.Group{
		g.If(key == seaKey, h.Div(h.Class("fields"), s.choiceField(forceUnitKey, c.T("Typed and shown in"), "",
			widgets.Option{Label: "kN, kN·m"}, widgets.Option{Value: inTonnes, Label: "t, t·m"}))),
		s.partRows(c, s.limitRows(key)),
		g.If(key == seaKey, widgets.Hint(c.T("Shear is positive where the weight aft of the station is more than the buoyancy."))),
		g.If(shear, offer("shearMin", words.M("Shear (−)"))), g.If(bending, offer("bendingMin", words.M("Sagging (−)"))),
		g.Iff(len(limits) > 1, func() g.Node { return s.limitPlots(c, limits) }),
	}
}

func (s strengthPage) alongAxis(c *kit.Context) chart.Axis {
	return chart.Along(c.Lang, ruler.Of(s.vessel), 0, 0)
}

func (s strengthPage) limitPlots(c *kit.Context, limits []model.StrengthLimit) g.Node {
	limits = slices.SortedFunc(slices.Values(limits), func(a, b model.StrengthLimit) int { return cmp.Compare(a.X, b.X) })
	force, scale := s.forceUnit()
	plot := func(title string, band func(model.StrengthLimit) [2]float64) g.Node {
		plot := plotOf(s.alongAxis(c).Title, title, 2*len(limits), func(i int) point {
			return point{float64(i % 2), chart.XY{X: limits[i/2].X, Y: band(limits[i/2])[i%2] / scale}}
		})
		plot.Width, plot.X, plot.Y.Zero = 340, s.alongAxis(c), true
		return plot
	}
	return smallPlots(
		plot(c.T("Shear")+" ("+force+")", func(l model.StrengthLimit) [2]float64 { return [2]float64{l.ShearMax, l.ShearMin} }),
		plot(c.T("Bending")+" ("+force+"·m)", func(l model.StrengthLimit) [2]float64 { return [2]float64{l.BendingMax, l.BendingMin} }),
	)
}

// distributionPlot also sets the blocks' sum and centre beside the lightship's.
func (s strengthPage) distributionPlot(c *kit.Context) g.Node {
	light, along := s.vessel.Lightship, ruler.Of(s.vessel)
	var mass, moment float64
	var steps []chart.XY // the change in t/m at each end of a block
	plot := chart.Chart{
		Name: c.Say(distributionRows().label), X: s.alongAxis(c), Y: chart.Axis{Title: "t/m", Zero: true},
	}
	for _, b := range light.Distribution {
		mass, moment = mass+b.Mass, moment+b.Mass*(b.Aft+b.Fwd)/2
		if b.Fwd > b.Aft {
			steps = append(steps, chart.XY{X: b.Aft, Y: b.Mass / (b.Fwd - b.Aft)}, chart.XY{X: b.Fwd, Y: -b.Mass / (b.Fwd - b.Aft)})
		}
	}
	slices.SortStableFunc(steps, func(a, b chart.XY) int { return cmp.Compare(a.X, b.X) })
	var outline []chart.XY
	height := 0.0
	for i, step := range steps {
		if i == 0 || step.X != steps[i-1].X {
			outline = append(outline, chart.XY{X: step.X, Y: max(height, 0)}, chart.XY{X: step.X})
		}
		height += step.Y
		outline[len(outline)-1].Y = max(height, 0)
	}
	plot.Areas, plot.Series = []chart.Area{{Outline: outline}}, []chart.Series{{Points: outline}}
	return g.Group{
		g.If(mass > 0, h.P(h.Data("read", "distribution"), g.Text(c.T(
			"The blocks weigh %.1f t, centred %s. Her lightship is %.1f t, centred %s.",
			mass, along.Say(moment/mass, 2), light.Mass, along.Say(light.LCG, 2))))),
		g.If(len(outline) > 0, lonePlot(plot)),
	}
}

func (s strengthPage) bonjeanView(c *kit.Context) g.Node {
	if s.vessel.Booklet == nil {
		return widgets.Callout(model.Caution, c.T("Bonjean curves are used only with her booklet's hydrostatics."))
	}
	curves := cmp.Or(s.vessel.Booklet.Bonjean, &model.Bonjean{})
	return g.Group{
		s.folded(c, bonjeanKey, len(curves.Stations)*len(curves.Draughts), func() g.Node { return s.bonjeanGrid(c) }),
		g.Iff(len(curves.Stations) > 1 && len(curves.Draughts) > 0, func() g.Node { return s.bonjeanPlot(c, curves) }),
	}
}

// bonjeanGrid has her draughts across its first row.
func (s strengthPage) bonjeanGrid(c *kit.Context) g.Node {
	part := s.part(bonjeanKey)
	draughts := part.to("draughts")
	count := len(rowsOf(draughts.value))
	parts := bonjeanEntry(count).of
	parts[1].of = append(parts[1].of, entry{form: blankForm})
	t := s.rowsTable(c, parts[1], part)
	first := []g.Node{g.Group{h.Class("setup-corner"), g.Text(c.T("Draught") + " (m)")}}
	for i := range count + 1 {
		first = append(first, s.control(c, parts[0].of[0], draughts.to(strconv.Itoa(i)), c.T("column %s", strconv.Itoa(i+1))))
		t.Head[i+1].Title, t.Head[i+1].Unit = c.T("Area"), "m²"
	}
	t.Rows = slices.Insert(t.Rows, 0, widgets.TableRow{Nodes: append(first, nil), Attrs: h.Class("setup-draughts")})
	return t
}

// bonjeanPlot is her curve of areas at each of some draughts.
func (s strengthPage) bonjeanPlot(c *kit.Context, curves *model.Bonjean) g.Node {
	const mostLines = 24
	stations := slices.SortedFunc(slices.Values(curves.Stations), func(a, b model.BonjeanStation) int { return cmp.Compare(a.X, b.X) })
	plot := chart.Chart{
		Name: c.T("Bonjean curves"), Width: 620, Height: 200,
		X: s.alongAxis(c), Y: chart.Axis{Title: c.T("Area") + " (m²)", Zero: true},
	}
	for i := len(curves.Draughts) - 1; i >= 0; i -= 1 + (len(curves.Draughts)-1)/mostLines {
		line := chart.Series{Style: chart.Style{Weight: chart.Thin}}
		for _, station := range stations {
			if i < len(station.Areas) {
				line.Points = append(line.Points, chart.XY{X: station.X, Y: station.Areas[i]})
			}
		}
		plot.Series = append(plot.Series, line)
	}
	return g.Group{h.P(h.Data("read", "bonjean"), g.Text(c.T("%d stations, at %d draughts up to %.2f m",
		len(stations), len(curves.Draughts), slices.Max(curves.Draughts)))), plot}
}
