package model

// RuleData is what single rule sets need to know of a vessel. All of it is
// optional: a criterion that lacks a figure is unknown, and names the field.
type RuleData struct {
	NavalWind  *NavalWind   `json:"navalWind,omitempty"`
	Passengers *Passengers  `json:"passengers,omitempty"`
	Towing     *Towing      `json:"towing,omitempty"`
	Fishing    *Fishing     `json:"fishing,omitempty"`
	Limits     *OwnLimits   `json:"limits,omitempty"`
	Ice        []IceSurface `json:"iceSurfaces,omitempty"`
	// WindPressure replaces the reconstructed chart of the 1960 code, for her own service area.
	WindPressure []PressureRow `json:"windPressure,omitempty"`
	// WindageItems are what her booklet's windage table is added up from. They are only printed.
	WindageItems *WindageItems `json:"windageItems,omitempty"`
	// Superstructures are left out of her hull and her cross curves. Only the 1960 code counts them (§16), and only
	// until a door floods. The direct method takes their boxes and doors, and the booklet method the curves.
	Superstructures      []Superstructure    `json:"superstructures,omitempty"`
	SuperstructureDoors  []Door              `json:"superstructureDoors,omitempty"`
	SuperstructureCurves []SuperstructureRow `json:"superstructureCurves,omitempty"`
	// SternDeckHeight is that of the working deck at the aft perpendicular; the depth if left out.
	SternDeckHeight float64 `json:"sternDeckHeight,omitempty"`
	// TimberDeck is the open deck between her superstructures, which a timber stow must cover. It is found if left out.
	TimberDeck *Stretch `json:"timberDeck,omitempty"`
	// BowFlareLength is from the stem to where the waterline 0.5 m below her deck is widest, for ice on timber.
	BowFlareLength float64 `json:"bowFlareLength,omitempty"`
}

// Stretch is a part of her length.
type Stretch struct {
	Aft float64 `json:"aft"`
	Fwd float64 `json:"fwd"`
}

// WindageItems are the parts of her side that are above the water at one draught.
type WindageItems struct {
	Draught float64       `json:"draught"`
	Items   []WindageItem `json:"items"`
}

// WindageItem has its area after the factor, which is for solidity or a round section and is 1 if left out.
type WindageItem struct {
	Name       string  `json:"name"`
	Factor     float64 `json:"factor,omitempty"`
	Area       float64 `json:"area"`
	AboveWater float64 `json:"aboveWater"`
}

// NavalWind is the data of the naval-wind rule set.
type NavalWind struct {
	RatedSpeed   float64  `json:"ratedSpeed,omitempty"` // m/s at 10 m
	RollAngle    *float64 `json:"rollAngle,omitempty"`
	HeightFactor float64  `json:"heightFactor,omitempty"`
}

// PressureRow is the wind pressure in kg/m² for a height of the windage centroid over the water.
type PressureRow struct {
	Height   float64 `json:"height"`
	Pressure float64 `json:"pressure"`
}

// Passengers says how her passengers can crowd to one side: by her booklet's table, or else by her decks.
type Passengers struct {
	Count         int  `json:"count,omitempty"` // certified
	International bool `json:"international,omitempty"`

	Crowding []CrowdingRow `json:"crowding,omitempty"`
	// PersonMass is the mass in kg that the table was worked for. Its moments are scaled up for a rule that takes more.
	PersonMass float64     `json:"personMass,omitempty"`
	Decks      []CrowdDeck `json:"decks,omitempty"`
	// VCG is the passengers' height as the conditions carry them, from which they climb to the decks.
	VCG float64 `json:"vcg,omitempty"`

	// The rest is for §34 of the 1960 code.

	// TurningMoment in t·m replaces the formula, where her booklet states one.
	TurningMoment float64 `json:"turningMoment,omitempty"`
	// HeelLimit is her booklet's greatest heel. Without it, the shares set the limit.
	HeelLimit  []HeelLimitRow `json:"heelLimit,omitempty"`
	HeelShares *HeelShares    `json:"heelShares,omitempty"`
	// Bilge is y and z of the middle of the bilge amidships.
	Bilge *[2]float64 `json:"bilge,omitempty"`
	// SideOpenings are scuttles and doors that can be opened, on both sides.
	SideOpenings []Opening `json:"sideOpenings,omitempty"`
}

// CrowdingRow is the heeling moment of so many passengers, and the rise of their vertical moment, in t·m.
type CrowdingRow struct {
	Passengers     int     `json:"passengers"`
	Moment         float64 `json:"moment"`
	VerticalMoment float64 `json:"verticalMoment,omitempty"`
}

// CrowdDeck is standing room on one side: its area, its centre's distance from the centreline, and the deck's height.
type CrowdDeck struct {
	Name string  `json:"name,omitempty"`
	Area float64 `json:"area"`
	Y    float64 `json:"y"`
	Z    float64 `json:"z"`
}

// HeelLimitRow is the heel that is allowed at one displacement.
type HeelLimitRow struct {
	Displacement float64 `json:"displacement"`
	Angle        float64 `json:"angle"`
}

// HeelShares are the parts of three angles that passengers and rudder may heel her to.
type HeelShares struct {
	Flooding float64 `json:"flooding"`
	DeckEdge float64 `json:"deckEdge"`
	Bilge    float64 `json:"bilge"`
}

