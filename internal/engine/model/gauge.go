package model

import "plimsoll/internal/words"

// Gauge ties a name in a live feed to a space, or to her draught or heel.
type Gauge struct {
	// Space is left out for a draught or a heel.
	Space string `json:"space,omitempty"`
	// Name is the XDR name, the Signal K path or the name of a Modbus point, in any case.
	Name  string `json:"name"`
	Gives Gives  `json:"gives"`
	// Source picks one sender where several use the name.
	Source string `json:"source,omitempty"`
	// The reading is multiplied by Scale, which is 1 if left out, and then Offset is added.
	Scale  float64 `json:"scale,omitempty"`
	Offset float64 `json:"offset,omitempty"`
	// StaleAfter is the seconds for which a reading holds; 30 if left out.
	StaleAfter float64 `json:"staleAfter,omitempty"`
	// MaxRate is the m³/h that her pumps can move in the space. A faster change is not believed.
	MaxRate float64 `json:"maxRate,omitempty"`
	// X and Y place a draught sensor.
	X *float64 `json:"x,omitempty"`
	Y float64  `json:"y,omitempty"`
	// Tolerance is how far a draught or a heel may be from the calculation, where not that of a draught check.
	Tolerance float64 `json:"tolerance,omitempty"`
	// Off takes the gauge out of use.
	Off bool `json:"off,omitempty"`
}

// Gives is what a gauge measures.
type Gives string

// What a gauge can give.
const (
	GivesPercent  Gives = "percent"  // of the space's volume
	GivesVolume   Gives = "volume"   // m³
	GivesSounding Gives = "sounding" // m
	GivesUllage   Gives = "ullage"   // m
	GivesPressure Gives = "pressure" // Pa above that of the air, at the space's sensor
	GivesHeight   Gives = "height"   // per cent of the space's height
	GivesDraught  Gives = "draught"  // m above the baseline
	GivesHeel     Gives = "heel"     // degrees to starboard
)

// Choices lists the values that a file may give.
func (Gives) Choices() []string {
	return Names(GivesPercent, GivesVolume, GivesSounding, GivesUllage, GivesPressure, GivesHeight,
		GivesDraught, GivesHeel)
}

// Name is the quantity as people are told it.
func (g Gives) Name() words.Message { return words.M("gives." + string(g)) }

// OfSpace tells a tank's gauge from a sensor of her draught or heel.
func (g Gives) OfSpace() bool { return g != GivesDraught && g != GivesHeel }

// IsLevel reports a tank's gauge whose reading depends on heel and trim.
func (g Gives) IsLevel() bool { return g.OfSpace() && g != GivesPercent && g != GivesVolume }
