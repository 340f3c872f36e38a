package model

// Aground is the one point at which her keel touches the ground or a block.
type Aground struct {
	X float64 `json:"x"`
	Y float64 `json:"y,omitempty"`
	// Depth is that of the water over the point.
	Depth float64 `json:"depth"`
	// Fall is how far the tide has still to fall.
	Fall float64 `json:"fall,omitempty"`
}

// IsAground reports that the ground bears some of her weight.
func (r *Result) IsAground() bool { return r.GroundReaction.Value > 0 }

// IsOfGround reports a warning that is there because the condition is aground.
func (w Warning) IsOfGround() bool {
	return w.Code == "aground" || w.Code == "off-the-ground" || w.Code == "reaction-at-least" ||
		w.Code == "reaction-not-found" || w.Code == "takes-the-ground"
}
