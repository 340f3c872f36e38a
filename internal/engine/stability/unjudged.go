package stability

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
)

// Unjudged floats the intact ship and gives her figures without any criteria. Its status is never a pass.
func (s *Ship) Unjudged(condition model.Condition, w *weights.Weights) *Analysis {
	a := s.describe(condition, w, s.Float(condition, w))
	a.Result.Status = model.Unknown
	return a
}
