package model

import "plimsoll/internal/words"

// Subdivision is a vessel's data for damage calculations.
type Subdivision struct {
	Bulkheads []float64 `json:"bulkheads,omitempty"` // x of each watertight bulkhead
	// SubdivisionFactor turns floodable length into permissible length. It is 1 if left out.
	SubdivisionFactor float64      `json:"subdivisionFactor,omitempty"`
	DamageCases       []DamageCase `json:"damageCases,omitempty"`
	// PassengerSurvival makes her a passenger ship for the SOLAS survival factor.
	PassengerSurvival *PassengerSurvival `json:"passengerSurvival,omitempty"`
}

// DamageCase is a named set of spaces that one accident would open.
type DamageCase struct {
	Name   string   `json:"name"`
	Damage []Opened `json:"damage"`
}

// PassengerSurvival is what SOLAS II-1/7-2 needs to know of a passenger ship.
type PassengerSurvival struct {
	Passengers          float64  `json:"passengers"`          // the most that she may carry
	SurvivalCraftMoment float64  `json:"survivalCraftMoment"` // t·m, with one side's craft swung out and full
	RoRoSpaces          []string `json:"roRoSpaces,omitempty"`
}

// DamageResults are the figures of damage.
type DamageResults struct {
	Damage *Damage `json:"damage,omitempty"`
	// DamageCases are the vessel's stored cases, to both sides and worst first.
	DamageCases []DamageCaseResult `json:"damageCases,omitempty"`
}

// DamageCaseResult is how a loading would stand one stored case, by the damage rules alone.
type DamageCaseResult struct {
	Name     words.Message `json:"name"`
	Status   Status        `json:"status"`
	Reason   words.Message `json:"reason"`
	State    State         `json:"state"`
	Heel     Figure        `json:"heel,omitzero"`
	Survival Figure        `json:"survivalFactor,omitzero"`
}

// Damage is a ship that is open to the sea, as she comes to rest.
type Damage struct {
	Spaces []FloodedSpace `json:"spaces"`
	// GMAtRest is the slope of the residual curve where she lies.
	GMAtRest Figure `json:"gmAtRest,omitzero"`
	// DeckEdgeHeight is the least height of the deck edge above the water.
	DeckEdgeHeight Figure          `json:"deckEdgeHeight,omitzero"`
	Openings       []OpeningHeight `json:"openings,omitempty"` // lowest first
	Survival       Survival        `json:"survival,omitzero"`
}

// OpeningHeight is square to the water, and negative under it.
type OpeningHeight struct {
	Name         string  `json:"name"`
	Height       float64 `json:"height"`
	Weathertight bool    `json:"weathertight"`
}

// Survival is the SOLAS factor s and its parts, on the worse side.
type Survival struct {
	S            Figure `json:"s,omitzero"`
	Final        Figure `json:"final,omitzero"`
	Moment       Figure `json:"moment,omitzero"`
	Intermediate Figure `json:"intermediate,omitzero"`
}
