package task

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
)

// Control is one thing that the student may change, between two bounds.
type Control struct {
	Change Change `json:"change"`
	// Space is an id and Weight a name. A control of the ship or the water has neither.
	Space  string  `json:"space,omitempty"`
	Weight string  `json:"weight,omitempty"`
	Label  Text    `json:"label,omitzero"`
	Min    float64 `json:"min"`
	Max    float64 `json:"max"`
}

// Change is the quantity that a control sets.
type Change string

// The quantities. Percent is of a space, Mass of a space or a weight, and a centre is a weight's.
const (
	Percent      Change = "percent"
	Mass         Change = "mass"
	LCG          Change = "lcg"
	TCG          Change = "tcg"
	VCG          Change = "vcg"
	WaterDensity Change = "waterDensity"
	Breadth      Change = "breadth"
	Depth        Change = "depth"
	WaterDepth   Change = "waterDepth" // over the point where she is aground
	Speed        Change = "speed"
	Pairs        Change = "pairs"
)

// Choices lists the values that a file may give.
func (Change) Choices() []string {
	return model.Names(Percent, Mass, LCG, TCG, VCG, WaterDensity, Breadth, Depth, WaterDepth, Speed, Pairs)
}

// Unit gives the quantity's symbol and decimals.
func (c Change) Unit() (symbol string, decimals int) {
	switch c {
	case Percent:
		return "%", 0
	case Mass:
		return "t", 0
	case WaterDensity:
		return "t/m³", 3
	case Speed:
		return "kn", 1
	case Pairs:
		return "", 0
	}
	return "m", 2
}

func (c Control) reshapes() bool { return c.Change == Breadth || c.Change == Depth }

func (c Control) weightIn(condition model.Condition) int {
	return slices.IndexFunc(condition.Weights, func(w model.Weight) bool { return w.Name == c.Weight })
}

// of is the figure of a weight that the control sets, or nil.
func (c Control) of(w *model.Weight) *float64 {
	return map[Change]*float64{Mass: &w.Mass, LCG: &w.LCG, TCG: &w.TCG, VCG: &w.VCG}[c.Change]
}

// ofTrial is the figure of a trial that the control sets, or nil.
func (c Control) ofTrial(t *Trial) *float64 {
	return map[Change]*float64{Speed: &t.Speed, Pairs: &t.Pairs}[c.Change]
}

// start is where the control stands in the task's own loading.
func (c Control) start(vessel *model.Vessel, t *Task, w *weights.Weights) float64 {
	switch condition := t.Condition; {
	case c.ofTrial(&t.Trial) != nil:
		return *c.ofTrial(&t.Trial)
	case c.Change == WaterDepth:
		return condition.Aground.Depth
	case c.Change == WaterDensity:
		return condition.WaterDensity
	case c.Change == Breadth:
		return vessel.Particulars.Breadth
	case c.Change == Depth:
		return vessel.Particulars.Depth
	case c.Space == "":
		return *c.of(&condition.Weights[c.weightIn(condition)])
	case w.Load(c.Space).Space == nil:
		return 0
	case c.Change == Mass:
		return w.Load(c.Space).Mass
	}
	return w.Load(c.Space).Percent()
}

// set gives a copy of a loading with the control at a value.
func (c Control) set(condition model.Condition, value float64) model.Condition {
	load, _ := condition.Load(c.Space)
	switch {
	case c.reshapes(), c.ofTrial(&Trial{}) != nil:
	case c.Change == WaterDepth:
		ground := *condition.Aground
		ground.Depth, condition.Aground = value, &ground
	case c.Change == WaterDensity:
		condition.WaterDensity = value
	case c.Space == "":
		condition.Weights = slices.Clone(condition.Weights)
		w := &condition.Weights[c.weightIn(condition)]
		if by := value - w.LCG; c.Change == LCG && w.Aft != nil && w.Fwd != nil {
			w.Aft, w.Fwd = new(*w.Aft+by), new(*w.Fwd+by)
		}
		*c.of(w) = value
	case c.Change == Mass:
		condition = condition.WithLoad(load.WithMass(value))
	default:
		load = load.WithoutAmount()
		load.Percent = &value
		condition = condition.WithLoad(load)
	}
	return condition
}

// reshape gives a copy of a box-shaped vessel with another breadth or depth. Her lightship stays as it is.
func (c Control) reshape(vessel model.Vessel, value float64) *model.Vessel {
	box := *vessel.Hull.Box
	if c.Change == Breadth {
		vessel.Particulars.Breadth, box.Port, box.Starboard = value, -value/2, value/2
	} else {
		vessel.Particulars.Depth, box.Top = value, box.Bottom+value
	}
	vessel.Hull, vessel.TestConditions = &model.Shape{Box: &box}, nil // their answers were for her old shape
	return &vessel
}

// isPlainBox reports that nothing of the vessel would be left behind by a change of her hull.
func isPlainBox(v *model.Vessel) bool {
	return v.Hull != nil && v.Hull.Box != nil && v.Booklet == nil && len(v.Spaces)+len(v.Openings)+len(v.DeckEdge) == 0
}
