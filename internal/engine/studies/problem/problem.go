// Package problem works a textbook problem from whatever figures the question gives, and keeps the working.
//
// Each line of the working is a formula that is both calculated and shown, so the two cannot differ. A figure that does
// not follow from the givens is left out, and the solution says what would unlock it.
package problem

import "plimsoll/internal/engine/model"

// Format names the version of the problem file.
const Format = "plimsoll-problem/1"

// Problem is a ship as a question gives her, and what is done to her. Every figure is in the problem's units.
type Problem struct {
	Format  string   `json:"format" file:"optional"`
	Name    string   `json:"name,omitempty"`
	Units   Units    `json:"units,omitempty"`
	Origin  Origin   `json:"origin,omitempty"`
	Ship    Ship     `json:"ship,omitzero"`
	Steps   []Step   `json:"steps,omitempty"`
	Find    *Find    `json:"find,omitempty"`
	Simpson *Simpson `json:"simpson,omitempty"`
	GZTable *GZTable `json:"gzTable,omitempty"`
}

// Units are metres and tonnes, or feet and long tons. In feet, tpc is TPI and mtc is MT1.
type Units string

// The units. Metric is the default.
const (
	Metric Units = "metric"
	Feet   Units = "feet"
)

// Choices lists the units.
func (Units) Choices() []string { return model.Names(Metric, Feet) }

// Origin is where positions along the ship are measured from. They are positive forward.
type Origin string

// The origins. The aft perpendicular is the default.
const (
	AftPerpendicular Origin = "ap"
	Amidships        Origin = "amidships"
)

// Choices lists the origins.
func (Origin) Choices() []string { return model.Names(AftPerpendicular, Amidships) }

// Ship is any of the figures that a question may give. The tag "is" names a figure's symbol in the formulas.
type Ship struct {
	Box          *Box     `json:"box,omitempty"`
	Displacement *float64 `json:"displacement,omitempty" is:"Δ"`
	KMT          *float64 `json:"kmt,omitempty" is:"KM"`
	KG           *float64 `json:"kg,omitempty" is:"KG"`
	// GM is after any free-surface correction.
	GM *float64 `json:"gm,omitempty" is:"GM"`
	// TPC is for the water that she floats in, and SaltTPC for sea water.
	TPC        *float64 `json:"tpc,omitempty" is:"TPC"`
	MTC        *float64 `json:"mtc,omitempty" is:"MTC"`
	LCF        *float64 `json:"lcf,omitempty" is:"LCF"`
	Lpp        *float64 `json:"lpp,omitempty" is:"L"`
	DraughtAft *float64 `json:"draughtAft,omitempty" is:"dA"`
	DraughtFwd *float64 `json:"draughtFwd,omitempty" is:"dF"`
	// Draught is the true mean draught, at the centre of flotation. Given alone, it is an even keel.
	Draught               *float64 `json:"draught,omitempty" is:"d"`
	TrimByStern           *float64 `json:"trimByStern,omitempty" is:"t"`
	WaterDensity          *float64 `json:"waterDensity,omitempty" is:"ρ"`
	Heel                  *float64 `json:"heel,omitempty" is:"θ"`
	LollAngle             *float64 `json:"lollAngle,omitempty" is:"θL"`
	Breadth               *float64 `json:"breadth,omitempty" is:"B"`
	KB                    *float64 `json:"kb,omitempty" is:"KB"`
	BM                    *float64 `json:"bm,omitempty" is:"BM"`
	GML                   *float64 `json:"gml,omitempty" is:"GML"`
	LCB                   *float64 `json:"lcb,omitempty" is:"LCB"`
	LCG                   *float64 `json:"lcg,omitempty" is:"LCG"`
	TCG                   *float64 `json:"tcg,omitempty" is:"TCG"`
	FreeSurfaceMoment     *float64 `json:"freeSurfaceMoment,omitempty" is:"FSM"`
	FreshWaterAllowance   *float64 `json:"freshWaterAllowance,omitempty" is:"FWA"`
	SaltTPC               *float64 `json:"saltTpc,omitempty" is:"TPCs"`
	Gyradius              *float64 `json:"gyradius,omitempty" is:"k"`
	RollPeriod            *float64 `json:"rollPeriod,omitempty" is:"T"`
	Volume                *float64 `json:"volume,omitempty" is:"∇"`
	WaterplaneArea        *float64 `json:"waterplaneArea,omitempty" is:"A"`
	WaterplaneInertia     *float64 `json:"waterplaneInertia,omitempty" is:"I"`
	BlockCoefficient      *float64 `json:"blockCoefficient,omitempty" is:"Cb"`
	WaterplaneCoefficient *float64 `json:"waterplaneCoefficient,omitempty" is:"Cw"`
	RiseOfFloor           *float64 `json:"riseOfFloor,omitempty" is:"rise"`
}

