package stability

import (
	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/curve"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/engine/weights"
)

// newChecker must be the last step in preparing her: it calculates with a copy of her that has no checker.
func (s *Ship) newChecker() *slips.Checker {
	unchecked := *s
	return slips.New(slips.Ship{
		Vessel: s.Vessel, Solid: s.Solid, Tables: s.Tables, Spaces: s.Spaces,
		Calculate: func(condition model.Condition) (*model.Result, curve.Curve, error) {
			a, err := unchecked.Calculate(condition)
			if err != nil {
				return nil, nil, err
			}
			return &a.Result, a.Floating.GZ, nil
		},
	})
}

func (s *Ship) slipsIn(condition model.Condition, w *weights.Weights, f *buoyancy.Floating) []model.Warning {
	return s.Slips.Warnings(slips.Loading{
		Condition: condition, Method: s.Method(condition), Rules: s.RuleSets(condition), Weights: w, Floating: f,
	})
}
