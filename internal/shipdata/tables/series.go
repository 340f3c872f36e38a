package tables

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/tables/headers"
)

// series is one quantity down all the rows. A blank is NaN.
type series struct {
	quantity headers.Quantity
	values   []float64
	letters  []headers.Direction // the F, A, P or S by each figure
	units    []headers.Unit      // that each figure or its heading states
	framed   map[int]float64     // the x of each row that is given by frame
}

func blank(value float64) bool { return math.IsNaN(value) }

// given lists the figures that are not blank.
func (s series) given() []float64 { return slices.DeleteFunc(slices.Clone(s.values), blank) }

func (s series) isEmpty() bool {
	return !slices.ContainsFunc(s.values, func(v float64) bool { return !blank(v) })
}

// or gives a figure, or the fallback for a blank.
func (s series) or(row int, fallback float64) float64 {
	if blank(s.values[row]) {
		return fallback
	}
	return numeric.Tidy(s.values[row])
}

// optional gives a figure, or nil for a blank.
func (s series) optional(row int) *float64 {
	if blank(s.values[row]) {
		return nil
	}
	return new(numeric.Tidy(s.values[row]))
}

// span is the least and the greatest figure, or zeros.
func span(values []float64) (low, high float64) {
	if len(values) == 0 {
		return 0, 0
	}
	return slices.Min(values), slices.Max(values)
}

func largest(values []float64) float64 {
	low, high := span(values)
	return max(-low, high)
}

// median is zero where there are no values.
func median(values []float64) float64 { return model.Known(numeric.UpperMedian(values)).Or(0) }

// pick lists a series' figures in some rows, without the blanks.
func pick(s series, rows []int) (values []float64) {
	for _, i := range rows {
		if !blank(s.values[i]) {
			values = append(values, s.values[i])
		}
	}
	return values
}

// ratioOf is the usual one in the fuller rows, where rounding matters least; or 0.
func ratioOf(top, bottom series, rows []int) float64 {
	var ratios []float64
	_, fullest := span(pick(bottom, rows))
	for _, i := range rows {
		if ratio := top.values[i] / bottom.values[i]; bottom.values[i] > fullest/2 && ratio > 0 {
			ratios = append(ratios, ratio)
		}
	}
	return median(ratios)
}

// distinct puts some figures in order, each once.
func distinct(values []float64) []float64 {
	return slices.Compact(slices.Sorted(slices.Values(values)))
}
