package model

// TestCondition is a loading with the booklet's own answers.
type TestCondition struct {
	Condition Condition `json:"condition"`
	Expected  Expected  `json:"expected"`
}

// Expected holds whichever answers the booklet prints.
type Expected struct {
	Displacement  *float64 `json:"displacement,omitempty"`
	DraughtAft    *float64 `json:"draughtAft,omitempty"`
	DraughtFwd    *float64 `json:"draughtFwd,omitempty"`
	KG            *float64 `json:"kg,omitempty"`
	GM            *float64 `json:"gm,omitempty"`
	Heel          *float64 `json:"heel,omitempty"`
	FloodingAngle *float64 `json:"floodingAngle,omitempty"`
	GZ            []Lever  `json:"gz,omitempty"`
}
