package model

// TestCondition is a loading with the booklet's own answers.
type TestCondition struct {
	Condition Condition `json:"condition"`
	Expected  Expected  `json:"expected"`
}

// Expected holds whichever answers the booklet prints, named as in the result.
type Expected struct {
	Displacement          *float64 `json:"displacement,omitempty"`
	LCG                   *float64 `json:"lcg,omitempty"`
	KG                    *float64 `json:"kg,omitempty"`
	DraughtAft            *float64 `json:"draughtAft,omitempty"`
	DraughtMid            *float64 `json:"draughtMid,omitempty"`
	DraughtFwd            *float64 `json:"draughtFwd,omitempty"`
	Heel                  *float64 `json:"heel,omitempty"`
	KMT                   *float64 `json:"kmt,omitempty"`
	GMSolid               *float64 `json:"gmSolid,omitempty"`
	FreeSurfaceCorrection *float64 `json:"freeSurfaceCorrection,omitempty"`
	GM                    *float64 `json:"gm,omitempty"`
	FloodingAngle         *float64 `json:"floodingAngle,omitempty"`
	DeckEdgeAngle         *float64 `json:"deckEdgeAngle,omitempty"`
	AreaTo30              *float64 `json:"areaTo30,omitempty"`
	AreaTo40              *float64 `json:"areaTo40,omitempty"`
	GZ                    []Lever  `json:"gz,omitempty"`
}