// Box is a box-shaped hull.
type Box struct {
	Length  *float64 `json:"length,omitempty" is:"L"`
	Breadth *float64 `json:"breadth,omitempty" is:"B"`
	Depth   *float64 `json:"depth,omitempty" is:"D"`
}

// Step is one thing that is done to her. It has exactly one of the kinds, from Load to Heel.
type Step struct {
	Name   string  `json:"name,omitempty"`
	Load   *Load   `json:"load,omitempty"`
	Shift  *Shift  `json:"shift,omitempty"`
	Lift   *Lift   `json:"lift,omitempty"`
	Slack  *Slack  `json:"slack,omitempty"`
	Water  *Water  `json:"water,omitempty"`
	Bilge  *Bilge  `json:"bilge,omitempty"`
	Dock   *Dock   `json:"dock,omitempty"`
	Ground *Ground `json:"ground,omitempty"`
	Turn   *Turn   `json:"turn,omitempty"`
	Roll   *Roll   `json:"roll,omitempty"`
	Heel   *Heel   `json:"heel,omitempty"`
	After  *After  `json:"after,omitempty"`
}

// Load is a weight that is loaded, or with a negative mass discharged. Without a TCG it is on the centreline.
type Load struct {
	Mass *float64 `json:"mass,omitempty" is:"w"`
	VCG  *float64 `json:"vcg,omitempty" is:"z"`
	LCG  *float64 `json:"lcg,omitempty" is:"x"`
	TCG  *float64 `json:"tcg,omitempty" is:"y"`
}

// Shift moves a weight that is aboard. A distance that is left out is zero.
type Shift struct {
	Mass      *float64 `json:"mass,omitempty" is:"w"`
	Forward   *float64 `json:"forward,omitempty" is:"δx"`
	Starboard *float64 `json:"starboard,omitempty" is:"δy"`
	Up        *float64 `json:"up,omitempty" is:"δz"`
}

// Lift hangs a weight from her own derrick, so that it acts at the head: VCG, TCG and LCG are the head's.
// A weight that was aboard has the place that it was lifted from, and any other comes from the quay.
type Lift struct {
	Mass    *float64 `json:"mass,omitempty" is:"w"`
	VCG     *float64 `json:"vcg,omitempty" is:"zh"`
	TCG     *float64 `json:"tcg,omitempty" is:"yh"`
	LCG     *float64 `json:"lcg,omitempty" is:"xh"`
	FromVCG *float64 `json:"fromVcg,omitempty" is:"zs"`
	FromTCG *float64 `json:"fromTcg,omitempty" is:"ys"`
	FromLCG *float64 `json:"fromLcg,omitempty" is:"xs"`
}

// Slack gives a free surface to liquid that is already aboard: by its length and breadth, its inertia or its moment.
type Slack struct {
	Length  *float64 `json:"length,omitempty" is:"l"`
	Breadth *float64 `json:"breadth,omitempty" is:"b"`
	Density *float64 `json:"density,omitempty" is:"ρt"`
	// Divisions is the number of equal parts side by side: 2 for a centreline bulkhead.
	Divisions *float64 `json:"divisions,omitempty" is:"n"`
	Inertia   *float64 `json:"inertia,omitempty" is:"i"`
	Moment    *float64 `json:"moment,omitempty" is:"m"`
}

