package model

import (
	"slices"

	"plimsoll/internal/words"
)

// ConditionFormat names the version of the condition file.
const ConditionFormat = "plimsoll-condition/1"

// Condition is one loading of a vessel.
type Condition struct {
	Format       string    `json:"format" file:"optional"`
	Vessel       string    `json:"vessel"`
	Name         string    `json:"name" file:"optional"`
	Note         string    `json:"note,omitempty"`
	WaterDensity float64   `json:"waterDensity"`
	Method       Method    `json:"method,omitempty"`
	Loads        []Load    `json:"loads,omitempty"`
	Weights      []Weight  `json:"weights,omitempty"`
	Rules        []string  `json:"rules,omitzero"`    // replaces the vessel's list unless nil
	Harbour      bool      `json:"harbour,omitempty"` // judge her by the harbour limits, and not by those for sea
	Damage       []Opened  `json:"damage,omitempty"`
	Sequence     *Sequence `json:"sequence,omitempty"`
	Survey       *Survey   `json:"survey,omitempty"`
	Advice       *Question `json:"advice,omitempty"`
	ConditionRuleData

	// LoadLine is the mark that she is judged by.
	LoadLine  LoadLineMark `json:"loadLine,omitempty"`
	Clearance *Clearance   `json:"clearance,omitempty"`
	Voyage    *Voyage      `json:"voyage,omitempty"`

	UllageReport *UllageReport `json:"ullageReport,omitempty"`
	// Berth limits the steps of her sequence that are in harbour.
	Berth *Berth `json:"berth,omitempty"`

	Containers []Container `json:"containers,omitempty"`

	// BeforeDamage is for a holed ship whose tanks have been worked since. Her Loads are as they are now.
	BeforeDamage *BeforeDamage `json:"beforeDamage,omitempty"`

	Aground *Aground `json:"aground,omitempty"`
}

// Method is where buoyancy comes from.
type Method string

// The two methods.
const (
	BookletMethod Method = "booklet"
	DirectMethod  Method = "direct"
)

// Choices lists the values that a file may give.
func (Method) Choices() []string { return Names(BookletMethod, DirectMethod) }

// Load is the contents of one space. Exactly one of its six amounts is given.
type Load struct {
	Space      string   `json:"space"`
	Mass       *float64 `json:"mass,omitempty"`
	Volume     *float64 `json:"volume,omitempty"`
	Percent    *float64 `json:"percent,omitempty"`
	Sounding   *float64 `json:"sounding,omitempty"`
	Ullage     *float64 `json:"ullage,omitempty"`
	SensorHead *float64 `json:"sensorHead,omitempty"`
	// ReadAt is the attitude of a reading; without it, the ship's own.
	ReadAt *ReadAt `json:"readAt,omitempty"`

	// Density replaces the space's own. With a temperature in °C it is an oil's density at 15 °C.
	Density     *float64 `json:"density,omitempty"`
	Temperature *float64 `json:"temperature,omitempty"`
	OilData
	// FreeSurface "max" counts the tank's greatest moment, even when it is empty or full.
	FreeSurface FreeSurface `json:"freeSurface,omitempty"`

	// Cargo is what a hold carries. Where it is left out, the verdict tries whatever the load could be.
	Cargo Cargo `json:"cargo,omitempty"`
	// A hold's cargo is placed by its stowage factor in m³/t, by a stated
	// centre, or as filling the hold whatever its mass.
	StowageFactor *float64 `json:"stowageFactor,omitempty"`
	LCG           *float64 `json:"lcg,omitempty"`
	TCG           *float64 `json:"tcg,omitempty"`
	VCG           *float64 `json:"vcg,omitempty"`
	FillsHold     bool     `json:"fillsHold,omitempty"`

	// Locked keeps advice from changing this space.
	Locked bool `json:"locked,omitempty"`
	LoadRuleData
}

// Cargo is the kind of a hold's load.
type Cargo string

// The kinds of cargo.
const (
	BulkCargo    Cargo = "bulk"    // a solid in bulk that does not shift, such as coal or ore
	GrainCargo   Cargo = "grain"   // brings in the Grain Code
	LiquidCargo  Cargo = "liquid"  // has a free surface
	GeneralCargo Cargo = "general" // packed or secured
)

// Cargoes lists them all.
var Cargoes = []Cargo{BulkCargo, GrainCargo, LiquidCargo, GeneralCargo}

// Choices lists the values that a file may give.
func (Cargo) Choices() []string { return Names(Cargoes...) }

// Name is the kind as people are told it.
func (c Cargo) Name() words.Message { return words.M("cargo." + string(c)) }

// FreeSurface is how a tank's free surface is counted, where not by its level.
type FreeSurface string

// GreatestFreeSurface is the moment at the tank's worst level.
const GreatestFreeSurface FreeSurface = "max"

// Choices lists the values that a file may give.
func (FreeSurface) Choices() []string { return Names(GreatestFreeSurface) }

