package chart

import (
	"math"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/ruler"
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
	// Ruler is for an axis of x along the ship. The ticks are then round figures from her datum.
	Ruler ruler.Ruler
}

// Along is an axis of x along the ship, titled with its datum.
func Along(l words.Language, r ruler.Ruler, low, high float64) Axis {
	return Axis{Title: l.Say(r.Title()), Min: low, Max: high, Ruler: r}
}

// scale is an axis with its range and step settled.
type scale struct {
	low, high, step float64
	format          func(float64) string
	ruler           ruler.Ruler // the step is in its units
}

// share is where a value lies along the axis, from 0 to 1.
func (s scale) share(value float64) float64 { return (value - s.low) / (s.high - s.low) }

func (s scale) value(share float64) float64 { return s.low + max(0, min(1, share))*(s.high-s.low) }

const mostTicks = 60

func (s scale) ticks() []float64 {
	const slack = 1e-9
	low, high := s.ruler.Value(s.low), s.ruler.Value(s.high)
	first := math.Ceil(min(low, high)/s.step - slack)
	count := math.Floor(max(low, high)/s.step+slack) - first + 1
	var ticks []float64
	for i := 0.0; i < count && i < mostTicks; i++ {
		ticks = append(ticks, s.ruler.X((first+i)*s.step))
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
	return words.Fixed(s.ruler.Value(value), decimals)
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
	s := scale{a.Min, a.Max, a.Step, a.Format, a.Ruler}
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
	low, high := s.ruler.Value(s.low), s.ruler.Value(s.high)
	if !(s.step > 0) || math.Abs(high-low) > mostTicks*s.step {
		s.step = numeric.RoundStep(high-low, parts)
	}
	if fitted {
		step := math.Copysign(s.step, high-low)
		s.low, s.high = s.ruler.X(math.Floor(low/step+1e-9)*step), s.ruler.X(math.Ceil(high/step-1e-9)*step)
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