// Water moves her into water of another density.
type Water struct {
	Density *float64 `json:"density,omitempty" is:"ρ"`
}

// Bilge opens a box-shaped compartment to the sea. By default it is empty, amidships, and as wide and deep as she is.
type Bilge struct {
	Length *float64 `json:"length,omitempty" is:"l"`
	// X and Y are its centre.
	X            *float64 `json:"x,omitempty" is:"xc"`
	Permeability *float64 `json:"permeability,omitempty" is:"μ"`
	// Top and Bottom are the heights of watertight flats.
	Top     *float64 `json:"top,omitempty" is:"top"`
	Bottom  *float64 `json:"bottom,omitempty" is:"floor"`
	Breadth *float64 `json:"breadth,omitempty" is:"b"`
	Y       *float64 `json:"y,omitempty" is:"yc"`
	// StowageFactor, with the solid density of the cargo, gives the permeability.
	StowageFactor *float64 `json:"stowageFactor,omitempty" is:"SF"`
	CargoDensity  *float64 `json:"cargoDensity,omitempty" is:"ρc"`
}

// Dock is the moment that she lands all along the blocks, having first touched at X, or a further Fall of the water.
type Dock struct {
	X    *float64 `json:"x,omitempty" is:"xp"`
	Fall *float64 `json:"fall,omitempty" is:"h"`
	// Declivity is the trim by the stern at which her keel lies along the blocks.
	Declivity *float64 `json:"declivity,omitempty" is:"tb"`
}

// Ground is a Fall of the tide after her keel has touched at one point.
type Ground struct {
	X    *float64 `json:"x,omitempty" is:"xp"`
	Fall *float64 `json:"fall,omitempty" is:"h"`
}

// Turn is a steady turn to port, at a speed in knots. A negative radius is a turn to starboard.
type Turn struct {
	Speed  *float64 `json:"speed,omitempty" is:"V"`
	Radius *float64 `json:"radius,omitempty" is:"R"`
	// BG is the height of G above the centre of the water's side force.
	BG *float64 `json:"bg,omitempty" is:"BG"`
}

// Roll gives her period, or her GM from a timed period. Factor is f in T = f·B/√GM.
type Roll struct {
	Period   *float64 `json:"period,omitempty" is:"T"`
	Gyradius *float64 `json:"gyradius,omitempty" is:"k"`
	Factor   *float64 `json:"factor,omitempty" is:"f"`
}

// Heel holds her at an angle, for her righting lever and moment there.
type Heel struct {
	Angle *float64 `json:"angle,omitempty" is:"φ"`
	KN    *float64 `json:"kn,omitempty" is:"KN"`
}

// After is what the question gives for the ship after a step.
type After struct {
	KMT     *float64 `json:"kmt,omitempty" is:"KM"`
	Heel    *float64 `json:"heel,omitempty" is:"θ"`
	Draught *float64 `json:"draught,omitempty" is:"d"`
	TPC     *float64 `json:"tpc,omitempty" is:"TPC"`
	MTC     *float64 `json:"mtc,omitempty" is:"MTC"`
	LCF     *float64 `json:"lcf,omitempty" is:"LCF"`
	LCB     *float64 `json:"lcb,omitempty" is:"LCB"`
	KB      *float64 `json:"kb,omitempty" is:"KB"`
	BM      *float64 `json:"bm,omitempty" is:"BM"`
}

// Find works backwards. It asks for a Figure that is left blank, such as "steps[0].shift.mass", So that an answer, such
// as "heel", Is a value.
type Find struct {
	Figure string   `json:"figure"`
	So     string   `json:"so"`
	Is     *float64 `json:"is,omitempty"`
}
