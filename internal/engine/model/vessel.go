// Package model holds the plain data of the three formats: vessel, condition
// and result.
//
// Units are metres, tonnes, degrees and t/m³. x runs forward from the aft
// perpendicular, y to starboard and z up from the baseline.
//
// A file must give every field, unless its JSON tag has omitempty or omitzero
// or it is tagged file:"optional". Values are never changed once they are
// shared: an edit makes a copy.
package model

// VesselFormat names the version of the vessel file.
const VesselFormat = "plimsoll-vessel/1"

// SeaWater is the density that load lines are assigned for.
const SeaWater = 1.025

// Gravity is in m/s², as the rules take it.
const Gravity = 9.81

// Knot is in m/s.
const Knot = 1852.0 / 3600

// Vessel is all that stays the same from one loading to the next.
type Vessel struct {
	Format         string          `json:"format" file:"optional"`
	ID             string          `json:"id"`
	Name           string          `json:"name"`
	Type           string          `json:"type,omitempty"`
	Source         string          `json:"source,omitempty"`
	Particulars    Particulars     `json:"particulars"`
	Lightship      Lightship       `json:"lightship"`
	Frames         *Frames         `json:"frames,omitempty"`
	Datum          Datum           `json:"datum,omitempty"`
	Rules          []string        `json:"rules,omitempty"`
	Hull           *Shape          `json:"hull,omitempty"`
	Booklet        *Booklet        `json:"booklet,omitempty"`
	Spaces         []Space         `json:"spaces,omitempty"`
	Openings       []Opening       `json:"openings,omitempty"`
	Marks          []Mark          `json:"marks,omitempty"`
	DeckEdge       [][3]float64    `json:"deckEdge,omitempty"` // x, y, z, mirrored; found from the hull if left out
	Windage        []WindagePart   `json:"windage,omitempty"`
	StrengthLimits *StrengthLimits `json:"strengthLimits,omitempty"`
	TestConditions []TestCondition `json:"testConditions,omitempty"`
	AsPrinted      []AsPrinted     `json:"asPrinted,omitempty"`
	RuleData
	Subdivision

	LoadLines  *LoadLines  `json:"loadLines,omitempty"`
	HighPoints []HighPoint `json:"highPoints,omitempty"`
	// KeelBelowBase is how far the underside of her keel lies below the baseline, for her clearance.
	KeelBelowBase float64 `json:"keelBelowBase,omitempty"`

	ContainerStacks []ContainerStack `json:"containerStacks,omitempty"`
	// ContainerCentre is a box's centre as a share of its height; 0.5 if left out.
	ContainerCentre float64 `json:"containerCentre,omitempty"`
	Bridge          *Bridge `json:"bridge,omitempty"`

	Gauges []Gauge `json:"gauges,omitempty"`

	// Untranslated is the vessel that this is a copy of, with names in another language.
	Untranslated *Vessel `json:"-"`
}

// Particulars are the main dimensions, all moulded.
type Particulars struct {
	Lpp           float64 `json:"lpp"`
	Loa           float64 `json:"loa,omitempty"`
	Breadth       float64 `json:"breadth"`
	Depth         float64 `json:"depth"`
	SummerDraught float64 `json:"summerDraught"`
	Bilge         Bilge   `json:"bilge,omitempty"`
	BilgeKeelArea float64 `json:"bilgeKeelArea,omitempty"`
	BilgeKeels    bool    `json:"bilgeKeels,omitempty"`   // fitted, area unknown
	ServiceSpeed  float64 `json:"serviceSpeed,omitempty"` // knots
	ServiceArea   string  `json:"serviceArea,omitempty"`
	ShellFactor   float64 `json:"shellFactor,omitempty"` // 1 if left out
}

// Bilge is the form of the turn from bottom to side.
type Bilge string

// The forms of bilge.
const (
	RoundBilge Bilge = "round"
	SharpBilge Bilge = "sharp"
)

// Choices lists the values that a file may give.
func (Bilge) Choices() []string { return Names(RoundBilge, SharpBilge) }

// Lightship is the empty ship.
type Lightship struct {
	Mass         float64     `json:"mass"`
	LCG          float64     `json:"lcg"`
	TCG          float64     `json:"tcg" file:"optional"`
	VCG          float64     `json:"vcg"`
	Distribution []MassBlock `json:"distribution,omitempty"`
}

// MassBlock is a mass spread evenly between two stations.
type MassBlock struct {
	Aft  float64 `json:"aft"`
	Fwd  float64 `json:"fwd"`
	Mass float64 `json:"mass"`
}

// Opening is a point through which the sea floods the ship once it is under water.
type Opening struct {
	Name string  `json:"name"`
	X    float64 `json:"x"`
	Y    float64 `json:"y"`
	Z    float64 `json:"z"`
	// Weathertight openings set no intact flooding angle, but must stay above a damaged waterline.
	Weathertight bool `json:"weathertight,omitempty"`
	// LeadsTo is the id of the one space that floods if the opening goes under.
	LeadsTo string `json:"leadsTo,omitempty"`
}

// Mark is a set of draught marks.
type Mark struct {
	Name string  `json:"name"`
	X    float64 `json:"x"`
}

// WindagePart is one piece of the side view. Where parts overlap each other or
// the hull's shape, the area counts once.
type WindagePart struct {
	Name    string       `json:"name"`
	Outline [][2]float64 `json:"outline"` // x, z
	// Solidity is the share of the outline that takes the wind: 1 if left out, less for rails and round items.
	Solidity float64 `json:"solidity,omitempty"`
	// Kind tells the icing rules what the part is, such as "rail", "mast" or "rigging".
	Kind string `json:"kind,omitempty"`
}

// StrengthLimits are the permissible still-water loads along the ship.
type StrengthLimits struct {
	Sea     []StrengthLimit `json:"sea,omitempty"`
	Harbour []StrengthLimit `json:"harbour,omitempty"`
}

// StrengthLimit bounds shear in kN and bending in kN·m at one station. Hogging is positive.
type StrengthLimit struct {
	X          float64 `json:"x"`
	ShearMin   float64 `json:"shearMin"`
	ShearMax   float64 `json:"shearMax"`
	BendingMin float64 `json:"bendingMin"`
	BendingMax float64 `json:"bendingMax"`
}

// Space finds a space by its id.
func (v *Vessel) Space(id string) (*Space, bool) {
	for i := range v.Spaces {
		if v.Spaces[i].ID == id {
			return &v.Spaces[i], true
		}
	}
	return nil, false
}
