package model

// Survey is what was observed of the ship, to be checked against her loading.
// It may be unfinished: the draughts are worked once all six and the density are there.
type Survey struct {
	Aft DraughtReadings `json:"aft,omitzero"`
	Mid DraughtReadings `json:"mid,omitzero"`
	Fwd DraughtReadings `json:"fwd,omitzero"`
	// DockDensity is that of the water in which the draughts were read.
	DockDensity *float64 `json:"dockDensity,omitempty"`
	// KeelThickness is taken off the readings, where the marks count from under the keel and the tables do not.
	KeelThickness *float64 `json:"keelThickness,omitempty"`

	// RollTime is the seconds that Rolls whole rolls took, or one if they are not counted.
	RollTime *float64 `json:"rollTime,omitempty"`
	Rolls    *float64 `json:"rolls,omitempty"`
	// RollFactor is the ship's own f in T = f·B/√GM. Without it, the IS Code's is used.
	RollFactor *float64 `json:"rollFactor,omitempty"`
}

// DraughtReadings are those at one set of marks.
type DraughtReadings struct {
	Port      *float64 `json:"port,omitempty"`
	Starboard *float64 `json:"starboard,omitempty"`
}
