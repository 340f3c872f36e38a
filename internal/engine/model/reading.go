package model

import (
	"strings"

	"plimsoll/internal/words"
)

// Reading is a figure as people are told it.
type Reading struct {
	Figure
	// Over says that the figure is only a bound: her curve ends there, and the true one is greater.
	Over bool
}

// Says words the reading, given its figure as text. It is the one place where a bound is worded.
func (r Reading) Says(figure string) words.Message {
	if r.Over {
		return words.M("reading.over", figure)
	}
	return words.M("%s", figure)
}

// Digits writes the figure. A whole number at a table's end has no decimals, which would claim a measurement.
func (r Reading) Digits(decimals int) string {
	digits := words.Fixed(r.Value, decimals)
	if r.Over {
		return strings.TrimSuffix(digits, ".0")
	}
	return digits
}

// Bare is the reading for a column whose heading has the unit. It is empty where the figure is not known.
func (r Reading) Bare(decimals int) words.Message { return r.with(Ratio, decimals) }

// In is the reading with a unit, as "1.250 m" or "over 60°". It is empty where the figure is not known.
func (r Reading) In(unit Unit) words.Message { return r.with(unit, unit.Decimals()) }

func (r Reading) with(unit Unit, decimals int) words.Message {
	if !r.Known {
		return words.Message{}
	}
	return r.Says(unit.after(r.Digits(decimals)))
}

// Reading is the criterion's actual value with its unit.
func (c Criterion) Reading() words.Message {
	return Reading{c.Actual, c.Over}.with(c.Unit, c.Decimals())
}

// SaysMargin words its margin, given as text. That is a bound too if the actual value is.
func (c Criterion) SaysMargin(margin string) words.Message {
	return Reading{c.Margin, c.Over && c.Margin.Known}.Says(margin)
}

// Bounds are the figures that lie beyond the end of her curve, each with the value that it is known to exceed.
type Bounds struct {
	MaxGZ          Figure `json:"maxGz,omitzero"`
	MaxGZAngle     Figure `json:"maxGzAngle,omitzero"`
	VanishingAngle Figure `json:"vanishingAngle,omitzero"`
	Range          Figure `json:"range,omitzero"`
}

// Landmarks are the figures that are read off her curve.
type Landmarks struct{ MaxGZ, MaxGZAngle, VanishingAngle, Range Reading }

// Landmarks gives each as a figure or as a bound.
func (r *Result) Landmarks() Landmarks {
	read := func(figure, bound Figure) Reading {
		if bound.Known {
			return Reading{bound, true}
		}
		return Reading{Figure: figure}
	}
	return Landmarks{
		read(r.MaxGZ, r.Over.MaxGZ), read(r.MaxGZAngle, r.Over.MaxGZAngle),
		read(r.VanishingAngle, r.Over.VanishingAngle), read(r.Range, r.Over.Range),
	}
}

// Peak is the greatest GZ with its angle, as "1.250 m at 42.0°".
func Peak(gz, heel Reading) words.Message {
	if gz.Over {
		return words.M("reading.peak-beyond", gz.In(Metres), heel.In(Degrees))
	}
	return words.M("reading.peak", gz.In(Metres), heel.In(Degrees))
}
