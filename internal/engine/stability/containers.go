package stability

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
)

// Slots is where she can carry containers. It has no stacks if she can carry none.
func (s *Ship) Slots() *stowage.Slots { return s.slots() }

// Stow places a condition's containers, or gives nil if it has none.
func (s *Ship) Stow(condition model.Condition) *stowage.Stow {
	if len(condition.Containers) == 0 {
		return nil
	}
	return s.Slots().Place(condition.Containers)
}

// Stow is her containers in their places, or nil if she carries none.
func (a *Analysis) Stow() *stowage.Stow { return a.Weights.Containers }

// judgeStow adds what was found when the boxes were placed, which no other load can change.
func (a *Analysis) judgeStow() {
	if stow, r := a.Stow(), &a.Result; stow != nil {
		r.Criteria, r.Warnings = append(r.Criteria, stow.Criteria...), append(r.Warnings, stow.Warnings...)
	}
}
