package model

// Sequence is a voyage or a ballast exchange that starts from the condition's own loading.
type Sequence struct {
	Steps []Step `json:"steps"`
}

// Step takes the ship to her next state. All its spaces change together, at a steady rate.
type Step struct {
	Name string `json:"name,omitempty"`
	// Loads are the amounts at the end of the step. A space keeps the density, temperature,
	// free-surface allowance or stowage factor that it had, unless they are given.
	Loads []Load `json:"loads,omitempty"`
	// WaterDensity is that at the end of the step, where it changes.
	WaterDensity *float64 `json:"waterDensity,omitempty"`
	// Harbour judges the step by the harbour limits of strength. It is never inherited.
	Harbour bool `json:"harbour,omitempty"`
}
