package plots

import (
	"math"

	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// Overlay draws several loadings' GZ curves, each towards its own low or worse
// side and named as its condition. The nth has the style chart.Nth(n). One with no curve is only in the legend.
func Overlay(l words.Language, analyses ...*stability.Analysis) chart.Chart {
	c := chart.Chart{
		Name: l.T("GZ curves compared"), Legend: true,
		X: chart.Axis{Title: l.T("Heel to the low or worse side (°)"), Max: 60, Step: 10}, Y: chart.Axis{Title: l.T("GZ (m)")},
	}
	for i, a := range analyses {
		if a == nil {
			continue
		}
		series := chart.Series{Label: a.Condition.Name, Style: chart.Nth(i)}
		if !HasCurve(a) {
			series.Label += " (" + l.T("state."+string(a.Result.State)) + ")"
			c.Series = append(c.Series, series)
			continue
		}
		v := GZ{Analysis: a}.view()
		end := min(v.GZ.End(), v.FloodingAngle)
		series.Points = trace(0, end, v.GZ.At)
		if end < v.GZ.End() {
			lost := chart.Series{Points: trace(end, v.GZ.End(), v.GZ.At), Style: series.Style}
			lost.Weight = chart.Faded
			c.Series = append(c.Series, lost)
			c.Points = append(c.Points, chart.Point{At: lost.Points[0], Shape: chart.Cross, Style: series.Style})
			c.X.Title = l.T("Heel to the low or worse side (°); × marks flooding")
		}
		c.Series = append(c.Series, series)
		var single chart.Chart
		v.from = 0
		v.addCurve(&single, v.GZ.At)
		v.fitLevers(&single)
		c.X.Max, c.Y.Min, c.Y.Max = math.Max(c.X.Max, v.to), min(c.Y.Min, single.Y.Min), max(c.Y.Max, single.Y.Max)
	}
	return c
}
