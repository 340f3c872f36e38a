package slips

import "math"

// Tolerance is what the class societies allow between a loading computer and the approved
// booklet: a share of the booklet's figure, an amount, or both. A part that is not given is 0.
type Tolerance struct{ Share, Amount float64 }

// The tolerances, in metres, tonnes, degrees and m·rad.
var (
	Mass          = Tolerance{Share: 0.02} // displacement; also volume, MTC and free-surface moment
	Lengthwise    = Tolerance{0.01, 0.5}   // LCB, LCF and LCG from the aft perpendicular
	Height        = Tolerance{0.01, 0.05}  // draughts, KB, KG, KM and GM
	Lever         = Tolerance{0.05, 0.05}  // GZ
	FloodingAngle = Tolerance{Amount: 2}
	RestingAngle  = Tolerance{Amount: 1}
	Area          = Tolerance{0.05, 0.0012} // under GZ
)

// Wider is the greater of the share and the amount, as the Russian Register reads them.
func (t Tolerance) Wider(reference float64) float64 {
	return max(t.Share*math.Abs(reference), t.Amount)
}

// Narrower takes the amount as a cap on the share, as the IMO's table does.
func (t Tolerance) Narrower(reference float64) float64 {
	if t.Share == 0 || t.Amount == 0 {
		return t.Wider(reference)
	}
	return min(t.Share*math.Abs(reference), t.Amount)
}
