package model

// Survey is what was observed of the ship, to be checked against her loading.
type Survey struct {
	RollPeriod float64 `json:"rollPeriod,omitempty"` // seconds
}
