package model

// Datum is how positions along the ship are typed, shown and printed. Files always count from the aft perpendicular.
type Datum string

// The datums. If none is given, it is the first.
const (
	FromAP           Datum = "ap"
	ForwardOfMidship Datum = "midship"
	AftOfMidship     Datum = "midship-aft"
	ByFrame          Datum = "frames"
)

// Choices lists the values that a file may give.
func (Datum) Choices() []string { return Names(FromAP, ForwardOfMidship, AftOfMidship, ByFrame) }

// Frames places her frames, which are numbered forward.
type Frames struct {
	// Zero is the x of frame 0.
	Zero float64 `json:"zero,omitempty"`
	// Spacings run from aft. Each holds as far as the next, and the first and last hold to her ends.
	Spacings []FrameSpacing `json:"spacings"`
}

// FrameSpacing is the distance between frames, from one frame forward.
type FrameSpacing struct {
	From    int     `json:"from"`
	Spacing float64 `json:"spacing"`
}
