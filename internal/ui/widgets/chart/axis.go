package chart

import (
	"math"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// Axis is one direction of a chart.
type Axis struct {
	Title string // with its unit, as in "GZ (m)"
	// Min and Max are kept exactly, and Min may be the greater. If they are
	// equal, the axis fits the data and ends on round values.
	Min, Max float64
	Zero     bool    // a fitted axis must show zero
	Step     float64 // between ticks; a round one if left out
	// Format writes a tick's text. If left out, it is the value to the step's decimals.
	Format func(value float64) string
}

// scale is an axis with its range and step settled.
type scale struct {
	low, high, step float64
	format          func(float64) string
}

// share is where a value lies along the axis, from 0 to 1.
func (s scale) share(value float64) float64 { return (value - s.low) / (s.high - s.low) }

func (s scale) value(share float64) float64 { return s.low + max(0, min(1, share))*(s.high-s.low) }

const mostTicks = 60

func (s scale) ticks() []float64 {
	const slack = 1e-9
	first := math.Ceil(min(s.low, s.high)/s.step - slack)
	count := math.Floor(max(s.low, s.high)/s.step+slack) - first + 1
	var ticks []float64
	for i := 0.0; i < count && i < mostTicks; i++ {
		ticks = append(ticks, (first+i)*s.step)
	}
	return ticks
}

func (s scale) text(value float64) string {
	if s.format != nil {
		return s.format(value)
	}
	decimals := 0
	for step := s.step; decimals < 9 && math.Abs(step-math.Round(step)) > 1e-6*step; step *= 10 {
		decimals++
	}
	return words.Fixed(value, decimals)
}

// extent is the range of some values.
type extent struct{ low, high float64 }

func (e *extent) add(value float64) {
	if value < e.low {
		e.low = value
	}
	if value > e.high {
		e.high = value
	}
}

func (a Axis) settle(data extent, parts float64) scale {
	s := scale{a.Min, a.Max, a.Step, a.Format}
	fitted := a.Min == a.Max || !finite(XY{a.Min, a.Max})
	if fitted {
		if a.Zero || data.low > data.high {
			data.add(0)
		}
		s.low, s.high = data.low, data.high
		if size := math.Abs(s.low); s.high-s.low <= 1e-9*max(size, 1) {
			s.low, s.high = s.low-max(size/10, 0.5), s.high+max(size/10, 0.5)
		}
	}
	if !(s.step > 0) || math.Abs(s.high-s.low) > mostTicks*s.step {
		s.step = numeric.RoundStep(s.high-s.low, parts)
	}
	if fitted {
		s.low, s.high = math.Floor(s.low/s.step+1e-9)*s.step, math.Ceil(s.high/s.step-1e-9)*s.step
	}
	return s
}

func finite(p XY) bool { return p.X-p.X == 0 && p.Y-p.Y == 0 }

func (c Chart) size() (width, height float64) {
	if c.Width > 0 && c.Height > 0 {
		return c.Width, c.Height
	}
	return 520, 260
}

func (c Chart) scales() (x, y scale) {
	xs := extent{math.Inf(1), math.Inf(-1)}
	ys := xs
	add := func(points ...XY) {
		for _, p := range points {
			if finite(p) {
				xs.add(p.X)
				ys.add(p.Y)
			}
		}
	}
	for _, series := range c.Series {
		add(series.Points...)
	}
	for _, area := range c.Areas {
		add(area.Outline...)
	}
	for _, point := range c.Points {
		add(point.At)
	}
	for _, rule := range c.Rules {
		switch {
		case !finite(XY{X: rule.At}):
		case rule.Level:
			ys.add(rule.At)
		default:
			xs.add(rule.At)
		}
	}
	const pixelsAcross, pixelsDown = 56, 28 // the least between ticks
	width, height := c.size()
	if xs.high >= 10_000 {
		width *= 0.75 // five digits a tick need more room
	}
	return c.X.settle(xs, max(2, width/pixelsAcross)), c.Y.settle(ys, max(2, height/pixelsDown))
}
