package sequence

import (
	"math"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
)

// measure is a figure that can be plotted against the steps.
type measure struct {
	widgets.Option
	title string
	read  func(sequence.Moment) model.Figure
}

func measures(c *kit.Context) []measure {
	return []measure{
		{widgets.Option{Value: "margin", Label: c.T("Margin")}, c.T("Least margin (%)"), func(m sequence.Moment) model.Figure { return perCent(m.Margin) }},
		{widgets.Option{Value: "gm", Label: "GM"}, "GM (m)", func(m sequence.Moment) model.Figure { return m.GM }},
		{widgets.Option{Value: "heel", Label: c.T("Heel")}, c.T("Heel to starboard (°)"), func(m sequence.Moment) model.Figure { return m.Heel }},
		{widgets.Option{Value: "trim", Label: c.T("Trim")}, c.T("Trim by the stern (m)"), func(m sequence.Moment) model.Figure { return m.TrimByStern }},
	}
}

// plot draws empty axes while there is no record, so that nothing on the screen jumps.
func (s *screen) plot(c *kit.Context, record *sequence.Record) g.Node {
	var tabs []widgets.Option
	var chosen measure
	for _, m := range measures(c) {
		if tabs = append(tabs, m.Option); m.Value == s.plotted {
			chosen = m
		}
	}
	steps := float64(len(stepsOf(c)))
	plot := chart.Chart{
		Name: chosen.title, Width: 600, Height: 200, Legend: true, Attrs: g.Group{widgets.OnDrag("point", "")},
		X: chart.Axis{Title: c.T("Steps done"), Max: steps, Step: max(1, numeric.RoundStep(steps, 14))},
		Y: chart.Axis{Title: chosen.title, Zero: true},
	}
	if record != nil {
		trace(c, &plot, record, chosen)
		plot.Rules = append(plot.Rules, chart.Rule{At: s.shown().Time(), Style: chart.Style{Tone: chart.Ink, Dash: chart.Dashed}})
	}
	return g.Group{widgets.Tabs(c.T("Figure to plot"), "plot", s.plotted, tabs...), plot}
}

// perCent cuts a margin off where it stops saying anything, so that the part near the limit stays readable.
func perCent(margin model.Figure) model.Figure {
	return model.Known(100 * numeric.Clamp(margin.Or(math.NaN()), -5, 10))
}

func trace(c *kit.Context, plot *chart.Chart, record *sequence.Record, measure measure) {
	// Rounding keeps the noise in an upright ship's heel from filling the chart.
	at := func(m sequence.Moment, value float64) chart.XY {
		return chart.XY{X: m.Time(), Y: numeric.Round(value, 3)}
	}
	line := func(label string, style chart.Style, read func(sequence.Moment) model.Figure) {
		series := chart.Series{Label: label, Style: style}
		for _, m := range record.Moments {
			series.Points = append(series.Points, at(m, read(m).Or(math.NaN())))
		}
		plot.Series = append(plot.Series, series)
	}
	if bold := (chart.Style{Weight: chart.Bold}); measure.Value == "margin" {
		line(c.T("stability and strength"), bold, func(m sequence.Moment) model.Figure { return perCent(m.RuleMargin) })
		line(c.T("draught and trim"), chart.Style{Tone: chart.Fourth, Dash: chart.Dashed}, func(m sequence.Moment) model.Figure { return perCent(m.LimitMargin) })
		plot.Rules = []chart.Rule{{Level: true, Style: chart.Style{Tone: chart.Bad}}}
	} else {
		line(measure.Label, bold, measure.read)
	}
	for _, m := range record.Moments {
		if m.Status != model.Pass {
			plot.Points = append(plot.Points, chart.Point{At: at(m, measure.read(m).Or(0)), Shape: chart.Cross, Style: chart.Style{Tone: toneOf(m.Status)}})
		}
	}
	worst := at(record.Worst, measure.read(record.Worst).Or(0))
	plot.Points = append(plot.Points, chart.Point{Label: c.T("worst"), At: worst, Shape: chart.Ring, Style: chart.Style{Tone: toneOf(record.Status)}})
}

func toneOf(status model.Status) chart.Tone {
	switch status {
	case model.Fail:
		return chart.Bad
	case model.Unknown:
		return chart.Warn
	}
	return chart.Ink
}
