package model

// The ids of the criteria on the mass in one hold, and in two adjacent holds.
const (
	HoldMass     = "hold-mass"
	HoldPairMass = "hold-pair-mass"
)

// MassLimit is the least and the greatest mass at sea, at one draught in the middle of a hold or of a pair.
// The mass includes the contents of the double bottom beneath.
type MassLimit struct {
	Draught float64 `json:"draught"`
	Min     float64 `json:"min" file:"optional"`
	Max     float64 `json:"max"`
}

// HoldData is what only a hold has.
type HoldData struct {
	MassLimits []MassLimit `json:"massLimits,omitempty"`
	Pair       *HoldPair   `json:"pair,omitempty"`
	// DoubleBottom lists the tanks whose contents count in its mass. They are found if it is left out.
	DoubleBottom []string `json:"doubleBottom,omitzero"`
	// HatchTop is the height of its hatch cover above the baseline.
	HatchTop float64 `json:"hatchTop,omitempty"`
}

// HoldPair is the limits of the mass in a hold and its neighbour together. Either of the two may give them.
type HoldPair struct {
	With       string      `json:"with"`
	MassLimits []MassLimit `json:"massLimits"`
}
