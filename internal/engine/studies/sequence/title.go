package sequence

import (
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// title is a step's name, or else says what it does.
func title(step model.Step, from, to State) words.Message {
	if step.Name != "" {
		return words.M("%s", step.Name)
	}
	if len(step.Loads) == 0 && step.WaterDensity != nil {
		return words.M("sequence.other-water", *step.WaterDensity)
	}
	if len(step.Loads) == 0 && step.LoadLine != "" {
		return words.M("mark.beside", step.LoadLine.Name())
	}
	if len(step.Loads) == 0 {
		return words.M("sequence.no-change")
	}
	empties, fills := true, true
	for _, load := range step.Loads {
		last := to.Load(load.Space)
		empties = empties && last.Mass == 0
		fills = fills && last.Mass > from.Load(load.Space).Mass
	}
	names := spaceNames(to.Load(step.Loads[0].Space), to.Load(step.Loads[len(step.Loads)-1].Space), len(step.Loads))
	switch {
	case empties:
		return words.M("sequence.empty", names)
	case fills:
		return words.M("sequence.fill", names)
	}
	return words.M("sequence.change", names)
}

func spaceNames(first, last weights.Load, count int) words.Message {
	switch count {
	case 1:
		return words.M("%s", first.Space.Name)
	case 2:
		return words.M("sequence.pair", first.Space.Name, differing(first.Space.Name, last.Space.Name))
	}
	return words.M("sequence.spaces", count)
}

// differing is only the last word of a name that is otherwise like the first, as in "No. 1 topside P and S".
func differing(first, second string) string {
	stem := first[:strings.LastIndexByte(first, ' ')+1]
	if strings.HasPrefix(second, stem) && !strings.Contains(second[len(stem):], " ") {
		return second[len(stem):]
	}
	return second
}
