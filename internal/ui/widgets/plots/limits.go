package plots

import (
	"math"

	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/limits"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// Limits is the limit curves against displacement, one for each criterion, with loadings as points.
type Limits struct {
	Curves limits.Curves
	// KG draws the greatest KG, corrected for free surface, in place of the critical GM.
	KG       bool
	Loadings []Marked

	Width, Height float64 // as in a chart
}

// Marked is a loading with the label of its point.
type Marked struct {
	Label    string
	Analysis *stability.Analysis
}

// Chart draws the governing curve boldly, and shades the side of it that fails.
func (p Limits) Chart(l words.Language) chart.Chart {
	c := chart.Chart{
		Name: l.T("Critical GM against displacement"), Width: p.Width, Height: p.Height, Legend: true,
		X: chart.Axis{Title: l.T("Displacement (t)")}, Y: chart.Axis{Title: l.T("Critical GM (m)"), Zero: true},
	}
	if p.KG {
		c.Name, c.Y = l.T("Greatest KG against displacement"), chart.Axis{Title: l.T("Greatest KG, with free surface (m)")}
	}
	governing := p.line(p.Curves.Governing)
	c.Series = []chart.Series{{Label: l.T("Governing limit"), Points: governing, Style: chart.Style{Tone: chart.Ink, Weight: chart.Bold}}}
	for i, curve := range p.Curves.Criteria {
		c.Series = append(c.Series, chart.Series{Label: l.Say(curve.Name), Points: p.line(curve.Points), Style: chart.Nth(i)})
	}
	for _, loading := range p.Loadings {
		if r := &loading.Analysis.Result; r.GM.Known {
			point := chart.Point{Label: loading.Label, At: chart.XY{X: r.Displacement, Y: r.GM.Value}, Style: chart.Style{Tone: chart.Ink}}
			if p.KG {
				point.At.Y = loading.Analysis.FluidKG().Value
			}
			c.Points = append(c.Points, point)
		}
	}
	p.shadeFailing(&c, governing)
	return c
}

func (p Limits) line(points []limits.Point) []chart.XY {
	return chart.Through(points, func(point limits.Point) (x, y float64) {
		switch {
		case !point.Found:
			return point.Displacement, math.NaN()
		case p.KG:
			return point.Displacement, point.FluidKG
		}
		return point.Displacement, point.GM
	})
}

// shadeFailing fills from the governing curve to the chart's edge, and from edge to edge where no G will do.
func (p Limits) shadeFailing(c *chart.Chart, governing []chart.XY) {
	failing, passing := c.At(0, 1).Y, c.At(0, 0).Y
	c.Y.Min, c.Y.Max = failing, passing
	if p.KG {
		failing, passing = passing, failing
	}
	var edge []chart.XY
	for i, point := range governing {
		if !math.IsNaN(point.Y) {
			edge = append(edge, point)
			continue
		}
		// Nothing is known to pass between this displacement and its neighbours.
		before, after := governing[max(i-1, 0)], governing[min(i+1, len(governing)-1)]
		edge = append(edge, chart.XY{X: before.X, Y: passing}, chart.XY{X: after.X, Y: passing})
	}
	c.Areas = []chart.Area{{Outline: chart.Under(edge, failing), Style: chart.Style{Tone: chart.Bad, Weight: chart.Faded}}}
}
