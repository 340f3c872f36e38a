package model

// ConditionRuleData is what single rule sets need to know of a condition.
type ConditionRuleData struct {
	Icing bool `json:"icing,omitempty"`
	// IcingStandard is that of the rule sets if left out.
	IcingStandard IcingStandard `json:"icingStandard,omitempty"`
	IcingFactor   float64       `json:"icingFactor,omitempty"` // 1 if left out
	// WindSpeed, in m/s at 10 m, is a beam wind whose heel is wanted. It judges nothing.
	WindSpeed float64 `json:"windSpeed,omitempty"`
	// Passengers is the number aboard; all that she is certified for if left out.
	Passengers *int `json:"passengers,omitempty"`
	// ServiceArea replaces the vessel's.
	ServiceArea    string  `json:"serviceArea,omitempty"`
	CatchOnDerrick bool    `json:"catchOnDerrick,omitempty"`
	CurrentSpeed   float64 `json:"currentSpeed,omitempty"` // m/s, where a tug works
	// FreeSurfaceExemptions takes what §17 of the 1960 code allows. It changes only the curve that cn-1960 judges.
	FreeSurfaceExemptions bool `json:"freeSurfaceExemptions,omitempty"`
	// HalfFullLever takes each slack tank as half full and heeled 30°, only in the curve that naval-wind judges.
	HalfFullLever bool `json:"halfFullLever,omitempty"`
	// Lifting is how the crane is worked, for any weights that are hanging.
	Lifting *Lifting `json:"lifting,omitempty"`
}

// IcingStandard is whose masses of ice are taken.
type IcingStandard string

// The icing standards.
const (
	IMOIcing    IcingStandard = "imo"
	CN1960Icing IcingStandard = "cn-1960"
	CN2020Icing IcingStandard = "cn-2020"
)

// Choices lists the values that a file may give.
func (IcingStandard) Choices() []string { return Names(IMOIcing, CN1960Icing, CN2020Icing) }

// LoadRuleData is what single rule sets need to know of a load.
type LoadRuleData struct {
	// Grain counts only where Cargo is left out: true is grain, and false a cargo that cannot shift.
	// The Grain Code takes a hold's load that says neither as loose grain.
	Grain *bool `json:"grain,omitempty"`
	// GrainMoment is a stated volumetric heeling moment in m⁴, with every factor in it.
	GrainMoment *float64 `json:"grainMoment,omitempty"`
}

// WeightRuleData is what single rule sets need to know of a weight.
type WeightRuleData struct {
	Timber *Timber `json:"timber,omitempty"`
	// PipeVolume is the volume in m³ of a stack of deck pipes, which traps water.
	PipeVolume float64 `json:"pipeVolume,omitempty"`
	// GrainHeelingMoment, in t·m, is that of grain that is entered as a weight.
	GrainHeelingMoment float64 `json:"grainHeelingMoment,omitempty"`
	// Hanging says that it is on a crane's hook. Its centre is then the crane's head.
	Hanging bool `json:"hanging,omitempty"`
	// Secured says that a weight which lies clear of her side is fixed to her, and is on no hook.
	Secured bool `json:"secured,omitempty"`
}

// Timber is a deck stow, centred on its weight. Its length is the weight's aft to fwd.
type Timber struct {
	Breadth float64 `json:"breadth,omitempty"`
	Height  float64 `json:"height,omitempty"`
	// Absorbed is the water that it takes up, in per cent of its mass; 10 if left out.
	Absorbed *float64 `json:"absorbed,omitempty"`
}
