package allowances

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// trapped is the share of a stack of pipes that fills, by the freeboard amidships over the length.
var trapped = numeric.Table{{0.015, 0.30}, {0.03, 0.10}}

// PipeWater is the sea that deck pipes trap, by the IS Code, B 2.4.
func (s Ship) PipeWater() []model.Allowance {
	ship := s.Vessel.Particulars
	share := trapped.At((ship.Depth - s.Water.DraughtMid) / ship.Lpp)
	var all []model.Allowance
	for _, stack := range s.Weights.Free {
		if stack.PipeVolume > 0 {
			all = append(all, model.Allowance{
				Name: words.M("allowance.pipe-water", stack.Name),
				Mass: share * stack.PipeVolume * s.Weights.WaterDensity,
				LCG:  stack.LCG, TCG: stack.TCG, VCG: stack.VCG,
			})
		}
	}
	return all
}
