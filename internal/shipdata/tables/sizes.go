package tables

import (
	"math"
	"slices"

	"plimsoll/internal/shipdata/tables/headers"
)

// least is a size, in the project's units, that some figure of a column reaches in any ship.
func least(q headers.Quantity) float64 {
	switch q {
	case headers.Density, headers.KB, headers.KN, headers.StowageFactor:
		return 0.08
	case headers.Draught, headers.KMT, headers.MaximumKG, headers.CentroidHeight, headers.Z:
		return 0.3
	case headers.GrossMass, headers.VerifiedMass, headers.StackMass, headers.StackMass20, headers.StackMass40:
		return 0.9
	default:
		return 0
	}
}

// tooLarge allows one or two wild figures. They are slips, which the checks name.
func tooLarge(q headers.Quantity, values []float64) bool {
	return math.Abs(median(values)) > greatest(q) ||
		countAbove(values, greatest(q)) > 2 && q != headers.KMT && q != headers.BMT
}

// belies reports figures that cannot well be in the unit which their heading states.
// expected is what the rest of the table says that the largest comes to, or 0.
func belies(q headers.Quantity, written []float64, unit headers.Unit, expected float64) bool {
	top := largest(written)
	converted := make([]float64, len(written))
	for i, value := range written {
		converted[i] = value * unit.Factor
	}
	switch {
	case top == 0:
		return false
	case q == headers.Percent:
		return unit.Factor == 1 && top <= 1
	case tooLarge(q, converted), unit.Factor < 1 && top*unit.Factor < least(q):
		return true
	case q.Dimension() != headers.OfLength:
		return false
	case expected > 0:
		// A tank's depth is judged roughly, but draughts closely enough to tell feet from metres.
		slack := 8.0
		if q == headers.Draught {
			slack = 2.5
		}
		return !near(top*unit.Factor, expected, slack) &&
			slices.ContainsFunc(q.Dimension().Choices(), func(other headers.Unit) bool {
				return near(top*other.Factor, expected, 1.6)
			})
	}
	// Nobody gives a small length to a fraction of a millimetre: such figures are metres.
	return unit.Factor <= 0.01 && top <= greatest(q) && q != headers.TCG && q != headers.Y &&
		slices.ContainsFunc(converted, func(value float64) bool {
			return math.Abs(1000*value-math.Round(1000*value)) > 1e-6
		})
}

func near(value, expected, times float64) bool {
	return expected/times < value && value < expected*times
}
