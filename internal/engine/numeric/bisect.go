package numeric

// Bisect closes in on the place where a test stops holding, until the two ends are within a tolerance.
// The test is taken to hold at yes and not at no, and is not tried there. Either may be the greater.
func Bisect[T int | float64](yes, no, tolerance T, holds func(T) bool) (lastYes, firstNo T) {
	for max(yes-no, no-yes) > tolerance {
		yes, no = Halve(yes, no, 1, holds)
	}
	return yes, no
}

// Halve is Bisect for a fixed number of steps, for a search whose precision is a share of its range.
func Halve[T int | float64](yes, no T, times int, holds func(T) bool) (lastYes, firstNo T) {
	for range times {
		if middle := (yes + no) / 2; holds(middle) {
			yes = middle
		} else {
			no = middle
		}
	}
	return yes, no
}
