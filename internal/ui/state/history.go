package state

import (
	"slices"

	"plimsoll/internal/ui/state/saved"
)

// deepestUndo bounds the memory that history takes: each step may hold a copy of every weight or container.
func deepestUndo(loading saved.Loading) int {
	const steps, fewestSteps, weights = 200, 20, 100_000
	return max(fewestSteps, min(steps, weights/(1+len(loading.Condition.Weights)+len(loading.Condition.Containers))))
}

// step is a loading, with the number of the choice of condition that it was edited from.
type step struct {
	saved.Loading
	choice int
}

type history struct {
	past, future    []step
	gesture         string // the field or drag that made the last step
	choice, choices int    // the one on screen, and how many have been made
}

func (e *Editor) step() step { return step{e.Loading(), e.history.choice} }

// choose records the step from one condition to another altogether.
func (h *history) choose(before step) {
	h.record(before, "")
	h.choices++
	h.choice = h.choices
}

func (h *history) record(before step, gesture string) {
	if gesture == "" || gesture != h.gesture {
		h.past = append(h.past, before)
		h.past = slices.Delete(h.past, 0, max(0, len(h.past)-deepestUndo(before.Loading)))
	}
	h.future, h.gesture = nil, gesture
}

func (h *history) endGesture() { h.gesture = "" }
