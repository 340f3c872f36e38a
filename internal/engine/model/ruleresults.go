package model

import "plimsoll/internal/words"

// RuleResults are figures that come with the rule sets but belong to none.
type RuleResults struct {
	Wind       *WindResult `json:"wind,omitempty"`
	Allowances []Allowance `json:"allowances,omitempty"`
}

// Allowance is a mass that the rules add to the loading: ice, or water in deck cargo.
type Allowance struct {
	Name words.Message `json:"name"`
	Mass float64       `json:"mass"`
	LCG  float64       `json:"lcg"`
	TCG  float64       `json:"tcg"`
	VCG  float64       `json:"vcg"`
}

// WindResult is how she stands a beam wind, on the worse side. Speeds are in m/s at 10 m.
type WindResult struct {
	// LimitingSpeed is the wind that she can stand: the gust that would capsize or flood her at the end of a roll.
	LimitingSpeed Figure `json:"limitingSpeed,omitzero"`
	// AtLeast says that her curve ends too soon to find the speed, which is therefore greater.
	AtLeast   bool   `json:"atLeast,omitempty"`
	RollAngle Figure `json:"rollAngle,omitzero"`
	// Reason says why there is no limiting speed.
	Reason words.Message `json:"reason,omitzero"`
	Caveat words.Message `json:"caveat,omitzero"`

	// The rest is for the condition's wind speed. A heel is left out where the wind overcomes her.
	Speed    Figure `json:"speed,omitzero"`
	Lever    Figure `json:"lever,omitzero"`
	Heel     Figure `json:"heel,omitzero"`     // steady, as a size
	GustHeel Figure `json:"gustHeel,omitzero"` // when it strikes at the end of a roll to windward

	Working      []words.Message `json:"-"`
	Construction Construction    `json:"-"`
}

// StrongestWind is above any that blows at sea, in m/s.
// A greater limiting speed says only that wind alone cannot overcome her.
const StrongestWind = 100.0

// Shown is the limiting speed as people are told it, and whether the true one is greater.
func (w *WindResult) Shown() (speed Figure, atLeast bool) {
	if w.LimitingSpeed.Or(0) > StrongestWind {
		return Known(StrongestWind), true
	}
	return w.LimitingSpeed, w.AtLeast
}

// Capsizing is the working of cn-1960 or cn-2020, on the worse side. Levers are in metres, and moments in t·m.
type Capsizing struct {
	WindPressure   Figure `json:"windPressure,omitzero"` // Pa
	WindLever      Figure `json:"windLever,omitzero"`
	RollPeriod     Figure `json:"rollPeriod,omitzero"`
	RollAngle      Figure `json:"rollAngle,omitzero"`
	CapsizingLever Figure `json:"capsizingLever,omitzero"`
	K              Figure `json:"k,omitzero"`

	// The rest is for passenger ships and tugs under the 1960 code.
	CrowdingMoment      Figure `json:"crowdingMoment,omitzero"`
	TurningMoment       Figure `json:"turningMoment,omitzero"`
	PassengerCriticalGM Figure `json:"passengerCriticalGm,omitzero"`
	TowlineLever        Figure `json:"towlineLever,omitzero"`
}

// NavalWindResult is the working of naval-wind, on the worse side.
type NavalWindResult struct {
	LimitingWindSpeed Figure  `json:"limitingWindSpeed,omitzero"` // m/s at 10 m
	CapsizingLever    Figure  `json:"capsizingLever,omitzero"`
	RollAngle         float64 `json:"rollAngle"`
	HeightFactor      float64 `json:"heightFactor"`
}

// Grain is the working of imo-grain, on the worse side.
type Grain struct {
	HeelingMoment float64 `json:"heelingMoment"` // t·m
	Lever         float64 `json:"lever"`         // upright
	Heel          Figure  `json:"heel,omitzero"`
	ResidualArea  Figure  `json:"residualArea,omitzero"`
}
