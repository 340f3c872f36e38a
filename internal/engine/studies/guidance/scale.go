package guidance

import "plimsoll/internal/engine/studies/hydrostatics"

// ScaleMass is the tonnes that the draught scale is drawn for.
const ScaleMass = 30

// DraughtScale gives the change of the end draughts at one waterline.
type DraughtScale struct {
	hydrostatics.Row
	lpp float64
}

// Change is in centimetres, for a mass loaded at x: she sinks bodily, and trims about her centre of flotation.
func (s DraughtScale) Change(mass, x float64) (aft, fwd float64) {
	sinkage, byHead := mass/s.TPC, mass*(x-s.LCF)/s.MTC
	return sinkage - byHead*s.LCF/s.lpp, sinkage + byHead*(1-s.LCF/s.lpp)
}
