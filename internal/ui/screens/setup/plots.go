package setup

import (
	"cmp"
	"math"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/ui/widgets/plots"
	"plimsoll/internal/words"
)

// point is one row of a table on a plot.
type point struct {
	trim float64
	chart.XY
}

// plotOf is a small chart with a line for each trim. A slip shows on it as a spike.
func plotOf(xTitle, yTitle string, rows int, at func(row int) point) chart.Chart {
	c := chart.Chart{Name: xTitle + " · " + yTitle, Width: 230, Height: 170, X: chart.Axis{Title: xTitle}, Y: chart.Axis{Title: yTitle}}
	line := map[float64]int{}
	for i := range rows {
		p := at(i)
		if _, begun := line[p.trim]; !begun {
			line[p.trim], c.Series = len(c.Series), append(c.Series, chart.Series{Style: chart.Nth(len(c.Series))})
		}
		c.Series[line[p.trim]].Points = append(c.Series[line[p.trim]].Points, p.XY)
	}
	return c
}

// lonePlot has the room of two small ones.
func lonePlot(plot chart.Chart) g.Node {
	plot.Width, plot.Height = 380, 200
	return smallPlots(plot)
}

func smallPlots(charts ...g.Node) g.Node { return h.Div(h.Class("setup-plots"), g.Group(charts)) }

func hydrostaticPlots(c *kit.Context, along ruler.Ruler, rows []model.HydrostaticRow) g.Node {
	plot := func(title string, figure func(model.HydrostaticRow) float64) chart.Chart {
		return plotOf(title, c.T("Draught")+" (m)", len(rows), func(i int) point {
			return point{rows[i].TrimByStern, chart.XY{X: figure(rows[i]), Y: rows[i].Draught}}
		})
	}
	place := func(name string, x func(model.HydrostaticRow) float64) g.Node {
		positions := plot(name+" ("+c.Say(along.InMetres().Unit())+")", x)
		positions.X.Ruler = along.InMetres()
		return positions
	}
	return widgets.Remembered("div", "setup-hydrostatic-plots", &rows[0], func() g.Node {
		return smallPlots(
			plot(c.T("Displacement")+" (t)", func(r model.HydrostaticRow) float64 { return r.Displacement }),
			plot("KMT (m)", func(r model.HydrostaticRow) float64 { return r.KMT }),
			plot("MTC (t·m/cm)", func(r model.HydrostaticRow) float64 { return r.MTC }),
			place("LCB", func(r model.HydrostaticRow) float64 { return r.LCB }),
			place("LCF", func(r model.HydrostaticRow) float64 { return r.LCF }),
			g.If(rows[0].KB != 0, plot("KB (m)", func(r model.HydrostaticRow) float64 { return r.KB })),
		)
	})
}

const actionShowTrim = "show-trim"

func (s tablesPage) crossCurvePlot(c *kit.Context) g.Node {
	cross := s.booklet().CrossCurves
	shown := slices.MinFunc(cross.Rows, func(a, b model.CrossCurveRow) int {
		return cmp.Compare(math.Abs(a.TrimByStern-s.chosenTrim), math.Abs(b.TrimByStern-s.chosenTrim))
	}).TrimByStern
	var trims []widgets.Option
	for _, row := range cross.Rows {
		if option := (widgets.Option{Value: words.Fixed(row.TrimByStern, -1), Label: c.Say(words.Trim(row.TrimByStern))}); !slices.Contains(trims, option) {
			trims = append(trims, option)
		}
	}
	summary := c.T("%d rows, to %s°", len(cross.Rows), words.Fixed(cross.Heel[len(cross.Heel)-1], -1))
	cross.Rows = without(cross.Rows, func(r model.CrossCurveRow) bool { return r.TrimByStern != shown || len(r.KN) != len(cross.Heel) })
	if capsized := slices.IndexFunc(cross.Heel, func(heel float64) bool { return heel > 90 }); capsized > 1 {
		cross.Heel = cross.Heel[:capsized]
	}
	plot := plots.CrossCurveChart(c.Lang, cross)
	if plot.Height = 280; len(cross.Rows) > 1 {
		plot.X.Step = numeric.RoundStep(math.Abs(cross.Rows[len(cross.Rows)-1].Displacement-cross.Rows[0].Displacement), 5)
	}
	return g.Group{
		h.Div(h.Class("row setup-caption"), h.P(h.Data("read", "cross-curves"), g.Text(summary)),
			g.If(len(trims) > 1, widgets.Select(widgets.Choice{Action: actionShowTrim, Label: c.T("Trim shown"), Value: words.Fixed(shown, -1), Options: trims, Bare: true}))),
		plot,
	}
}

func anglePlot(c *kit.Context, title string, rows []model.AngleRow) g.Node {
	return g.If(len(rows) > 0, lonePlot(plotOf(c.T("Draught")+" (m)", title+" (°)", len(rows), func(i int) point {
		return point{rows[i].TrimByStern, chart.XY{X: rows[i].Draught, Y: rows[i].Angle}}
	})))
}

func windagePlots(c *kit.Context, rows []model.WindageRow) g.Node {
	plot := func(title string, figure func(model.WindageRow) float64) g.Node {
		return plotOf(c.T("Draught")+" (m)", title, len(rows), func(i int) point {
			return point{rows[i].TrimByStern, chart.XY{X: rows[i].Draught, Y: figure(rows[i])}}
		})
	}
	return g.If(len(rows) > 0, smallPlots(
		plot(c.T("Windage area")+" (m²)", func(r model.WindageRow) float64 { return r.Area }),
		plot(c.T("Above base (m)"), func(r model.WindageRow) float64 { return r.CentroidHeight }),
	))
}

func capacityPlots(c *kit.Context, table []model.CapacityRow) g.Node {
	rows := model.EvenKeelRows(table)
	plot := func(title string, figure func(model.CapacityRow) float64) g.Node {
		return plotOf(title, c.T("Sounding")+" (m)", len(rows), func(i int) point { return point{0, chart.XY{X: figure(rows[i]), Y: rows[i].Sounding}} })
	}
	return smallPlots(
		plot(c.T("Volume")+" (m³)", func(r model.CapacityRow) float64 { return r.Volume }),
		plot("VCG (m)", func(r model.CapacityRow) float64 { return r.VCG }),
		plot(c.T("Free-surface inertia")+" (m⁴)", func(r model.CapacityRow) float64 { return r.Inertia }),
	)
}

func limitPlot(c *kit.Context, title string, rows []model.LimitRow) g.Node {
	if len(rows) == 0 {
		return nil
	}
	return lonePlot(plots.OwnLimit(c.Lang, title, rows))
}
