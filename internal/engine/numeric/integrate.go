package numeric

import (
	"math"
	"slices"
)

// Sum adds up a figure of each of some things.
func Sum[T any, N int | float64](all []T, figure func(T) N) (sum N) {
	for _, each := range all {
		sum += figure(each)
	}
	return sum
}

// Stations numbers so many evenly spaced ordinates, from 0.
func Stations(count int) []float64 {
	x := make([]float64, count)
	for i := range x {
		x[i] = float64(i)
	}
	return x
}

// Simpson gives each ordinate's weight, in intervals, and names the rules used. Each run of even spacing takes
// the first rule if it can, and otherwise the second on all of it or on its last three intervals.
func Simpson(x []float64) (weights []float64, used []string) {
	weights = make([]float64, len(x))
	apply := func(name string, from int, each ...float64) {
		for i, weight := range each {
			weights[from+i] += weight
		}
		if !slices.Contains(used, name) {
			used = append(used, name)
		}
	}
	for from, to := 0, 1; to < len(x); from, to = to, to+1 {
		h := x[from+1] - x[from]
		for to+1 < len(x) && math.Abs(x[to+1]-x[to]-h) < 1e-6 {
			to++
		}
		for i, byThrees := from, (to-from)%6 == 3; i < to; {
			switch {
			case to-from == 1: // under the parabola through its two ordinates and the next, which is 5, 8, −1 if even
				if to+1 < len(x) {
					near, far, beyond := underParabola(h, x[to+1]-x[to])
					apply("third", from, near, far, beyond)
				} else {
					near, far, beyond := underParabola(h, x[from]-x[from-1])
					apply("third", from-1, beyond, far, near)
				}
				i++
			case byThrees || to-i == 3:
				apply("second", i, 3*h/8, 9*h/8, 9*h/8, 3*h/8)
				i += 3
			default:
				apply("first", i, h/3, 4*h/3, h/3)
				i += 2
			}
		}
	}
	return weights, used
}

// underParabola gives the weights of three ordinates, h and then k apart, for the area between the first two.
func underParabola(h, k float64) (first, second, third float64) {
	third = -h * h * h / (6 * k * (h + k))
	second = h * (h + 3*k) / (6 * k)
	return h - second - third, second, third
}
