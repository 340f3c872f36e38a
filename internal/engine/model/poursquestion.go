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
