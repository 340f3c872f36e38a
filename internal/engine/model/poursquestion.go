package model

// PoursQuestion asks for the order in which to load or discharge her.
type PoursQuestion struct {
	// Loads are those of the holds when she is finished.
	Loads []Load `json:"loads,omitempty"`
	// LoadingRate and PumpRate are in t/h.
	LoadingRate *float64 `json:"loadingRate,omitempty"`
	PumpRate    *float64 `json:"pumpRate,omitempty"`
}
