package model

// RuleData is what single rule sets need to know of a vessel.
type RuleData struct {
	NavalWind *NavalWind `json:"navalWind,omitempty"`
}

// NavalWind is the data of the naval-wind rule set.
type NavalWind struct {
	RatedSpeed   float64 `json:"ratedSpeed"` // m/s at 10 m
	RollAngle    float64 `json:"rollAngle"`
	HeightFactor float64 `json:"heightFactor"`
}

// SpaceRuleData is what single rule sets need to know of a space.
type SpaceRuleData struct{}

// ConditionRuleData is what single rule sets need to know of a condition.
type ConditionRuleData struct{}

// LoadRuleData is what single rule sets need to know of a load.
type LoadRuleData struct{}

// WeightRuleData is what single rule sets need to know of a weight.
type WeightRuleData struct{}

// RuleResults are figures that come with the rule sets but belong to none.
type RuleResults struct{}