// ReadAt is how the ship lay when a tank was read.
type ReadAt struct {
	Heel        float64 `json:"heel" file:"optional"`
	TrimByStern float64 `json:"trimByStern" file:"optional"`
}

// Weight is a mass that is in no space.
type Weight struct {
	Name              string       `json:"name"`
	Mass              float64      `json:"mass"`
	LCG               float64      `json:"lcg"`
	TCG               float64      `json:"tcg" file:"optional"`
	VCG               float64      `json:"vcg"`
	Aft               *float64     `json:"aft,omitempty"`
	Fwd               *float64     `json:"fwd,omitempty"`
	FreeSurfaceMoment float64      `json:"freeSurfaceMoment,omitempty"` // t·m
	Windage           *DeckWindage `json:"windage,omitempty"`
	Top               *float64     `json:"top,omitempty"` // above the baseline, for her air draught
	Role              Role         `json:"role,omitempty"`
	Stow              *Stow        `json:"stow,omitempty"`
	// Locked keeps advice from moving or landing it.
	Locked bool `json:"locked,omitempty"`
	WeightRuleData
}

// DeckWindage is the side area that deck cargo adds to the ship's own.
type DeckWindage struct {
	Area           float64 `json:"area"`
	CentroidHeight float64 `json:"centroidHeight"` // above the baseline
}

// Load finds the load in a space, or gives an empty one with no amount.
func (c Condition) Load(space string) (Load, bool) {
	for _, load := range c.Loads {
		if load.Space == space {
			return load, true
		}
	}
	return Load{Space: space}, false
}

// WithLoad is a copy of the condition with one space's load set or replaced.
func (c Condition) WithLoad(load Load) Condition {
	i := slices.IndexFunc(c.Loads, func(l Load) bool { return l.Space == load.Space })
	c.Loads = slices.Clone(c.Loads)
	if i < 0 {
		c.Loads = append(c.Loads, load)
	} else {
		c.Loads[i] = load
	}
	return c
}

// AmountOf is the amount that a load is given by, with its key in the file, or "" if it has none.
func AmountOf(l *Load) (key string, value float64) {
	keys := [...]string{"mass", "volume", "percent", "sounding", "ullage", "sensorHead"}
	for i, amount := range [...]*float64{l.Mass, l.Volume, l.Percent, l.Sounding, l.Ullage, l.SensorHead} {
		if amount != nil {
			return keys[i], *amount
		}
	}
	return "", 0
}

// WithoutAmount is a copy of the load that is ready for another amount.
func (l Load) WithoutAmount() Load {
	l.Mass, l.Volume, l.Percent = nil, nil, nil
	l.Sounding, l.Ullage, l.SensorHead, l.ReadAt = nil, nil, nil, nil
	return l
}

// WithMass is a copy of the load with its amount replaced by a mass.
func (l Load) WithMass(mass float64) Load {
	l = l.WithoutAmount()
	l.Mass = &mass
	return l
}

// IsReading reports whether the amount is a level, which depends on heel and trim.
func (l Load) IsReading() bool { return l.Sounding != nil || l.Ullage != nil || l.SensorHead != nil }

// IsDry reports whether the load is a solid cargo, which has no free surface.
func (l Load) IsDry(kind Kind) bool {
	if l.Cargo == LiquidCargo {
		return false
	}
	return kind == Hold || (kind == Other || kind == Void) && (l.IsStowed() || l.Cargo != "")
}

// IsStowed reports whether the load says how a solid cargo is placed.
func (l Load) IsStowed() bool { return l.StowageFactor != nil || l.IsPlaced() }

// IsPlaced reports whether the load lies elsewhere than level from the bottom, which no liquid can.
func (l Load) IsPlaced() bool { return l.LCG != nil || l.TCG != nil || l.VCG != nil || l.FillsHold }

// IsGrain reports whether the load is grain, and whether it says what it is at all.
func (l Load) IsGrain() (grain, stated bool) {
	if l.Cargo != "" {
		return l.Cargo == GrainCargo, true
	}
	return l.Grain != nil && *l.Grain, l.Grain != nil
}

// isEmpty reports an amount of nothing. An ullage cannot tell.
func (l Load) isEmpty() bool {
	key, amount := AmountOf(&l)
	return key != "" && key != "ullage" && amount <= 0
}

// CarriesGrain reports a load or a weight that is said to be grain.
func (c *Condition) CarriesGrain() bool {
	return slices.ContainsFunc(c.Weights, func(w Weight) bool { return w.GrainHeelingMoment > 0 }) ||
		slices.ContainsFunc(c.Loads, func(l Load) bool {
			grain, _ := l.IsGrain()
			return grain && !l.isEmpty()
		})
}

// WithReadingsAt is a copy of a condition in which each reading that states no attitude has one.
func WithReadingsAt(c Condition, at ReadAt) Condition {
	c.Loads = slices.Clone(c.Loads)
	for i, load := range c.Loads {
		if load.IsReading() && load.ReadAt == nil {
			c.Loads[i].ReadAt = &at
		}
	}
	return c
}
