package numeric

import "math"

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
		values = append(values, math.Round(i*step*1e9)/1e9+0)
	}
	return values
}
