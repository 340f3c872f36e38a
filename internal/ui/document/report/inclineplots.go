package report

import (
	"math"

	"plimsoll/internal/engine/studies/inclining"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// marker tells doubtful readings and those left out by their shape, and names them.
func marker(l words.Language, test *inclining.Test, shift, p int, point inclining.Point, at chart.XY) chart.Point {
	name := l.T("shift %d, %s", shift, PendulumName(l, test, p))
	switch {
	case point.LeftOut:
		return chart.Point{At: at, Shape: chart.Ring, Style: chart.Style{Tone: chart.Muted}, Label: l.T("%s: left out", name)}
	case point.Doubtful:
		return chart.Point{At: at, Shape: chart.Cross, Style: chart.Style{Tone: chart.Bad}, Label: l.T("%s: doubtful", name)}
	}
	return chart.Point{At: at, Style: chart.Nth(p)}
}

// MomentPlot shows every reading, and the line that is fitted to them.
func MomentPlot(l words.Language, test *inclining.Test, r *inclining.Result, width, height float64) chart.Chart {
	plot := chart.Chart{
		Name: l.T("Heeling moment against tan θ, with the fitted line"), Width: width, Height: height,
		X: chart.Axis{Title: l.T("tan θ, to starboard")}, Y: chart.Axis{Title: l.T("Moment (t·m)")},
	}
	var low, high float64
	for i, shift := range r.Shifts {
		for p, point := range shift.Points {
			plot.Points = append(plot.Points, marker(l, test, i, p, point, chart.XY{X: point.Tangent, Y: shift.Moment}))
			low, high = min(low, point.Tangent), max(high, point.Tangent)
		}
	}
	line := chart.Sample(1.05*low, 1.05*high, 1, func(tangent float64) float64 { return r.Displacement * r.GM * tangent })
	plot.Series = []chart.Series{{Label: l.T("slope = Δ·GM"), Points: line, Style: chart.Style{Tone: chart.Ink, Weight: chart.Thin}}}
	return plot
}

// DeparturePlot magnifies what the moment plot hides: a drift, as from wind or a mooring, or one bad pendulum.
func DeparturePlot(l words.Language, test *inclining.Test, r *inclining.Result, width, height float64) chart.Chart {
	limit, reach := chart.Style{Tone: chart.Warn, Dash: chart.Dashed}, 1.4*inclining.DoubtfulDeparture
	plot := chart.Chart{
		Name: l.T("Each reading's departure from the line, shift by shift"), Width: width, Height: height, Legend: true,
		X:     chart.Axis{Title: l.T("Shift"), Min: -0.3, Max: float64(len(r.Shifts)) - 0.7, Step: math.Ceil(float64(len(r.Shifts)) / 12)},
		Rules: []chart.Rule{{At: inclining.DoubtfulDeparture, Level: true, Style: limit}, {At: -inclining.DoubtfulDeparture, Level: true, Style: limit}},
	}
	for p := range test.Pendulums {
		series := chart.Series{Label: PendulumName(l, test, p), Style: chart.Nth(p)}
		for i, shift := range r.Shifts {
			at := chart.XY{X: float64(i), Y: shift.Points[p].Departure}
			dot := marker(l, test, i, p, shift.Points[p], at)
			dot.Label = ""
			series.Points, plot.Points, reach = append(series.Points, at), append(plot.Points, dot), max(reach, 1.15*math.Abs(at.Y))
		}
		plot.Series = append(plot.Series, series)
	}
	plot.Y = chart.Axis{Title: l.T("Off the line, in per cent of the greatest heel"), Min: -reach, Max: reach}
	return plot
}
