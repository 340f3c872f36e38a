package numeric

import (
	"math"
	"slices"
)

// Median is the middle value, or the mean of the middle two. Of no values it is NaN.
func Median(values []float64) float64 {
	lower, upper := middleTwo(values)
	return (lower + upper) / 2
}

// UpperMedian takes the greater of the middle two, so it is always one of the values. Of no values it is NaN.
func UpperMedian(values []float64) float64 {
	_, upper := middleTwo(values)
	return upper
}

func middleTwo(values []float64) (lower, upper float64) {
	n, sorted := len(values), slices.Sorted(slices.Values(values))
	if n == 0 {
		return math.NaN(), math.NaN()
	}
	return sorted[(n-1)/2], sorted[n/2]
}
