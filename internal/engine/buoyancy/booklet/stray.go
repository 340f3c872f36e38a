package booklet

import (
	"math"

	"plimsoll/internal/engine/numeric"
)

// Stray is how far each column may truly lie from the straight line that At reads it on. The rows on each side
// show how it bends. Where there are none, it is taken to bend as 1/key does, at about the size that is given.
func (t Table) Stray(trim, key float64, size func(column int) float64) []float64 {
	const safety = 1.6 // a corner between two rows strays further than a parabola
	const farApart = 1.3
	low, high := t.Trims()
	var strays []float64
	for _, s := range t.sheetsAt(numeric.Clamp(trim, low, high)) {
		i, j, _ := numeric.Locate(len(s.rows), func(k int) float64 { return s.rows[k].Key }, key)
		a, b := s.rows[i], s.rows[j]
		if strays == nil {
			strays = make([]float64, len(a.Values))
		}
		for column := range strays {
			stray := 0.0
			for _, k := range [2]int{i - 1, j + 1} {
				if k >= 0 && k < len(s.rows) {
					c := s.rows[k]
					values := [3]float64{a.Values[column], b.Values[column], c.Values[column]}
					stray = max(stray, safety*math.Abs(bend([3]float64{a.Key, b.Key, c.Key}, values, key)))
				}
			}
			if len(s.rows) == 2 && a.Key > 0 {
				whole := math.Abs(b.Values[column]-a.Values[column]) * b.Key / (b.Key - a.Key)
				if b.Key > farApart*a.Key {
					whole = max(whole, size(column)) // so far apart, equal values may hide a dip
				}
				stray = whole * math.Abs((key-a.Key)*(b.Key-key)) / (key * b.Key)
			}
			strays[column] += s.weight * stray
		}
	}
	return strays
}

// bend is how far the parabola through three points lies, at some x, from the line through the first two.
func bend(xs, ys [3]float64, x float64) float64 {
	first, second := (ys[1]-ys[0])/(xs[1]-xs[0]), (ys[2]-ys[1])/(xs[2]-xs[1])
	return (second - first) / (xs[2] - xs[0]) * (x - xs[0]) * (x - xs[1])
}

// offTrim is the trim that a reading does not allow for, positive by the stern. Between two trims that lie far
// apart it is a part of the way to the nearer, counted as by the head, which is the worse.
func (t Table) offTrim(trim, lpp float64) float64 {
	const farApart = 0.05 // of her length
	if low, high := t.Trims(); trim <= low || trim >= high {
		return trim - numeric.Clamp(trim, low, high)
	}
	i, j, share := numeric.Locate(len(t.sheets), func(k int) float64 { return t.sheets[k].trim }, trim)
	apart := t.sheets[j].trim - t.sheets[i].trim
	return -share * (1 - share) * apart * min(1, apart/(farApart*lpp))
}
