package model

// The ids of the criteria on her stacks of containers, on the view over them, and on the GM that their lashings bear.
const (
	StackMass     = "stack-mass"
	StackHeight   = "stack-height"
	BlindDistance = "bridge-view"
	BlindSector   = "bridge-sector"
	GreatestGM    = "maximum-gm"
)

// ContainerStack is where boxes of one length may stand on each other, in a hold or on deck.
type ContainerStack struct {
	Bay        int `json:"bay"`
	Row        int `json:"row"`
	LowestTier int `json:"lowestTier"`
	// Length is in feet.
	Length int     `json:"length"`
	LCG    float64 `json:"lcg"`
	TCG    float64 `json:"tcg"`
	// Base is the underside of the lowest box.
	Base float64 `json:"base"`
	// Gap is between one box and the next.
	Gap float64 `json:"gap,omitempty"`
	// Top is the greatest height of the highest box's roof above the baseline.
	Top     float64 `json:"top,omitempty"`
	MaxMass float64 `json:"maxMass,omitempty"`
	// HighestTier is the last slot of the stack, where that is known.
	HighestTier int `json:"highestTier,omitempty"`
	// OnDeck says where the stack stands. If it is left out, tiers from 70 up are on deck.
	OnDeck *bool `json:"onDeck,omitempty"`
}

// IsOnDeck reports a stack that stands in the open.
func (s ContainerStack) IsOnDeck() bool {
	if s.OnDeck != nil {
		return *s.OnDeck
	}
	return s.LowestTier >= 70
}

// Container is one box, or one piece of break-bulk, in its cell.
type Container struct {
	Bay  int `json:"bay"`
	Row  int `json:"row"`
	Tier int `json:"tier"`
	// Type is the ISO size-type code, such as 22G1.
	Type string `json:"type"`
	// Mass includes the tare. It is 0 where it is not known.
	Mass float64 `json:"mass"`

	ID            string `json:"id,omitempty"`
	LoadPort      string `json:"loadPort,omitempty"`
	DischargePort string `json:"dischargePort,omitempty"`
	Operator      string `json:"operator,omitempty"`
	Empty         bool   `json:"empty,omitempty"`
	// Verified says that the mass is a verified gross mass.
	Verified bool `json:"verified,omitempty"`
	// Temperature in °C marks a running reefer.
	Temperature    *float64        `json:"temperature,omitempty"`
	DangerousGoods []DangerousGood `json:"dangerousGoods,omitempty"`
	Oversize       *Oversize       `json:"oversize,omitempty"`
	// BreakBulk marks cargo that is not in a box. Its mass is all in one of its cells, and the others have none.
	BreakBulk bool `json:"breakBulk,omitempty"`
}

// DangerousGood is one entry of the IMDG Code.
type DangerousGood struct {
	Class    string `json:"class"`
	UNNumber string `json:"unNumber,omitempty"`
}

// Oversize is how far cargo stands out from its box.
type Oversize struct {
	Top   float64 `json:"top,omitempty"`
	Front float64 `json:"front,omitempty"`
	Back  float64 `json:"back,omitempty"`
	Left  float64 `json:"left,omitempty"`
	Right float64 `json:"right,omitempty"`
}

// ContainerTotals are all the boxes together.
type ContainerTotals struct {
	Count int     `json:"count"`
	Mass  float64 `json:"mass"`
	LCG   float64 `json:"lcg"`
	TCG   float64 `json:"tcg"`
	VCG   float64 `json:"vcg"`
}

// SameContainers reports that two lists are one slice, without looking at any box. Equal copies are not the same.
func SameContainers(a, b []Container) bool {
	return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0])
}

// Edge is a line across the ship, at a station and a height above the baseline.
type Edge struct {
	X float64 `json:"x"`
	Z float64 `json:"z"`
}

// Bridge is what the view ahead is judged from.
type Bridge struct {
	// Eye is that of a person at the conning position.
	Eye Place `json:"eye"`
	// Bow is the top of her stem or bulwark, right forward.
	Bow Edge `json:"bow"`
	// Obstructions are the forward top edges of whatever else is fixed across the view, such as a breakwater.
	Obstructions []HighPoint `json:"obstructions,omitempty"`
}
