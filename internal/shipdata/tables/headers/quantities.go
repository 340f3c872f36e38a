package headers

import "plimsoll/internal/words"

// Quantity is what a column holds. Its value is what the command's --column flag takes.
type Quantity string

// The quantities.
const (
	Trim              Quantity = "trim"
	Draught           Quantity = "draught"
	Displacement      Quantity = "displacement"
	Volume            Quantity = "volume"
	LCB               Quantity = "lcb"
	LCF               Quantity = "lcf"
	KB                Quantity = "kb"
	KMT               Quantity = "kmt"
	BMT               Quantity = "bmt"
	KML               Quantity = "kml"
	BML               Quantity = "bml"
	TPC               Quantity = "tpc"
	MTC               Quantity = "mtc"
	Waterplane        Quantity = "waterplane"
	Heel              Quantity = "heel"
	KN                Quantity = "kn"
	PoleHeight        Quantity = "pole-height"
	FloodingAngle     Quantity = "flooding-angle"
	DeckEdgeAngle     Quantity = "deck-edge-angle"
	MaximumKG         Quantity = "maximum-kg"
	MinimumGM         Quantity = "minimum-gm"
	Area              Quantity = "area"
	CentroidHeight    Quantity = "centroid-height"
	UnderwaterHeight  Quantity = "underwater-height"
	WaterlineLength   Quantity = "waterline-length"
	Space             Quantity = "space"
	Kind              Quantity = "kind"
	Name              Quantity = "name"
	Sounding          Quantity = "sounding"
	Ullage            Quantity = "ullage"
	SensorHead        Quantity = "sensor-head"
	Mass              Quantity = "mass"
	MassEach          Quantity = "mass-each"
	Count             Quantity = "count"
	Percent           Quantity = "percent"
	Density           Quantity = "density"
	Temperature       Quantity = "temperature"
	StowageFactor     Quantity = "stowage-factor"
	LCG               Quantity = "lcg"
	TCG               Quantity = "tcg"
	VCG               Quantity = "vcg"
	AftEnd            Quantity = "aft"
	ForwardEnd        Quantity = "fwd"
	Inertia           Quantity = "inertia"
	FreeSurfaceMoment Quantity = "free-surface-moment"
	FreeSurface       Quantity = "free-surface" // an inertia or a moment: the heading does not say
	X                 Quantity = "x"
	Y                 Quantity = "y"
	Z                 Quantity = "z"
)

// description's phrases are set apart by bars, and " > " leads to those that are less preferred.
type description struct {
	label     words.Message
	dimension Dimension
	phrases   string
}

// Label names the quantity to the user.
func (q Quantity) Label() words.Message { return descriptions()[q].label }

// Dimension is that of the quantity's unit.
func (q Quantity) Dimension() Dimension { return descriptions()[q].dimension }

// IsText reports whether the column holds names, not figures.
func (q Quantity) IsText() bool { return q == Space || q == Name || q == Kind }

func (q Quantity) phrases() string { return descriptions()[q].phrases }
