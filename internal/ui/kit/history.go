package kit

import (
	"slices"

	"plimsoll/internal/ui/saved"
)

// deepestUndo bounds the memory that history takes: each step may hold a copy of every weight.
func deepestUndo(loading saved.Loading) int {
	const steps, fewestSteps, weights = 200, 20, 100_000
	return max(fewestSteps, min(steps, weights/(1+len(loading.Condition.Weights))))
}

type history struct {
	past, future []saved.Loading
	gesture      string // the field or drag that made the last step
}

func (h *history) record(before saved.Loading, gesture string) {
	if gesture == "" || gesture != h.gesture {
		h.past = append(h.past, before)
		h.past = slices.Delete(h.past, 0, max(0, len(h.past)-deepestUndo(before)))
	}
	h.future, h.gesture = nil, gesture
}

func (h *history) endGesture() { h.gesture = "" }
