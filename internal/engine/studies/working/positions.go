package working

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/words"
)

func isPosition(name words.Message) bool {
	return slices.Contains([]string{"term.lcg", "term.lcb", "term.lcf", "term.startLcb"}, name.Key)
}

// restate gives a step's positions from her datum. Sums need metres, so a frame is added in a note.
func (s sheet) restate(step *Step) {
	convert := func(x *model.Figure) { x.Value = s.along.Value(x.Value) }
	if isPosition(step.Name) {
		if her := ruler.Of(s.Ship.Vessel); her != s.along && step.Value.Known {
			step.note(words.M("ruler.that-is", her.Say(step.Value.Value, step.Decimals)))
		}
		step.Name = s.along.Label(step.Name)
		convert(&step.Value)
	}
	t := step.Table
	for i := 0; t != nil && i < len(t.Columns); i++ {
		if !isPosition(t.Columns[i].Name) {
			continue
		}
		t.Columns[i].Name = s.along.Label(t.Columns[i].Name)
		for _, row := range t.Rows {
			convert(&row.Cells[i])
		}
		if t.Total != nil {
			convert(&t.Total.Cells[i])
		}
	}
}

// trimmingLever is how far G lies abaft B, as a formula.
func (s sheet) trimmingLever() string {
	if s.along.Datum() == model.AftOfMidship {
		return "{lcg} − {startLcb}"
	}
	return "{startLcb} − {lcg}"
}

// sinkageByTrim is what trimming about F adds to the draught amidships, as the end of a formula.
func (s sheet) sinkageByTrim() string {
	switch s.along.Datum() {
	case model.ForwardOfMidship:
		return " + {extraTrim} × {lcf} ÷ {lpp}"
	case model.AftOfMidship:
		return " − {extraTrim} × {lcf} ÷ {lpp}"
	default:
		return " + {extraTrim} × ({lcf} ÷ {lpp} − 0.5)"
	}
}
