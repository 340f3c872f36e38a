package plots

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// addLandmarks marks her rest, the angles at which things go under and, if there is room for it, the peak.
func (v sideView) addLandmarks(c *chart.Chart, withPeak bool, l words.Language) {
	rest := chart.Point{At: chart.XY{X: v.Rest}, Shape: chart.Ring, Style: chart.Style{Tone: chart.Ink}}
	switch size := model.Degrees.Format(math.Abs(v.Rest)); v.Floating.State {
	case model.Listing:
		rest.Label = l.T("list %s", size)
		c.Points = append(c.Points, rest)
	case model.Lolling:
		rest.Label, rest.Tone = l.T("loll %s", size), chart.Bad
		c.Points = append(c.Points, rest)
	}
	v.addFlooding(c, l)
	plain := len(markedHeels(v.construction)) == 0
	if v.DeckEdgeAngle < v.to && plain {
		c.Rules = append(c.Rules, chart.Rule{
			Label: l.T("deck edge %s", model.Degrees.Format(v.DeckEdgeAngle)), At: v.DeckEdgeAngle,
			Style: chart.Style{Tone: chart.Muted, Dash: chart.Dotted},
		})
	}
	if end := v.End(); withPeak && plain && end > v.Heel {
		heel, gz := v.GZ.Max(v.Heel, end)
		text := l.Say(model.Peak(v.reading(gz, heel), v.reading(heel, heel)))
		c.Points = append(c.Points, chart.Point{Label: text, At: chart.XY{X: heel, Y: gz}})
	}
}

// reading is a figure of her peak, which is only a bound where that is the end of her curve.
func (v sideView) reading(value, peak float64) model.Reading {
	return model.Reading{Figure: model.Known(value), Over: v.EndsAt(peak)}
}

func (v sideView) addFlooding(c *chart.Chart, l words.Language) {
	if v.FloodingAngle <= v.to {
		c.Rules = append(c.Rules, chart.Rule{
			Label: l.T("floods %s", model.Degrees.Format(v.FloodingAngle)), At: v.FloodingAngle,
			Style: chart.Style{Tone: chart.Bad, Dash: chart.DashDot},
		})
	}
}

func addWindLevers(c *chart.Chart, v sideView, weather *model.Weather, l words.Language) {
	if weather == nil {
		return
	}
	add := func(label string, lever model.Figure, dash chart.Dash) {
		if lever.Known {
			c.Series = append(c.Series, chart.Series{
				Label: label, Points: []chart.XY{{X: v.from, Y: lever.Value}, {X: v.to, Y: lever.Value}},
				Style: chart.Style{Tone: chart.Second, Dash: dash, Weight: chart.Thin},
			})
		}
	}
	add(l.T("wind and gust"), weather.GustLever, chart.Solid)
	add("", weather.WindLever, chart.Dashed)
}
