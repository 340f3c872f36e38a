package model

// PoursQuestion asks for the order in which to load or discharge her.
type PoursQuestion struct {
	// Loads are those of the holds when she is finished. A hold that is not named stays as it is.
	// Ballast that is not named is chosen.
	Loads []Load `json:"loads,omitempty"`
	// LoadingRate and PumpRate are in t/h.
	LoadingRate *float64 `json:"loadingRate,omitempty"`
	PumpRate    *float64 `json:"pumpRate,omitempty"`
}

// Berth is what a terminal allows.
type Berth struct {
	// MaxDraught holds at either perpendicular.
	MaxDraught *float64 `json:"maxDraught,omitempty"`
	// MaxAirDraught is from the water to the hatch of the hold that is being worked.
	MaxAirDraught *float64 `json:"maxAirDraught,omitempty"`
}

// AsksForPours reports that the condition's advice is a question about pours.
func (c Condition) AsksForPours() bool { return c.Advice != nil && c.Advice.Goal == PlanPours }

// BerthLimits are those of the berth, with the draught of a question about pours if that is less. Nil is no limit.
func (c Condition) BerthLimits() *Berth {
	if !c.AsksForPours() {
		return c.Berth
	}
	return c.Berth.NoDeeperThan(c.Advice.MaxDraught)
}

// NoDeeperThan is the berth with the lesser of its own draught and another. Either may be nil.
func (b *Berth) NoDeeperThan(draught *float64) *Berth {
	switch {
	case draught == nil, b != nil && b.MaxDraught != nil && *b.MaxDraught <= *draught:
		return b
	case b == nil:
		return &Berth{MaxDraught: draught}
	}
	return &Berth{MaxDraught: draught, MaxAirDraught: b.MaxAirDraught}
}
