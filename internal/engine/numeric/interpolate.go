// Package numeric is the arithmetic that knows nothing of ships: interpolation, integration, bisection, rounding
// and medians.
package numeric

import "sort"

// Locate finds x among n ascending keys: it lies a share t of the way from
// key i to key j. Beyond the ends t is below 0 or above 1. With one key, j is i.
func Locate(n int, key func(int) float64, x float64) (i, j int, t float64) {
	if n == 1 {
		return 0, 0, 0
	}
	j = 1 + sort.Search(n-2, func(k int) bool { return key(k+1) >= x })
	i = j - 1
	if span := key(j) - key(i); span > 0 {
		t = (x - key(i)) / span
	}
	return i, j, t
}

// Between is the value a share t of the way from a to b.
func Between(a, b, t float64) float64 { return a + t*(b-a) }

// Clamp holds x within low and high.
func Clamp(x, low, high float64) float64 { return max(low, min(high, x)) }

// Or gives a figure that was stated, or else the fallback.
func Or(stated *float64, fallback float64) float64 {
	if stated != nil {
		return *stated
	}
	return fallback
}

// Table is pairs of key and value, with the keys ascending.
type Table [][2]float64

// At is linear between the rows, and holds the end values beyond them.
func (table Table) At(x float64) float64 {
	i, j, t := Locate(len(table), func(k int) float64 { return table[k][0] }, x)
	return Between(table[i][1], table[j][1], Clamp(t, 0, 1))
}
