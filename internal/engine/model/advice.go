package model

// Question asks for advice on a loading.
type Question struct {
	Goal Goal `json:"goal"`
	// TrimByStern is the trim to reach.
	TrimByStern *float64 `json:"trimByStern,omitempty"`
	// Space is the hold or cargo tank to fill. A StowageFactor in m³/t replaces that of a hold's cargo.
	Space         string   `json:"space,omitempty"`
	StowageFactor *float64 `json:"stowageFactor,omitempty"`
	CargoQuestion
	PoursQuestion
}

// Goal is what advice is to achieve.
type Goal string

// The goals.
const (
	BringUpright Goal = "upright"
	ReachTrim    Goal = "trim"
	MakePass     Goal = "pass"
	FillHold     Goal = "hold"
	PlanCargo    Goal = "cargo"
	PlanPours    Goal = "pours"
	PlanExchange Goal = "exchange"
	CounterFlood Goal = "counter-flood"
)

// Choices lists the values that a file may give.
func (Goal) Choices() []string {
	return Names(BringUpright, ReachTrim, MakePass, FillHold, PlanCargo, PlanPours, PlanExchange, CounterFlood)
}
