package ullage

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
)

const (
	usualSpread = 10  // °C between the tanks of one grade
	lightOil    = 0.9 // t/m³, under which an oil is seldom heated
	hottest     = 60  // °C, for such an oil
)

// flagTemperatures looks for one that is unlike the rest. It is a doubt where the other scale would explain it.
func (r *Report) flagTemperatures() {
	r.flagTanks(model.Doubt, "ullage-other-scale", r.isInOtherScale)
	r.flagTanks(model.Caution, "ullage-odd-temperature", func(t Tank) bool {
		_, odd := r.standsApart(t)
		hot := isGaugedCargo(t) && t.Density < lightOil && *t.Load.Entry.Temperature > hottest
		return (odd || hot) && !r.isInOtherScale(t)
	})
}

// isGaugedCargo leaves out bunkers, whose settling tanks are hot.
func isGaugedCargo(t Tank) bool {
	return t.TotalObserved > 0 && t.Load.Entry.Temperature != nil && t.Load.Space.Kind == model.CargoTank
}

func (r *Report) isInOtherScale(t Tank) bool {
	usual, odd := r.standsApart(t)
	if !odd {
		return false
	}
	read := *t.Load.Entry.Temperature
	return math.Abs((read-32)/1.8-usual) < usualSpread || math.Abs(1.8*read+32-usual) < usualSpread
}

// standsApart sets a tank against the rest of its grade or, if it is a light oil and alone, against all the others.
// Of two that disagree, the one that is like the other grades is believed.
func (r *Report) standsApart(t Tank) (usual float64, odd bool) {
	var grade, all []float64
	for _, other := range r.Tanks {
		if other.Space == t.Space || !isGaugedCargo(other) {
			continue
		}
		all = append(all, *other.Load.Entry.Temperature)
		if weights.GradeOf(other.Load.Entry) == weights.GradeOf(t.Load.Entry) {
			grade = append(grade, *other.Load.Entry.Temperature)
		}
	}
	if !isGaugedCargo(t) || len(all) == 0 {
		return 0, false
	}
	read, usual := *t.Load.Entry.Temperature, numeric.Median(all)
	if len(grade) == 0 {
		return usual, t.Density < lightOil && read-usual > 2*usualSpread
	}
	own := numeric.Median(grade)
	return own, math.Abs(read-own) > usualSpread && math.Abs(read-usual) > usualSpread
}
