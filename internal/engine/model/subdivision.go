package model

// Subdivision is a vessel's data for damage calculations.
type Subdivision struct {
	Bulkheads   []float64    `json:"bulkheads,omitempty"` // x of each watertight bulkhead
	DamageCases []DamageCase `json:"damageCases,omitempty"`
}

// DamageCase is a named set of spaces that one accident would open.
type DamageCase struct {
	Name   string   `json:"name"`
	Damage []Opened `json:"damage"`
}

// DamageResults are the figures that only a damaged ship has.
type DamageResults struct{}
