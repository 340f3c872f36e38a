package model

// The ids of the criteria on the water under her and the room over her.
const (
	UnderKeel  = "under-keel-clearance"
	AirDraught = "air-draught"
)

// HighPoint is a masthead, or another point that may be her highest.
type HighPoint struct {
	Name string  `json:"name"`
	X    float64 `json:"x"`
	Z    float64 `json:"z"`
}

// Clearance is the shallowest water and the lowest bridge that she must pass.
type Clearance struct {
	// Off keeps the entries, and judges none of them.
	Off bool `json:"off,omitempty"`
	// Depth is the charted depth, which is negative where the ground dries. Tide is the height above that datum.
	Depth *float64 `json:"depth,omitempty"`
	// A tide, a speed or a channel that is left out is tried at its worst.
	Tide  *float64 `json:"tide,omitempty"`
	Speed *float64 `json:"speed,omitempty"` // knots through the water
	// Channel may be left out where it has a width.
	Channel      Channel `json:"channel,omitempty"`
	ChannelWidth float64 `json:"channelWidth,omitempty"`
	// Heel in degrees, as in a turn, is added to her list. Waves is the metres that her motion takes.
	Heel  *float64 `json:"heel,omitempty"`
	Waves *float64 `json:"waves,omitempty"`
	// Margin is the least that must be left under her keel.
	Margin float64 `json:"margin,omitempty"`
	// Overhead is the clear height above the water as it then stands, and OverheadMargin the least to be left of it.
	Overhead       float64 `json:"overhead,omitempty"`
	OverheadMargin float64 `json:"overheadMargin,omitempty"`
}

// InForce reports that there is a clearance, and that it is not switched off.
func (c *Clearance) InForce() bool { return c != nil && !c.Off }

// Channel is the kind of water that she squats in.
type Channel string

// The kinds of water.
const (
	OpenWater       Channel = "open"
	ConfinedChannel Channel = "confined"
)

// Choices lists the values that a file may give.
func (Channel) Choices() []string { return Names(OpenWater, ConfinedChannel) }

// ClearanceResults are given where the vessel and the condition have the data for them.
type ClearanceResults struct {
	// AirDraught is from the water to her highest point.
	AirDraught Figure `json:"airDraught,omitzero"`
	// Squat is the greatest that the formulas give. UnderKeel is what is left after it, and after heel and waves.
	// Both take what is left out at its worst, unless she fails even without that.
	Squat     Figure `json:"squat,omitzero"`
	UnderKeel Figure `json:"underKeel,omitzero"`
}
