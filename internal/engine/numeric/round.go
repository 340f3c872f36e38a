package numeric

import (
	"math"
	"strconv"
)

// Round rounds to so many decimals, or with −1 to tens. It never gives −0, which would print with its sign.
func Round(value float64, decimals int) float64 {
	if decimals < 0 {
		step := math.Pow10(-decimals)
		return math.Round(value/step)*step + 0
	}
	scale := math.Pow10(decimals)
	return math.Round(value*scale)/scale + 0
}

// Floor rounds down to so many decimals, for a figure that must not be shown as more than it is.
func Floor(value float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Floor(value*scale) / scale
}

// Significant keeps so many significant figures.
func Significant(value float64, figures int) float64 {
	short, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', figures-1, 64), 64)
	return short
}

// Tidy drops the noise that binary fractions and changes of unit leave, so that 0.1 + 0.2 is written as 0.3.
func Tidy(value float64) float64 { return Round(value, 6) }

// RoundStep is the least of 1, 2 and 5 times a power of ten that cuts a span into at most so many parts.
func RoundStep(span, parts float64) float64 {
	least := math.Abs(span) / parts
	if !(least > 0) || math.IsInf(least, 0) {
		return 1
	}
	power := math.Pow10(int(math.Floor(math.Log10(least))))
	for _, multiple := range [...]float64{1, 2, 5} {
		if multiple*power >= least*(1-1e-9) {
			return multiple * power
		}
	}
	return 10 * power
}

// RoundValues are the multiples of a round step from low to high.
func RoundValues(low, high float64, count int) []float64 {
	if !(high > low) {
		return nil
	}
	step := RoundStep(high-low, float64(count))
	var values []float64
	for i := math.Ceil(low/step - 1e-9); i*step <= high+step*1e-9 && len(values) <= count; i++ {
		values = append(values, Round(i*step, 9))
	}
	return values
}
