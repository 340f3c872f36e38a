package model

// Lifting is how a crane is worked. Its load is the weights that are hanging.
type Lifting struct {
	Method LiftMethod `json:"method,omitempty"` // basic if left out
	// Sheltered says that the fetch is at most 6 miles.
	Sheltered bool `json:"sheltered,omitempty"`
	// HeelLimit is the greatest heel at which the crane may work.
	HeelLimit float64 `json:"heelLimit,omitempty"`
	// WaveHeight is the significant one, for the basic method in exposed water.
	WaveHeight float64 `json:"waveHeight,omitempty"`
	// WindSpeed is the most in m/s that she may lift in, for the method with weather limits.
	WindSpeed float64 `json:"windSpeed,omitempty"`
	Jib       *Jib    `json:"jib,omitempty"`
}

// LiftMethod is one of the IS Code's three ways to judge a lift.
type LiftMethod string

// The methods.
const (
	BasicLift       LiftMethod = "basic"
	WeatherLift     LiftMethod = "weather-limits"
	AlternativeLift LiftMethod = "alternative"
)

// Choices lists the values that a file may give.
func (LiftMethod) Choices() []string { return Names(BasicLift, WeatherLift, AlternativeLift) }

// Jib is the part of the crane that moves. It is already in the lightship, with its centre where it is stowed.
type Jib struct {
	Mass    float64 `json:"mass"`
	Stowed  Place   `json:"stowed"`
	Working Place   `json:"working"`
}

// LiftResult is the working of imo-lifting. Moments are in t·m, and heels are to starboard.
type LiftResult struct {
	Load float64 `json:"load"`
	// HeelingMoment is the size of that of the load and the jib, without any counter-ballast.
	HeelingMoment float64 `json:"heelingMoment"`
	// The criteria apply to a lift whose moment is over the Threshold, or whose KGRise is over 1 per cent.
	Threshold float64 `json:"threshold"`
	KGRise    float64 `json:"kgRise"`
	Applies   bool    `json:"applies"`
	// CounterMoment is what the rest of her loading sets against the lift.
	CounterMoment float64 `json:"counterMoment"`
	Freeboard     Figure  `json:"freeboard,omitzero"` // the least, heeled and trimmed

	HeelAfterLoss Figure `json:"heelAfterLoss,omitzero"`
	A1            Figure `json:"a1,omitzero"`
	A2            Figure `json:"a2,omitzero"`
}
