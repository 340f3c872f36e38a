package shipcurves

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// bonjeanChart draws each station's area forward from the station, to one round scale.
func bonjeanChart(l words.Language, along ruler.Ruler, b *model.Bonjean, lpp float64) (c chart.Chart, areaToAMetre float64) {
	largest := 1e-9
	for _, station := range b.Stations {
		for _, area := range station.Areas {
			largest = max(largest, area)
		}
	}
	areaToAMetre = numeric.RoundStep(largest/(lpp/10), 1)
	c = chart.Chart{
		Name: l.T("Bonjean curves: the area of each station against draught"), Width: 960, Height: 200,
		X: chart.Along(l, along, -0.03*lpp, 1.04*lpp), Y: chart.Axis{Title: l.T("Draught (m)")},
	}
	for _, station := range b.Stations {
		var series chart.Series
		for i, area := range station.Areas {
			series.Points = append(series.Points, chart.XY{X: station.X + area/areaToAMetre, Y: b.Draughts[i]})
		}
		c.Series = append(c.Series, series)
		c.Rules = append(c.Rules, chart.Rule{At: station.X, Style: chart.Style{Tone: chart.Muted, Weight: chart.Faded}})
	}
	return c, areaToAMetre
}

func (s *screen) bonjeanView(c *kit.Context) g.Node {
	plot, areaToAMetre := bonjeanChart(c.Lang, c.Ruler(), s.book.bonjean, c.Ship.Vessel.Particulars.Lpp)
	plot.Rules = append(plot.Rules, s.water())
	areas := chart.Chart{
		Name: c.T("The curve of sectional areas at this draught"), Width: 960, Height: 135,
		X: plot.X, Y: chart.Axis{Title: c.T("Immersed area (m²)"), Zero: true},
	}
	outline := points(s.here.sections)
	areas.Areas, areas.Series = []chart.Area{{Outline: chart.Under(outline, 0)}}, []chart.Series{{Points: outline}}
	for i, at := range outline {
		plot.Points = append(plot.Points, chart.Point{At: chart.XY{X: at.X + at.Y/areaToAMetre, Y: s.draught}, Style: chart.Nth(1)})
		dot := chart.Point{At: at, Style: chart.Nth(1)}
		if i%max(1, len(outline)/10) == 0 {
			dot.Label = strconv.FormatFloat(at.Y, 'f', 1, 64)
		}
		areas.Points = append(areas.Points, dot)
	}
	return widgets.Panel("", widgets.Scrolling(c.T("Bonjean curves"), h.Div(h.Class("curves-wide"), plot, areas)),
		widgets.Hint(c.T("Each curve starts at its station, and 1 m along the ship stands for %s m². The waterline picks off the areas of the lower curve, and the area under that is her volume, %.0f m³.", words.Fixed(areaToAMetre, -1), s.here.Volume)))
}

func points(pairs [][2]float64) []chart.XY {
	return chart.Through(pairs, func(p [2]float64) (x, y float64) { return p[0], p[1] })
}
