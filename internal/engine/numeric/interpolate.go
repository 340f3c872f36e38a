// Package numeric is the arithmetic that knows nothing of ships: interpolation, integration, bisection, rounding
// and medians.
package numeric

// Locate finds x among n ascending keys: it lies a share t of the way from
// key i to key j. Beyond the ends t is below 0 or above 1. With one key, j is i.
func Locate(n int, key func(int) float64, x float64) (i, j int, t float64) {
	if n == 1 {
		return 0, 0, 0
	}
	for j = n - 1; j-i > 1; {
		if middle := (i + j) / 2; key(middle) >= x {
			j = middle
		} else {
			i = middle
		}
	}
	return i, j, Share(key(i), key(j), x)
}

// Share is how far x lies on the way from a up to b, and 0 if there is no such way.
func Share(a, b, x float64) float64 {
	if span := b - a; span > 0 {
		return (x - a) / span
	}
	return 0
}

// Between is the value a share t of the way from a to b.
func Between(a, b, t float64) float64 { return a + t*(b-a) }

// Clamp holds x within low and high.
func Clamp(x, low, high float64) float64 {
	if low < x && x < high {
		return x // in WebAssembly, min and max are calls
	}
	return max(low, min(high, x))
}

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
