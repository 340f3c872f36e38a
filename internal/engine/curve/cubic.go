package curve

import "math"

// cubic is c[0] + c[1]·t + c[2]·t² + c[3]·t³, for t from 0 to 1.
type cubic [4]float64

func hermite(start, end, startSlope, endSlope float64) cubic {
	rise := end - start
	return cubic{start, startSlope, 3*rise - 2*startSlope - endSlope, startSlope + endSlope - 2*rise}
}

func (c cubic) at(t float64) float64 { return c[0] + t*(c[1]+t*(c[2]+t*c[3])) }

func (c cubic) slope(t float64) float64 { return c[1] + t*(2*c[2]+t*3*c[3]) }

func (c cubic) integral(t float64) float64 {
	return t * (c[0] + t*(c[1]/2+t*(c[2]/3+t*c[3]/4)))
}

// turns gives the places of zero slope in ascending order; one that does not exist is a NaN or infinite.
func (c cubic) turns() [2]float64 {
	// This form of the quadratic's roots survives a leading coefficient of zero.
	q := -(c[2] + math.Copysign(math.Sqrt(c[2]*c[2]-3*c[3]*c[1]), c[2]))
	first, second := q/(3*c[3]), c[1]/q
	if second < first {
		return [2]float64{second, first}
	}
	return [2]float64{first, second}
}
