package model

// CargoQuestion asks how much cargo she can lift, and where it goes.
type CargoQuestion struct {
	// MaxDraught holds at either perpendicular.
	MaxDraught *float64 `json:"maxDraught,omitempty"`
	// Mass is a fixed quantity. Without it, the plan is for the most that she can lift.
	Mass *float64 `json:"mass,omitempty"`
}