// Towing is a tug's gear.
type Towing struct {
	Power       float64 `json:"power,omitempty"`       // hp
	BollardPull float64 `json:"bollardPull,omitempty"` // kN
	// Hook is the towing point. Its y is the offset towards the pull, as of a radial hook.
	Hook      *Place `json:"hook,omitempty"`
	Propulsor *Place `json:"propulsor,omitempty"`
	Drive     Drive  `json:"drive,omitempty"`
	// EscortMoment is the greatest heeling moment of escort work in kN·m, from trials.
	EscortMoment float64 `json:"escortMoment,omitempty"`
}

// Place is a point in ship axes.
type Place struct {
	X float64 `json:"x"`
	Y float64 `json:"y,omitempty"`
	Z float64 `json:"z"`
}

// Drive is how a tug is propelled.
type Drive string

// The drives.
const (
	ShaftDrive   Drive = "shaft"
	SternAzimuth Drive = "stern-azimuth"
	Tractor      Drive = "tractor"
)

// Choices lists the values that a file may give.
func (Drive) Choices() []string { return Names(ShaftDrive, SternAzimuth, Tractor) }

// Fishing is what eases a fishing vessel's least GM.
type Fishing struct {
	CompleteSuperstructure bool `json:"completeSuperstructure,omitempty"`
}

// OwnLimits are those of her booklet. Each applies whenever she has it, whatever the rule sets.
type OwnLimits struct {
	MinimumGM         []LimitRow `json:"minimumGm,omitempty"`
	MaximumKG         []LimitRow `json:"maximumKg,omitempty"` // corrected for free surface
	TrimByStern       *float64   `json:"trimByStern,omitempty"`
	TrimByHead        *float64   `json:"trimByHead,omitempty"`
	MinimumDraughtFwd float64    `json:"minimumDraughtFwd,omitempty"`
	Heel              float64    `json:"heel,omitempty"`
	Propeller         *Propeller `json:"propeller,omitempty"`
	TimberHeight      float64    `json:"timberHeight,omitempty"` // of the stow itself
	// MaximumGM is the greatest that her cargo securing manual allows at sea, corrected for free surface.
	MaximumGM float64 `json:"maximumGm,omitempty"`

	// KGRemarks and GMRemarks are the booklet's own words on each curve that no verdict can act on: when it may be
	// used, and the titles of its other curves. They stand beside every verdict.
	KGRemarks []string `json:"kgRemarks,omitempty"`
	GMRemarks []string `json:"gmRemarks,omitempty"`
}

// LimitRow is a limit in metres at a draught or at a displacement. All rows of a curve use the same one.
// The rows of each trim are a curve of their own.
type LimitRow struct {
	TrimByStern  float64 `json:"trimByStern,omitempty"`
	Draught      float64 `json:"draught,omitempty"`
	Displacement float64 `json:"displacement,omitempty"`
	Limit        float64 `json:"limit"`
}

// Propeller has its centre at x and z.
type Propeller struct {
	X        float64 `json:"x" file:"optional"`
	Z        float64 `json:"z"`
	Diameter float64 `json:"diameter"`
	// Immersion is the least depth of the lower tip, in per cent of the diameter; 100 if left out.
	Immersion float64 `json:"immersion,omitempty"`
}

// IceSurface is an exposed surface that gathers ice. The area of a side is that of both sides together.
type IceSurface struct {
	Name string  `json:"name,omitempty"`
	Kind IceKind `json:"kind"`
	Area float64 `json:"area"`
	LCG  float64 `json:"lcg"`
	VCG  float64 `json:"vcg"`
}

// IceKind tells the icing standards what a surface is.
type IceKind string

// The kinds of surface.
const (
	IceDeck       IceKind = "deck"
	IceForeDeck   IceKind = "fore-deck"
	IceBoat       IceKind = "boat"
	IceBowSide    IceKind = "bow-side"
	IceHouseFront IceKind = "house-front"
	IceRigging    IceKind = "rigging"
)

// Choices lists the values that a file may give.
func (IceKind) Choices() []string {
	return Names(IceDeck, IceForeDeck, IceBoat, IceBowSide, IceHouseFront, IceRigging)
}

// SpaceRuleData is what single rule sets need to know of a space.
type SpaceRuleData struct {
	Grain *GrainData `json:"grain,omitempty"`
	// InDoubleBottom marks a tank that §17 of the 1960 code may leave out of the GZ curve.
	InDoubleBottom bool `json:"inDoubleBottom,omitempty"`
}

// GrainData gives a hold's volumetric heeling moments in m⁴. Without them, they come from its shape.
type GrainData struct {
	Filled       float64    `json:"filled,omitempty"`
	PartlyFilled []GrainRow `json:"partlyFilled,omitempty"`
	// FactorIncluded says that the partly filled moments already hold the Code's 1.12.
	FactorIncluded bool `json:"factorIncluded,omitempty"`
	// VoidDepth is the mean depth of the void under the deck of the filled hold, for a moment from the shape.
	VoidDepth float64 `json:"voidDepth,omitempty"`
}

// GrainRow is the moment with a volume of grain in the hold.
type GrainRow struct {
	Volume float64 `json:"volume"`
	Moment float64 `json:"moment"`
}
