package inclining

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/words"
)

// DoubtfulDeparture is in per cent of the greatest heel: 6 mm where a pendulum swings the advised 150 mm.
const DoubtfulDeparture = 4

func (s Shift) uses(pendulum int) bool { return !slices.Contains(s.LeftOut, pendulum+1) }

// zeroReadings are a pendulum's readings with no moment.
// One that is left out of everything keeps them, to be plotted by.
func (t Test) zeroReadings(pendulum int) (readings []float64) {
	inUse := slices.ContainsFunc(t.Shifts, func(s Shift) bool { return s.uses(pendulum) })
	for _, s := range t.Shifts {
		if s.Moment == 0 && (s.uses(pendulum) || !inUse) {
			readings = append(readings, s.Readings[pendulum])
		}
	}
	return readings
}

// fitLine finds GM by least squares through the origin, with each shift's tangent the mean of its pendulums'.
func (r *Result) fitLine(t Test) error {
	zeros, middles := make([]float64, len(t.Pendulums)), make([]float64, len(t.Pendulums))
	for p := range zeros {
		readings := t.zeroReadings(p)
		if len(readings) == 0 {
			return validate.At("shifts", words.M("incline.no-zero", p+1))
		}
		zeros[p], middles[p] = mean(readings), numeric.Median(readings)
	}
	for _, s := range t.Shifts {
		result := ShiftResult{Moment: s.Moment}
		var used []float64
		for p, pendulum := range t.Pendulums {
			point := Point{
				Reading: s.Readings[p], Tangent: (s.Readings[p] - zeros[p]) / pendulum.Length, LeftOut: !s.uses(p),
			}
			if result.Points = append(result.Points, point); !point.LeftOut {
				used = append(used, point.Tangent)
			}
		}
		tangent := mean(used)
		result.Tangent, result.Heel = model.Known(tangent), model.Known(geometry.Degrees(math.Atan(tangent)))
		if s.Moment != 0 && len(used) > 0 {
			result.GM = model.Known(s.Moment / (r.Displacement * tangent))
			r.SumMomentTangent = r.SumMomentTangent + s.Moment*tangent
			r.SumTangentSquared = r.SumTangentSquared + tangent*tangent
		}
		r.Shifts = append(r.Shifts, result)
	}
	if r.SumTangentSquared < 1e-14 {
		return validate.At("shifts", words.M("incline.no-heel"))
	}
	if r.GM = r.SumMomentTangent / (r.Displacement * r.SumTangentSquared); r.GM < 1e-6 {
		return validate.At("shifts", words.M("incline.against-moments"))
	}
	r.doubtPoints(t, middles)
	return nil
}

// doubtPoints uses medians throughout, so that a bad reading cannot pull the line or a zero towards itself.
func (r *Result) doubtPoints(t Test, zeros []float64) {
	tangent := func(s Shift, p int) float64 { return (s.Readings[p] - zeros[p]) / t.Pendulums[p].Length }
	var slopes []float64
	greatest := 0.0
	for _, s := range t.Shifts {
		for p := range t.Pendulums {
			if s.Moment != 0 && s.uses(p) {
				slopes, greatest = append(slopes, tangent(s, p)/s.Moment), max(greatest, math.Abs(s.Moment))
			}
		}
	}
	slope := numeric.Median(slopes)
	if slope <= 0.01/(r.Displacement*r.GM) { // most pendulums stuck, or ran backwards
		slope = 1 / (r.Displacement * r.GM)
	}
	for i, s := range t.Shifts {
		for p := range t.Pendulums {
			point := &r.Shifts[i].Points[p]
			point.Departure = 100 * (tangent(s, p) - slope*s.Moment) / (slope * greatest)
			point.Doubtful = math.Abs(point.Departure) > DoubtfulDeparture
		}
	}
}

func mean(values []float64) float64 {
	return numeric.Sum(values, func(value float64) float64 { return value }) / float64(len(values))
}
