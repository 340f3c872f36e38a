package stability

import (
	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
)

// calculateDamaged gives no verdict on a ship that is open to the sea.
func (s *Ship) calculateDamaged(condition model.Condition, w *weights.Weights) (*Analysis, error) {
	return s.Judge(condition, w, buoyancy.Lost(model.Unsolved, model.Warn(model.Doubt, "not-converged"))), nil
}
