package plots

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/chart"
	"plimsoll/internal/ui/drawing"
	"plimsoll/internal/words"
)

// Strength draws shear force and bending moment under the ship's profile, all
// to one scale of length. The id must be unique on the page. It is nil for a loading whose strength was not calculated.
func Strength(id string, a *stability.Analysis, l words.Language) g.Node {
	if a == nil || len(a.Result.Strength) == 0 {
		return nil
	}
	ship := drawing.Of(a.Ship)
	shear, bending := strengthCharts(a, l)
	shear.X.Min, shear.X.Max = ship.Span()
	bending.X.Min, bending.X.Max = ship.Span()
	return h.Div(h.Class("strength-plot"), drawing.Sheet{ID: id, Analysis: a, Language: l, ProfileOnly: true}, shear, bending)
}

// girderLoad is shear or bending along the ship, with its limits.
type girderLoad struct{ actual, least, most []chart.XY }

func strengthCharts(a *stability.Analysis, l words.Language) (shearChart, bendingChart chart.Chart) {
	const kiloPerMega = 1000
	var shear, bending girderLoad
	at := func(x, kilo float64) chart.XY { return chart.XY{X: x, Y: kilo / kiloPerMega} }
	for _, p := range a.Result.Strength {
		shear.actual, bending.actual = append(shear.actual, at(p.X, p.Shear)), append(bending.actual, at(p.X, p.Bending))
	}
	limits, limitName := limitsOf(a, l)
	for _, p := range limits {
		shear.least, shear.most = append(shear.least, at(p.X, p.ShearMin)), append(shear.most, at(p.X, p.ShearMax))
		bending.least, bending.most = append(bending.least, at(p.X, p.BendingMin)), append(bending.most, at(p.X, p.BendingMax))
	}
	shearChart = shear.chart(l.T("Shear force (MN)"), " MN", limitName)
	bendingChart = bending.chart(l.T("Bending moment (MN·m), hogging positive"), " MN·m", limitName)
	bendingChart.X.Title = l.T("From the aft perpendicular (m)")
	return shearChart, bendingChart
}

func limitsOf(a *stability.Analysis, l words.Language) ([]model.StrengthLimit, string) {
	limits := a.Ship.Vessel.StrengthLimits
	switch {
	case limits == nil:
		return nil, ""
	case a.Condition.Harbour && len(limits.Harbour) > 0:
		return limits.Harbour, l.T("harbour limit")
	}
	return limits.Sea, l.T("sea limit")
}

func (load girderLoad) chart(title, unit, limitName string) chart.Chart {
	peak := load.actual[0]
	for _, p := range load.actual {
		if math.Abs(p.Y) > math.Abs(peak.Y) {
			peak = p
		}
	}
	decimals := 1
	if math.Abs(peak.Y) < 10 {
		decimals = 2
	}
	label := words.Fixed(peak.Y, decimals) + unit
	c := chart.Chart{
		Name: title + ": " + label, Width: 560, Height: 140, Y: chart.Axis{Title: title, Zero: true},
		Areas:  []chart.Area{{Outline: chart.Under(load.actual, 0), Style: chart.Style{Weight: chart.Faded}}},
		Points: []chart.Point{{Label: label, At: peak}},
	}
	if len(load.most) > 0 {
		limit := chart.Style{Tone: chart.Bad, Dash: chart.Dashed, Weight: chart.Thin}
		c.Series = []chart.Series{{Label: limitName, Points: load.most, Style: limit}, {Points: load.least, Style: limit}}
	}
	c.Series = append(c.Series, chart.Series{Points: load.actual, Style: chart.Style{Weight: chart.Bold}})
	return c
}
