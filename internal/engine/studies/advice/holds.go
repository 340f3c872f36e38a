package advice

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
)

func isHoldMass(c model.Criterion) bool { return c.ID == model.HoldMass || c.ID == model.HoldPairMass }

// holdDemands keep each hold and pair within its mass curves. A tonne acts there by the draught, and by its own
// weight if it goes into the double bottom beneath.
func (aim *aim) holdDemands(l *linear, caution float64) (demands []demand) {
	const outOfReach = 3 // a margin that no tank can use up
	for _, c := range l.about.Result.Criteria {
		if !isHoldMass(c) {
			continue
		}
		least, penalty, owed := aim.leastMargin(c, caution)
		for i, m := range l.about.HoldMasses {
			if !owed || len(m.Holds) > 1 != (c.ID == model.HoldPairMass) {
				continue
			}
			heavier := m
			heavier.Mass++
			for side, margin := range bothSides(m.Margins()) {
				if margin > outOfReach {
					continue
				}
				perTonne := bothSides(heavier.Margins())[side] - margin
				demands = append(demands, demand{
					gauge: l.gauge(func(a *stability.Analysis) float64 {
						if i >= len(a.HoldMasses) {
							return math.NaN()
						}
						return bothSides(a.HoldMasses[i].Margins())[side]
					}),
					low: least, high: unbounded, penalty: penalty, name: c.Name,
					direct: func(t *tank) float64 { return perTonne * m.Shares[t.Space.ID] },
				})
			}
		}
	}
	return demands
}

func bothSides(a, b float64) [2]float64 { return [2]float64{a, b} }
